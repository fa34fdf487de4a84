{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving #-}

module Foreign.Ptr
  ( Ptr, nullPtr, castPtr, plusPtr, minusPtr, alignPtr
  , FunPtr, nullFunPtr, castFunPtr, castFunPtrToPtr, castPtrToFunPtr, freeHaskellFunPtr
  , IntPtr (..), ptrToIntPtr, intPtrToPtr, WordPtr (..), ptrToWordPtr, wordPtrToPtr
  ) where

import Data.Bits (Bits, FiniteBits)
import Data.Ix (Ix)
import Foreign.Storable (Storable)
import GHC.Ptr

foreign import ccall unsafe "hs_free_fun_ptr" freeHaskellFunPtr :: FunPtr a -> IO ()

newtype IntPtr = IntPtr Int
  deriving newtype (Show, Read)
  deriving newtype (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Ix, Storable)

newtype WordPtr = WordPtr Word
  deriving newtype (Show, Read)
  deriving newtype (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Ix, Storable)

ptrToIntPtr :: Ptr a -> IntPtr
ptrToIntPtr p = IntPtr (minusPtr p nullPtr)

intPtrToPtr :: IntPtr -> Ptr a
intPtrToPtr (IntPtr n) = plusPtr nullPtr n

ptrToWordPtr :: Ptr a -> WordPtr
ptrToWordPtr = fromIntegral . ptrToIntPtr

wordPtrToPtr :: WordPtr -> Ptr a
wordPtrToPtr = intPtrToPtr . fromIntegral
