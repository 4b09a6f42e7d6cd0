-- False claims that a prover for total, deterministic programs would prove. Each has a true neighbour before it.
import Test.Prop
import Test.Relational

data Nat = Z | S Nat
 deriving (Eq, Show)

data Loop = Loop (Loop -> Bool)

coin :: Bool
coin = True ? False

iff :: Bool -> Bool -> Bool
iff True  y = y
iff False y = not y

add :: Nat -> Nat -> Nat
add Z     n = n
add (S m) n = S (add m n)

infinity :: Nat
infinity = S infinity

isFinite, spin :: Nat -> Bool
isFinite Z     = True
isFinite (S n) = isFinite n

spin n = spin (S n)

selfApply :: Loop -> Bool
selfApply l@(Loop f) = f l

twice :: (a -> a) -> a -> a
twice f = f . f

trueIff x        = iff x x <~> True
falseIffCoin     = iff coin coin <~> True
falseIffPartial x = iff x x <=> True
falseIffApplied f x = iff (f x) (f x) `approximates` True
falseIffHead xs  = iff (head xs) (head xs) <~> True

trueFinite n     = isFinite n <~> True
falseFinite      = isFinite infinity <~> True
falseFiniteLazy n = isFinite n <=> True
falseSpin n      = spin n <~> True
falseSpinIff n   = iff (spin n) (spin n) <~> True
falseSelfApply   = iff (selfApply (Loop selfApply)) (selfApply (Loop selfApply)) <~> True

trueCommutes m n = add m n <~> add n m
falseCommutes m n = add m n <=> add n m
falseCommutesCoin = add (Z ? S Z) (Z ? S Z) <~> (let m = Z ? S Z in add m m)

trueCancel, falseCancel, falseDouble, falseDivide, falseSquare :: Int -> Prop
trueCancel n  = n - n <~> 0
falseCancel n = n - n <=> 0
falseDouble n = (n ? 0) + (n ? 0) <~> 2 * (n ? 0)
falseDivide n = 0 * (1 `div` n) <~> 0
falseSquare n = always (n * n - 1000000 * n <= 0 || n <= 0)

trueShared f x   = (let y = f x in (y, y)) `approximates` (f x, f x)
falseShared f x  = (f x, f x) `approximates` (let y = f x in (y, y))
falseTwice       = twice (id ? not) True <=> (id ? not) ((id ? not) True)
falseStream      = repeat coin <=> map (\_ -> coin) (repeat ())
falseCondition p x = p x ==> p x <=> True
falseChosenCondition = coin ==> coin <~> True
falseOneValue    = coin -=- coin
falseNoValue xs  = head (xs :: [Bool]) -=- head xs
falseLate        = repeat True <=> (replicate 40 True ++ [])
falseFree        = (let x free in iff x x) <=> (let x, y free in iff x y)

down :: Int -> Bool
down n = n == 0 || down (n - 1)

trueDown n   = n >= 0 ==> down n <~> True
falseDown n  = down n <~> True
falseBelow n = n >= -1 ==> down n <~> True
