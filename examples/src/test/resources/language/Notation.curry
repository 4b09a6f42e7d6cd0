-- Lexemes, layout, operators and modules.
module Notation (module Notation, module Shapes.Plane) where

import Prelude hiding (lookup)
import qualified Prelude as P
import Shapes.Plane (Figure (Square), area, (<+>))
import qualified Shapes.Plane as Plane
import Test.Prop

numbers = [0x1F, 0o17, 0b101, 007] -=- [31, 15, 5, 7 :: Int]
escapes = map ord "\SOH\SO\&H\^A\x41\o101\65\DEL\'\
                  \z" -=- [1, 14, 72, 1, 65, 65, 65, 127, 39, 122]
beyondAscii = (größe, ord '𝔸') -=- (2, 120120)
 where größe = length "ä𝔸"

lookup :: Bool
lookup = True

ownNameHides = (lookup, Notation.lookup, P.lookup 'a' [('a', 'b')], (not P.. not) True) -=- (True, True, Just 'b', True)
imported     = area (Square 2 <+> Plane.Strip 3) -=- 7

negation      = [- 2 + 3, - 2 * 3, 1 - 2 - 3, negate 2, (subtract' 1) 3, (\x -> - x) 4] -=- [1, -6, -4, -2, 2, -4 :: Int]
 where subtract' = flip (-)
sectionsGroup = ((2 * 3 +) 1, (+ 2 * 3) 1, (: []) 'a', (`P.div` 2) 7) -=- (7 :: Int, 7 :: Int, "a", 3 :: Int)
localFixity   = 10 ~~ 3 ~~ 2 -=- (9 :: Int)
 where infixr 6 ~~
       x ~~ y = x - y
appliedLeft   = (not `after` not) True -=- True
 where (f `after` g) x = f (g x)
tupleFunction = (,,) 'a' True () -=- ('a', True, ())

closedByToken = (let x = 'a'; y = 'b' in [x, y], (case True of True -> 'c'), [z | let z = 'd', True]) -=- ("ab", 'c', "d")

ifInDo :: Maybe Int
ifInDo = do
  x <- Just 1
  let y = x + 1
      z = y + 1
  if z > 2
  then return z
  else Nothing

letInDo :: [Int]
letInDo = do
  (x, _) <- [(1, 'a'), (2, 'b')]
  let y = x in [y, y]

whereAfterAlternatives :: Maybe Int -> Int
whereAfterAlternatives m = case m of
  Nothing -> 0
  Just k  -> n
  where n = -k

statements    = (ifInDo, letInDo, whereAfterAlternatives (Just 1)) -=- (Just 3, [1, 1, 2, 2], -1)
qualifiers    = [(x, z) | x : _ <- ["ab", "", "c"], let y = [x, x], z <- y, z /= 'c'] -=- [('a', 'a'), ('a', 'a')]
lazyGenerator = take 2 [x | x <- [1 ..], even x] -=- [2, 4 :: Int]
