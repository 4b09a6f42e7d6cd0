-- The programs of Braßel and Christiansen, "A Relation Algebraic Semantics for a Lazy Functional Logic Language".
module Paper where

import Prelude hiding (not, head)

not :: Bool -> Bool
not True  = False
not False = True

iff :: Bool -> Bool -> Bool
iff True  y = y
iff False y = not y

coin :: Bool
coin = True ? False

trues :: [Bool]
trues = True : trues

head :: [a] -> a
head (x:_) = x
