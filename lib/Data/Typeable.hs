{-# LANGUAGE ScopedTypeVariables #-}

module Data.Typeable
  ( Typeable, TypeRep, Proxy (..), typeOf, typeRep, showsTypeRep, cast, gcast
  ) where

import Kerr.Prim (unsafeCoerce)
import Kerr.Typeable

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = typeRepOf (Proxy :: Proxy a)

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

gcast :: forall c a b. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast x = if typeRep x == typeRep (Proxy :: Proxy b) then Just (unsafeCoerce x) else Nothing
