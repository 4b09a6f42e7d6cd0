-- Workloads that a tester for Haskell has no twin of. Both claims hold.
module Workloads where

import Test.Prop

data Tree = Leaf Bool | Fork Tree Tree
 deriving (Eq, Show)

leaves :: Tree -> [Bool]
leaves (Leaf x)   = [x]
leaves (Fork l r) = leaves l ++ leaves r

anyLeaf :: Tree -> Bool
anyLeaf (Leaf x)   = x
anyLeaf (Fork l r) = anyLeaf l || anyLeaf r

-- Over partial trees.
partialInputs :: Tree -> Prop
partialInputs t = anyLeaf t <=> or (leaves t)

-- Over partial lists, and lazy, partial, non-deterministic predicates.
functionParameters :: (Bool -> Bool) -> (Bool -> Bool) -> [Bool] -> Prop
functionParameters p q xs = filter p (filter q xs) <=> filter (\x -> q x && p x) xs
