{-# LANGUAGE DataKinds, GADTs, PolyKinds, TypeFamilies #-}

-- | Proofs that two types are equal.
module Data.Type.Equality
  ( (:~:) (..), type (~~), (:~~:) (..), sym, trans, castWith, gcastWith, apply, inner, outer
  , TestEquality (..), type (==)
  ) where

import qualified Control.Category as Category
import Data.Type.Bool (type (&&))
import Kerr.Kind (type (~~))
import Kerr.NFData
import Kerr.Read (readNamed)

infix 4 :~:, :~~:, ==

data (a :: k) :~: (b :: k) where
  Refl :: a :~: a

data (a :: j) :~~: (b :: k) where
  HRefl :: a :~~: a

deriving instance Eq (a :~: b)
deriving instance Ord (a :~: b)
deriving instance Show (a :~: b)
deriving instance Eq (a :~~: b)
deriving instance Ord (a :~~: b)
deriving instance Show (a :~~: b)

instance a ~ b => Read (a :~: b) where
  readsPrec _ = readNamed [("Refl", Refl)]

instance a ~~ b => Read (a :~~: b) where
  readsPrec _ = readNamed [("HRefl", HRefl)]

instance a ~ b => Bounded (a :~: b) where
  minBound = Refl
  maxBound = Refl

instance a ~~ b => Bounded (a :~~: b) where
  minBound = HRefl
  maxBound = HRefl

instance a ~ b => Enum (a :~: b) where
  toEnum = onlyZero Refl
  fromEnum Refl = 0

instance a ~~ b => Enum (a :~~: b) where
  toEnum = onlyZero HRefl
  fromEnum HRefl = 0

onlyZero :: a -> Int -> a
onlyZero proof 0 = proof
onlyZero _ _ = errorWithoutStackTrace "Data.Type.Equality.toEnum: bad argument"

sym :: a :~: b -> b :~: a
sym Refl = Refl

trans :: a :~: b -> b :~: c -> a :~: c
trans Refl Refl = Refl

castWith :: a :~: b -> a -> b
castWith Refl value = value

gcastWith :: a :~: b -> (a ~ b => r) -> r
gcastWith Refl code = code

apply :: f :~: g -> a :~: b -> f a :~: g b
apply Refl Refl = Refl

inner :: f a :~: g b -> a :~: b
inner Refl = Refl

outer :: f a :~: g b -> f :~: g
outer Refl = Refl

-- | Types whose values tell their index.
class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

instance TestEquality ((:~:) a) where
  testEquality Refl Refl = Just Refl

instance TestEquality ((:~~:) a) where
  testEquality HRefl HRefl = Just Refl

type family (a :: k) == (b :: k) :: Bool where
  f a == g b = f == g && a == b
  a == a = 'True
  _ == _ = 'False

instance Category.Category (:~:) where
  id = Refl
  Refl . Refl = Refl

instance Category.Category (:~~:) where
  id = HRefl
  HRefl . HRefl = HRefl

instance NFData (a :~: b) where rnf = rwhnf
instance NFData (a :~~: b) where rnf = rwhnf
instance NFData1 ((:~:) a) where liftRnf _ = rwhnf
instance NFData1 ((:~~:) a) where liftRnf _ = rwhnf
instance NFData2 (:~:) where liftRnf2 _ _ = rwhnf
instance NFData2 (:~~:) where liftRnf2 _ _ = rwhnf
