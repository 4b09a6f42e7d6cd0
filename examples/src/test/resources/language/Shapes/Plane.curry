module Shapes.Plane (Figure (..), area, (<+>)) where

infixl 6 <+>

data Figure = Square Int | Strip Int | Both Figure Figure

area :: Figure -> Int
area (Square side) = side * side
area (Strip width) = width
area (Both a b)    = area a + area b

(<+>) :: Figure -> Figure -> Figure
(<+>) = Both
