{-# LANGUAGE DataKinds, PolyKinds, TypeFamilies, TypeOperators #-}

-- | The classes Generic and Generic1, and what their representations are made of.
--
-- Control.DeepSeq loads this module, so it is kept small: every instance is under GHC.Generics.
module Kerr.Generics where

import Kerr.Kind (Nat, Symbol, Type)

infixr 5 :+:
infixr 6 :*:
infixr 7 :.:

class Generic a where
  type Rep a :: Type -> Type
  from :: a -> Rep a x
  to :: Rep a x -> a

class Generic1 (f :: k -> Type) where
  type Rep1 f :: k -> Type
  from1 :: f a -> Rep1 f a
  to1 :: Rep1 f a -> f a

data V1 (p :: k)

data U1 (p :: k) = U1

newtype Par1 p = Par1 {unPar1 :: p}

newtype Rec1 (f :: k -> Type) (p :: k) = Rec1 {unRec1 :: f p}

newtype K1 (i :: Type) c (p :: k) = K1 {unK1 :: c}

newtype M1 (i :: Type) (c :: Meta) (f :: k -> Type) (p :: k) = M1 {unM1 :: f p}

data (:+:) (f :: k -> Type) (g :: k -> Type) (p :: k) = L1 (f p) | R1 (g p)

data (:*:) (f :: k -> Type) (g :: k -> Type) (p :: k) = f p :*: g p

newtype (:.:) (f :: k2 -> Type) (g :: k1 -> k2) (p :: k1) = Comp1 {unComp1 :: f (g p)}

data R
data D
data C
data S

type Rec0 = K1 R
type D1 = M1 D
type C1 = M1 C
type S1 = M1 S

data Meta
  = MetaData Symbol Symbol Symbol Bool -- ^ Its name, module and package, and whether it is a newtype.
  | MetaCons Symbol FixityI Bool -- ^ The last says whether it is a record.
  | MetaSel (Maybe Symbol) SourceUnpackedness SourceStrictness DecidedStrictness

data FixityI = PrefixI | InfixI Associativity Nat

data Associativity = LeftAssociative | RightAssociative | NotAssociative

data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack

data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict

data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack
