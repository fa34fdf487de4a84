{-# LANGUAGE MagicHash, UnboxedTuples #-}

module GHC.Integer
  ( Integer, smallInteger, wordToInteger, integerToInt, integerToWord
  , plusInteger, minusInteger, timesInteger, negateInteger, absInteger, signumInteger
  , quotInteger, remInteger, divInteger, modInteger, quotRemInteger, divModInteger
  , andInteger, orInteger, xorInteger, complementInteger, shiftLInteger, shiftRInteger
  ) where

import Data.Bits
import Kerr.Integer hiding (shiftLInteger, shiftRInteger, wordToInteger)
import Kerr.Prim
import Kerr.Types (Int (..), Integer (..), Word (..))

smallInteger :: Int# -> Integer
smallInteger n = IS n

wordToInteger :: Word# -> Integer
wordToInteger w = toInteger (W# w)

integerToInt :: Integer -> Int#
integerToInt n = integerToInt# n

integerToWord :: Integer -> Word#
integerToWord n = int2Word# (integerToInt# n)

absInteger, signumInteger, complementInteger :: Integer -> Integer
absInteger = abs
signumInteger = signum
complementInteger = complement

quotRemInteger, divModInteger :: Integer -> Integer -> (# Integer, Integer #)
quotRemInteger n d = case quotRem n d of (q, r) -> (# q, r #)
divModInteger n d = case divMod n d of (q, r) -> (# q, r #)

andInteger, orInteger, xorInteger :: Integer -> Integer -> Integer
andInteger = (.&.)
orInteger = (.|.)
xorInteger = xor

shiftLInteger, shiftRInteger :: Integer -> Int# -> Integer
shiftLInteger n count = shiftL n (I# count)
shiftRInteger n count = shiftR n (I# count)
