{-# LANGUAGE GADTs, PolyKinds, ScopedTypeVariables #-}

-- | Proofs that two types have one representation.
module Data.Type.Coercion
  (Coercion (..), coerceWith, gcoerceWith, sym, trans, repr, TestCoercion (..)) where

import qualified Control.Category as Category
import Data.Coerce
import Data.Type.Equality ((:~:) (..), (:~~:) (..))
import Kerr.Read (readNamed)

data Coercion (a :: k) (b :: k) where
  Coercion :: Coercible a b => Coercion a b

deriving instance Eq (Coercion a b)
deriving instance Ord (Coercion a b)
deriving instance Show (Coercion a b)

instance Coercible a b => Read (Coercion a b) where
  readsPrec _ = readNamed [("Coercion", Coercion)]

instance Coercible a b => Bounded (Coercion a b) where
  minBound = Coercion
  maxBound = Coercion

instance Coercible a b => Enum (Coercion a b) where
  toEnum 0 = Coercion
  toEnum _ = errorWithoutStackTrace "Data.Type.Coercion.toEnum: bad argument"
  fromEnum Coercion = 0

coerceWith :: Coercion a b -> a -> b
coerceWith Coercion = coerce

gcoerceWith :: Coercion a b -> (Coercible a b => r) -> r
gcoerceWith Coercion code = code

sym :: Coercion a b -> Coercion b a
sym Coercion = Coercion

trans :: Coercion a b -> Coercion b c -> Coercion a c
trans Coercion Coercion = Coercion

repr :: a :~: b -> Coercion a b
repr Refl = Coercion

class TestCoercion f where
  testCoercion :: f a -> f b -> Maybe (Coercion a b)

instance TestCoercion ((:~:) a) where
  testCoercion Refl Refl = Just Coercion

instance TestCoercion ((:~~:) a) where
  testCoercion HRefl HRefl = Just Coercion

instance TestCoercion (Coercion a) where
  testCoercion Coercion Coercion = Just Coercion

instance Category.Category Coercion where
  id = Coercion
  (.) = flip trans
