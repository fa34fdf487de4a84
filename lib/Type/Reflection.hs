{-# LANGUAGE GADTs, PatternSynonyms, PolyKinds, ScopedTypeVariables, ViewPatterns #-}

-- | Representations of types that are indexed by those types.
module Type.Reflection
  ( Typeable, typeRep, withTypeable, (:~:) (..), (:~~:) (..)
  , TypeRep, typeOf, pattern App, pattern Con, pattern Con', pattern Fun
  , typeRepTyCon, rnfTypeRep, eqTypeRep, typeRepKind, splitApps
  , SomeTypeRep (..), someTypeRep, someTypeRepTyCon, rnfSomeTypeRep
  , TyCon, tyConPackage, tyConModule, tyConName, rnfTyCon
  ) where

import Data.Kind (Type)
import Data.Type.Equality
import Kerr.Prim (unsafeCoerce)
import Kerr.Reflection
import Kerr.Typeable

typeRep :: forall a. Typeable a => TypeRep a
typeRep = TypeRep (typeShape @a)

typeOf :: Typeable a => a -> TypeRep a
typeOf _ = typeRep

withTypeable :: forall k (a :: k) r. TypeRep a -> (Typeable a => r) -> r
withTypeable (TypeRep shape) code = withWitness @(Typeable a) shape code

typeRepKind :: TypeRep (a :: k) -> TypeRep k
typeRepKind (TypeRep shape) = TypeRep (shapeKind shape)

splitApps :: TypeRep a -> (TyCon, [SomeTypeRep])
splitApps (TypeRep shape) = fmap (map fromShape) (splitShape shape)

typeRepTyCon :: TypeRep a -> TyCon
typeRepTyCon = fst . splitApps

someTypeRepTyCon :: SomeTypeRep -> TyCon
someTypeRepTyCon = fst . splitShape . someShape

rnfTypeRep :: TypeRep a -> ()
rnfTypeRep (TypeRep shape) = rnfShape shape

rnfSomeTypeRep :: SomeTypeRep -> ()
rnfSomeTypeRep = rnfShape . someShape

data Application (t :: k) where
  Application :: forall j k (f :: j -> k) (a :: j). TypeRep f -> TypeRep a -> Application (f a)

data Function (t :: k) where
  Function :: forall (a :: Type) (b :: Type). TypeRep a -> TypeRep b -> Function (a -> b)

asApplication :: TypeRep t -> Maybe (Application t)
asApplication (TypeRep (AppShape f a)) =
  Just (unsafeCoerce (Application (TypeRep f) (TypeRep a) :: Application [()]))
asApplication _ = Nothing

asFunction :: TypeRep t -> Maybe (Function t)
asFunction (TypeRep shape) = fmap make (functionShape shape)
  where
    make :: (Shape, Shape) -> Function u
    make (a, b) = unsafeCoerce (Function (TypeRep a) (TypeRep b) :: Function (() -> ()))

asConstructor :: TypeRep t -> Maybe (TyCon, [SomeTypeRep])
asConstructor (TypeRep (ConShape con hidden)) = Just (con, map fromShape hidden)
asConstructor _ = Nothing

pattern App :: forall k (t :: k). () => forall j (f :: j -> k) (a :: j). t ~ f a
  => TypeRep f -> TypeRep a -> TypeRep t
pattern App f a <- (asApplication -> Just (Application f a))
  where
    App (TypeRep f) (TypeRep a) = TypeRep (AppShape f a)

pattern Fun :: forall k (t :: k). () => forall a b. (k ~ Type, t ~~ (a -> b))
  => TypeRep a -> TypeRep b -> TypeRep t
pattern Fun a b <- (asFunction -> Just (Function a b))
  where
    Fun (TypeRep a) (TypeRep b) = TypeRep (AppShape (AppShape (typeShape @(->)) a) b)

pattern Con :: forall k (t :: k). TyCon -> TypeRep t
pattern Con con <- (asConstructor -> Just (con, _))

pattern Con' :: forall k (t :: k). TyCon -> [SomeTypeRep] -> TypeRep t
pattern Con' con hidden <- (asConstructor -> Just (con, hidden))
