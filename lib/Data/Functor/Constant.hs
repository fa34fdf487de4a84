{-# LANGUAGE PolyKinds, GeneralizedNewtypeDeriving #-}

-- | The forerunner of Const.
module Data.Functor.Constant (Constant (..)) where

import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))

newtype Constant a (b :: k) = Constant { getConstant :: a }
  deriving (Eq, Ord, Semigroup, Monoid)

instance Functor (Constant a) where fmap _ = Constant . getConstant
instance Contravariant (Constant a) where contramap _ = Constant . getConstant
instance Foldable (Constant a) where foldr _ end _ = end
instance Traversable (Constant a) where traverse _ = pure . Constant . getConstant
instance Bifunctor Constant where bimap f _ = Constant . f . getConstant
instance Bifoldable Constant where bifoldMap f _ = f . getConstant
instance Bitraversable Constant where bitraverse f _ = fmap Constant . f . getConstant

instance Monoid a => Applicative (Constant a) where
  pure _ = mempty
  Constant x <*> Constant y = Constant (x <> y)

instance Eq2 Constant where liftEq2 same _ (Constant x) (Constant y) = same x y
instance Ord2 Constant where liftCompare2 order _ (Constant x) (Constant y) = order x y

instance Show2 Constant where
  liftShowsPrec2 one _ _ _ context = showsUnaryWith one "Constant" context . getConstant

instance Read2 Constant where
  liftReadsPrec2 one _ _ _ = readsData (readsUnaryWith one "Constant" Constant)

instance Eq a => Eq1 (Constant a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 (Constant a) where liftCompare = liftCompare2 compare
instance Show a => Show1 (Constant a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Read a => Read1 (Constant a) where liftReadsPrec = liftReadsPrec2 readsPrec readList

instance Show a => Show (Constant a b) where
  showsPrec context = showsUnaryWith showsPrec "Constant" context . getConstant

instance Read a => Read (Constant a b) where
  readsPrec = readsData (readsUnaryWith readsPrec "Constant" Constant)
