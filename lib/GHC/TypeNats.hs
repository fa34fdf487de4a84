{-# LANGUAGE DataKinds, NoStarIsType, PolyKinds, ScopedTypeVariables #-}

-- | Natural numbers in types.
module GHC.TypeNats
  ( Nat, KnownNat, natVal, SomeNat (..), someNatVal, sameNat
  , type (<=), type (<=?), type (+), type (*), type (^), type (-), CmpNat, Div, Mod, Log2
  ) where

import Data.Type.Equality ((:~:) (..))
import Kerr.Kind (Nat)
import Kerr.Prim (unsafeCoerce)
import Kerr.Typeable
import Kerr.TypeLits
import Numeric.Natural (Natural)

natVal :: forall n proxy. KnownNat n => proxy n -> Natural
natVal _ = fromInteger (natInteger @n)

data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)

someNatVal :: Natural -> SomeNat
someNatVal = hide @0 Proxy
  where
    -- The index is abstract here, so that the only evidence for it is the witness.
    hide :: forall n. Proxy (n :: Nat) -> Natural -> SomeNat
    hide proxy value = withWitness @(KnownNat n) (toInteger value) (SomeNat proxy)

sameNat :: forall a b proxy1 proxy2. (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameNat _ _ = if natInteger @a == natInteger @b then Just (unsafeCoerce (Refl :: a :~: a)) else Nothing

someValue :: SomeNat -> Natural
someValue (SomeNat proxy) = natVal proxy

instance Eq SomeNat where
  a == b = someValue a == someValue b

instance Ord SomeNat where
  compare a b = compare (someValue a) (someValue b)

instance Show SomeNat where
  showsPrec context = showsPrec context . someValue

instance Read SomeNat where
  readsPrec context text = [(someNatVal value, rest) | (value, rest) <- readsPrec context text]
