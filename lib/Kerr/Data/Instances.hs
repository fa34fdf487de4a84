{-# LANGUAGE DeriveDataTypeable, FlexibleContexts, RankNTypes, StandaloneDeriving #-}
{-# LANGUAGE GADTs, PolyKinds, TypeOperators, UndecidableInstances #-}

-- | Data for the library's types. They are all here, so that no other program loads the class.
module Kerr.Data.Instances (madeBy, noConstr, onlyConstr) where

import Control.Applicative (Const (..), WrappedArrow (..), WrappedMonad (..), ZipList (..))
import Data.Array (Array, Ix, bounds, elems, listArray)
import Data.Coerce (Coercible)
import Data.Complex (Complex (..))
import Data.Fixed (Fixed (..))
import Data.Functor.Compose (Compose (..))
import Data.Functor.Identity (Identity (..))
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.Graph (SCC (..))
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.Kind (Type)
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Monoid
import Data.Ord (Down (..))
import Data.Ratio (Ratio, denominator, numerator, (%))
import qualified Data.Semigroup as Semigroup
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Tree (Tree (..))
import Data.Type.Coercion (Coercion (..))
import Data.Type.Equality
import Data.Typeable (Proxy (..), Typeable, gcast1, gcast2)
import Data.Version (Version (..))
import Data.Void (Void)
import Data.Word
import Foreign.Ptr (IntPtr (..), WordPtr (..))
import GHC.ForeignPtr (ForeignPtr)
import qualified GHC.Generics as Generics
import GHC.Ptr (Ptr)
import Kerr.Data
import Kerr.Data.Describe
import Numeric.Natural (Natural)

-- Numbers and characters

unfoldIntegral :: Num a => (a -> c a) -> Constr -> c a
unfoldIntegral start constructor = case constrRep constructor of
  IntConstr n -> start (fromInteger n)
  _ -> wrongConstr constructor

unfoldReal :: Fractional a => (a -> c a) -> Constr -> c a
unfoldReal start constructor = case constrRep constructor of
  FloatConstr x -> start (fromRational x)
  _ -> wrongConstr constructor

wrongConstr :: Constr -> a
wrongConstr constructor = unsuitable "gunfold" (show constructor ++ ", as it is of another type.")

instance Data Int where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Prelude.Int"

instance Data Word where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Data.Word.Word"

instance Data Integer where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Prelude.Integer"

instance Data Natural where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Numeric.Natural.Natural"

instance Data Int8 where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Data.Int.Int8"

instance Data Int16 where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Data.Int.Int16"

instance Data Int32 where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Data.Int.Int32"

instance Data Int64 where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Data.Int.Int64"

instance Data Word8 where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Data.Word.Word8"

instance Data Word16 where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Data.Word.Word16"

instance Data Word32 where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Data.Word.Word32"

instance Data Word64 where
  gunfold _ start = unfoldIntegral start
  toConstr x = mkIntegralConstr (dataTypeOf x) x
  dataTypeOf _ = mkIntType "Data.Word.Word64"

instance Data Float where
  gunfold _ start = unfoldReal start
  toConstr x = mkRealConstr (dataTypeOf x) x
  dataTypeOf _ = mkFloatType "Prelude.Float"

instance Data Double where
  gunfold _ start = unfoldReal start
  toConstr x = mkRealConstr (dataTypeOf x) x
  dataTypeOf _ = mkFloatType "Prelude.Double"

instance Data Char where
  gunfold _ start constructor = case constrRep constructor of
    CharConstr c -> start c
    _ -> wrongConstr constructor
  toConstr c = mkCharConstr (dataTypeOf c) c
  dataTypeOf _ = mkCharType "Prelude.Char"

-- Types whose constructors are public

instance Data a => Data [a] where
  gfoldl _ start [] = start []
  gfoldl next start (x : xs) = start (:) `next` x `next` xs
  gunfold next start constructor =
    if constrIndex constructor == 1 then start [] else next (next (start (:)))
  toConstr xs = indexConstr (dataTypeOf xs) (if null xs then 1 else 2)
  dataTypeOf = describeType "Prelude.[]" [("[]", ([], Prefix)), ("(:)", ([], Infix))]
  dataCast1 f = gcast1 f

deriving instance Data ()
deriving instance Data Bool
deriving instance Data Ordering
deriving instance Data Void
deriving instance Data All
deriving instance Data Any
deriving instance Data Version
deriving instance Data IntPtr
deriving instance Data WordPtr
deriving instance Data a => Data (Maybe a)
deriving instance Data a => Data (NonEmpty a)
deriving instance Data a => Data (Identity a)
deriving instance Data a => Data (Complex a)
deriving instance Data a => Data (Down a)
deriving instance Data a => Data (ZipList a)
deriving instance Data a => Data (Tree a)
deriving instance Data a => Data (Dual a)
deriving instance Data a => Data (Sum a)
deriving instance Data a => Data (Product a)
deriving instance Data a => Data (First a)
deriving instance Data a => Data (Last a)
deriving instance Data a => Data (Semigroup.Min a)
deriving instance Data a => Data (Semigroup.Max a)
deriving instance Data a => Data (Semigroup.First a)
deriving instance Data a => Data (Semigroup.Last a)
deriving instance Data a => Data (Semigroup.WrappedMonoid a)
deriving instance Data a => Data (Proxy a)
deriving instance Data a => Data (Semigroup.Option a)
deriving instance Data a => Data (SCC a)
deriving instance Data a => Data (Seq.ViewL a)
deriving instance Data a => Data (Seq.ViewR a)
deriving instance (Data a, Data b) => Data (Either a b)
deriving instance (Data a, Data b) => Data (Semigroup.Arg a b)
deriving instance (Typeable k, Typeable b, Data a) => Data (Const a (b :: k))
deriving instance (Typeable k, Typeable a) => Data (Fixed (a :: k))
deriving instance (Data (m a), Typeable m, Typeable a) => Data (WrappedMonad m a)
deriving instance (Data (p a b), Typeable p, Typeable a, Typeable b) => Data (WrappedArrow p a b)
deriving instance (Data (f a), Data (g a), Typeable k, Typeable f, Typeable g, Typeable a)
  => Data (Functor.Sum f g (a :: k))
deriving instance (Data (f a), Data (g a), Typeable k, Typeable f, Typeable g, Typeable a)
  => Data (Functor.Product f g (a :: k))
deriving instance (Data (f (g a)), Typeable j, Typeable k, Typeable f, Typeable g, Typeable a)
  => Data (Compose f (g :: k -> j) a)
deriving instance (Data (f a), Typeable f, Data a) => Data (Alt f a)
deriving instance (Data (f a), Typeable f, Data a) => Data (Ap f a)
deriving instance (Data a, Data b) => Data (a, b)
deriving instance (Data a, Data b, Data c) => Data (a, b, c)
deriving instance (Data a, Data b, Data c, Data d) => Data (a, b, c, d)
deriving instance (Data a, Data b, Data c, Data d, Data e) => Data (a, b, c, d, e)
deriving instance (Data a, Data b, Data c, Data d, Data e, Data f) => Data (a, b, c, d, e, f)
deriving instance (Data a, Data b, Data c, Data d, Data e, Data f, Data g)
  => Data (a, b, c, d, e, f, g)

-- Abstract types, seen through a function that makes them

-- | For a type with that one constructor.
madeBy :: String -> String -> Fixity -> a -> DataType
madeBy name constructor fixity = describeType name [(constructor, ([], fixity))]

onlyConstr :: Data a => a -> Constr
onlyConstr x = indexConstr (dataTypeOf x) 1

instance (Data a, Integral a) => Data (Ratio a) where
  gfoldl next start x = start (%) `next` numerator x `next` denominator x
  gunfold next start _ = next (next (start (%)))
  toConstr = onlyConstr
  dataTypeOf = madeBy "GHC.Real.Ratio" ":%" Infix

instance (Data k, Data a, Ord k) => Data (Map.Map k a) where
  gfoldl next start x = start Map.fromList `next` Map.toList x
  gunfold next start _ = next (start Map.fromList)
  toConstr = onlyConstr
  dataTypeOf = madeBy "Data.Map.Internal.Map" "fromList" Prefix
  dataCast2 f = gcast2 f

instance (Data a, Ord a) => Data (Set.Set a) where
  gfoldl next start x = start Set.fromList `next` Set.toList x
  gunfold next start _ = next (start Set.fromList)
  toConstr = onlyConstr
  dataTypeOf = madeBy "Data.Set.Internal.Set" "fromList" Prefix
  dataCast1 f = gcast1 f

instance Data a => Data (IntMap.IntMap a) where
  gfoldl next start x = start IntMap.fromList `next` IntMap.toList x
  gunfold next start _ = next (start IntMap.fromList)
  toConstr = onlyConstr
  dataTypeOf = madeBy "Data.IntMap.Internal.IntMap" "fromList" Prefix
  dataCast1 f = gcast1 f

instance Data IntSet.IntSet where
  gfoldl next start x = start IntSet.fromList `next` IntSet.toList x
  gunfold next start _ = next (start IntSet.fromList)
  toConstr = onlyConstr
  dataTypeOf = madeBy "Data.IntSet.Internal.IntSet" "fromList" Prefix

instance Data a => Data (Seq.Seq a) where
  gfoldl next start xs = case Seq.viewl xs of
    Seq.EmptyL -> start Seq.empty
    x Seq.:< rest -> start (Seq.<|) `next` x `next` rest
  gunfold next start constructor =
    if constrIndex constructor == 1 then start Seq.empty else next (next (start (Seq.<|)))
  toConstr xs = indexConstr (dataTypeOf xs) (if null xs then 1 else 2)
  dataTypeOf = describeType "Data.Sequence.Seq" [("empty", ([], Prefix)), ("<|", ([], Infix))]
  dataCast1 f = gcast1 f

-- Types that have no constructor to show

noConstr :: String -> a
noConstr function = unsuitable function "an abstract type."

instance (Data i, Data e, Ix i) => Data (Array i e) where
  gfoldl next start array = start (listArray (bounds array)) `next` elems array
  gunfold _ _ = noConstr "gunfold"
  toConstr _ = noConstr "toConstr"
  dataTypeOf _ = mkNoRepType "Data.Array.Array"
  dataCast2 f = gcast2 f

instance Data a => Data (Ptr a) where
  gunfold _ _ = noConstr "gunfold"
  toConstr _ = noConstr "toConstr"
  dataTypeOf _ = mkNoRepType "GHC.Ptr.Ptr"
  dataCast1 f = gcast1 f

instance Data a => Data (ForeignPtr a) where
  gunfold _ _ = noConstr "gunfold"
  toConstr _ = noConstr "toConstr"
  dataTypeOf _ = mkNoRepType "GHC.ForeignPtr.ForeignPtr"
  dataCast1 f = gcast1 f

-- The types of GHC.Generics, and equalities

deriving instance Data Generics.Associativity
deriving instance Data Generics.Fixity
deriving instance Data Generics.DecidedStrictness
deriving instance Data Generics.SourceStrictness
deriving instance Data Generics.SourceUnpackedness
deriving instance Data p => Data (Generics.V1 p)
deriving instance Data p => Data (Generics.U1 p)
deriving instance Data p => Data (Generics.Par1 p)
deriving instance (Data (f p), Typeable f, Data p) => Data (Generics.Rec1 f p)
deriving instance (Typeable i, Data p, Data c) => Data (Generics.K1 i c p)
deriving instance (Data p, Data (f p), Typeable c, Typeable i, Typeable f)
  => Data (Generics.M1 i c f p)
deriving instance (Typeable f, Typeable g, Data p, Data (f p), Data (g p))
  => Data ((Generics.:+:) f g p)
deriving instance (Typeable f, Typeable g, Data p, Data (f p), Data (g p))
  => Data ((Generics.:*:) f g p)
deriving instance (Typeable f, Typeable (g :: Type -> Type), Data p, Data (f (g p)))
  => Data ((Generics.:.:) f g p)
deriving instance (a ~ b, Data a) => Data (a :~: b)
deriving instance (Typeable i, Typeable j, Typeable a, Typeable b, (a :: i) ~~ (b :: j))
  => Data (a :~~: b)
deriving instance (Coercible a b, Data a, Data b) => Data (Coercion a b)
