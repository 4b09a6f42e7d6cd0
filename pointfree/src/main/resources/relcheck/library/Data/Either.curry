-- Values of one of two types.
module Data.Either
  ( Either (..), either, isLeft, isRight, fromLeft, fromRight, lefts, rights, partitionEithers
  ) where

isLeft, isRight :: Either a b -> Bool
isLeft (Left _)  = True
isLeft (Right _) = False
isRight e = not (isLeft e)

fromLeft :: Either a b -> a
fromLeft (Left x) = x

fromRight :: Either a b -> b
fromRight (Right y) = y

lefts :: [Either a b] -> [a]
lefts []       = []
lefts (e : es) = case e of
  Left x  -> x : lefts es
  Right _ -> lefts es

rights :: [Either a b] -> [b]
rights []       = []
rights (e : es) = case e of
  Left _  -> rights es
  Right y -> y : rights es

-- Unlike Haskell's, this has no result before it has seen the whole list.
partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers []       = ([], [])
partitionEithers (e : es) = fcase e of
  Left x  -> fcase partitionEithers es of (xs, ys) -> (x : xs, ys)
  Right y -> fcase partitionEithers es of (xs, ys) -> (xs, y : ys)
