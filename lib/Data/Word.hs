{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Word
  ( Word, Word8, Word16, Word32, Word64, byteSwap16, byteSwap32, byteSwap64
  , bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Data.Bits
import Kerr.Ix (Ix)
import Kerr.Narrow

newtype Word8 = Word8 (Narrow Word8)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Word8 where
  widthOf _ = 8
  hasSign _ = False

instance Show Word8 where
  showsPrec context (Word8 n) = showsPrec context (widen n)

instance Read Word8 where
  readsPrec = readWrapping

newtype Word16 = Word16 (Narrow Word16)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Word16 where
  widthOf _ = 16
  hasSign _ = False

instance Show Word16 where
  showsPrec context (Word16 n) = showsPrec context (widen n)

instance Read Word16 where
  readsPrec = readWrapping

newtype Word32 = Word32 (Narrow Word32)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Word32 where
  widthOf _ = 32
  hasSign _ = False

instance Show Word32 where
  showsPrec context (Word32 n) = showsPrec context (widen n)

instance Read Word32 where
  readsPrec = readWrapping

newtype Word64 = Word64 Word
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Show Word64 where
  showsPrec context (Word64 n) = showsPrec context n

instance Read Word64 where
  readsPrec = readWrapping

byteSwap16 :: Word16 -> Word16
byteSwap16 w = rotateL w 8

byteSwap32 :: Word32 -> Word32
byteSwap32 w = rotateR (w .&. 0x00FF00FF) 8 .|. rotateL (w .&. 0xFF00FF00) 8

byteSwap64 :: Word64 -> Word64
byteSwap64 w = shiftL (swapHalf w) 32 .|. swapHalf (shiftR w 32)
  where
    swapHalf = fromIntegral . byteSwap32 . fromIntegral

-- | Reverses the bits of each byte, by swapping ever larger neighbours.
mirrorBytes :: (Bits a, Num a) => a -> a
mirrorBytes = swap 4 0x0F0F0F0F0F0F0F0F . swap 2 0x3333333333333333 . swap 1 0x5555555555555555
  where
    swap width mask w = unsafeShiftL (w .&. mask) width .|. (unsafeShiftR w width .&. mask)

bitReverse8 :: Word8 -> Word8
bitReverse8 = mirrorBytes

bitReverse16 :: Word16 -> Word16
bitReverse16 = byteSwap16 . mirrorBytes

bitReverse32 :: Word32 -> Word32
bitReverse32 = byteSwap32 . mirrorBytes

bitReverse64 :: Word64 -> Word64
bitReverse64 = byteSwap64 . mirrorBytes
