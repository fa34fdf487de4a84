{-# LANGUAGE PolyKinds #-}

module Data.Proxy (Proxy (..), asProxyTypeOf, KProxy (..)) where

import Kerr.Alternative
import Kerr.Ix (Ix (..))
import Kerr.Monoid (Semigroup (..))
import Kerr.Read (readNamed)
import Kerr.Typeable (Proxy (..))

data KProxy (t :: *) = KProxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x

instance Read (Proxy a) where
  readsPrec _ = readNamed [("Proxy", Proxy)]

instance Bounded (Proxy a) where
  minBound = Proxy
  maxBound = Proxy

instance Enum (Proxy a) where
  succ _ = errorWithoutStackTrace "Proxy.succ"
  pred _ = errorWithoutStackTrace "Proxy.pred"
  toEnum n = if n == 0 then Proxy else errorWithoutStackTrace "Proxy.toEnum: 0 expected"
  fromEnum _ = 0
  enumFrom _ = [Proxy]
  enumFromThen _ _ = [Proxy]
  enumFromTo _ _ = [Proxy]
  enumFromThenTo _ _ _ = [Proxy]

instance Ix (Proxy a) where
  range _ = [Proxy]
  index _ _ = 0
  inRange _ _ = True
  rangeSize _ = 1

instance Semigroup (Proxy a) where
  _ <> _ = Proxy
  sconcat _ = Proxy
  stimes _ _ = Proxy

instance Monoid (Proxy a) where
  mempty = Proxy
  mconcat _ = Proxy

instance Functor Proxy where
  fmap _ _ = Proxy

instance Applicative Proxy where
  pure _ = Proxy
  _ <*> _ = Proxy

instance Monad Proxy where
  _ >>= _ = Proxy

instance Alternative Proxy where
  empty = Proxy
  _ <|> _ = Proxy

instance MonadPlus Proxy

instance Foldable Proxy where
  foldr _ end _ = end

instance Traversable Proxy where
  traverse _ _ = pure Proxy
