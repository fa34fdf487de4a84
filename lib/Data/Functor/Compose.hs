{-# LANGUAGE GADTs, PolyKinds #-}

module Data.Functor.Compose (Compose (..)) where

import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))
import Data.Type.Equality
import Kerr.Alternative
import Kerr.Monad (liftA2)
import Kerr.NFData

infixr 9 `Compose`

newtype Compose f (g :: j -> k) a = Compose { getCompose :: f (g a) }

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose x) = Compose (fmap (fmap f) x)

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure x = Compose (pure (pure x))
  Compose f <*> Compose x = Compose (liftA2 (<*>) f x)

instance (Alternative f, Applicative g) => Alternative (Compose f g) where
  empty = Compose empty
  Compose x <|> Compose y = Compose (x <|> y)

instance (Foldable f, Foldable g) => Foldable (Compose f g) where
  foldMap f (Compose x) = foldMap (foldMap f) x

instance (Traversable f, Traversable g) => Traversable (Compose f g) where
  traverse f (Compose x) = Compose <$> traverse (traverse f) x

instance (Functor f, Contravariant g) => Contravariant (Compose f g) where
  contramap f (Compose x) = Compose (fmap (contramap f) x)

instance (Eq1 f, Eq1 g) => Eq1 (Compose f g) where
  liftEq same (Compose x) (Compose y) = liftEq (liftEq same) x y

instance (Ord1 f, Ord1 g) => Ord1 (Compose f g) where
  liftCompare order (Compose x) (Compose y) = liftCompare (liftCompare order) x y

instance (Show1 f, Show1 g) => Show1 (Compose f g) where
  liftShowsPrec one list context (Compose x) = showsUnaryWith inner "Compose" context x
    where
      inner = liftShowsPrec (liftShowsPrec one list) (liftShowList one list)

instance (Read1 f, Read1 g) => Read1 (Compose f g) where
  liftReadsPrec one list = readsData (readsUnaryWith inner "Compose" Compose)
    where
      inner = liftReadsPrec (liftReadsPrec one list) (liftReadList one list)

instance (NFData1 f, NFData1 g) => NFData1 (Compose f g) where
  liftRnf each (Compose x) = liftRnf (liftRnf each) x

instance (Eq1 f, Eq1 g, Eq a) => Eq (Compose f g a) where (==) = eq1
instance (Ord1 f, Ord1 g, Ord a) => Ord (Compose f g a) where compare = compare1
instance (Show1 f, Show1 g, Show a) => Show (Compose f g a) where showsPrec = showsPrec1
instance (Read1 f, Read1 g, Read a) => Read (Compose f g a) where readsPrec = readsPrec1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Compose f g a) where rnf = rnf1

instance TestEquality f => TestEquality (Compose f g) where
  testEquality (Compose x) (Compose y) = case testEquality x y of
    Just Refl -> Just Refl
    Nothing -> Nothing
