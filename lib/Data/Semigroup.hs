{-# LANGUAGE CPP, GeneralizedNewtypeDeriving #-}

module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault
  , cycle1, diff, WrappedMonoid (..), Option (..), option
  , Min (..), Max (..), First (..), Last (..), Arg (..), ArgMin, ArgMax, NonEmpty (..)
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  ) where

import Control.Monad.Fix
import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Monoid hiding (First (..), Last (..))
import Kerr.Alternative
import Kerr.Monad (liftA2)
import Kerr.Monoid (Semigroup (..), stimesIdempotent, stimesIdempotentMonoid, stimesMonoid)
import Kerr.NFData
import Kerr.NonEmpty

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault count x = if count == 0 then mempty else unwrapMonoid (stimes count (WrapMonoid x))

cycle1 :: Semigroup m => m -> m
cycle1 x = let endless = x <> endless in endless

-- The instances of a newtype T that only wraps a value.
#define WRAPPER(T, unwrap) \
  instance Applicative T where { pure = T; T f <*> T x = T (f x); _ *> y = y; x <* _ = x }; \
  instance Monad T where { T x >>= next = next x; (>>) = (*>) }; \
  instance MonadFix T where { mfix f = fix (f . unwrap) }; \
  instance NFData1 T where { liftRnf each = each . unwrap }

newtype Min a = Min { getMin :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, NFData, Functor, Foldable, Traversable)

WRAPPER(Min, getMin)

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

newtype Max a = Max { getMax :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, NFData, Functor, Foldable, Traversable)

WRAPPER(Max, getMax)

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

newtype First a = First { getFirst :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Enum, NFData, Functor, Foldable, Traversable)

WRAPPER(First, getFirst)

instance Semigroup (First a) where
  x <> _ = x
  stimes = stimesIdempotent

newtype Last a = Last { getLast :: a }
  deriving (Eq, Ord, Show, Read, Bounded, Enum, NFData, Functor, Foldable, Traversable)

WRAPPER(Last, getLast)

instance Semigroup (Last a) where
  _ <> y = y
  stimes = stimesIdempotent

newtype WrappedMonoid m = WrapMonoid { unwrapMonoid :: m }
  deriving (Eq, Ord, Show, Read, Bounded, Enum, NFData)

instance Monoid m => Semigroup (WrappedMonoid m) where
  WrapMonoid x <> WrapMonoid y = WrapMonoid (mappend x y)

instance Monoid m => Monoid (WrappedMonoid m) where
  mempty = WrapMonoid mempty

instance NFData1 WrappedMonoid where
  liftRnf each = each . unwrapMonoid

newtype Option a = Option { getOption :: Maybe a }
  deriving (Eq, Ord, Show, Read, Semigroup, Monoid, NFData, Functor, Foldable, Traversable)
  deriving (Applicative, Monad, Alternative, MonadPlus, MonadFix, NFData1)

option :: b -> (a -> b) -> Option a -> b
option none present = maybe none present . getOption

-- | Compared by its first field alone.
data Arg a b = Arg a b
  deriving (Show, Read, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  max x y = if x >= y then x else y

instance Bifunctor Arg where
  bimap f g (Arg x y) = Arg (f x) (g y)

instance Bifoldable Arg where
  bifoldMap f g (Arg x y) = f x <> g y

instance Bitraversable Arg where
  bitraverse f g (Arg x y) = liftA2 Arg (f x) (g y)

instance (NFData a, NFData b) => NFData (Arg a b) where
  rnf = rnf2

instance NFData a => NFData1 (Arg a) where
  liftRnf = liftRnf2 rnf

instance NFData2 Arg where
  liftRnf2 left right (Arg x y) = left x `seq` right y
