-- CurryCheck's generators of test data. The combinators are defined. The shapes of the ready-made trees belong to
-- CurryCheck, so those are external: a claim that needs one is left undecided.
module Control.Search.SearchTree.Generators
  ( (|||), genCons0, genCons1, genCons2, genCons3, genCons4, genCons5
  , genUnit, genBool, genOrdering, genNat, genInt, genChar, genFloat
  , genList, genMaybe, genEither, genPair, genTriple, genTuple4, genTuple5
  ) where

import Control.Search.SearchTree

infixr 1 |||

(|||) :: SearchTree a -> SearchTree a -> SearchTree a
l ||| r = Or l r

-- Replaces each value of a tree by a tree.
graft :: (a -> SearchTree b) -> SearchTree a -> SearchTree b
graft f (Value x) = f x
graft _ (Fail n)  = Fail n
graft f (Or l r)  = Or (graft f l) (graft f r)

genCons0 :: r -> SearchTree r
genCons0 x = Value x

genCons1 :: (a -> r) -> SearchTree a -> SearchTree r
genCons1 f as = graft (\a -> Value (f a)) as

genCons2 :: (a -> b -> r) -> SearchTree a -> SearchTree b -> SearchTree r
genCons2 f as bs = graft (\a -> genCons1 (\b -> f a b) bs) as

genCons3 :: (a -> b -> c -> r) -> SearchTree a -> SearchTree b -> SearchTree c -> SearchTree r
genCons3 f as bs cs = graft (\a -> genCons2 (\b c -> f a b c) bs cs) as

genCons4 :: (a -> b -> c -> d -> r) -> SearchTree a -> SearchTree b -> SearchTree c -> SearchTree d -> SearchTree r
genCons4 f as bs cs ds = graft (\a -> genCons3 (\b c d -> f a b c d) bs cs ds) as

genCons5 :: (a -> b -> c -> d -> e -> r)
         -> SearchTree a -> SearchTree b -> SearchTree c -> SearchTree d -> SearchTree e -> SearchTree r
genCons5 f as bs cs ds es = graft (\a -> genCons4 (\b c d e -> f a b c d e) bs cs ds es) as

genUnit :: SearchTree ()
genUnit external

genBool :: SearchTree Bool
genBool external

genOrdering :: SearchTree Ordering
genOrdering external

genNat, genInt :: SearchTree Int
genNat, genInt external

genChar :: SearchTree Char
genChar external

genFloat :: SearchTree Float
genFloat external

genList :: SearchTree a -> SearchTree [a]
genList external

genMaybe :: SearchTree a -> SearchTree (Maybe a)
genMaybe external

genEither :: SearchTree a -> SearchTree b -> SearchTree (Either a b)
genEither external

genPair :: SearchTree a -> SearchTree b -> SearchTree (a, b)
genPair external

genTriple :: SearchTree a -> SearchTree b -> SearchTree c -> SearchTree (a, b, c)
genTriple external

genTuple4 :: SearchTree a -> SearchTree b -> SearchTree c -> SearchTree d -> SearchTree (a, b, c, d)
genTuple4 external

genTuple5 :: SearchTree a -> SearchTree b -> SearchTree c -> SearchTree d -> SearchTree e
          -> SearchTree (a, b, c, d, e)
genTuple5 external
