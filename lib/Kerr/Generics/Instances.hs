{-# LANGUAGE DeriveGeneric, FlexibleInstances, PolyKinds, StandaloneDeriving, TypeOperators #-}

-- | Generic for the library's types. They are all here, so that no other program pays for them.
module Kerr.Generics.Instances () where

import Control.Applicative (Const (..), WrappedArrow (..), WrappedMonad (..), ZipList (..))
import Control.Arrow (Kleisli (..))
import Data.Char (GeneralCategory (..))
import Data.Complex (Complex (..))
import Data.Functor.Compose (Compose (..))
import Data.Functor.Identity (Identity (..))
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid
import Data.Ord (Down (..))
import Data.Proxy (Proxy (..))
import qualified Data.Semigroup as Semigroup
import Data.Tree (Tree (..))
import Data.Version (Version (..))
import Data.Void (Void)
import GHC.Ptr (Ptr)
import Kerr.Generics
import Kerr.Generics.Metadata
import Kerr.Generics.Unboxed
import System.Exit (ExitCode (..))

deriving instance Generic ()
deriving instance Generic Bool
deriving instance Generic Ordering
deriving instance Generic Void
deriving instance Generic All
deriving instance Generic Any
deriving instance Generic Version
deriving instance Generic ExitCode
deriving instance Generic Fixity
deriving instance Generic Associativity
deriving instance Generic SourceUnpackedness
deriving instance Generic SourceStrictness
deriving instance Generic DecidedStrictness
deriving instance Generic (Endo a)

deriving instance Generic [x]
deriving instance Generic (Maybe x)
deriving instance Generic (Either a x)
deriving instance Generic (NonEmpty x)
deriving instance Generic (Identity x)
deriving instance Generic (Const a x)
deriving instance Generic (Complex x)
deriving instance Generic (Down x)
deriving instance Generic (Proxy x)
deriving instance Generic (ZipList x)
deriving instance Generic (WrappedMonad m x)
deriving instance Generic (WrappedArrow p a x)
deriving instance Generic (Kleisli m a x)
deriving instance Generic (Tree x)
deriving instance Generic (Dual x)
deriving instance Generic (Sum x)
deriving instance Generic (Product x)
deriving instance Generic (First x)
deriving instance Generic (Last x)
deriving instance Generic (Alt f x)
deriving instance Generic (Ap f x)
deriving instance Generic (Semigroup.Min x)
deriving instance Generic (Semigroup.Max x)
deriving instance Generic (Semigroup.First x)
deriving instance Generic (Semigroup.Last x)
deriving instance Generic (Semigroup.WrappedMonoid x)
deriving instance Generic (Semigroup.Arg a x)
deriving instance Generic (Functor.Sum f g x)
deriving instance Generic (Functor.Product f g x)
deriving instance Generic (Compose f g x)
deriving instance Generic ((,) a x)
deriving instance Generic ((,,) a b x)
deriving instance Generic ((,,,) a b c x)
deriving instance Generic ((,,,,) a b c d x)
deriving instance Generic ((,,,,,) a b c d e x)
deriving instance Generic ((,,,,,,) a b c d e f x)
deriving instance Generic (V1 x)
deriving instance Generic (U1 x)
deriving instance Generic (Par1 x)
deriving instance Generic (Rec1 f x)
deriving instance Generic (K1 i c x)
deriving instance Generic (M1 i c f x)
deriving instance Generic ((:+:) f g x)
deriving instance Generic ((:*:) f g x)
deriving instance Generic ((:.:) f g x)
deriving instance Generic (URec (Ptr ()) x)
deriving instance Generic (URec Char x)
deriving instance Generic (URec Double x)
deriving instance Generic (URec Float x)
deriving instance Generic (URec Int x)
deriving instance Generic (URec Word x)

deriving instance Generic1 []
deriving instance Generic1 Maybe
deriving instance Generic1 (Either a)
deriving instance Generic1 NonEmpty
deriving instance Generic1 Identity
deriving instance Generic1 (Const a)
deriving instance Generic1 Complex
deriving instance Generic1 Down
deriving instance Generic1 Proxy
deriving instance Generic1 ZipList
deriving instance Generic1 (WrappedMonad m)
deriving instance Generic1 (WrappedArrow p a)
deriving instance Generic1 (Kleisli m a)
deriving instance Generic1 Tree
deriving instance Generic1 Dual
deriving instance Generic1 Sum
deriving instance Generic1 Product
deriving instance Generic1 First
deriving instance Generic1 Last
deriving instance Generic1 (Alt f)
deriving instance Generic1 (Ap f)
deriving instance Generic1 Semigroup.Min
deriving instance Generic1 Semigroup.Max
deriving instance Generic1 Semigroup.First
deriving instance Generic1 Semigroup.Last
deriving instance Generic1 Semigroup.WrappedMonoid
deriving instance Generic1 (Semigroup.Arg a)
deriving instance Generic1 (Functor.Sum f g)
deriving instance Generic1 (Functor.Product f g)
deriving instance Functor f => Generic1 (Compose f g)
deriving instance Generic1 ((,) a)
deriving instance Generic1 ((,,) a b)
deriving instance Generic1 ((,,,) a b c)
deriving instance Generic1 ((,,,,) a b c d)
deriving instance Generic1 ((,,,,,) a b c d e)
deriving instance Generic1 ((,,,,,,) a b c d e f)
deriving instance Generic1 V1
deriving instance Generic1 U1
deriving instance Generic1 Par1
deriving instance Generic1 (Rec1 f)
deriving instance Generic1 (K1 i c)
deriving instance Generic1 (M1 i c f)
deriving instance Generic1 ((:+:) f g)
deriving instance Generic1 ((:*:) f g)
deriving instance Functor f => Generic1 ((:.:) f g)
deriving instance Generic1 (URec (Ptr ()))
deriving instance Generic1 (URec Char)
deriving instance Generic1 (URec Double)
deriving instance Generic1 (URec Float)
deriving instance Generic1 (URec Int)
deriving instance Generic1 (URec Word)

deriving instance Generic (Semigroup.Option a)
deriving instance Generic1 Semigroup.Option
deriving instance Generic GeneralCategory
