data Nat = Z | S Nat

copy :: Nat -> Nat
copy Z     = Z
copy (S n) = S (copy n)
