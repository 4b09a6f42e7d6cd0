-- The claims of the stored certificates. They use no function of the library, which may change.
import Prelude (Bool (..), Char, Int, Float, Eq (..), Ord (..), Num (..), Show, div, failed, seq, (?), (=:=))
import Test.Prop
import Test.Relational

data Nat = Z | S Nat
 deriving (Eq, Show)

data Pair a = Pair a a

add, plus :: Nat -> Nat -> Nat
add Z     n = n
add (S m) n = S (add m n)

plus Z     n = n
plus (S m) n = S (plus m n)

each :: (a -> b) -> [a] -> [b]
each _ []     = []
each f (x:xs) = f x : each f xs

forever :: a -> [a]
forever x = x : forever x

twin :: a -> Pair a
twin x = Pair x x

first :: Pair a -> a
first (Pair x _) = x

nats, leftNats :: Nat
nats     = Z ? S nats
leftNats = leftNats ? Z

larger :: Int -> Int -> Int
larger a b = if a <= b then b else a

commutes m n  = add m n <~> add n m
renamed       = add <=> plus
closures xs   = each (add Z) xs <=> xs
shared f x    = twin (f x) `approximates` Pair (f x) (f x)
floated f x   = first (twin (f x)) <=> f x
chosen        = twin (Z ? S Z) <=> (Pair Z Z ? Pair (S Z) (S Z))
cyclic x      = (let xs = x : xs in xs) <=> forever x
guessed       = (let n free in n) <=> nats
fuelled       = leftNats <=> Z
ordered a b   = larger a b <=> larger b a
constants     = first (Pair ('a', 1.5 :: Float) failed) <=> ('a', 1.5)
unified n     = (add n Z =:= n) <~> True

polynomial :: Int -> Prop
polynomial n = (n + 1) * (n - 1) <=> n * n - 1
