{-# LANGUAGE CPP, DerivingStrategies, GeneralizedNewtypeDeriving #-}

-- | C's types, as they are on 64-bit Linux.
module Foreign.C.Types (module Foreign.C.Types, CInt (..)) where

import Data.Bits (Bits, FiniteBits)
import Data.Int
import Data.Ix (Ix)
import Data.Word
import Foreign.Storable (Storable)
import Kerr.NFData (NFData (..), rwhnf)
import Kerr.Narrow.Types (CInt (..))

#include "Classes.inc"

newtype CChar = CChar Int8 deriving newtype (INTEGRAL)
newtype CSChar = CSChar Int8 deriving newtype (INTEGRAL)
newtype CUChar = CUChar Word8 deriving newtype (INTEGRAL)
newtype CShort = CShort Int16 deriving newtype (INTEGRAL)
newtype CUShort = CUShort Word16 deriving newtype (INTEGRAL)
newtype CUInt = CUInt Word32 deriving newtype (INTEGRAL)
newtype CLong = CLong Int64 deriving newtype (INTEGRAL)
newtype CULong = CULong Word64 deriving newtype (INTEGRAL)
newtype CLLong = CLLong Int64 deriving newtype (INTEGRAL)
newtype CULLong = CULLong Word64 deriving newtype (INTEGRAL)
newtype CBool = CBool Word8 deriving newtype (INTEGRAL)
newtype CPtrdiff = CPtrdiff Int64 deriving newtype (INTEGRAL)
newtype CSize = CSize Word64 deriving newtype (INTEGRAL)
newtype CWchar = CWchar Int32 deriving newtype (INTEGRAL)
newtype CSigAtomic = CSigAtomic Int32 deriving newtype (INTEGRAL)
newtype CIntPtr = CIntPtr Int64 deriving newtype (INTEGRAL)
newtype CUIntPtr = CUIntPtr Word64 deriving newtype (INTEGRAL)
newtype CIntMax = CIntMax Int64 deriving newtype (INTEGRAL)
newtype CUIntMax = CUIntMax Word64 deriving newtype (INTEGRAL)

newtype CClock = CClock Int64 deriving newtype (ARITHMETIC)
newtype CTime = CTime Int64 deriving newtype (ARITHMETIC)
newtype CUSeconds = CUSeconds Word32 deriving newtype (ARITHMETIC)
newtype CSUSeconds = CSUSeconds Int64 deriving newtype (ARITHMETIC)

newtype CFloat = CFloat Float deriving newtype (FLOATING)
newtype CDouble = CDouble Double deriving newtype (FLOATING)

data CFile
data CFpos
data CJmpBuf

-- CInt is declared where an IOException can hold one.
deriving newtype instance Eq CInt
deriving newtype instance Ord CInt
deriving newtype instance Show CInt
deriving newtype instance Read CInt
deriving newtype instance Enum CInt
deriving newtype instance Num CInt
deriving newtype instance Real CInt
deriving newtype instance Storable CInt
deriving newtype instance Bounded CInt
deriving newtype instance Integral CInt
deriving newtype instance Bits CInt
deriving newtype instance FiniteBits CInt
deriving newtype instance Ix CInt

#define FLAT(T) instance NFData T where { rnf = rwhnf }

FLAT(CChar); FLAT(CSChar); FLAT(CUChar); FLAT(CShort); FLAT(CUShort); FLAT(CUInt); FLAT(CLong)
FLAT(CULong); FLAT(CLLong); FLAT(CULLong); FLAT(CBool); FLAT(CPtrdiff); FLAT(CSize); FLAT(CWchar)
FLAT(CSigAtomic); FLAT(CIntPtr); FLAT(CUIntPtr); FLAT(CIntMax); FLAT(CUIntMax); FLAT(CClock)
FLAT(CTime); FLAT(CUSeconds); FLAT(CSUSeconds); FLAT(CFloat); FLAT(CDouble); FLAT(CFile)
FLAT(CFpos); FLAT(CJmpBuf); FLAT(CInt)
