module GHC.Real
  ( Real (toRational), Integral (quot, rem, div, mod, quotRem, divMod, toInteger)
  , Fractional ((/), recip, fromRational), RealFrac (..), Ratio (..), Rational
  , (%), (^), (^^), numerator, denominator, reduce, even, odd, gcd, lcm, fromIntegral, realToFrac
  , infinity, notANumber, ratioPrec, ratioPrec1, showSigned
  , divZeroError, overflowError, underflowError, ratioZeroDenominatorError
  , numericEnumFrom, numericEnumFromThen, numericEnumFromTo, numericEnumFromThenTo
  , integralEnumFrom, integralEnumFromThen, integralEnumFromTo, integralEnumFromThenTo
  ) where

import Kerr.Exception (ArithException (..), throw)
import Kerr.Real (denominator, numerator, (%))
import qualified Kerr.Real as Kerr
import Kerr.Types (Ratio (..))
import Numeric (showSigned)

reduce :: Integral a => a -> a -> Ratio a
reduce = Kerr.lowestTerms

infinity, notANumber :: Rational
infinity = 1 :% 0
notANumber = 0 :% 0

ratioPrec, ratioPrec1 :: Int
ratioPrec = 7
ratioPrec1 = 8

divZeroError, overflowError, underflowError, ratioZeroDenominatorError :: a
divZeroError = throw DivideByZero
overflowError = throw Overflow
underflowError = throw Underflow
ratioZeroDenominatorError = throw RatioZeroDenominator

numericEnumFrom :: Fractional a => a -> [a]
numericEnumFrom x = Kerr.stepsWhile (const True) x 1

numericEnumFromThen :: Fractional a => a -> a -> [a]
numericEnumFromThen x next = Kerr.stepsWhile (const True) x (next - x)

numericEnumFromTo :: (Ord a, Fractional a) => a -> a -> [a]
numericEnumFromTo = Kerr.fractionalFromTo

numericEnumFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
numericEnumFromThenTo = Kerr.fractionalFromThenTo

integralEnumFrom :: (Integral a, Bounded a) => a -> [a]
integralEnumFrom x = integralEnumFromTo x maxBound

integralEnumFromThen :: (Integral a, Bounded a) => a -> a -> [a]
integralEnumFromThen x next =
  integralEnumFromThenTo x next (if next >= x then maxBound else minBound)

integralEnumFromTo :: Integral a => a -> a -> [a]
integralEnumFromTo x end = map fromInteger [toInteger x .. toInteger end]

integralEnumFromThenTo :: Integral a => a -> a -> a -> [a]
integralEnumFromThenTo x next end = map fromInteger [toInteger x, toInteger next .. toInteger end]
