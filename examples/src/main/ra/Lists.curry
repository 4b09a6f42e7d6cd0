-- Numbers and lists, for the laws in Lists.ra and ListFallacies.ra.
module Lists where

data Nat = Z | S Nat
 deriving (Eq, Show)

add :: Nat -> Nat -> Nat
add Z     n = n
add (S m) n = S (add m n)

double :: Nat -> Nat
double Z     = Z
double (S n) = S (S (double n))

half :: Nat -> Nat
half Z         = Z
half (S Z)     = Z
half (S (S n)) = S (half n)

isEven :: Nat -> Bool
isEven Z         = True
isEven (S Z)     = False
isEven (S (S n)) = isEven n

size :: [a] -> Nat
size []     = Z
size (_:xs) = S (size xs)

append :: [a] -> [a] -> [a]
append []     ys = ys
append (x:xs) ys = x : append xs ys

copy :: [a] -> [a]
copy []     = []
copy (x:xs) = x : copy xs

insert :: a -> [a] -> [a]
insert x ys     = x : ys
insert x (y:ys) = y : insert x ys

permute :: [a] -> [a]
permute = foldr insert []

coin :: Bool
coin = True ? False

spin :: Bool
spin = spin

infinity :: Nat
infinity = S infinity

anyNat :: Nat
anyNat = Z ? S anyNat

same :: Bool -> Bool -> Bool
same x y = x =:= y

increment :: Int -> Int
increment n = n + 1

twice :: Nat -> Nat
twice n = add n n
