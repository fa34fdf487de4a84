{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Data.Bits
import Kerr.Ix (Ix)
import Kerr.Narrow
import Kerr.Narrow.Types (Int32 (..))

newtype Int8 = Int8 (Narrow Int8)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Int8 where
  widthOf _ = 8
  hasSign _ = True

instance Show Int8 where
  showsPrec context (Int8 n) = showsPrec context (widen n)

instance Read Int8 where
  readsPrec = readWrapping

newtype Int16 = Int16 (Narrow Int16)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Int16 where
  widthOf _ = 16
  hasSign _ = True

instance Show Int16 where
  showsPrec context (Int16 n) = showsPrec context (widen n)

instance Read Int16 where
  readsPrec = readWrapping

deriving newtype instance Eq Int32
deriving newtype instance Ord Int32
deriving newtype instance Bounded Int32
deriving newtype instance Enum Int32
deriving newtype instance Num Int32
deriving newtype instance Real Int32
deriving newtype instance Integral Int32
deriving newtype instance Ix Int32
deriving newtype instance Bits Int32
deriving newtype instance FiniteBits Int32

instance Width Int32 where
  widthOf _ = 32
  hasSign _ = True

instance Show Int32 where
  showsPrec context (Int32 n) = showsPrec context (widen n)

instance Read Int32 where
  readsPrec = readWrapping

newtype Int64 = Int64 Int
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Show Int64 where
  showsPrec context (Int64 n) = showsPrec context n

instance Read Int64 where
  readsPrec = readWrapping
