{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Control.Monad.Zip (MonadZip (..)) where

import Data.Functor.Identity
import Data.Monoid
import Data.Ord (Down)
import Data.Proxy
import Kerr.Monad (liftA2)
import Kerr.NonEmpty

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip = mzipWith (,)
  mzipWith f xs ys = uncurry f <$> mzip xs ys
  munzip pairs = (fst <$> pairs, snd <$> pairs)

instance MonadZip [] where
  mzipWith = zipWith
  munzip = unzip

instance MonadZip NonEmpty where
  mzipWith f ~(x :| xs) ~(y :| ys) = f x y :| zipWith f xs ys

instance MonadZip Identity where
  mzipWith = liftA2
  munzip (Identity (x, y)) = (Identity x, Identity y)

instance MonadZip Maybe where mzipWith = liftA2
instance MonadZip Dual where mzipWith = liftA2
instance MonadZip Sum where mzipWith = liftA2
instance MonadZip Product where mzipWith = liftA2
instance MonadZip First where mzipWith = liftA2
instance MonadZip Last where mzipWith = liftA2
instance MonadZip Down where mzipWith = liftA2
instance MonadZip Proxy where mzipWith = liftA2

instance MonadZip f => MonadZip (Alt f) where
  mzipWith f (Alt xs) (Alt ys) = Alt (mzipWith f xs ys)
