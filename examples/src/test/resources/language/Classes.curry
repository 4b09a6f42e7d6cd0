{-# LANGUAGE MultiParamTypeClasses, FlexibleInstances, FlexibleContexts #-}
-- Classes, instances, derived instances, records and defaults.
module Classes where

import Test.Prop

infixr 5 :>

data Stream a = End | a :> Stream a
  deriving (Eq, Ord, Show, Read)

data Swapped a b = Swapped b a
  deriving (Eq, Ord, Show, Bounded)

data Phantom a b = Phantom b
  deriving (Eq, Show)

data Even a = Zero | Even (Odd a)
  deriving (Eq, Show)

data Odd a = Odd a (Even a)
  deriving (Eq, Show)

data Entry a = Entry { key :: Int, payload :: a } | Blank { key :: Int } | Nil
  deriving (Eq, Show, Read)

data Letter = A | B | C | D | E | F | G | H | I | J | K | L | M | N | O | P | Q | R
  deriving (Eq, Ord, Show, Enum, Bounded)

data Wide = W0 | W1 | W2 | W3 | W4 | W5 | W6 | W7 | W8 | W9 | WA | WB | WC | WD | WE | WF | Wide Int Bool
  deriving (Eq, Ord, Show)

data Void

showInfix       = show (1 :> (-2) :> End :: Stream Int) -=- "1 :> (-2 :> End)"
showRecord      = show (Just (Entry { payload = 'x', key = -1 })) -=- "Just (Entry {key = -1, payload = 'x'})"
readInfix       = read "True :> (False :> End)" -=- True :> False :> End
readRecord      = read " ( Entry { key = 3 , payload = Just LT } ) " -=- Entry 3 (Just LT)
readNeedsParens = (reads "Just Blank {key = 1}" :: [(Maybe (Entry Bool), String)]) -=- []
lexicographic   = [Swapped 'a' True <= Swapped 'b' False, Swapped 'a' True <= Swapped 'a' False] -=- [True, False]
stopsAtFirst    = (Swapped 'a' (failed :: Bool) < Swapped 'b' failed, End == (failed :: Bool) :> failed) -=- (True, False)
boundedProduct  = [minBound, maxBound] -=- [Swapped A (), Swapped R ()]
phantomIsFree   = (Phantom 'a' :: Phantom (Int -> Int) Char) -=- Phantom 'a'
mutualContexts  = show (Even (Odd 'a' Zero)) -=- "Even (Odd 'a' Zero)"
ranges          = [[P ..], [C, B ..], [A, G ..]] -=- [[P, Q, R], [C, B, A], [A, G, M]]
enumeration     = (succ A, pred R, fromEnum C, toEnum 3) -=- (B, Q, 2, D)
noSuccessor     = failing (succ R)
manyConstants   = [compare x y | x <- [A, R], y <- [A, R]] -=- [EQ, LT, GT, EQ]
manyWithFields  = [Wide 1 True <= Wide 1 False, WF <= Wide failed failed, Wide 1 True == Wide 1 True, W0 == W1] -=- [False, True, True, False]
anyValue        = (aValue :: Swapped Bool ()) <~> (Swapped () False ? Swapped () True)
dataEquality    = (Blank 1 === (Blank 1 :: Entry Bool), Nil === Entry 1 True) -=- (True, False)

updateEach      = map (\e -> e { key = 7 }) [Entry 1 'a', Blank 2] -=- [Entry 7 'a', Blank 7]
updateLacking   = failing ((Blank 1) { payload = True })
omittedIsFree   = not (payload (Entry { key = 0 })) <~> (True ? False)
emptyBraces     = [() | Entry {} <- [Entry 1 'a', Nil]] -=- [()]

class Container f where
  none    :: f a
  put     :: a -> f a -> f a
  items   :: f a -> [a]
  holds   :: Eq a => a -> f a -> Bool
  holds x = elem x . items

class Container f => Sized f where
  size :: f a -> Int
  size = length . items

instance Container Stream where
  none            = End
  put             = (:>)
  items End       = []
  items (x :> xs) = x : items xs

instance Sized Stream

fromList :: Sized f => [a] -> f a
fromList = foldr put none

superclassAndDefault = (let s = fromList "abc" :: Stream Char in (size s, holds 'b' s)) -=- (3, True)

class Convert a b where
  convert :: a -> b

instance Convert Bool Int where
  convert = fromEnum

instance Convert Bool [Char] where
  convert = show

instance Convert a b => Convert (Maybe a) (Maybe b) where
  convert = fmap convert

twoParameters = (convert True, convert (Just False)) -=- (1 :: Int, Just "False")

showAll :: Show [a] => [a] -> String
showAll = show

flexibleContext = showAll "a" -=- "\"a\""

data Nested a = Leaf a | Nest (Nested (a, a))

render :: Show a => Nested a -> String
render (Leaf x) = show x
render (Nest n) = render n

polymorphicRecursion = render (Nest (Leaf ('a', 'b'))) -=- "('a','b')"

data Parity = Level | Uneven
  deriving (Eq, Show)

instance Num Parity where
  x + y     = if x == y then Level else Uneven
  fromInt n = if even n then Level else Uneven

overloadedLiteral  = 3 + 5 -=- Level
missingMethod      = failing (abs Level)
defaultsToInt      = show (2 + 3) -=- "5"
overloadedSubterm  = ((\x -> x + 1) :: Num a => a -> a) Level -=- Uneven

-- The order of inferred constraints is part of a function's compiled type.
inferred x y z = (show z, x <= x, y == y, show x, z + 1)
