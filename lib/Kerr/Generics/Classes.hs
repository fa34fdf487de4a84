{-# LANGUAGE DeriveTraversable, FlexibleContexts, FlexibleInstances, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE PolyKinds, StandaloneDeriving, TypeOperators, UndecidableInstances #-}

-- | The usual classes, for the parts of a generic representation.
module Kerr.Generics.Classes () where

import Control.Applicative (Alternative (..), liftA2)
import Control.Monad (MonadPlus)
import Data.Ix (Ix)
import GHC.Ptr (Ptr (..))
import Kerr.Generics
import Kerr.Generics.Metadata
import Kerr.Generics.Unboxed

deriving instance Eq Fixity
deriving instance Ord Fixity
deriving instance Show Fixity
deriving instance Read Fixity
deriving instance Eq Associativity
deriving instance Ord Associativity
deriving instance Show Associativity
deriving instance Read Associativity
deriving instance Enum Associativity
deriving instance Bounded Associativity
deriving instance Ix Associativity
deriving instance Eq SourceUnpackedness
deriving instance Ord SourceUnpackedness
deriving instance Show SourceUnpackedness
deriving instance Read SourceUnpackedness
deriving instance Enum SourceUnpackedness
deriving instance Bounded SourceUnpackedness
deriving instance Ix SourceUnpackedness
deriving instance Eq SourceStrictness
deriving instance Ord SourceStrictness
deriving instance Show SourceStrictness
deriving instance Read SourceStrictness
deriving instance Enum SourceStrictness
deriving instance Bounded SourceStrictness
deriving instance Ix SourceStrictness
deriving instance Eq DecidedStrictness
deriving instance Ord DecidedStrictness
deriving instance Show DecidedStrictness
deriving instance Read DecidedStrictness
deriving instance Enum DecidedStrictness
deriving instance Bounded DecidedStrictness
deriving instance Ix DecidedStrictness

deriving instance Eq (V1 p)
deriving instance Ord (V1 p)
deriving instance Show (V1 p)
deriving instance Read (V1 p)
deriving instance Eq (U1 p)
deriving instance Ord (U1 p)
deriving instance Show (U1 p)
deriving instance Read (U1 p)
deriving instance Eq p => Eq (Par1 p)
deriving instance Ord p => Ord (Par1 p)
deriving instance Show p => Show (Par1 p)
deriving instance Read p => Read (Par1 p)
deriving instance Eq (f p) => Eq (Rec1 f p)
deriving instance Ord (f p) => Ord (Rec1 f p)
deriving instance Show (f p) => Show (Rec1 f p)
deriving instance Read (f p) => Read (Rec1 f p)
deriving instance Eq c => Eq (K1 i c p)
deriving instance Ord c => Ord (K1 i c p)
deriving instance Show c => Show (K1 i c p)
deriving instance Read c => Read (K1 i c p)
deriving instance Eq (f p) => Eq (M1 i c f p)
deriving instance Ord (f p) => Ord (M1 i c f p)
deriving instance Show (f p) => Show (M1 i c f p)
deriving instance Read (f p) => Read (M1 i c f p)
deriving instance (Eq (f p), Eq (g p)) => Eq ((f :+: g) p)
deriving instance (Ord (f p), Ord (g p)) => Ord ((f :+: g) p)
deriving instance (Show (f p), Show (g p)) => Show ((f :+: g) p)
deriving instance (Read (f p), Read (g p)) => Read ((f :+: g) p)
deriving instance (Eq (f p), Eq (g p)) => Eq ((f :*: g) p)
deriving instance (Ord (f p), Ord (g p)) => Ord ((f :*: g) p)
deriving instance (Show (f p), Show (g p)) => Show ((f :*: g) p)
deriving instance (Read (f p), Read (g p)) => Read ((f :*: g) p)
deriving instance Eq (f (g p)) => Eq ((f :.: g) p)
deriving instance Ord (f (g p)) => Ord ((f :.: g) p)
deriving instance Show (f (g p)) => Show ((f :.: g) p)
deriving instance Read (f (g p)) => Read ((f :.: g) p)

deriving instance Eq (URec Char p)
deriving instance Ord (URec Char p)
deriving instance Show (URec Char p)
deriving instance Eq (URec Double p)
deriving instance Ord (URec Double p)
deriving instance Show (URec Double p)
deriving instance Eq (URec Float p)
deriving instance Ord (URec Float p)
deriving instance Show (URec Float p)
deriving instance Eq (URec Int p)
deriving instance Ord (URec Int p)
deriving instance Show (URec Int p)
deriving instance Eq (URec Word p)
deriving instance Ord (URec Word p)
deriving instance Show (URec Word p)

deriving instance Functor V1
deriving instance Foldable V1
deriving instance Traversable V1
deriving instance Functor U1
deriving instance Foldable U1
deriving instance Traversable U1
deriving instance Functor Par1
deriving instance Foldable Par1
deriving instance Traversable Par1
deriving instance Functor f => Functor (Rec1 f)
deriving instance Foldable f => Foldable (Rec1 f)
deriving instance Traversable f => Traversable (Rec1 f)
deriving instance Functor (K1 i c)
deriving instance Foldable (K1 i c)
deriving instance Traversable (K1 i c)
deriving instance Functor f => Functor (M1 i c f)
deriving instance Foldable f => Foldable (M1 i c f)
deriving instance Traversable f => Traversable (M1 i c f)
deriving instance (Functor f, Functor g) => Functor (f :+: g)
deriving instance (Foldable f, Foldable g) => Foldable (f :+: g)
deriving instance (Traversable f, Traversable g) => Traversable (f :+: g)
deriving instance (Functor f, Functor g) => Functor (f :*: g)
deriving instance (Foldable f, Foldable g) => Foldable (f :*: g)
deriving instance (Traversable f, Traversable g) => Traversable (f :*: g)
deriving instance (Functor f, Functor g) => Functor (f :.: g)
deriving instance (Foldable f, Foldable g) => Foldable (f :.: g)
deriving instance (Traversable f, Traversable g) => Traversable (f :.: g)
deriving instance Functor (URec (Ptr ()))
deriving instance Foldable (URec (Ptr ()))
deriving instance Traversable (URec (Ptr ()))
deriving instance Functor (URec Char)
deriving instance Foldable (URec Char)
deriving instance Traversable (URec Char)
deriving instance Functor (URec Double)
deriving instance Foldable (URec Double)
deriving instance Traversable (URec Double)
deriving instance Functor (URec Float)
deriving instance Foldable (URec Float)
deriving instance Traversable (URec Float)
deriving instance Functor (URec Int)
deriving instance Foldable (URec Int)
deriving instance Traversable (URec Int)
deriving instance Functor (URec Word)
deriving instance Foldable (URec Word)
deriving instance Traversable (URec Word)

deriving instance Semigroup p => Semigroup (Par1 p)
deriving instance Monoid p => Monoid (Par1 p)
deriving instance Semigroup (f p) => Semigroup (Rec1 f p)
deriving instance Monoid (f p) => Monoid (Rec1 f p)
deriving instance Semigroup c => Semigroup (K1 i c p)
deriving instance Monoid c => Monoid (K1 i c p)
deriving instance Semigroup (f p) => Semigroup (M1 i c f p)
deriving instance Monoid (f p) => Monoid (M1 i c f p)
deriving instance Semigroup (f (g p)) => Semigroup ((f :.: g) p)
deriving instance Monoid (f (g p)) => Monoid ((f :.: g) p)
deriving instance Applicative f => Applicative (Rec1 f)
deriving instance Alternative f => Alternative (Rec1 f)
deriving instance Monad f => Monad (Rec1 f)
deriving instance MonadPlus f => MonadPlus (Rec1 f)
deriving instance Applicative f => Applicative (M1 i c f)
deriving instance Alternative f => Alternative (M1 i c f)
deriving instance Monad f => Monad (M1 i c f)
deriving instance MonadPlus f => MonadPlus (M1 i c f)

instance Semigroup (V1 p) where
  x <> _ = x

instance Semigroup (U1 p) where
  _ <> _ = U1

instance Monoid (U1 p) where
  mempty = U1

instance Applicative U1 where
  pure _ = U1
  _ <*> _ = U1

instance Alternative U1 where
  empty = U1
  _ <|> _ = U1

instance Monad U1 where
  _ >>= _ = U1

instance MonadPlus U1

instance Applicative Par1 where
  pure = Par1
  Par1 f <*> Par1 x = Par1 (f x)

instance Monad Par1 where
  Par1 x >>= next = next x

instance Monoid c => Applicative (K1 i c) where
  pure _ = K1 mempty
  K1 a <*> K1 b = K1 (a <> b)

instance (Semigroup (f p), Semigroup (g p)) => Semigroup ((f :*: g) p) where
  (a :*: b) <> (c :*: d) = (a <> c) :*: (b <> d)

instance (Monoid (f p), Monoid (g p)) => Monoid ((f :*: g) p) where
  mempty = mempty :*: mempty

instance (Applicative f, Applicative g) => Applicative (f :*: g) where
  pure x = pure x :*: pure x
  (f :*: g) <*> (x :*: y) = (f <*> x) :*: (g <*> y)

instance (Alternative f, Alternative g) => Alternative (f :*: g) where
  empty = empty :*: empty
  (a :*: b) <|> (c :*: d) = (a <|> c) :*: (b <|> d)

instance (Monad f, Monad g) => Monad (f :*: g) where
  (left :*: right) >>= next = (left >>= leftOf . next) :*: (right >>= rightOf . next)
    where
      leftOf (x :*: _) = x
      rightOf (_ :*: y) = y

instance (MonadPlus f, MonadPlus g) => MonadPlus (f :*: g)

instance (Applicative f, Applicative g) => Applicative (f :.: g) where
  pure = Comp1 . pure . pure
  Comp1 f <*> Comp1 x = Comp1 (liftA2 (<*>) f x)

instance (Alternative f, Applicative g) => Alternative (f :.: g) where
  empty = Comp1 empty
  Comp1 a <|> Comp1 b = Comp1 (a <|> b)

instance Eq (URec (Ptr ()) p) where
  UAddr a == UAddr b = Ptr a == Ptr b

instance Ord (URec (Ptr ()) p) where
  compare (UAddr a) (UAddr b) = compare (Ptr a) (Ptr b)
