{-# LANGUAGE ScopedTypeVariables #-}

module Data.Typeable
  ( Typeable, TypeRep, Proxy (..), typeOf, typeRep, showsTypeRep, cast, gcast, gcast1, gcast2
  ) where

import Kerr.Prim (unsafeCoerce)
import Kerr.Typeable

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = typeRepOf (Proxy :: Proxy a)

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

gcast :: forall c a b. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast x = if typeRep x == typeRep (Proxy :: Proxy b) then Just (unsafeCoerce x) else Nothing

gcast1 :: forall c t t' a. (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
gcast1 x =
  if typeRep (Proxy :: Proxy t) == typeRep (Proxy :: Proxy t') then Just (unsafeCoerce x) else Nothing

gcast2 :: forall c t t' a b. (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
gcast2 x =
  if typeRep (Proxy :: Proxy t) == typeRep (Proxy :: Proxy t') then Just (unsafeCoerce x) else Nothing
