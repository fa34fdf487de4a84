{-# LANGUAGE PolyKinds, ScopedTypeVariables #-}

module Data.Typeable
  ( Typeable, typeOf, typeRep, (:~:) (..), (:~~:) (..), Proxy (..)
  , cast, eqT, gcast, gcast1, gcast2
  , TypeRep, rnfTypeRep, showsTypeRep, mkFunTy, funResultTy, splitTyConApp, typeRepArgs, typeRepTyCon
  , TyCon, tyConPackage, tyConModule, tyConName, rnfTyCon
  , typeOf1, typeOf2, typeOf3, typeOf4, typeOf5, typeOf6, typeOf7
  ) where

import Data.Proxy
import Data.Type.Equality
import Kerr.Kind (Type, refined)
import Kerr.Prim (unsafeCoerce)
import Kerr.Reflection
import Kerr.Typeable hiding (TypeRep)

type TypeRep = SomeTypeRep

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = fromShape (typeShape @a)

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep = someTypeRep

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

rnfTypeRep :: TypeRep -> ()
rnfTypeRep = rnfShape . someShape

eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = if typeShape @a == typeShape @b then Just (unsafeCoerce (Refl :: a :~: a)) else Nothing

gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast x = fmap (`castInside` x) (eqT @a @b)
  where
    castInside :: a :~: b -> c a -> c b
    castInside Refl y = y

gcast1 :: forall c t t' a. (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
gcast1 x = if typeShape @t == typeShape @t' then Just (refined (unsafeCoerce x)) else Nothing

gcast2 :: forall c t t' a b. (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
gcast2 x = if typeShape @t == typeShape @t' then Just (refined (unsafeCoerce x)) else Nothing

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = fromShape (AppShape (AppShape (typeShape @(->)) (someShape from)) (someShape to))

funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy function argument = case functionShape (someShape function) of
  Just (from, to) | from == someShape argument -> Just (fromShape to)
  _ -> Nothing

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp rep = case splitShape (someShape rep) of
  (con, arguments) -> (con, map fromShape arguments)

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

typeOf1 :: forall t (a :: Type). Typeable t => t a -> TypeRep
typeOf1 _ = fromShape (typeShape @t)

typeOf2 :: forall t (a :: Type) (b :: Type). Typeable t => t a b -> TypeRep
typeOf2 _ = fromShape (typeShape @t)

typeOf3 :: forall t (a :: Type) (b :: Type) (c :: Type). Typeable t => t a b c -> TypeRep
typeOf3 _ = fromShape (typeShape @t)

typeOf4 :: forall t (a :: Type) (b :: Type) (c :: Type) (d :: Type).
  Typeable t => t a b c d -> TypeRep
typeOf4 _ = fromShape (typeShape @t)

typeOf5 :: forall t (a :: Type) (b :: Type) (c :: Type) (d :: Type) (e :: Type).
  Typeable t => t a b c d e -> TypeRep
typeOf5 _ = fromShape (typeShape @t)

typeOf6 :: forall t (a :: Type) (b :: Type) (c :: Type) (d :: Type) (e :: Type) (f :: Type).
  Typeable t => t a b c d e f -> TypeRep
typeOf6 _ = fromShape (typeShape @t)

typeOf7 :: forall t (a :: Type) (b :: Type) (c :: Type) (d :: Type) (e :: Type) (f :: Type) (g :: Type).
  Typeable t => t a b c d e f g -> TypeRep
typeOf7 _ = fromShape (typeShape @t)
