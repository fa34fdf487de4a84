{-# LANGUAGE AllowAmbiguousTypes, DataKinds, NoImplicitPrelude, PolyKinds, TypeFamilies #-}

-- | The kinds, and the classes whose instances the type checker makes.
module Kerr.Kind where

infix 4 ~~

-- | The kind of the types whose values are stored in this way.
data TYPE (r :: RuntimeRep)

type Type = TYPE 'LiftedRep

-- | The kind of pointers to the runtime's own objects, which are never thunks.
type Unlifted = TYPE 'UnliftedRep

data Constraint

data RuntimeRep
  = VecRep VecCount VecElem | TupleRep [RuntimeRep] | SumRep [RuntimeRep] | LiftedRep | UnliftedRep
  | IntRep | Int8Rep | Int16Rep | Int32Rep | Int64Rep
  | WordRep | Word8Rep | Word16Rep | Word32Rep | Word64Rep
  | AddrRep | FloatRep | DoubleRep

-- | Kerr has no vector types, but packages name these.
data VecCount = Vec2 | Vec4 | Vec8 | Vec16 | Vec32 | Vec64

data VecElem
  = Int8ElemRep | Int16ElemRep | Int32ElemRep | Int64ElemRep
  | Word8ElemRep | Word16ElemRep | Word32ElemRep | Word64ElemRep | FloatElemRep | DoubleElemRep

-- | The kinds of numbers and of strings in types.
data Nat
data Symbol

-- | A type of any kind, of which nothing is known.
type family Any :: k where

-- | Equality of two types, and so of their kinds.
class (a :: j) ~~ (b :: k)

class Coercible (a :: k) (b :: k)

-- | What @?name :: a@ stands for.
class IP (name :: Symbol) a | name -> a where
  implicitParameter :: a

-- | Hides from the optimiser that a value is the one that other code has at another type.
-- See Note [Refined values].
refined :: a -> a
refined value = value
{-# NOINLINE refined #-}

-- | The dictionary of IP, Typeable, KnownNat and KnownSymbol. See Note [Witnesses].
data Witness a = Witness a
