-- The module of the tutorial.
module Coins where

import Test.Prop

data Nat = Z | S Nat
 deriving (Eq, Show)

coin :: Bool
coin = True ? False

iff :: Bool -> Bool -> Bool
iff True  y = y
iff False y = not y

double :: Nat -> Nat
double Z     = Z
double (S n) = S (S (double n))

half :: Nat -> Nat
half Z         = Z
half (S Z)     = Z
half (S (S n)) = S (half n)

halfOfDouble :: Nat -> Prop
halfOfDouble n = half (double n) <=> n
