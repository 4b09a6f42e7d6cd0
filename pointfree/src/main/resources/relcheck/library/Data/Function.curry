-- Combinators on functions.
module Data.Function (fix, on) where

-- A cyclic binding and not a recursive call, so that the choices of `f` are made once.
fix :: (a -> a) -> a
fix f = result where result = f result

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key x y = combine (key x) (key y)
