{-# LANGUAGE DataKinds, NoStarIsType, PolyKinds, ScopedTypeVariables #-}

-- | Numbers and strings in types, and type errors of one's own.
module GHC.TypeLits
  ( Nat, Symbol, KnownNat, natVal, KnownSymbol, symbolVal
  , SomeNat (..), SomeSymbol (..), someNatVal, someSymbolVal, sameNat, sameSymbol
  , type (<=), type (<=?), type (+), type (*), type (^), type (-), Div, Mod, Log2
  , AppendSymbol, CmpNat, CmpSymbol, TypeError, ErrorMessage (..)
  ) where

import Data.Type.Equality ((:~:) (..))
import GHC.TypeNats (SomeNat (..), sameNat)
import qualified GHC.TypeNats as Nats
import Kerr.Kind (Nat, Symbol)
import Kerr.Prim (unsafeCoerce)
import Kerr.Typeable
import Kerr.TypeLits

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
natVal _ = natInteger @n

symbolVal :: forall s proxy. KnownSymbol s => proxy s -> String
symbolVal _ = symbolString @s

someNatVal :: Integer -> Maybe SomeNat
someNatVal value = if value < 0 then Nothing else Just (Nats.someNatVal (fromInteger value))

data SomeSymbol = forall s. KnownSymbol s => SomeSymbol (Proxy s)

someSymbolVal :: String -> SomeSymbol
someSymbolVal = hide @"" Proxy
  where
    -- The index is abstract here, so that the only evidence for it is the witness.
    hide :: forall s. Proxy (s :: Symbol) -> String -> SomeSymbol
    hide proxy text = withWitness @(KnownSymbol s) text (SomeSymbol proxy)

sameSymbol ::
  forall a b proxy1 proxy2. (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameSymbol _ _ =
  if symbolString @a == symbolString @b then Just (unsafeCoerce (Refl :: a :~: a)) else Nothing

someText :: SomeSymbol -> String
someText (SomeSymbol proxy) = symbolVal proxy

instance Eq SomeSymbol where
  a == b = someText a == someText b

instance Ord SomeSymbol where
  compare a b = compare (someText a) (someText b)

instance Show SomeSymbol where
  showsPrec context = showsPrec context . someText

instance Read SomeSymbol where
  readsPrec context text = [(someSymbolVal value, rest) | (value, rest) <- readsPrec context text]
