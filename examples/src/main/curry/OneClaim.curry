-- The smallest useful run, which measures start-up.
module OneClaim where

import Test.Prop

appendNil xs = xs ++ [] <=> xs
