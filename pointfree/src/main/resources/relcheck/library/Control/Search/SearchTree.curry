-- Search trees, in which CurryCheck's generators of test data are written. What turns a computation into a tree
-- depends on the order of evaluation, and so it is external, as are the strategies: a claim that needs one of them is
-- left undecided.
module Control.Search.SearchTree
  ( SearchTree (..), searchTreeSize, limitSearchTree, showSearchTree, allValuesDFS, allValuesBFS
  , someSearchTree, getSearchTree, isDefined, someValue, someValueWith
  , Strategy, dfsStrategy, bfsStrategy, idsStrategy, idsStrategyWith, diagStrategy
  , allValuesWith, allValuesIDS, allValuesIDSwith, allValuesDiag
  , getAllValuesWith, printAllValuesWith, printValuesWith
  , ValueSequence, emptyVS, addVS, failVS, (|++|), vsToList
  ) where

data SearchTree a = Value a | Fail Int | Or (SearchTree a) (SearchTree a)

-- The numbers of values, failures and choices.
searchTreeSize :: SearchTree a -> (Int, Int, Int)
searchTreeSize (Value _) = (1, 0, 0)
searchTreeSize (Fail _)  = (0, 1, 0)
searchTreeSize (Or l r)  = (values + values', failures + failures', 1 + choices + choices')
  where (values, failures, choices)    = searchTreeSize l
        (values', failures', choices') = searchTreeSize r

limitSearchTree :: Int -> SearchTree a -> SearchTree a
limitSearchTree depth tree = case tree of
  Or l r | depth >= 0 -> Or (limitSearchTree (depth - 1) l) (limitSearchTree (depth - 1) r)
         | otherwise  -> Fail (-1)
  _                   -> tree

allValuesDFS, allValuesBFS :: SearchTree a -> [a]
allValuesDFS (Value x) = [x]
allValuesDFS (Fail _)  = []
allValuesDFS (Or l r)  = allValuesDFS l ++ allValuesDFS r
allValuesBFS root = visit [root]
  where visit []             = []
        visit (tree : queue) = fcase tree of
          Value x -> x : visit queue
          Fail _  -> visit queue
          Or l r  -> visit (queue ++ [l, r])

showSearchTree :: Show a => SearchTree a -> String
showSearchTree external

someSearchTree :: a -> SearchTree a
someSearchTree external

getSearchTree :: a -> IO (SearchTree a)
getSearchTree external

isDefined :: a -> Bool
isDefined external

someValue :: a -> a
someValue external

someValueWith :: Strategy a -> a -> a
someValueWith external

type Strategy a = SearchTree a -> ValueSequence a

dfsStrategy, bfsStrategy, idsStrategy, diagStrategy :: Strategy a
dfsStrategy, bfsStrategy, idsStrategy, diagStrategy external

idsStrategyWith :: Int -> (Int -> Int) -> Strategy a
idsStrategyWith external

allValuesWith :: Strategy a -> SearchTree a -> [a]
allValuesWith external

allValuesIDS, allValuesDiag :: SearchTree a -> [a]
allValuesIDS, allValuesDiag external

allValuesIDSwith :: Int -> (Int -> Int) -> SearchTree a -> [a]
allValuesIDSwith external

getAllValuesWith :: Strategy a -> a -> IO [a]
getAllValuesWith external

printAllValuesWith, printValuesWith :: Show a => Strategy a -> a -> IO ()
printAllValuesWith, printValuesWith external

external data ValueSequence a

emptyVS :: ValueSequence a
emptyVS external

addVS :: a -> ValueSequence a -> ValueSequence a
addVS external

failVS :: Int -> ValueSequence a
failVS external

(|++|) :: ValueSequence a -> ValueSequence a -> ValueSequence a
(|++|) external

vsToList :: ValueSequence a -> [a]
vsToList external
