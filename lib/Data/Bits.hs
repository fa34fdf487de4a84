{-# LANGUAGE MagicHash #-}

module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized
  ) where

import Kerr.Enum (toWord)
import Kerr.Integer
import Kerr.Prim
import Kerr.Raise (overflowError)
import Kerr.Types (Int (..), Integer (..), Word (..))

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR :: a -> Int -> a
  rotate, rotateL, rotateR, setBit, clearBit, complementBit :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool

  shift x n = if n >= 0 then shiftL x n else shiftR x (negate n)
  shiftL x n = shift x n
  shiftR x n = shift x (negate n)
  unsafeShiftL x n = shiftL x n
  unsafeShiftR x n = shiftR x n
  rotate x n = if n >= 0 then rotateL x n else rotateR x (negate n)
  rotateL x n = rotate x n
  rotateR x n = rotate x (negate n)
  setBit x i = x .|. bit i
  clearBit x i = x .&. complement (bit i)
  complementBit x i = x `xor` bit i
  zeroBits = clearBit (bit 0) 0
  bitSize x = maybe (errorWithoutStackTrace "bitSize is undefined") id (bitSizeMaybe x)

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) (reverse [0 .. finiteBitSize x - 1]))
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault i = shiftL 1 i
{-# INLINE bitDefault #-}

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x i = x .&. bit i /= 0
{-# INLINE testBitDefault #-}

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault x = length (takeWhile (/= 0) (iterate (\rest -> rest .&. (rest - 1)) x))

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x = if toInteger y == toInteger x then Just y else Nothing
  where
    y = fromIntegral x

-- | The shifted value for a count from 0 to 63, and the other for a larger count.
checkedShift :: Int -> a -> a -> a
checkedShift count shifted beyond
  | toWord count < 64 = shifted
  | count < 0 = overflowError ()
  | otherwise = beyond
{-# INLINE checkedShift #-}

instance Bits Int where
  I# x .&. I# y = I# (andI# x y)
  I# x .|. I# y = I# (orI# x y)
  xor (I# x) (I# y) = I# (xorI# x y)
  complement x = xor x (-1)
  shiftL x n = checkedShift n (unsafeShiftL x n) 0
  {-# INLINE shiftL #-}
  shiftR x n = checkedShift n (unsafeShiftR x n) (unsafeShiftR x 63)
  {-# INLINE shiftR #-}
  unsafeShiftL (I# x) (I# n) = I# (uncheckedIShiftL# x n)
  unsafeShiftR (I# x) (I# n) = I# (uncheckedIShiftRA# x n)
  rotate x n = fromIntegral (rotate (toWord x) n)
  zeroBits = 0
  bit i = bitDefault i
  testBit x i = testBitDefault x i
  bitSizeMaybe _ = Just 64
  popCount x = popCount (toWord x)
  isSigned _ = True

instance FiniteBits Int where
  finiteBitSize _ = 64
  countLeadingZeros x = countLeadingZeros (toWord x)
  countTrailingZeros x = countTrailingZeros (toWord x)

instance Bits Word where
  x .&. y = toWord (fromIntegral x .&. fromIntegral y)
  x .|. y = toWord (fromIntegral x .|. fromIntegral y)
  xor x y = toWord (fromIntegral x `xor` fromIntegral y)
  complement x = xor x maxBound
  shiftL x n = checkedShift n (unsafeShiftL x n) 0
  {-# INLINE shiftL #-}
  shiftR x n = checkedShift n (unsafeShiftR x n) 0
  {-# INLINE shiftR #-}
  unsafeShiftL x n = toWord (unsafeShiftL (fromIntegral x) n)
  unsafeShiftR (W# x) (I# n) = W# (int2Word# (uncheckedIShiftRL# (word2Int# x) n))
  rotate x n = unsafeShiftL x (n .&. 63) .|. unsafeShiftR x (negate n .&. 63)
  zeroBits = 0
  bit i = bitDefault i
  testBit x i = testBitDefault x i
  bitSizeMaybe _ = Just 64
  popCount (W# x) = I# (word2Int# (popCnt# x))
  isSigned _ = False

instance FiniteBits Word where
  finiteBitSize _ = 64
  countLeadingZeros (W# x) = I# (word2Int# (clz# x))
  countTrailingZeros (W# x) = I# (word2Int# (ctz# x))

instance Bits Integer where
  IS x .&. IS y = IS (andI# x y)
  a .&. b = bigOp BigAnd a b
  IS x .|. IS y = IS (orI# x y)
  a .|. b = bigOp BigOr a b
  xor (IS x) (IS y) = IS (xorI# x y)
  xor a b = bigOp BigXor a b
  complement x = -1 - x
  shiftL x n = if n < 0 then overflowError () else shiftLInteger x n
  shiftR x n = if n < 0 then overflowError () else shiftRInteger x n
  rotate x n = shift x n
  zeroBits = 0
  bit i = bitDefault i
  testBit x i = if i < 0 then x < 0 else odd (shiftR x i)
  bitSizeMaybe _ = Nothing
  popCount (IS x) = signum (I# x) * popCount (abs (I# x))
  popCount (IB x) = I# (bigSign# x *# bigPopCount# x)
  isSigned _ = True

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x n = x && n == 0
  rotate x _ = x
  bit i = i == 0
  testBit x i = x && i == 0
  bitSizeMaybe _ = Just 1
  popCount = fromEnum
  isSigned _ = False

instance FiniteBits Bool where
  finiteBitSize _ = 1
