{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Float. Arithmetic and square roots are done in Double and then rounded, which gives exactly
-- the single-precision result.
module Kerr.Float.Single (float2Double, double2Float) where

import Kerr.Classes
import Kerr.Enum
import Kerr.Float
import Kerr.Integer
import Kerr.Num
import Kerr.Prim
import Kerr.Real
import Kerr.Show
import Kerr.Types

float2Double :: Float -> Double
float2Double (F# x) = D# (float2Double# x)
{-# INLINE float2Double #-}

double2Float :: Double -> Float
double2Float (D# x) = F# (double2Float# x)
{-# INLINE double2Float #-}

unary :: (Double -> Double) -> Float -> Float
unary f x = double2Float (f (float2Double x))
{-# INLINE unary #-}

binary :: (Double -> Double -> Double) -> Float -> Float -> Float
binary f x y = double2Float (f (float2Double x) (float2Double y))
{-# INLINE binary #-}

instance Num Float where
  x + y = binary (+) x y
  x - y = binary (-) x y
  x * y = binary (*) x y
  negate (F# x) = F# (negateFloat# x)
  abs (F# x) = F# (fabsFloat# x)
  signum x = unary signum x
  fromInteger (IS n) = F# (int2Float# n)
  fromInteger big = double2Float (fromInteger big)
  {-# INLINE fromInteger #-}

instance Real Float where
  toRational x = case decodeFloat x of
    -- Through its parts, so that an infinity is just past the largest Float, and not Double.
    (mantissa, scale) -> doubleToRational (encodeFloat mantissa scale)
  asDouble x = Just (float2Double x)

instance Fractional Float where
  x / y = binary (/) x y
  fromRational (IS n :% IS d)
    | isWithin 16777216# n && isWithin 16777216# d =
        F# (double2Float# (int2Double# n /## int2Double# d))
  fromRational (n :% d) = double2Float (roundRatio 24 (-149) n d)
  {-# INLINE fromRational #-}
  fromDouble = double2Float

instance RealFrac Float where
  properFraction x = case properFraction (float2Double x) of
    (whole, part) -> (whole, double2Float part)
  truncate x = truncate (float2Double x)
  round x = round (float2Double x)
  ceiling x = ceiling (float2Double x)
  floor x = floor (float2Double x)

instance Floating Float where
  pi = double2Float pi
  F# x ** F# y = F# (powerFloat# x y)
  exp (F# x) = F# (expFloat# x)
  log (F# x) = F# (logFloat# x)
  sqrt x = unary sqrt x
  sin (F# x) = F# (sinFloat# x)
  cos (F# x) = F# (cosFloat# x)
  tan (F# x) = F# (tanFloat# x)
  asin (F# x) = F# (asinFloat# x)
  acos (F# x) = F# (acosFloat# x)
  atan (F# x) = F# (atanFloat# x)
  sinh (F# x) = F# (sinhFloat# x)
  cosh (F# x) = F# (coshFloat# x)
  tanh (F# x) = F# (tanhFloat# x)
  asinh (F# x) = F# (asinhFloat# x)
  acosh (F# x) = F# (acoshFloat# x)
  atanh (F# x) = F# (atanhFloat# x)
  log1p (F# x) = F# (log1pFloat# x)
  log1pexp = carefulLog1pexp
  log1mexp = carefulLog1mexp
  expm1 (F# x) = F# (expm1Float# x)

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat x = case decodeFloat (float2Double x) of
    (0, _) -> (0, 0)
    (mantissa, scale) -> (shiftRInteger mantissa 29, min 105 (scale + 29))
  encodeFloat mantissa scale = double2Float (encodeFloat mantissa scale)
  isNaN x = x /= x
  isInfinite x = isInfinite (float2Double x)
  isDenormalized x = x /= 0 && abs (float2Double x) < D# 1.1754943508222875e-38##
  isNegativeZero x = isNegativeZero (float2Double x)
  isIEEE _ = True

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom x = stepsWhile (const True) x 1
  enumFromThen x next = stepsWhile (const True) x (next - x)
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo

instance Show Float where
  showsPrec context x = showsFloating 24# context (float2Double x)
