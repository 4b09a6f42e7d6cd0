-- A sorting function against its specification, which searches.
module Sorting where

import Test.Prop
import Test.Relational

insert :: a -> [a] -> [a]
insert x ys     = x : ys
insert x (y:ys) = y : insert x ys

ascending :: [Int] -> Bool
ascending xs = and (zipWith (<=) xs (drop 1 xs))

sort'spec :: [Int] -> [Int]
sort'spec xs | ascending ys = ys
 where ys = foldr insert [] xs

sort'post :: [Int] -> [Int] -> Bool
sort'post xs ys = length xs == length ys

sort :: [Int] -> [Int]
sort []     = []
sort (x:xs) = sort [y | y <- xs, y < x] ++ x : sort [y | y <- xs, y >= x]

-- Sorting twice is sorting once, but the head of the result needs every element.
idempotent xs = sort (sort xs) <~> sort xs
notLazy xs    = expectRefuted $ null (sort xs) <=> null xs
