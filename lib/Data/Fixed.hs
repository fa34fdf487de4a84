{-# LANGUAGE GeneralizedNewtypeDeriving, PolyKinds, ScopedTypeVariables #-}

-- | Numbers with a fixed number of places, and division for every Real type.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed
  , E0, Uni, E1, Deci, E2, Centi, E3, Milli, E6, Micro, E9, Nano, E12, Pico
  ) where

import Data.List (dropWhileEnd)
import Data.Ratio ((%))
import GHC.TypeNats (KnownNat, natVal)
import Kerr.NFData
import Kerr.Read (readFractional, readNumber)
import Kerr.Typeable (Proxy (..))

div' :: (Real a, Integral b) => a -> a -> b
div' n d = floor (toRational n / toRational d)

mod' :: Real a => a -> a -> a
mod' n d = n - fromInteger (div' n d) * d

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' n d = let whole = div' n d in (whole, n - fromIntegral whole * d)

-- | A number of the units that the type's resolution divides 1 into.
newtype Fixed (a :: k) = MkFixed Integer
  deriving newtype (Eq, Ord, Enum, NFData)

class HasResolution (a :: k) where
  resolution :: p a -> Integer

instance NFData1 Fixed where
  liftRnf _ = rnf

instance HasResolution a => Num (Fixed a) where
  MkFixed x + MkFixed y = MkFixed (x + y)
  MkFixed x - MkFixed y = MkFixed (x - y)
  first@(MkFixed x) * MkFixed y = MkFixed (x * y `div` resolution first)
  negate (MkFixed x) = MkFixed (negate x)
  abs (MkFixed x) = MkFixed (abs x)
  signum (MkFixed x) = fromInteger (signum x)
  fromInteger n = MkFixed (n * resolution (Proxy :: Proxy a))

instance HasResolution a => Real (Fixed a) where
  toRational number@(MkFixed x) = x % resolution number

instance HasResolution a => Fractional (Fixed a) where
  first@(MkFixed x) / MkFixed y = MkFixed (x * resolution first `div` y)
  fromRational r = MkFixed (floor (r * fromInteger (resolution (Proxy :: Proxy a))))

instance HasResolution a => RealFrac (Fixed a) where
  properFraction number = (whole, number - fromIntegral whole)
    where
      whole = truncate (toRational number)

instance HasResolution a => Show (Fixed a) where
  showsPrec context number =
    showParen (context > 6 && number < 0) (showString (showFixed False number))

instance HasResolution a => Read (Fixed a) where
  readsPrec _ = readNumber negate (\text -> if isNumber text then readFractional text else [])
    where
      isNumber = all (`notElem` "IN") . take 1

-- | With True, leaves out zeros at the end. The last digit is rounded up, so that the text is
-- read back as the same number at any resolution.
showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed chop number@(MkFixed x)
  | x < 0 = '-' : showFixed chop (negate number)
  | otherwise = show whole ++ if null digits then "" else '.' : digits
  where
    units = resolution number
    (whole, part) = divMod x units
    scale = until (>= units) (* 10) 1
    padded = drop 1 (show (scale + (part * scale + units - 1) `div` units))
    digits = if chop then dropWhileEnd (== '0') padded else padded

instance KnownNat n => HasResolution n where
  resolution _ = toInteger (natVal (Proxy :: Proxy n))

data E0
data E1
data E2
data E3
data E6
data E9
data E12

instance HasResolution E0 where resolution _ = 1
instance HasResolution E1 where resolution _ = 10
instance HasResolution E2 where resolution _ = 100
instance HasResolution E3 where resolution _ = 1000
instance HasResolution E6 where resolution _ = 1000000
instance HasResolution E9 where resolution _ = 1000000000
instance HasResolution E12 where resolution _ = 1000000000000

type Uni = Fixed E0
type Deci = Fixed E1
type Centi = Fixed E2
type Milli = Fixed E3
type Micro = Fixed E6
type Nano = Fixed E9
type Pico = Fixed E12
