{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | Whole numbers from 0 up. A result below 0 raises Underflow.
module Numeric.Natural (Natural) where

import Control.DeepSeq (NFData)
import Control.Exception (ArithException (Underflow), throw)
import Data.Ix (Ix)
import Text.Printf (PrintfArg)

newtype Natural = Natural Integer
  deriving newtype (Eq, Ord, Show, Real, Integral, Ix, NFData, PrintfArg)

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
  toEnum = fromIntegral
  fromEnum (Natural n) = fromEnum n
  enumFrom (Natural from) = map Natural [from ..]
  enumFromTo (Natural from) (Natural to) = map Natural [from .. to]
  enumFromThen (Natural from) (Natural next) = map Natural (takeWhile (>= 0) [from, next ..])
  enumFromThenTo (Natural from) (Natural next) (Natural to) = map Natural [from, next .. to]
