data Nat = Z | S Nat

add :: Nat -> Nat -> Nat
add Z     n = n
add (S m) n = S (add m n)

lastOf :: Data a => [a] -> a
lastOf (_ ++ [x]) = x

anyEven :: Nat
anyEven = add n n where n free
