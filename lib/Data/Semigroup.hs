{-# LANGUAGE GeneralizedNewtypeDeriving, DeriveTraversable #-}

module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault
  , cycle1, diff, WrappedMonoid (..)
  , Min (..), Max (..), First (..), Last (..), Arg (..), ArgMin, ArgMax, NonEmpty (..)
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  ) where

import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid hiding (First (..), Last (..))
import Kerr.Monoid (Semigroup (..), stimesMonoid)

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent count x
  | count <= 0 = errorWithoutStackTrace "stimesIdempotent: positive multiplier expected"
  | otherwise = x

stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid count x = if count == 0 then mempty else stimesIdempotent count x

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

newtype WrappedMonoid m = WrapMonoid { unwrapMonoid :: m }
  deriving (Eq, Ord, Show, Read, Bounded, Semigroup, Monoid)

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault = stimesMonoid

cycle1 :: Semigroup m => m -> m
cycle1 x = let endless = x <> endless in endless

newtype Min a = Min { getMin :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

newtype Max a = Max { getMax :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

newtype First a = First { getFirst :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Functor, Foldable, Traversable)

instance Semigroup (First a) where
  first <> _ = first

newtype Last a = Last { getLast :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Functor, Foldable, Traversable)

instance Semigroup (Last a) where
  _ <> final = final

-- | Compared by its first field alone.
data Arg a b = Arg a b
  deriving (Show, Read, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  max first second = if first >= second then first else second
