{-# LANGUAGE PolyKinds, CPP, GeneralizedNewtypeDeriving #-}

-- | The same functor, folded and traversed in the opposite order.
module Data.Functor.Reverse (Reverse (..)) where

import Control.Applicative
import Control.Applicative.Backwards
import Control.Monad
import Control.Monad.Trans.Layers
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant)
import Data.Monoid (Dual (..))

newtype Reverse f a = Reverse { getReverse :: f a }
  deriving newtype (Functor, Applicative, Alternative, Monad, MonadFail, MonadPlus, Contravariant)

instance Foldable f => Foldable (Reverse f) where
  foldMap f = getDual . foldMap (Dual . f) . getReverse
  foldr f end = foldl (flip f) end . getReverse
  foldl f start = foldr (flip f) start . getReverse
  foldr1 f = foldl1 (flip f) . getReverse
  foldl1 f = foldr1 (flip f) . getReverse
  null = null . getReverse
  length = length . getReverse

instance Traversable f => Traversable (Reverse f) where
  traverse f = fmap Reverse . forwards . traverse (Backwards . f) . getReverse

#define TYPE Reverse f
#define WRAP Reverse
#define NAME "Reverse"
#define NEEDS(C, C1) C1 f
#define INNER Bare
#define OUTER unBare
#include "../../Control/Monad/Trans/Lifted.inc"
