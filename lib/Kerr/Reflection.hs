{-# LANGUAGE AllowAmbiguousTypes, GADTs, PolyKinds, ScopedTypeVariables #-}

-- | The representations of types, indexed by the types and not.
module Kerr.Reflection where

import Data.Type.Equality
import Kerr.NFData
import Kerr.Prim (unsafeCoerce)
import Kerr.Typeable

data SomeTypeRep where
  SomeTypeRep :: forall k (a :: k). !(TypeRep a) -> SomeTypeRep

instance Eq (TypeRep a) where
  _ == _ = True

instance Ord (TypeRep a) where
  compare _ _ = EQ

instance Show (TypeRep a) where
  showsPrec context (TypeRep shape) = showsPrec context shape

instance TestEquality TypeRep where
  testEquality a b = case eqTypeRep a b of
    Just HRefl -> Just Refl
    Nothing -> Nothing

instance Eq SomeTypeRep where
  a == b = someShape a == someShape b

instance Ord SomeTypeRep where
  compare a b = compare (someShape a) (someShape b)

instance Show SomeTypeRep where
  showsPrec context = showsPrec context . someShape

someShape :: SomeTypeRep -> Shape
someShape (SomeTypeRep (TypeRep shape)) = shape

fromShape :: Shape -> SomeTypeRep
fromShape shape = SomeTypeRep (TypeRep shape :: TypeRep ())

someTypeRep :: forall proxy a. Typeable a => proxy a -> SomeTypeRep
someTypeRep _ = fromShape (typeShape @a)

eqTypeRep :: forall j k (a :: j) (b :: k). TypeRep a -> TypeRep b -> Maybe (a :~~: b)
eqTypeRep (TypeRep a) (TypeRep b) =
  if a == b then Just (unsafeCoerce (HRefl :: a :~~: a)) else Nothing

rnfTyCon :: TyCon -> ()
rnfTyCon (TyCon package home name _) = foldr seq () (package ++ home ++ name)

rnfShape :: Shape -> ()
rnfShape StarShape = ()
rnfShape (ConShape con hidden) = foldr (seq . rnfShape) (rnfTyCon con) hidden
rnfShape (AppShape function argument) = rnfShape function `seq` rnfShape argument

instance NFData TyCon where rnf = rnfTyCon
instance NFData SomeTypeRep where rnf = rnfShape . someShape
