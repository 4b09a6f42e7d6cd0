-- The monad without an effect.
module Data.Functor.Identity (Identity (..)) where

newtype Identity a = Identity { runIdentity :: a }
  deriving (Eq, Ord, Show, Read)

instance Functor Identity where
  fmap f (Identity x) = Identity (f x)

instance Applicative Identity where
  pure x = Identity x
  Identity f <*> m = fmap f m

instance Monad Identity where
  m >>= k = k (runIdentity m)
