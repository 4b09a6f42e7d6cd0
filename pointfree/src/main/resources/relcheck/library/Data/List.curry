-- Operations on lists. Several are stricter than Haskell's, or order their results differently, as in `base`.
module Data.List
  ( last, init, inits, tails, replace, intersperse, intercalate, transpose, diagonal, permutations
  , find, findIndex, findIndices, elemIndex, elemIndices, isPrefixOf, isSuffixOf, isInfixOf
  , partition, group, groupBy, split, splitOn
  , nub, nubBy, delete, deleteBy, (\\), union, unionBy, intersect, intersectBy
  , sort, sortBy, insertBy, maximum, minimum, maximumBy, minimumBy, sum, product
  , scanl, scanl1, scanr, scanr1, mapAccumL, mapAccumR, cycle, unfoldr
  ) where

infix 5 \\

-- Parts and rearrangements --------------------------------------------------------------------------------------

last :: [a] -> a
last (x : xs) = fcase xs of
  []    -> x
  _ : _ -> last xs

init :: [a] -> [a]
init (x : xs) = fcase xs of
  []    -> []
  _ : _ -> x : init xs

inits, tails :: [a] -> [[a]]
inits []       = [[]]
inits (x : xs) = [] : map (x :) (inits xs)
tails []       = [[]]
tails (x : xs) = (x : xs) : tails xs

replace :: a -> Int -> [a] -> [a]
replace _   _ []       = []
replace new i (x : xs) = if i == 0 then new : xs else x : replace new (i - 1) xs

intersperse :: a -> [a] -> [a]
intersperse _         []       = []
intersperse separator (x : xs) = fcase xs of
  []    -> [x]
  _ : _ -> x : separator : intersperse separator xs

intercalate :: [a] -> [[a]] -> [a]
intercalate separator parts = concat (intersperse separator parts)

-- The first row that is not empty decides how many columns there are.
transpose :: [[a]] -> [[a]]
transpose []           = []
transpose (row : rows) = fcase row of
  []     -> transpose rows
  x : xs -> (x : map head rows) : transpose (xs : map tail rows)

diagonal :: [[a]] -> [a]
diagonal rows = concat (diagonals rows)

diagonals :: [[a]] -> [[a]]
diagonals []           = []
diagonals (row : rows) = fcase row of
  []     -> diagonals rows
  x : xs -> [x] : distribute xs (diagonals rows)

-- Puts each element in front of the list at its own position.
distribute :: [a] -> [[a]] -> [[a]]
distribute []       lists          = lists
distribute (x : xs) []             = [x] : distribute xs []
distribute (x : xs) (list : lists) = (x : list) : distribute xs lists

-- The permutations that leave all but the first n elements in place come before the others, for each n.
permutations :: [a] -> [[a]]
permutations list = list : moving [] list

-- The permutations in which the last element to move is one of the second list. The first holds, in reverse, the
-- elements before those.
moving :: [a] -> [a] -> [[a]]
moving _      []          = []
moving before (x : fixed) = concatMap insertions (permutations before) ++ moving (x : before) fixed
  where insertions []       = []
        insertions (y : ys) = (x : y : ys ++ fixed) : map (y :) (insertions ys)

-- Searching -----------------------------------------------------------------------------------------------------

find :: (a -> Bool) -> [a] -> Maybe a
find _ []       = Nothing
find p (x : xs) = if p x then Just x else find p xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p xs = fcase findIndices p xs of
  []    -> Nothing
  i : _ -> Just i

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p list = from 0 list
  where from _ []       = []
        from i (x : xs) = if p x then i : from (i + 1) xs else from (i + 1) xs

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

isPrefixOf, isSuffixOf, isInfixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf []       _        = True
isPrefixOf (_ : _)  []       = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isSuffixOf xs ys = reverse xs `isPrefixOf` reverse ys
isInfixOf xs []       = null xs
isInfixOf xs (y : ys) = isPrefixOf xs (y : ys) || isInfixOf xs ys

-- Splitting -----------------------------------------------------------------------------------------------------

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ []       = ([], [])
partition p (x : xs) = fcase partition p xs of
  (yes, no) -> if p x then (x : yes, no) else (yes, x : no)

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _       []       = []
groupBy related (x : xs) = let parts = span (related x) xs in (x : fst parts) : groupBy related (snd parts)

split :: (a -> Bool) -> [a] -> [[a]]
split _ []       = [[]]
split p (x : xs) = if p x then [] : split p xs else extendFirst x (split p xs)

