-- Wrappers that choose a monoid.
module Data.Monoid (All (..), Any (..), Sum (..), Product (..), First (..), Last (..)) where

newtype All = All { getAll :: Bool }
  deriving (Eq, Ord, Show, Read)

instance Monoid All where
  mempty = All True
  mappend m n = All (getAll m && getAll n)

newtype Any = Any { getAny :: Bool }
  deriving (Eq, Ord, Show, Read)

instance Monoid Any where
  mempty = Any False
  mappend m n = Any (getAny m || getAny n)

newtype Sum a = Sum { getSum :: a }
  deriving (Eq, Ord, Show, Read)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0
  mappend m n = Sum (getSum m + getSum n)

instance Functor Sum where
  fmap f m = Sum (f (getSum m))

instance Applicative Sum where
  pure x = Sum x
  f <*> m = Sum (getSum f (getSum m))

instance Monad Sum where
  m >>= k = k (getSum m)

newtype Product a = Product { getProduct :: a }
  deriving (Eq, Ord, Show, Read)

instance Num a => Monoid (Product a) where
  mempty = Product 1
  mappend m n = Product (getProduct m * getProduct n)

instance Functor Product where
  fmap f m = Product (f (getProduct m))

instance Applicative Product where
  pure x = Product x
  f <*> m = Product (getProduct f (getProduct m))

instance Monad Product where
  m >>= k = k (getProduct m)

newtype First a = First { getFirst :: Maybe a }
  deriving (Eq, Ord, Show, Read)

instance Monoid (First a) where
  mempty = First Nothing
  mappend m n = First (getFirst m <|> getFirst n)

instance Functor First where
  fmap f m = First (fmap f (getFirst m))

instance Applicative First where
  pure x = First (Just x)
  f <*> m = First (getFirst f <*> getFirst m)

instance Monad First where
  m >>= k = First (maybe Nothing (\x -> getFirst (k x)) (getFirst m))

newtype Last a = Last { getLast :: Maybe a }
  deriving (Eq, Ord, Show, Read)

instance Monoid (Last a) where
  mempty = Last Nothing
  mappend m n = Last (getLast n <|> getLast m)

instance Functor Last where
  fmap f m = Last (fmap f (getLast m))

instance Applicative Last where
  pure x = Last (Just x)
  f <*> m = Last (getLast f <*> getLast m)

instance Monad Last where
  m >>= k = Last (maybe Nothing (\x -> getLast (k x)) (getLast m))
