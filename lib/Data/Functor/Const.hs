{-# LANGUAGE GeneralizedNewtypeDeriving, PolyKinds #-}

module Data.Functor.Const (Const (..)) where

import Data.Bits (Bits, FiniteBits)
import Kerr.Ix (Ix)
import Kerr.Read (readApplied)
import Kerr.Show (showApplied)

newtype Const a (b :: k) = Const { getConst :: a }
  deriving (Eq, Ord, Bounded, Enum, Ix, Semigroup, Monoid, Bits, FiniteBits)
  deriving (Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat)

instance Show a => Show (Const a b) where
  showsPrec context (Const x) = showApplied "Const" context x

instance Read a => Read (Const a b) where
  readsPrec = readApplied "Const" Const

instance Functor (Const a) where
  fmap _ (Const x) = Const x

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  Const x <*> Const y = Const (x <> y)

instance Foldable (Const a) where
  foldr _ end _ = end

instance Traversable (Const a) where
  traverse _ (Const x) = pure (Const x)
