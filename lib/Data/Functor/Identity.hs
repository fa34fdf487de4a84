{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Functor.Identity (Identity (..)) where

import Control.Monad.Fix
import Data.Bits (Bits, FiniteBits)
import Kerr.Ix (Ix)
import Kerr.Read (readApplied)
import Kerr.Show (showApplied)

newtype Identity a = Identity { runIdentity :: a }
  deriving (Eq, Ord, Bounded, Enum, Ix, Semigroup, Monoid, Bits, FiniteBits)
  deriving (Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat)

instance Show a => Show (Identity a) where
  showsPrec context (Identity x) = showApplied "Identity" context x

instance Read a => Read (Identity a) where
  readsPrec = readApplied "Identity" Identity

instance Functor Identity where
  fmap f (Identity x) = Identity (f x)

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)

instance Monad Identity where
  Identity x >>= next = next x

instance MonadFix Identity where
  mfix f = fix (f . runIdentity)

instance Foldable Identity where
  foldr f end (Identity x) = f x end

instance Traversable Identity where
  traverse f (Identity x) = Identity <$> f x
