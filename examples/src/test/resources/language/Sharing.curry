-- What is evaluated once, and what at each use.
module Sharing where

import Test.Prop

coin :: Int
coin = 0 ? 1

variableIsShared      = (let x = coin in x + x) <~> (0 ? 2)
topLevelIsNot         = coin + coin <~> (0 ? 1 ? 2)
localFunctionIsNot    = (let f _ = coin in f () + f ()) <~> (0 ? 1 ? 2)
capturedIsShared      = (let { x = coin; f _ = x } in f () + f ()) <~> (0 ? 2)
leftSectionShares     = map (coin +) [0, 0] <~> ([0, 0] ? [1, 1])
rightSectionShares    = map (+ coin) [0, 0] <~> ([0, 0] ? [1, 1])
lambdaBodyIsNot       = map (\x -> x + coin) [0, 0] <~> ([0, 0] ? [0, 1] ? [1, 0] ? [1, 1])
functionValueIsShared = (let f = id ? not in (f True, f True)) <~> ((True, True) ? (False, False))

beforeLambda :: () -> () -> Int
beforeLambda _ = let x = coin in \_ -> x

arityIsOfTheSource = map (beforeLambda ()) [(), ()] <~> ([0, 0] ? [1, 1])

whereSpansGuards :: Bool
whereSpansGuards | x == 0    = x == 0
                 | otherwise = x == 1
 where x = coin

guardsShareWhere = whereSpansGuards <~> True

class Choice a where
  some' :: a

instance Choice Bool where
  some' = False ? True

two :: Choice a => (a, a)
two = (some', some')

methodChoosesAtEachUse = two <~> ((False, False) ? (False, True) ? (True, False) ? (True, True))

-- A local function that captures through another, and a variable that is recursive through a function.
throughAnother :: Int -> Int -> Int
throughAnother a b = outer 2
 where outer n = if n == 0 then a else inner n
       inner n = b + outer (n - 1 :: Int)

indirectCapture = throughAnother 1 10 -=- 21
knotThroughFunction = take 3 xs -=- "aaa"
 where xs     = 'a' : rest ()
       rest _ = xs
shadowing = (\x -> let f y = x + y in (\x -> f x) 10) 1 -=- (11 :: Int)

overloadedLocal  = (let same x = x == x in (same True, same 'a')) -=- (True, True)
overloadedMutual = evens "abc" -=- "'a''c'"
 where evens []       = ""
       evens (x : xs) = show x ++ odds xs
       odds []        = ""
       odds (_ : xs)  = evens xs

data Point = Point { px, py :: Int } | Origin
  deriving (Eq, Show)

updateIsShared = (let p = (Point 0 0) { px = coin } in px p + px p) <~> (0 ? 2)

-- A local variable has one type, so its uses determine that of a number.
variableHasOneType = (let n = 2 in (show n, asList n)) -=- ("2", "[2]")
 where asList n = show [n :: Int]