splitOn :: Eq a => [a] -> [a] -> [[a]]
splitOn [x]                   list = split (x ==) list
splitOn separator@(_ : _ : _) list = fcase list of
  [] -> [[]]
  x : xs | separator `isPrefixOf` list -> [] : splitOn separator (drop (length separator) list)
         | otherwise                   -> extendFirst x (splitOn separator xs)

extendFirst :: a -> [[a]] -> [[a]]
extendFirst x lists = (x : head lists) : tail lists

-- Lists as sets -------------------------------------------------------------------------------------------------

nub :: Eq a => [a] -> [a]
nub []       = []
nub (x : xs) = x : nub (filter (\y -> not (x == y)) xs)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _    []       = []
nubBy same (x : xs) = x : nubBy same (filter (\y -> not (same x y)) xs)

delete :: Eq a => a -> [a] -> [a]
delete _ []       = []
delete x (y : ys) = if x == y then ys else y : delete x ys

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _    _ []       = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
xs \\ []       = xs
xs \\ (y : ys) = delete y xs \\ ys
union []       ys = ys
union (x : xs) ys = if elem x ys then union xs ys else x : union xs ys
intersect []       _  = []
intersect (x : xs) ys = if elem x ys then x : intersect xs ys else intersect xs ys

unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ foldl (\rest x -> deleteBy same x rest) (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else filter (\x -> any (same x) ys) xs

-- Order ---------------------------------------------------------------------------------------------------------

sort :: Ord a => [a] -> [a]
sort xs = sortBy (<=) xs

-- A bottom-up merge sort. Which elements it compares shows when the order is partial or non-deterministic.
sortBy :: (a -> a -> Bool) -> [a] -> [a]
sortBy atMost xs = mergeAll atMost (mergeNeighbours atMost (map (\x -> [x]) xs))

mergeAll :: (a -> a -> Bool) -> [[a]] -> [a]
mergeAll _      []           = []
mergeAll atMost (run : runs) = fcase runs of
  []    -> run
  _ : _ -> mergeAll atMost (mergeNeighbours atMost (run : runs))

mergeNeighbours :: (a -> a -> Bool) -> [[a]] -> [[a]]
mergeNeighbours _      []           = []
mergeNeighbours atMost (run : runs) = fcase runs of
  []          -> [run]
  next : rest -> merge atMost run next : mergeNeighbours atMost rest

merge :: (a -> a -> Bool) -> [a] -> [a] -> [a]
merge _      []       ys       = ys
merge _      (x : xs) []       = x : xs
merge atMost (x : xs) (y : ys) =
  if atMost x y then x : merge atMost xs (y : ys) else y : merge atMost (x : xs) ys

insertBy :: (a -> a -> Bool) -> a -> [a] -> [a]
insertBy _      x []       = [x]
insertBy atMost x (y : ys) = if atMost x y then x : y : ys else y : insertBy atMost x ys

maximum, minimum :: Ord a => [a] -> a
maximum xs = foldl1 max xs
minimum xs = foldl1 min xs

maximumBy, minimumBy :: (a -> a -> Ordering) -> [a] -> a
maximumBy order xs = foldl1 (\x y -> if order x y == GT then x else y) xs
minimumBy order xs = foldl1 (\x y -> if order x y == GT then y else x) xs

-- Folds and unfolds ---------------------------------------------------------------------------------------------

sum, product :: Num a => [a] -> a
sum xs = foldl (+) 0 xs
product xs = foldl (*) 1 xs

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f z xs = z : scanlRest f z xs

scanlRest :: (b -> a -> b) -> b -> [a] -> [b]
scanlRest _ _ []       = []
scanlRest f z (x : xs) = scanl f (f z x) xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ z []       = [z]
scanr f z (x : xs) = let later = scanr f z xs in f x (head later) : later

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ []       = []
scanl1 f (x : xs) = scanl f x xs
scanr1 _ []       = []
scanr1 f (x : xs) = fcase xs of
  []    -> [x]
  _ : _ -> let later = scanr1 f xs in f x (head later) : later

mapAccumL, mapAccumR :: (s -> a -> (s, b)) -> s -> [a] -> (s, [b])
mapAccumL _ state []       = (state, [])
mapAccumL f state (x : xs) = (fst later, snd here : snd later)
  where here  = f state x
        later = mapAccumL f (fst here) xs
mapAccumR _ state []       = (state, [])
mapAccumR f state (x : xs) = (fst here, snd here : snd later)
  where here  = f (fst later) x
        later = mapAccumR f state xs

cycle :: [a] -> [a]
cycle (x : xs) = x : xs ++ cycle (x : xs)

unfoldr :: (s -> Maybe (a, s)) -> s -> [a]
unfoldr step state = case step state of
  Nothing        -> []
  Just (x, next) -> x : unfoldr step next
