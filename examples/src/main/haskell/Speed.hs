-- The claims of Speed.curry for Lazy SmallCheck. Run as: Speed CLAIM DEPTH
module Main (main) where

import System.Environment (getArgs)
import Test.LazySmallCheck

-- A copy of Ordering, for which the library has no series.
data Order = Less | Same | Greater
  deriving (Eq, Ord, Show)

instance Serial Order where
  series = cons0 Less \/ cons0 Same \/ cons0 Greater

revNaive :: [a] -> [a]
revNaive []       = []
revNaive (x : xs) = revNaive xs ++ [x]

occurs :: [Bool] -> [Bool] -> Bool
occurs pat text = try pat text
  where
    try []       _        = True
    try (_ : _)  []       = False
    try (p : ps) (t : ts) = if p == t then try ps ts else occurs pat (tail text)

seen0, seen1, seen2 :: [Bool] -> Bool
seen0 []       = False
seen0 (t : ts) = if t then seen1 ts else seen0 ts
seen1 []       = False
seen1 (t : ts) = if t then seen2 ts else seen0 ts
seen2 []       = False
seen2 (t : ts) = if t then seen2 ts else True

insertionSort, mergeSort :: [Order] -> [Order]
insertionSort = foldr place []
  where
    place x []       = [x]
    place x (y : ys) = if x <= y then x : y : ys else y : place x ys
mergeSort xs = case xs of
  _ : _ : _ -> merge (mergeSort (evens xs)) (mergeSort (evens (tail xs)))
  _         -> xs
  where
    evens (y : _ : rest) = y : evens rest
    evens ys             = ys
    merge as@(a : as') bs@(b : bs') = if a <= b then a : merge as' bs else b : merge as bs'
    merge as           bs           = as ++ bs

-- Non-determinism is a list of successes.
searchSort :: [Order] -> [[Order]]
searchSort = filter ascending . foldr (concatMap . insert) [[]]
  where
    insert x zs = (x : zs) : [z : more | z : rest <- [zs], more <- insert x rest]

ascending :: [Order] -> Bool
ascending (x : y : rest) = x <= y && ascending (y : rest)
ascending _              = True

main :: IO ()
main = do
  [claim, depth] <- getArgs
  let check :: Testable a => a -> IO ()
      check = depthCheck (read depth)
  case claim of
    "reversal"     -> check (\xs -> revNaive xs == reverse (xs :: [Bool]))
    "matcher"      -> check (\xs -> occurs [True, True, False] xs == seen0 xs)
    "sorting"      -> check (\xs -> mergeSort xs == insertionSort xs)
    "precondition" -> check (\xs -> ascending xs ==> insertionSort xs == xs)
    "search"       -> check (\xs -> let found = searchSort xs in not (null found) && all (== insertionSort xs) found)
    _              -> fail ("no claim " ++ claim)
