{-# LANGUAGE DataKinds, FlexibleInstances, PolyKinds, ScopedTypeVariables #-}

-- | Reads the metadata of a representation as values.
module Kerr.Generics.Metadata
  (Datatype (..), Constructor (..), Selector (..), Fixity (..), prec) where

import Data.Kind (Type)
import Data.Proxy (Proxy (..))
import GHC.TypeLits
import Kerr.Generics

data Fixity = Prefix | Infix Associativity Int

prec :: Fixity -> Int
prec Prefix = 10
prec (Infix _ precedence) = precedence

class Datatype d where
  datatypeName, moduleName, packageName :: t d (f :: k -> Type) (a :: k) -> String
  isNewtype :: t d (f :: k -> Type) (a :: k) -> Bool
  isNewtype _ = False

class Constructor c where
  conName :: t c (f :: k -> Type) (a :: k) -> String
  conFixity :: t c (f :: k -> Type) (a :: k) -> Fixity
  conFixity _ = Prefix
  conIsRecord :: t c (f :: k -> Type) (a :: k) -> Bool
  conIsRecord _ = False

class Selector s where
  selName :: t s (f :: k -> Type) (a :: k) -> String
  selSourceUnpackedness :: t s (f :: k -> Type) (a :: k) -> SourceUnpackedness
  selSourceStrictness :: t s (f :: k -> Type) (a :: k) -> SourceStrictness
  selDecidedStrictness :: t s (f :: k -> Type) (a :: k) -> DecidedStrictness

instance (KnownSymbol name, KnownSymbol home, KnownSymbol package, Promoted wraps)
    => Datatype ('MetaData name home package wraps) where
  datatypeName _ = symbolVal (Proxy :: Proxy name)
  moduleName _ = symbolVal (Proxy :: Proxy home)
  packageName _ = symbolVal (Proxy :: Proxy package)
  isNewtype _ = demote (Proxy :: Proxy wraps)

instance (KnownSymbol name, KnownFixity fixity, Promoted record)
    => Constructor ('MetaCons name fixity record) where
  conName _ = symbolVal (Proxy :: Proxy name)
  conFixity _ = fixityVal (Proxy :: Proxy fixity)
  conIsRecord _ = demote (Proxy :: Proxy record)

instance (KnownLabel label, Promoted packing, Promoted mark, Promoted decided)
    => Selector ('MetaSel label packing mark decided) where
  selName _ = labelVal (Proxy :: Proxy label)
  selSourceUnpackedness _ = demote (Proxy :: Proxy packing)
  selSourceStrictness _ = demote (Proxy :: Proxy mark)
  selDecidedStrictness _ = demote (Proxy :: Proxy decided)

class KnownLabel (label :: Maybe Symbol) where
  labelVal :: Proxy label -> String

instance KnownLabel 'Nothing where
  labelVal _ = ""

instance KnownSymbol name => KnownLabel ('Just name) where
  labelVal _ = symbolVal (Proxy :: Proxy name)

class KnownFixity (fixity :: FixityI) where
  fixityVal :: Proxy fixity -> Fixity

instance KnownFixity 'PrefixI where
  fixityVal _ = Prefix

instance (Promoted side, KnownNat level) => KnownFixity ('InfixI side level) where
  fixityVal _ = Infix (demote (Proxy :: Proxy side)) (fromInteger (natVal (Proxy :: Proxy level)))

-- | A member of an enumeration, used as a type.
class Promoted (member :: k) where
  demote :: Proxy member -> k

instance Promoted 'False where demote _ = False
instance Promoted 'True where demote _ = True
instance Promoted 'LeftAssociative where demote _ = LeftAssociative
instance Promoted 'RightAssociative where demote _ = RightAssociative
instance Promoted 'NotAssociative where demote _ = NotAssociative
instance Promoted 'NoSourceUnpackedness where demote _ = NoSourceUnpackedness
instance Promoted 'SourceNoUnpack where demote _ = SourceNoUnpack
instance Promoted 'SourceUnpack where demote _ = SourceUnpack
instance Promoted 'NoSourceStrictness where demote _ = NoSourceStrictness
instance Promoted 'SourceLazy where demote _ = SourceLazy
instance Promoted 'SourceStrict where demote _ = SourceStrict
instance Promoted 'DecidedLazy where demote _ = DecidedLazy
instance Promoted 'DecidedStrict where demote _ = DecidedStrict
instance Promoted 'DecidedUnpack where demote _ = DecidedUnpack
