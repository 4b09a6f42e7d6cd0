-- True claims of many kinds. The prover must prove each.
import Data.List
import Data.Maybe
import Test.Prop
import Test.Relational

data Nat = Z | S Nat deriving (Eq, Show)
data Tree a = Tip | Bin (Tree a) a (Tree a) deriving (Eq, Show)
data Rose a = Rose a [Rose a] deriving (Eq, Show)

add, mul, addAcc :: Nat -> Nat -> Nat
add Z n = n
add (S m) n = S (add m n)
mul Z _ = Z
mul (S m) n = add n (mul m n)
addAcc Z n = n
addAcc (S m) n = addAcc m (S n)
double :: Nat -> Nat
double Z = Z
double (S n) = S (S (double n))
isEven, isOdd :: Nat -> Bool
isEven Z = True
isEven (S n) = isOdd n
isOdd Z = False
isOdd (S n) = isEven n
len :: [a] -> Nat
len [] = Z
len (_:xs) = S (len xs)
rev :: [a] -> [a]
rev [] = []
rev (x:xs) = rev xs ++ [x]
mapT :: (a -> b) -> Tree a -> Tree b
mapT _ Tip = Tip
mapT f (Bin l x r) = Bin (mapT f l) (f x) (mapT f r)
flat :: Tree a -> [a]
flat Tip = []
flat (Bin l x r) = flat l ++ x : flat r
flatAcc :: Tree a -> [a] -> [a]
flatAcc Tip a = a
flatAcc (Bin l x r) a = flatAcc l (x : flatAcc r a)
flipT :: Tree a -> Tree a
flipT Tip = Tip
flipT (Bin l x r) = Bin (flipT r) x (flipT l)
size :: Tree a -> Int
size Tip = 0
size (Bin l _ r) = size l + 1 + size r
mapR :: (a -> b) -> Rose a -> Rose b
mapR f (Rose x ts) = Rose (f x) (map (mapR f) ts)
lenI :: [a] -> Int
lenI = foldl (\n _ -> n + 1) 0
anyOf :: [a] -> a
anyOf (x:xs) = x ? anyOf xs
ins, ins2 :: a -> [a] -> [a]
ins x ys = x : ys
ins x (y:ys) = y : ins x ys
ins2 x [] = [x]
ins2 x (y:ys) = (x : y : ys) ? (y : ins2 x ys)
perm :: [a] -> [a]
perm [] = []
perm (x:xs) = ins x (perm xs)
sub :: [a] -> [a]
sub [] = []
sub (x:xs) = sub xs ? x : sub xs
from :: Int -> [Int]
from n = n : from (n + 1)
nats :: Nat
nats = Z ? S nats
interleave :: [a] -> [a] -> [a]
interleave [] ys = ys
interleave (x:xs) ys = x : interleave ys xs
insI :: Int -> [Int] -> [Int]
insI x [] = [x]
insI x (y:ys) = if x <= y then x : y : ys else y : insI x ys
sortedI :: [Int] -> Bool
sortedI [] = True
sortedI [_] = True
sortedI (x:y:r) = x <= y && sortedI (y:r)
gcd1, gcd2 :: Int -> Int -> Int
gcd1 a b = if b == 0 then a else gcd1 b (a `mod` b)
gcd2 a b | b /= 0 = gcd2 b (a `mod` b)
         | otherwise = a
triangle :: Int -> Int
triangle n = if n == 0 then 0 else n + triangle (n - 1)

addComm a b = add a b <~> add b a
addAssoc a b c = add (add a b) c <=> add a (add b c)
addAccum a b = addAcc a b <~> add a b
mulComm a b = mul a b <~> mul b a
mulDistr a b c = mul (add a b) c <~> add (mul a c) (mul b c)
mulAssoc a b c = mul (mul a b) c <~> mul a (mul b c)
doubleAdd a = double a <~> add a a
evenDouble a = always (isEven (double a))
evenAdd a = always (isEven (add a a))
evenOdd a = isEven a <=> not (isOdd a)
revRev xs = rev (rev xs) <~> xs
revRevApprox xs = rev (rev xs) `approximates` xs
reverseTwice xs = reverse (reverse xs) <~> xs
reverseTwiceApprox xs = reverse (reverse xs) `approximates` xs
revApp xs ys = rev (xs ++ ys) <~> rev ys ++ rev xs
lenRev xs = len (rev xs) <~> len xs
lengthReverse xs = length (reverse xs) <=> length xs
revIsReverse xs = rev xs <=> reverse xs
mapTFuse f g t = mapT f (mapT g t) <=> mapT (f . g) t
flatMap f t = flat (mapT f t) <=> map f (flat t)
flatAccum t = flatAcc t [] <=> flat t
flatFlip t = flat (flipT t) <~> rev (flat t)
sizeFlat t = length (flat t) <=> size t
sizeFlip t = size (flipT t) <=> size t
roseId t = mapR id t <=> t
roseFuse f g t = mapR f (mapR g t) <=> mapR (f . g) t
lengthLeft xs = lenI xs <=> length xs
anyOfApp xs ys = anyOf (xs ++ ys) <~> (anyOf xs ? anyOf ys)
anyOfFilter p xs = anyOf (filter p xs) `approximates` anyOf xs
insApprox x xs = ins2 x xs `approximates` ins x xs
insTotal x xs = ins2 x xs <~> ins x xs
insLen x xs = len (ins x xs) <~> S (len xs)
permLen xs = len (perm xs) <~> len xs
permSelf xs = perm xs ~> xs
subSelf xs = sub xs ~> xs
subFilter p xs = filter p xs `approximates` sub xs
fromMap n = map (+ 1) (from n) <=> from (n + 1)
natsAll n = n `approximates` nats
natsFree = (let n free in n) <=> nats
interLen xs ys = length (interleave xs ys) <~> length xs + length ys
insSorted x xs = sortedI xs ==> always (sortedI (insI x xs))
sortSorted xs = always (sortedI (foldr insI [] xs))
gcdSame a b = gcd1 a b <=> gcd2 a b
sumApp :: [Int] -> [Int] -> Prop
sumApp xs ys = sum (xs ++ ys) <=> sum xs + sum ys
sumRev :: [Int] -> Prop
sumRev xs = sum (reverse xs) <=> sum xs
maxComm :: Int -> Int -> Prop
maxComm a b = max a b <=> max b a
absTwice :: Int -> Prop
absTwice a = abs (abs a) <=> abs a
square :: Int -> Int -> Prop
square a b = (a + b) * (a - b) <=> a * a - b * b
lengthPos xs = always (length xs >= 0)
filterLen p xs = always (length (filter p xs) <= length xs)
takeDropT n xs = take n xs ++ drop n xs -=- xs
takeTake n xs = take n (take n xs) <=> take n xs
dropMap n f xs = drop n (map f xs) <=> map f (drop n xs)
foldrMap f g z xs = foldr f z (map g xs) <=> foldr (f . g) z xs
foldrApp f z xs ys = foldr f z (xs ++ ys) <=> foldr f (foldr f z ys) xs
foldlApp f z xs ys = foldl f z (xs ++ ys) <~> foldl f (foldl f z xs) ys
foldlRev f z xs = foldr f z (reverse xs) <~> foldl (flip f) z xs
concatMapMap f g xs = concatMap f (map g xs) <=> concatMap (f . g) xs
mapConcat f xss = map f (concat xss) <=> concat (map (map f) xss)
concatConcat xsss = concat (concat xsss) <=> concat (map concat xsss)
listBind xs f g = (((xs :: [Bool]) >>= f) >>= g) <=> (xs >>= \x -> f x >>= g)
filterIdem p xs = filter p (filter p xs) <~> filter p xs
filterComm p q xs = filter p (filter q xs) <~> filter q (filter p xs)
allApp p xs ys = all p (xs ++ ys) <=> (all p xs && all p ys)
allFilter p xs = always (all p (filter p xs))
elemApp :: Int -> [Int] -> [Int] -> Prop
elemApp x xs ys = elem x (xs ++ ys) <=> (elem x xs || elem x ys)
elemRev :: Int -> [Int] -> Prop
elemRev x xs = elem x (reverse xs) <~> elem x xs
eqRefl :: [Bool] -> Prop
eqRefl xs = always (xs == xs)
prefixApp :: [Int] -> [Int] -> Prop
prefixApp xs ys = always (isPrefixOf xs (xs ++ ys))
lastSnoc xs x = last (xs ++ [x]) -=- x
initSnoc xs x = init (xs ++ [x]) <~> xs
unzipZip ps = uncurry zip (unzip ps) <~> ps
partitionF p xs = partition p xs <~> (filter p xs, filter (not . p) xs)
spanApp p xs = uncurry (++) (span p xs) <~> xs
mapMaybeMap f xs = mapMaybe f xs <=> catMaybes (map f xs)
scanLast f z xs = last (scanl f z xs) <~> foldl f z xs
comprehension f p xs = [f x | x <- xs, p x] <=> map f (filter p xs)
zipMap f g xs ys = zip (map f xs) (map g ys) <=> map (\(a, b) -> (f a, g b)) (zip xs ys)
cycleOne x = concat (repeat [x]) <=> repeat x
lengthZipSelf xs = length (zip xs xs) <=> length xs
takeAll xs = take (length xs) xs <~> xs
replicateLen n x = n >= 0 ==> length (replicate n x) <~> n
triangleClosed n = n >= 0 ==> 2 * triangle n <~> n * (n + 1)
solveEq :: Nat -> Prop
solveEq n = (let x free in (x =:= n) &> x) <~> n
