-- Rules, cases, guards and every kind of pattern.
module Matching where

import Test.Prop

data Colour = Red | Green | Blue
  deriving (Eq, Show)

-- Each rule that matches applies, and an argument that all rules demand is evaluated first.
por :: Bool -> Bool -> Bool
por True  _     = True
por _     True  = True
por False False = False

secondFirst :: Bool -> [Bool] -> Int
secondFirst _     []    = 0
secondFirst True  (_:_) = 1
secondFirst False (_:_) = 2

overlapLeft      = por True failed <~> True
overlapRight     = por failed True <~> True
overlapTwice     = por True True <~~> (True ? True)
demandedByAll    = secondFirst (True ? False) [] <~~> 0
guardsDoNotFall  = failing (positive 0)
 where positive :: Int -> Bool
       positive n | n > 0 = True

apart :: Bool -> Int
apart True = 1
between    = ()
apart False = 2

rulesApart = map apart [True, False] -=- [1, 2]

-- A case takes the first alternative that matches and whose guards hold.
classify :: (Maybe Int, Colour) -> String
classify p = case p of
  (Just n, Red) | n > big -> "big"
                | n < 0   -> "negative"
   where big = 5
  (Nothing, _)            -> "nothing"
  (_, c) | c == Blue      -> "blue " ++ show (fst p) ++ " " ++ show (length (show c))
  (Just 0, _)             -> "zero"
  _                       -> "other " ++ show p

fallsThrough =
  map classify [(Just 9, Red), (Just (-1), Red), (Just 0, Red), (Just 3, Red), (Nothing, Blue), (Just 0, Blue), (Just 1, Green)]
    -=- ["big", "negative", "zero", "other (Just 3,Red)", "nothing", "blue Just 0 4", "other (Just 1,Green)"]

caseIsLeftToRight = (case (False, failed) of { (True, True) -> 1; _ -> 2 }) -=- (2 :: Int)
caseDemandsFirst  = failing (case (failed, False) of { (True, True) -> 1; (_, False) -> 2 :: Int })
ruledOutIsSkipped = (case (failed, False, True) of { (_, True, _) -> 0; (True, True, _) -> 1; _ -> 2 }) -=- (2 :: Int)
guardStartsAfresh = failing (case (failed, False) of { (_, True) -> 0; _ | False -> 1; (True, True) -> 2; _ -> 3 :: Int })
wildcardIsLazy    = (case failed :: Bool of _ -> True) -=- True
scrutineeIsShared = (case True ? False of { b | b -> b; c -> not c }) <~> True
fcaseTakesEach    = (fcase Red of { Red -> 1; c | c /= Blue -> 2; Blue -> 3 }) <~> (1 ? 2 :: Int)

command :: String -> Int
command s = case s of
  "go"    -> 1
  'g' : _ -> 2
  ""      -> 3
  _       -> 4

stringPatterns  = map command ["go", "gone", "g", "", "x"] -=- [1, 2, 2, 3, 4]
numberPatterns  = map (\n -> case n of { 0 -> 'z'; -1 -> 'm'; _ -> '?' }) [0, -1, 1 :: Int] -=- "zm?"

-- Lazy patterns and pattern bindings match only once a variable is needed, and then match whole.
unusedBinding   = (let (_, _) = failed :: (Bool, Bool) in True) -=- True
matchesWhole    = failing (let (x, Just _) = (True, Nothing :: Maybe Bool) in x)
nestedLazy      = (let (x, ~(Just _)) = (True, Nothing :: Maybe Bool) in x) -=- True
lazyWithinLazy  = (\ ~(x, ~(y : _)) -> [x, y]) (True, [False]) -=- [True, False]
bindingIsShared = (let (x, y) = (True, True) ? (False, False) in x == y) <~> True
circularPattern = (let (xs, n) = (replicate n 'a', 2) in xs) -=- "aa"
asInBinding     = (let whole@(x : _) = "ab" in x : whole) -=- "aab"

-- Functional and non-linear patterns.
around :: Data a => a -> [a] -> ([a], [a])
around x (before ++ x : after) = (before, after)

halves :: Data a => [a] -> [a]
halves (xs ++ xs) = xs

suffixAt :: [Bool] -> [Bool]
suffixAt (_ ++ rest@(True : _)) = rest

thrice :: Data a => a -> (a, a) -> Bool
thrice x (x, x) = True

sharedWithPattern   = around 'b' "abcb" <~> (("a", "cb") ? ("abc", ""))
repeatedInPattern   = halves [Red, Blue, Red, Blue] -=- [Red, Blue]
unequalHalves       = failing (halves [Red, Blue])
asInFunctional      = suffixAt [False, True, False] -=- [True, False]
repeatedVariable    = thrice Red (Red, Red) -=- True
repeatedDiffers     = failing (thrice Red (Red, Blue))
repeatedBindsFree   = (let c free in thrice Red (c, Red) &> c) -=- Red

-- A newtype's constructor is neither evaluated by a match nor a value of its own.
newtype Box a = Box a
  deriving (Eq, Show)

newtypeMatchIsLazy = (\(Box _) -> True) (failed :: Box Bool) -=- True
newtypeAddsNothing = failing (Box (failed :: Bool) `seq` True)
newtypeUnapplied   = failing (head (map Box [failed :: Bool]) `seq` True)
newtypeNested      = (case Just (Box (Box Red)) of { Just (Box (Box Blue)) -> 0; Just (Box _) -> 1; _ -> 2 }) -=- (1 :: Int)

rebox :: Box Bool -> Box Bool
rebox (Box x) = Box x

reboxIsIdentity b = rebox b <=> b
