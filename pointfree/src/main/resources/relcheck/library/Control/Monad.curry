-- Combinators on monads.
module Control.Monad
  ( Functor (..), Applicative (..), Monad (..), void, join, (>=>), (<=<), liftM3, when, unless, forever
  , forM, forM_, filterM, foldM, foldM_, zipWithM, zipWithM_, mapAndUnzipM, replicateM, replicateM_
  ) where

import Control.Applicative

infixr 1 >=>, <=<

void :: Functor f => f a -> f ()
void m = fmap (const ()) m

join :: Monad m => m (m a) -> m a
join m = m >>= id

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(>=>) first second x = first x >>= second

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(<=<) second first x = first x >>= second

liftM3 :: Monad m => (a -> b -> c -> d) -> m a -> m b -> m c -> m d
liftM3 f l m n = l >>= \x -> liftM2 (\y z -> f x y z) m n

unless :: Applicative f => Bool -> f () -> f ()
unless unwanted m = when (not unwanted) m

forever :: Applicative f => f a -> f b
forever m = loop where loop = m *> loop

forM :: Monad m => [a] -> (a -> m b) -> m [b]
forM xs f = mapM f xs

forM_ :: Monad m => [a] -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs

filterM :: Applicative f => (a -> f Bool) -> [a] -> f [a]
filterM p = foldr (\x rest -> liftA2 (keep x) (p x) rest) (pure [])
  where keep x wanted xs = if wanted then x : xs else xs

foldM :: Monad m => (b -> a -> m b) -> b -> [a] -> m b
foldM _ z []       = return z
foldM f z (x : xs) = f z x >>= \next -> foldM f next xs

foldM_ :: Monad m => (b -> a -> m b) -> b -> [a] -> m ()
foldM_ f z xs = foldM f z xs >> return ()

zipWithM :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f [c]
zipWithM f xs ys = sequenceA (zipWith f xs ys)

zipWithM_ :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f ()
zipWithM_ f xs ys = sequenceA_ (zipWith f xs ys)

mapAndUnzipM :: Applicative f => (a -> f (b, c)) -> [a] -> f ([b], [c])
mapAndUnzipM f xs = fmap unzip (sequenceA (map f xs))

replicateM :: Applicative f => Int -> f a -> f [a]
replicateM n m = if n > 0 then liftA2 (:) m (replicateM (n - 1) m) else pure []

replicateM_ :: Applicative f => Int -> f a -> f ()
replicateM_ n m = sequenceA_ (replicate n m)
