{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | Whole numbers from 0 up. A result below 0 raises Underflow.
module Numeric.Natural (Natural) where

import Data.Bits
import Kerr.Exception (ArithException (Underflow), throw)
import Kerr.Ix (Ix)

newtype Natural = Natural Integer
  deriving newtype (Eq, Ord, Show, Real, Integral, Ix)

instance Read Natural where
  readsPrec precedence text = [(Natural n, rest) | (n, rest) <- readsPrec precedence text, n >= 0]

instance Num Natural where
  Natural m + Natural n = Natural (m + n)
  Natural m - Natural n = fromInteger (m - n)
  Natural m * Natural n = Natural (m * n)
  abs n = n
  signum (Natural n) = Natural (signum n)
  fromInteger n = if n < 0 then throw Underflow else Natural n

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum n
    | n < 0 = errorWithoutStackTrace "toEnum: unexpected negative Int"
    | otherwise = fromIntegral n
  fromEnum (Natural n)
    | fromEnum n < 0 = errorWithoutStackTrace "fromEnum: out of Int range"
    | otherwise = fromEnum n
  enumFrom (Natural from) = map Natural [from ..]
  enumFromTo (Natural from) (Natural to) = map Natural [from .. to]
  enumFromThen (Natural from) (Natural next) = map Natural (takeWhile (>= 0) [from, next ..])
  enumFromThenTo (Natural from) (Natural next) (Natural to) = map Natural [from, next .. to]

instance Bits Natural where
  Natural m .&. Natural n = Natural (m .&. n)
  Natural m .|. Natural n = Natural (m .|. n)
  xor (Natural m) (Natural n) = Natural (xor m n)
  complement _ = errorWithoutStackTrace "Bits.complement: Natural complement undefined"
  shiftL (Natural n) count = Natural (shiftL n count)
  shiftR (Natural n) count = Natural (shiftR n count)
  rotate = shift
  zeroBits = 0
  bit = Natural . bit
  clearBit (Natural n) = Natural . clearBit n
  testBit (Natural n) = testBit n
  bitSizeMaybe _ = Nothing
  popCount (Natural n) = popCount n
  isSigned _ = False
