{-# LANGUAGE KindSignatures, ScopedTypeVariables #-}

-- | Types as values. The compiler makes every instance of Typeable.
module Kerr.Typeable where

import Kerr.Prim (unsafeCoerce)

data Proxy (a :: k) = Proxy

-- | A constructor has a module and a name.
data TypeRep = TypeCon String String | TypeApp TypeRep TypeRep
  deriving (Eq, Ord)

class Typeable (a :: k) where
  typeRepOf :: Proxy a -> TypeRep

instance Eq (Proxy a) where
  _ == _ = True

instance Ord (Proxy a) where
  compare _ _ = EQ

instance Show (Proxy a) where
  show _ = "Proxy"

instance Show TypeRep where
  showsPrec context rep = case spine rep [] of
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    (name, [from, to]) | name == "->" || name == "(->)" ->
      showParen (context > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    (name@('(' : ',' : _), first : others) | length others == length name - 2 ->
      showParen True (showsPrec 10 first . each (showChar ',') 10 others)
    (name, arguments) ->
      showParen (context > 9 && not (null arguments)) (showString name . each (' ' :) 10 arguments)
    where
      spine (TypeCon _ name) arguments = (name, arguments)
      spine (TypeApp function argument) arguments = spine function (argument : arguments)
      each separator level reps rest = foldr (\r -> separator . showsPrec level r) rest reps

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = typeRepOf (Proxy :: Proxy a)

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = if typeOf x == typeRepOf (Proxy :: Proxy b) then Just (unsafeCoerce x) else Nothing
