{-# LANGUAGE GeneralizedNewtypeDeriving, DeriveTraversable #-}

module Data.Ord (Ord (..), Ordering (..), comparing, Down (..)) where

import Data.Bits (Bits, FiniteBits)
import Kerr.Ix (Ix)
import Kerr.Read (readApplied)
import Kerr.Show (showApplied)

comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing key = \x y -> compare (key x) (key y)
{-# INLINE comparing #-}

newtype Down a = Down { getDown :: a }
  deriving (Eq, Semigroup, Monoid, Ix, Bits, FiniteBits, Functor, Foldable, Traversable)
  deriving (Num, Real, Fractional, Floating, RealFrac, RealFloat)

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= next = next x

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec context (Down x) = showApplied "Down" context x

instance Read a => Read (Down a) where
  readsPrec = readApplied "Down" Down
