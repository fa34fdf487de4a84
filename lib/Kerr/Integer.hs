{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Arithmetic on Integer. Small operands with a small result never leave Haskell.
module Kerr.Integer where

import Kerr.Classes
import Kerr.Prim
import Kerr.Raise
import Kerr.Types

-- | In the order of KerrBigOp in prims/integer.h.
data BigOp
  = BigAdd | BigSubtract | BigMultiply | BigQuot | BigRem | BigDiv | BigMod | BigGcd
  | BigAnd | BigOr | BigXor | BigShiftLeft | BigShiftRight

-- A result of these four may be small enough for IS; see normaliseBig.
foreign import prim "block big_big" bigBig# :: Int# -> BigNat# -> BigNat# -> BigNat#
foreign import prim "block big_small" bigSmall# :: Int# -> BigNat# -> Int# -> BigNat#
foreign import prim "block small_big" smallBig# :: Int# -> Int# -> BigNat# -> BigNat#
foreign import prim "block small_small" smallSmall# :: Int# -> Int# -> Int# -> BigNat#

foreign import prim "block big_from_digits" bigFromDigits# :: Addr# -> BigNat#
foreign import prim "block big_to_digits" bigToDigits# :: BigNat# -> ByteArray#
foreign import prim "read_word8" digitAt# :: ByteArray# -> Int# -> Int#
foreign import prim "big_is_small" bigIsSmall# :: BigNat# -> Int#
foreign import prim "big_to_int" bigToInt# :: BigNat# -> Int#
foreign import prim "big_sign" bigSign# :: BigNat# -> Int#
foreign import prim "big_compare" bigCompare# :: BigNat# -> BigNat# -> Int#
foreign import prim "big_bit_length" bigBitLength# :: BigNat# -> Int#
foreign import prim "big_pop_count" bigPopCount# :: BigNat# -> Int#
foreign import prim "big_encode" bigEncode# :: BigNat# -> Int# -> Double#
foreign import prim "int_encode" intEncode# :: Int# -> Int# -> Double#
foreign import prim "word_gcd" gcdWord# :: Int# -> Int# -> Int#
foreign import prim "total int_abs" absInt# :: Int# -> Int#

normaliseBig :: BigNat# -> Integer
normaliseBig n = if isTrue# (bigIsSmall# n) then IS (bigToInt# n) else IB n

bigOp :: BigOp -> Integer -> Integer -> Integer
bigOp op a b = case dataToTag# op of
  code -> case a of
    IS x -> case b of
      IS y -> normaliseBig (smallSmall# code x y)
      IB y -> normaliseBig (smallBig# code x y)
    IB x -> case b of
      IS y -> normaliseBig (bigSmall# code x y)
      IB y -> normaliseBig (bigBig# code x y)
{-# NOINLINE bigOp #-}

-- | The value of a large literal: decimal digits, perhaps after a minus sign.
integerFromDigits :: Addr# -> Integer
integerFromDigits digits = normaliseBig (bigFromDigits# digits)
{-# NOINLINE integerFromDigits #-}

-- | The low 64 bits, in two's complement.
integerToInt# :: Integer -> Int#
integerToInt# (IS x) = x
integerToInt# (IB x) = bigToInt# x
{-# INLINE integerToInt# #-}

wordToInteger :: Word -> Integer
wordToInteger (W# w) = case word2Int# w of
  x | isTrue# (x >=# 0#) -> IS x
    | otherwise -> bigOp BigAdd (IS x) (bigOp BigShiftLeft (IS 1#) (IS 64#))

plusInteger, minusInteger, timesInteger :: Integer -> Integer -> Integer
plusInteger (IS x) (IS y) | not (isTrue# (addOverflows# x y)) = IS (x +# y)
plusInteger a b = bigOp BigAdd a b
minusInteger (IS x) (IS y) | not (isTrue# (subOverflows# x y)) = IS (x -# y)
minusInteger a b = bigOp BigSubtract a b
timesInteger (IS x) (IS y) | not (isTrue# (mulIntMayOflo# x y)) = IS (x *# y)
timesInteger a b = bigOp BigMultiply a b

negateInteger :: Integer -> Integer
negateInteger (IS x) | isTrue# (x ># negateInt# 9223372036854775807#) = IS (negateInt# x)
negateInteger a = bigOp BigSubtract (IS 0#) a

signumInteger# :: Integer -> Int#
signumInteger# (IS x) = (x ># 0#) -# (x <# 0#)
signumInteger# (IB x) = bigSign# x

quotInteger, remInteger, divInteger, modInteger :: Integer -> Integer -> Integer
quotInteger (IS x) (IS y) | isTrue# (y ># 0#) = IS (quotInt# x y)
quotInteger a b = divideBig BigQuot a b
remInteger (IS x) (IS y) | isTrue# (y ># 0#) = IS (remInt# x y)
remInteger a b = divideBig BigRem a b
divInteger (IS x) (IS y) | isTrue# (y ># 0#) = IS (divInt# x y)
divInteger a b = divideBig BigDiv a b
modInteger (IS x) (IS y) | isTrue# (y ># 0#) = IS (modInt# x y)
modInteger a b = divideBig BigMod a b

divideBig :: BigOp -> Integer -> Integer -> Integer
divideBig _ _ (IS 0#) = divideByZeroError ()
divideBig op a b = bigOp op a b
{-# NOINLINE divideBig #-}

gcdInteger :: Integer -> Integer -> Integer
gcdInteger (IS x) (IS y) = wordToInteger (W# (int2Word# (gcdWord# (absInt# x) (absInt# y))))
gcdInteger a b = bigOp BigGcd a b

-- | Shifts by a count that is not negative.
shiftLInteger, shiftRInteger :: Integer -> Int -> Integer
shiftLInteger (IS x) (I# n)
  | isTrue# (n <# 63#) && not (isTrue# (mulIntMayOflo# x (uncheckedIShiftL# 1# n))) =
      IS (uncheckedIShiftL# x n)
shiftLInteger a (I# n) = bigOp BigShiftLeft a (IS n)
shiftRInteger (IS x) (I# n)
  | isTrue# (n <# 63#) = IS (uncheckedIShiftRA# x n)
  | otherwise = IS (uncheckedIShiftRA# x 63#)
shiftRInteger a (I# n) = bigOp BigShiftRight a (IS n)

-- | The number of bits in the magnitude.
bitLength :: Integer -> Int
bitLength (IS x) = I# (64# -# word2Int# (clz# (int2Word# (absInt# x))))
bitLength (IB x) = I# (bigBitLength# x)

-- | The integer times two to the power.
encodeDouble# :: Integer -> Int# -> Double#
encodeDouble# (IS x) power = intEncode# x power
encodeDouble# (IB x) power = bigEncode# x power

compareBig :: Integer -> Integer -> Ordering
compareBig (IS x) (IS y) = compareInt# x y
compareBig (IS _) (IB y) = compareInt# 0# (bigSign# y)
compareBig (IB x) (IS _) = compareInt# (bigSign# x) 0#
compareBig (IB x) (IB y) = compareInt# (bigCompare# x y) 0#
{-# NOINLINE compareBig #-}

instance Eq Integer where
  IS x == IS y = isTrue# (x ==# y)
  IB x == IB y = isTrue# (bigCompare# x y ==# 0#)
  _ == _ = False

instance Ord Integer where
  compare (IS x) (IS y) = compareInt# x y
  compare a b = compareBig a b
  IS x < IS y = isTrue# (x <# y)
  a < b = compareBig a b == LT
  IS x <= IS y = isTrue# (x <=# y)
  a <= b = compareBig a b /= GT
  a > b = b < a
  a >= b = b <= a
