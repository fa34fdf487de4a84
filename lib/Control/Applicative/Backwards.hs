{-# LANGUAGE PolyKinds, CPP, GeneralizedNewtypeDeriving #-}

-- | The same functor, with its effects in the opposite order.
module Control.Applicative.Backwards (Backwards (..)) where

import Control.Applicative
import Control.Monad.Trans.Layers
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant)

newtype Backwards f a = Backwards { forwards :: f a }
  deriving newtype (Functor, Foldable, Contravariant)
  deriving stock (Traversable)

instance Applicative f => Applicative (Backwards f) where
  pure = Backwards . pure
  Backwards f <*> Backwards x = Backwards (x <**> f)

instance Alternative f => Alternative (Backwards f) where
  empty = Backwards empty
  Backwards x <|> Backwards y = Backwards (x <|> y)

#define TYPE Backwards f
#define WRAP Backwards
#define NAME "Backwards"
#define NEEDS(C, C1) C1 f
#define INNER Bare
#define OUTER unBare
#include "../Monad/Trans/Lifted.inc"
