{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Floating, RealFloat and Double.
module Kerr.Float where

import Kerr.Classes
import Kerr.Enum
import Kerr.Integer
import Kerr.Num
import Kerr.Prim
import Kerr.Real
import Kerr.Show
import Kerr.Types

infixr 8 **

-- | The shortest text that identifies the number among those with that many mantissa bits.
foreign import prim "block double_to_digits" doubleToDigits# :: Int# -> Double# -> ByteArray#

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan :: a -> a
  sinh, cosh, tanh, asinh, acosh, atanh, log1p, expm1, log1pexp, log1mexp :: a -> a
  (**), logBase :: a -> a -> a
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  sqrt x = x ** (1 / 2)
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))

-- | Each picks the formula that loses least to rounding.
carefulLog1pexp, carefulLog1mexp :: (Ord a, Floating a) => a -> a
carefulLog1pexp x
  | x <= 18 = log1p (exp x)
  | x <= 100 = x + exp (negate x)
  | otherwise = x
carefulLog1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent x = case decodeFloat x of
    (mantissa, scale) -> if mantissa == 0 then 0 else scale + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat count x
    | x == 0 || isNaN x || isInfinite x = x
    | otherwise = case decodeFloat x of
        (mantissa, scale) -> encodeFloat mantissa (scale + max (-1000000) (min 1000000 count))
  atan2 y x
    | isNaN x || isNaN y = x + y
    | x > 0 = atan (y / x)
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | y > 0 = if x == 0 then pi / 2 else pi + atan (y / x)
    | x < 0 || isNegativeZero x = pi
    | otherwise = y

-- | The nearest number, ties to even, with that many mantissa bits and no bit below the lowest.
roundRatio :: Int -> Int -> Integer -> Integer -> Double
roundRatio bits lowest n d
  | n == 0 || d == 0 = fromInteger n / fromInteger d
  | n < 0 = negate (roundRatio bits lowest (negate n) d)
  | otherwise = encodeFloat (if roundsUp then whole + 1 else whole) scale
  where
    scaled by = if by >= 0 then (n, shiftLInteger d by) else (shiftLInteger n (negate by), d)
    magnitude = bitLength n - bitLength d
    carry = if uncurry (>=) (scaled magnitude) then 1 else 0
    scale = max lowest (magnitude + carry - bits)
    (top, bottom) = scaled scale
    (whole, remainder) = quotRem top bottom
    roundsUp = case compare (2 * remainder) bottom of
      LT -> False
      EQ -> odd whole
      GT -> True
{-# NOINLINE roundRatio #-}

-- | Whether the magnitude is at most the limit.
isWithin :: Int# -> Int# -> Bool
isWithin limit n = isTrue# (leWord# (int2Word# (n +# limit)) (int2Word# (limit +# limit)))
{-# INLINE isWithin #-}

-- | Drops the fraction.
doubleToInteger :: Double# -> Integer
doubleToInteger x
  | isTrue# (fabsDouble# x <## 9.0e18##) = IS (double2Int# x)
  | otherwise = hugeToInteger x
{-# INLINE doubleToInteger #-}

hugeToInteger :: Double# -> Integer
hugeToInteger x = shiftLInteger (IS (doubleMantissa# x)) (I# (doubleExponent# x))
{-# NOINLINE hugeToInteger #-}

showsFloating :: Int# -> Int -> Double -> ShowS
showsFloating bits context x@(D# number) =
  showParen (context > 6 && (x < 0 || isNegativeZero x)) $ \rest ->
    showAscii# (doubleToDigits# bits number) 0# rest
{-# NOINLINE showsFloating #-}

instance Num Double where
  D# x + D# y = D# (x +## y)
  D# x - D# y = D# (x -## y)
  D# x * D# y = D# (x *## y)
  negate (D# x) = D# (negateDouble# x)
  abs (D# x) = D# (fabsDouble# x)
  signum x
    | x > 0 = 1
    | x < 0 = -1
    | otherwise = x
  fromInteger (IS n) = D# (int2Double# n)
  fromInteger (IB n) = D# (bigEncode# n 0#)
  {-# INLINE fromInteger #-}
  fromWord (W# w) = D# (word2Double# w)

instance Real Double where
  toRational = doubleToRational
  asDouble x = Just x

instance Fractional Double where
  D# x / D# y = D# (x /## y)
  -- One division is exact when both parts are, and the optimiser folds it for a literal.
  fromRational (IS n :% IS d)
    | isWithin 9007199254740992# n && isWithin 9007199254740992# d =
        D# (int2Double# n /## int2Double# d)
  fromRational (n :% d) = roundRatio 53 (-1074) n d
  {-# INLINE fromRational #-}
  fromDouble x = x

instance RealFrac Double where
  properFraction (D# x) = case doubleToInteger x of
    whole@(IS _) -> (fromInteger whole, D# x - fromInteger whole + 0) -- Never a negative zero.
    huge -> (fromInteger huge, 0)
  truncate (D# x) = fromInteger (doubleToInteger x)
  {-# INLINE truncate #-}
  round (D# x) = fromInteger (doubleToInteger (rintDouble# x))
  {-# INLINE round #-}
  ceiling (D# x) = fromInteger (doubleToInteger (ceilDouble# x))
  {-# INLINE ceiling #-}
  floor (D# x) = fromInteger (doubleToInteger (floorDouble# x))
  {-# INLINE floor #-}

instance Floating Double where
  pi = D# 3.141592653589793##
  D# x ** D# y = D# (x **## y)
  exp (D# x) = D# (expDouble# x)
  log (D# x) = D# (logDouble# x)
  sqrt (D# x) = D# (sqrtDouble# x)
  sin (D# x) = D# (sinDouble# x)
  cos (D# x) = D# (cosDouble# x)
  tan (D# x) = D# (tanDouble# x)
  asin (D# x) = D# (asinDouble# x)
  acos (D# x) = D# (acosDouble# x)
  atan (D# x) = D# (atanDouble# x)
  sinh (D# x) = D# (sinhDouble# x)
  cosh (D# x) = D# (coshDouble# x)
  tanh (D# x) = D# (tanhDouble# x)
  asinh (D# x) = D# (asinhDouble# x)
  acosh (D# x) = D# (acoshDouble# x)
  atanh (D# x) = D# (atanhDouble# x)
  log1p (D# x) = D# (log1pDouble# x)
  log1pexp = carefulLog1pexp
  log1mexp = carefulLog1mexp
  expm1 (D# x) = D# (expm1Double# x)

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat (D# x) = (IS (doubleMantissa# x), I# (doubleExponent# x))
  encodeFloat mantissa (I# scale) = D# (encodeDouble# mantissa scale)
  isNaN x = x /= x
  isInfinite x = abs x > D# 1.7976931348623157e308##
  isDenormalized x = x /= 0 && abs x < D# 2.2250738585072014e-308##
  isNegativeZero x = x == 0 && 1 / x < 0
  isIEEE _ = True

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom x = stepsWhile (const True) x 1
  enumFromThen x next = stepsWhile (const True) x (next - x)
  enumFromTo x end = fractionalFromTo x end
  {-# INLINE enumFromTo #-}
  enumFromThenTo = fractionalFromThenTo

instance Show Double where
  showsPrec context x = showsFloating 53# context x
