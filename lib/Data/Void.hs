module Data.Void (Void, absurd, vacuous) where

import Kerr.Exception (Exception)
import Kerr.Ix (Ix (..))
import Kerr.Monoid (Semigroup (..), stimesIdempotent)

data Void

absurd :: Void -> a
absurd impossible = case impossible of {}

vacuous :: Functor f => f Void -> f a
vacuous = fmap absurd

instance Eq Void where
  _ == _ = True

instance Ord Void where
  compare _ _ = EQ

instance Show Void where
  showsPrec _ = absurd

instance Read Void where
  readsPrec _ _ = []

instance Ix Void where
  range _ = []
  index _ = absurd
  inRange _ = absurd
  rangeSize _ = 0

instance Semigroup Void where
  first <> _ = first
  stimes = stimesIdempotent

instance Exception Void
