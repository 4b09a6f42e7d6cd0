-- Set functions. `setN f x1 ... xn` collects the values of `f x1 ... xn`: the choices of `f` are inside the set, and
-- those of the arguments stay outside. The arguments are evaluated only as far as `f` demands.
module Control.Search.SetFunctions
  ( Values, set0, set1, set2, set3, set4, set5, set6, set7
  , isEmpty, notEmpty, valueOf, choose, chooseValue, select, selectValue
  , mapValues, filterValues, foldValues, minValue, maxValue, minValueBy, maxValueBy, sortValues, sortValuesBy
  , getSome, getSomeValue, values2list, printValues
  ) where

import Data.List (delete, maximum, maximumBy, minimum, minimumBy, sort, sortBy)
import Data.Maybe (listToMaybe)

-- A multiset, in the order of the search.
data Values a = Values [a]

set0 :: r -> Values r
set0 external

set1 :: (a -> r) -> a -> Values r
set1 external

set2 :: (a -> b -> r) -> a -> b -> Values r
set2 external

set3 :: (a -> b -> c -> r) -> a -> b -> c -> Values r
set3 external

set4 :: (a -> b -> c -> d -> r) -> a -> b -> c -> d -> Values r
set4 external

set5 :: (a -> b -> c -> d -> e -> r) -> a -> b -> c -> d -> e -> Values r
set5 external

set6 :: (a -> b -> c -> d -> e -> f -> r) -> a -> b -> c -> d -> e -> f -> Values r
set6 external

set7 :: (a -> b -> c -> d -> e -> f -> g -> r) -> a -> b -> c -> d -> e -> f -> g -> Values r
set7 external

elements :: Values a -> [a]
elements (Values xs) = xs

isEmpty, notEmpty :: Values a -> Bool
isEmpty set = null (elements set)
notEmpty set = not (isEmpty set)

valueOf :: Eq a => a -> Values a -> Bool
valueOf x set = elem x (elements set)

-- Any element, with the others.
choose :: Eq a => Values a -> (a, Values a)
choose (Values xs) = let x = anyOf xs in (x, Values (delete x xs))

chooseValue :: Eq a => Values a -> a
chooseValue set = anyOf (elements set)

-- The element that the search finds first, with the others.
select :: Values a -> (a, Values a)
select (Values (x : xs)) = (x, Values xs)

selectValue :: Values a -> a
selectValue set = head (elements set)

mapValues :: (a -> b) -> Values a -> Values b
mapValues f (Values xs) = Values (map f xs)

filterValues :: (a -> Bool) -> Values a -> Values a
filterValues p (Values xs) = Values (filter p xs)

foldValues :: (a -> a -> a) -> a -> Values a -> a
foldValues f z set = foldr f z (elements set)

minValue, maxValue :: Ord a => Values a -> a
minValue set = minimum (elements set)
maxValue set = maximum (elements set)

minValueBy, maxValueBy :: (a -> a -> Ordering) -> Values a -> a
minValueBy order set = minimumBy order (elements set)
maxValueBy order set = maximumBy order (elements set)

sortValues :: Ord a => Values a -> [a]
sortValues set = sort (elements set)

sortValuesBy :: (a -> a -> Bool) -> Values a -> [a]
sortValuesBy atMost set = sortBy atMost (elements set)

getSome :: Values a -> IO (Maybe (a, Values a))
getSome set = return (if isEmpty set then Nothing else Just (select set))

getSomeValue :: Values a -> IO (Maybe a)
getSomeValue set = return (listToMaybe (elements set))

values2list :: Values a -> IO [a]
values2list set = return (elements set)

printValues :: Show a => Values a -> IO ()
printValues set = mapM_ print (elements set)
