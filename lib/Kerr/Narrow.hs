-- | Integers of 8, 16 and 32 bits. Data.Int and Data.Word derive their instances from these.
module Kerr.Narrow (Narrow, Width (..), widen, readWrapping) where

import Data.Bits
import Kerr.Enum (boundedEnumFrom, boundedEnumFromThen)
import Kerr.Ix (Ix (..))
import Kerr.Narrow.Types (Narrow (..))
import Kerr.Num (Num (..))
import Kerr.Raise (overflowError)

-- | Neither method looks at its argument.
class Width w where
  widthOf :: Narrow w -> Int
  hasSign :: Narrow w -> Bool

widen :: Narrow w -> Int
widen (Narrow n) = n

-- | Keeps the low bits.
narrow :: Width w => Int -> Narrow w
narrow n = wrap (Narrow n)
{-# INLINE narrow #-}

wrap :: Width w => Narrow w -> Narrow w
wrap x@(Narrow n)
  | hasSign x = Narrow (unsafeShiftR (unsafeShiftL n (64 - widthOf x)) (64 - widthOf x))
  | otherwise = Narrow (unsigned x)
{-# INLINE wrap #-}

-- | The same bits, read without a sign.
unsigned :: Width w => Narrow w -> Int
unsigned x@(Narrow n) = n .&. (unsafeShiftL 1 (widthOf x) - 1)
{-# INLINE unsigned #-}

typeName :: Width w => Narrow w -> String
typeName x = (if hasSign x then "Int" else "Word") ++ show (widthOf x)

enumError :: Width w => String -> Narrow w -> String -> a
enumError method x problem =
  errorWithoutStackTrace ("Enum." ++ method ++ "{" ++ typeName x ++ "}: " ++ problem)

readWrapping :: Num a => Int -> ReadS a
readWrapping context text = [(fromInteger n, rest) | (n, rest) <- readsPrec context text]

instance Eq (Narrow w) where
  Narrow a == Narrow b = a == b

instance Ord (Narrow w) where
  compare (Narrow a) (Narrow b) = compare a b
  Narrow a < Narrow b = a < b
  Narrow a <= Narrow b = a <= b
  Narrow a > Narrow b = a > b
  Narrow a >= Narrow b = a >= b

instance Width w => Bounded (Narrow w) where
  minBound = lowest (Narrow 0)
  maxBound = complement minBound

lowest :: Width w => Narrow w -> Narrow w
lowest x = if hasSign x then Narrow (unsafeShiftL (-1) (widthOf x - 1)) else Narrow 0

instance Width w => Num (Narrow w) where
  Narrow a + Narrow b = narrow (a + b)
  Narrow a - Narrow b = narrow (a - b)
  Narrow a * Narrow b = narrow (a * b)
  negate (Narrow a) = narrow (negate a)
  abs (Narrow a) = narrow (abs a)
  signum (Narrow a) = Narrow (signum a)
  fromInteger n = narrow (fromInteger n)
  {-# INLINE fromInteger #-}
  fromWord w = narrow (fromWord w)

instance Width w => Enum (Narrow w) where
  succ x = if x == maxBound then enumError "succ" x "tried to take `succ' of maxBound" else x + 1
  pred x = if x == minBound then enumError "pred" x "tried to take `pred' of minBound" else x - 1
  toEnum n = inBounds (Narrow n)
  fromEnum = widen
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo (Narrow a) (Narrow b) = map Narrow [a .. b]
  {-# INLINE enumFromTo #-}
  enumFromThenTo (Narrow a) (Narrow b) (Narrow c) = map Narrow [a, b .. c]

inBounds :: Width w => Narrow w -> Narrow w
inBounds x
  | wrap x == x = x
  | otherwise =
      enumError "toEnum" x ("tag (" ++ shows (widen x) ") is outside of bounds " ++ limits)
  where
    limits = show (widen (lowest x), widen (complement (lowest x)))

instance Width w => Real (Narrow w) where
  toRational (Narrow a) = toRational a

-- | A quotient leaves the range only when minBound is divided by -1.
quotient :: Width w => Narrow w -> Narrow w
quotient x = if hasSign x && wrap x /= x then overflowError () else x
{-# INLINE quotient #-}

instance Width w => Integral (Narrow w) where
  quot (Narrow a) (Narrow b) = quotient (Narrow (quot a b))
  rem (Narrow a) (Narrow b) = Narrow (rem a b)
  div (Narrow a) (Narrow b) = quotient (Narrow (div a b))
  mod (Narrow a) (Narrow b) = Narrow (mod a b)
  quotRem a b = let q = quot a b in q `seq` (q, rem a b)
  divMod a b = let q = div a b in q `seq` (q, mod a b)
  toInteger (Narrow a) = toInteger a

instance Ix (Narrow w) where
  range (Narrow low, Narrow high) = map Narrow [low .. high]
  unsafeIndex (Narrow low, _) (Narrow i) = i - low
  inRange (low, high) i = low <= i && i <= high

instance Width w => Bits (Narrow w) where
  Narrow a .&. Narrow b = Narrow (a .&. b)
  Narrow a .|. Narrow b = Narrow (a .|. b)
  xor (Narrow a) (Narrow b) = Narrow (xor a b)
  complement (Narrow a) = narrow (complement a)
  shiftL (Narrow a) n = narrow (shiftL a n)
  {-# INLINE shiftL #-}
  shiftR (Narrow a) n = Narrow (shiftR a n)
  {-# INLINE shiftR #-}
  unsafeShiftL (Narrow a) n = narrow (unsafeShiftL a n)
  unsafeShiftR (Narrow a) n = Narrow (unsafeShiftR a n)
  rotate x n = narrow (unsafeShiftL (unsigned x) by .|. unsafeShiftR (unsigned x) (widthOf x - by))
    where
      by = n .&. (widthOf x - 1)
  zeroBits = Narrow 0
  bit i = bitDefault i
  testBit x i = testBitDefault x i
  bitSizeMaybe x = Just (widthOf x)
  popCount x = popCount (unsigned x)
  isSigned = hasSign

instance Width w => FiniteBits (Narrow w) where
  finiteBitSize = widthOf
  countLeadingZeros x = countLeadingZeros (unsigned x) - (64 - widthOf x)
  countTrailingZeros x = min (widthOf x) (countTrailingZeros (widen x))
