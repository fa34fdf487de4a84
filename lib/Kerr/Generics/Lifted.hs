{-# LANGUAGE PolyKinds, TypeOperators #-}

-- | The instances of the representation types for the rarer classes of functors.
module Kerr.Generics.Lifted () where

import Control.Monad.Fix
import Control.Monad.Zip
import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Functor.Contravariant
import Kerr.Generics
import Kerr.Generics.Classes ()

instance Bifunctor (K1 i) where bimap f _ = K1 . f . unK1
instance Bifoldable (K1 i) where bifoldMap f _ = f . unK1
instance Bitraversable (K1 i) where bitraverse f _ = fmap K1 . f . unK1

instance Contravariant V1 where contramap _ none = case none of {}
instance Contravariant U1 where contramap _ _ = U1
instance Contravariant (K1 i c) where contramap _ = K1 . unK1
instance Contravariant f => Contravariant (Rec1 f) where contramap f = Rec1 . contramap f . unRec1
instance Contravariant f => Contravariant (M1 i c f) where contramap f = M1 . contramap f . unM1

instance (Contravariant f, Contravariant g) => Contravariant (f :*: g) where
  contramap f (x :*: y) = contramap f x :*: contramap f y

instance (Contravariant f, Contravariant g) => Contravariant (f :+: g) where
  contramap f (L1 x) = L1 (contramap f x)
  contramap f (R1 y) = R1 (contramap f y)

instance (Functor f, Contravariant g) => Contravariant (f :.: g) where
  contramap f = Comp1 . fmap (contramap f) . unComp1

instance MonadFix Par1 where mfix f = fix (f . unPar1)
instance MonadFix f => MonadFix (Rec1 f) where mfix f = Rec1 (mfix (unRec1 . f))
instance MonadFix f => MonadFix (M1 i c f) where mfix f = M1 (mfix (unM1 . f))

instance (MonadFix f, MonadFix g) => MonadFix (f :*: g) where
  mfix f = mfix (\x -> case f x of l :*: _ -> l) :*: mfix (\x -> case f x of _ :*: r -> r)

instance MonadZip U1 where mzipWith _ _ _ = U1
instance MonadZip Par1 where mzipWith f (Par1 x) (Par1 y) = Par1 (f x y)
instance MonadZip f => MonadZip (Rec1 f) where mzipWith f (Rec1 x) = Rec1 . mzipWith f x . unRec1
instance MonadZip f => MonadZip (M1 i c f) where mzipWith f (M1 x) = M1 . mzipWith f x . unM1

instance (MonadZip f, MonadZip g) => MonadZip (f :*: g) where
  mzipWith f (a :*: b) (c :*: d) = mzipWith f a c :*: mzipWith f b d
