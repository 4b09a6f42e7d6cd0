-- The launcher checks this folder once, to learn which classes a run loads.
module WarmUp where

import Data.List (sort)
import Test.Prop

data Nat = Z | S Nat
 deriving (Eq, Ord, Show)

data Point = Point { across :: Int, label' :: String }
 deriving (Eq, Show)

class Sized a where
  size :: a -> Nat

instance Sized [a] where
  size = foldr (\_ n -> S n) Z

add :: Nat -> Nat -> Nat
add Z     n = n
add (S m) n = S (add m n)

insert :: a -> [a] -> [a]
insert x ys     = x : ys
insert x (y:ys) = y : insert x ys

half :: Nat -> Nat
half n | add m m =:= n = m
 where m free

final :: Data a => [a] -> a
final (_ ++ [x]) = x

double'spec :: Int -> Int
double'spec n = if n == 0 then 0 else 2 + double'spec (n - 1)

double'spec'pre :: Int -> Bool
double'spec'pre n = n >= 0

double :: Int -> Int
double n = case n of
  0 -> 0
  _ -> n * 2

proved xs ys   = size (xs ++ ys) <=> add (size xs) (size ys)
byInduction m  = add m Z <~> m
moreDefined xs = reverse (reverse xs) <=> xs
shared f x     = map f [x, x] <=> replicate 2 (f x)
functions      = insert <=> (:)
bounded xs     = not (null xs) ==> sort (sort xs) <~> sort (xs :: [Int])
ground         = (half (S (S Z)), final "ab", [across p | p <- [Point 1 ""]]) -=- (S Z, 'b', [1])
