{-# LANGUAGE NoImplicitPrelude, MagicHash, BangPatterns #-}

-- | The classes of integers and fractions, their generic functions, and Ratio.
module Kerr.Real where

import Kerr.Classes
import Kerr.Enum
import Kerr.Integer
import Kerr.List.Build
import Kerr.Num
import Kerr.Prim
import Kerr.Raise
import Kerr.Show
import Kerr.Types

infixr 8 ^, ^^
infixl 7 /, `quot`, `rem`, `div`, `mod`, %

foreign import prim "double_mantissa" doubleMantissa# :: Double# -> Int#
foreign import prim "double_exponent" doubleExponent# :: Double# -> Int#

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

  -- | Private: lets realToFrac go between the floating types without a Rational.
  asDouble :: a -> Maybe Double
  asDouble _ = Nothing

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot n d = fst (quotRem n d)
  rem n d = snd (quotRem n d)
  div n d = fst (divMod n d)
  mod n d = snd (divMod n d)
  divMod n d = case quotRem n d of
    (q, r) -> if signum r == negate (signum d) then (q - 1, r + d) else (q, r)

  -- | Private: the other half of fromWord.
  asWord :: a -> Maybe Word
  asWord _ = Nothing

  -- | Private: lets gcd use GMP's algorithm at Integer.
  commonDivisor :: a -> a -> a
  commonDivisor x y = go (abs x) (abs y)
    where
      go !a b = if b == 0 then a else go b (a `rem` b)

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  x / y = x * recip y
  recip x = 1 / x

  -- | Private: the other half of asDouble.
  fromDouble :: Double -> a
  fromDouble x = fromRational (doubleToRational x)

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (whole, part) ->
      let away = if part < 0 then whole - 1 else whole + 1
       in case compare (abs part + abs part) 1 of
            LT -> whole
            EQ -> if even whole then whole else away
            GT -> away
  ceiling x = case properFraction x of
    (whole, part) -> if part > 0 then whole + 1 else whole
  floor x = case properFraction x of
    (whole, part) -> if part < 0 then whole - 1 else whole

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = case asWord x of
  Just w -> fromWord w
  Nothing -> fromInteger (toInteger x)
{-# INLINE fromIntegral #-}

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = case asDouble x of
  Just d -> fromDouble d
  Nothing -> fromRational (toRational x)
{-# INLINE realToFrac #-}

even, odd :: Integral a => a -> Bool
even n = n `rem` 2 == 0
odd n = n `rem` 2 /= 0

gcd, lcm :: Integral a => a -> a -> a
gcd x y = commonDivisor x y
lcm x y
  | y == 0 || x == 0 = 0
  | otherwise = abs ((x `quot` gcd x y) * y)

-- | Inlines the test for a square, which a literal exponent then decides.
(^) :: (Num a, Integral b) => a -> b -> a
base ^ count = if count == 2 then base * base else power base count
{-# INLINE (^) #-}

-- | The compiler puts these for (^) where the exponent is the literal 4 or 5.
fourthPower, fifthPower :: (Num a, Integral b) => a -> b -> a
fourthPower x _ = x * x * x * x
fifthPower x _ = x * x * x * x * x

-- | Never multiplies by 1, and fixes the order of the products: both show in floating point.
power :: (Num a, Integral b) => a -> b -> a
power base count
  | count < 0 = failWith "Negative exponent"#
  | count == 0 = 1
  | otherwise = lowestBit base count
  where
    lowestBit x n
      | even n = lowestBit (x * x) (n `quot` 2)
      | n == 1 = x
      | otherwise = higherBits (x * x) (n `quot` 2) x
    higherBits x n total
      | even n = higherBits (x * x) (n `quot` 2) total
      | n == 1 = x * total
      | otherwise = higherBits (x * x) (n `quot` 2) (x * total)

(^^) :: (Fractional a, Integral b) => a -> b -> a
base ^^ count = if count >= 0 then power base count else recip (power base (negate count))

-- Machine integers

-- | The quotient for a divisor of 0 or -1.
edgeQuotient :: Int -> Int -> Int
edgeQuotient n d
  | d == 0 = divideByZeroError ()
  | n == minBound = overflowError ()
  | otherwise = negate n

edgeRemainder :: Int -> Int
edgeRemainder d = if d == 0 then divideByZeroError () else 0

-- | Whether the divisor is neither 0 nor -1, on which the hardware may trap.
isPlainDivisor :: Int# -> Bool
isPlainDivisor d = isTrue# (ltWord# (int2Word# 1#) (int2Word# (d +# 1#)))
{-# INLINE isPlainDivisor #-}

instance Real Int where
  toRational n = toInteger n :% 1

instance Integral Int where
  quot (I# n) (I# d) = if isPlainDivisor d then I# (quotInt# n d) else edgeQuotient (I# n) (I# d)
  {-# INLINE quot #-}
  rem (I# n) (I# d) = if isPlainDivisor d then I# (remInt# n d) else edgeRemainder (I# d)
  {-# INLINE rem #-}
  div (I# n) (I# d) = if isPlainDivisor d then I# (divInt# n d) else edgeQuotient (I# n) (I# d)
  {-# INLINE div #-}
  mod (I# n) (I# d) = if isPlainDivisor d then I# (modInt# n d) else edgeRemainder (I# d)
  {-# INLINE mod #-}
  quotRem n d = case quot n d of !q -> case n - q * d of !r -> (q, r)
  {-# INLINE quotRem #-}
  divMod n d = case div n d of !q -> case n - q * d of !r -> (q, r)
  {-# INLINE divMod #-}
  toInteger (I# n) = IS n

instance Real Word where
  toRational w = wordToInteger w :% 1

instance Integral Word where
  quot (W# n) d@(W# y) = if d == 0 then divideByZeroError () else W# (quotWord# n y)
  rem (W# n) d@(W# y) = if d == 0 then divideByZeroError () else W# (remWord# n y)
  div = quot
  mod = rem
  quotRem n d = case quot n d of !q -> case n - q * d of !r -> (q, r)
  divMod = quotRem
  toInteger = wordToInteger
  asWord w = Just w

instance Real Integer where
  toRational n = n :% 1

instance Integral Integer where
  quot = quotInteger
  rem = remInteger
  div = divInteger
  mod = modInteger
  quotRem n d = case quot n d of !q -> case n - q * d of !r -> (q, r)
  divMod n d = case div n d of !q -> case n - q * d of !r -> (q, r)
  toInteger n = n
  commonDivisor = gcdInteger

-- Ratios

(%) :: Integral a => a -> a -> Ratio a
n % d = lowestTerms (n * signum d) (abs d)

lowestTerms :: Integral a => a -> a -> Ratio a
lowestTerms n d
  | d == 0 = zeroDenominatorError ()
  | otherwise = case gcd n d of common -> (n `quot` common) :% (d `quot` common)

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

doubleToRational :: Double -> Rational
doubleToRational (D# x)
  | scale >= 0 = shiftLInteger mantissa scale :% 1
  | otherwise = lowestTerms mantissa (shiftLInteger 1 (negate scale))
  where
    mantissa = IS (doubleMantissa# x)
    scale = I# (doubleExponent# x)

instance Eq a => Eq (Ratio a) where
  (n :% d) == (n' :% d') = n == n' && d == d'

instance Integral a => Ord (Ratio a) where
  compare (n :% d) (n' :% d') = compare (n * d') (n' * d)

instance Integral a => Num (Ratio a) where
  (n :% d) + (n' :% d') = lowestTerms (n * d' + n' * d) (d * d')
  (n :% d) - (n' :% d') = lowestTerms (n * d' - n' * d) (d * d')
  (n :% d) * (n' :% d') = lowestTerms (n * n') (d * d')
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  (n :% d) / (n' :% d') = (n * d') % (d * n')
  recip (n :% d)
    | n == 0 = zeroDenominatorError ()
    | n < 0 = negate d :% negate n
    | otherwise = d :% n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = case quotRem n d of
    (q, r) -> (fromIntegral q, r :% d)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum = truncate
  enumFrom x = stepsWhile (const True) x 1
  enumFromThen x next = stepsWhile (const True) x (next - x)
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo

instance Show a => Show (Ratio a) where
  showsPrec context (n :% d) =
    showParen (context > 7) (showsPrec 8 n . showString " % " . showsPrec 8 d)

-- Ranges of fractions

-- | Multiplies the step, where countWhile adds it, so that rounding errors do not pile up.
stepsWhile :: Num a => (a -> Bool) -> a -> a -> [a]
stepsWhile within first step = build (\cons nil ->
  let go !k = case first + k * step of
        !x -> if within x then cons x (go (k + 1)) else nil
   in go 0)
{-# INLINE stepsWhile #-}

-- | A range of fractions runs on for half a step past its end.
fractionalFromTo :: (Ord a, Fractional a) => a -> a -> [a]
fractionalFromTo first end = stepsWhile (<= end + 1 / 2) first 1
{-# INLINE fractionalFromTo #-}

fractionalFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
fractionalFromThenTo first next end = stepsWhile within first step
  where
    step = next - first
    limit = end + step / 2
    within x = if next >= first then x <= limit else x >= limit
