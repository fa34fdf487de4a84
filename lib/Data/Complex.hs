{-# LANGUAGE DeriveTraversable #-}

module Data.Complex
  ( Complex (..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate
  ) where

import Control.Monad.Fix
import Control.Monad.Zip
import Foreign.Storable
import GHC.Ptr (castPtr)
import Kerr.Monad (liftA2)
import Kerr.NFData

infix 6 :+

data Complex a = !a :+ !a
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

instance Applicative Complex where
  pure x = x :+ x
  (f :+ g) <*> (x :+ y) = f x :+ g y

instance Monad Complex where
  (x :+ y) >>= next = realPart (next x) :+ imagPart (next y)

instance MonadZip Complex where
  mzipWith = liftA2

instance MonadFix Complex where
  mfix f = fix (realPart . f) :+ fix (imagPart . f)

instance NFData a => NFData (Complex a) where
  rnf (x :+ y) = x `deepseq` rnf y

instance Storable a => Storable (Complex a) where
  sizeOf z = 2 * sizeOf (realPart z)
  alignment z = alignment (realPart z)
  peek address = liftA2 (:+) (peek (castPtr address)) (peekElemOff (castPtr address) 1)
  poke address (x :+ y) = poke (castPtr address) x >> pokeElemOff (castPtr address) 1 y

realPart, imagPart :: Complex a -> a
realPart (x :+ _) = x
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius angle = (radius * cos angle) :+ (radius * sin angle)

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

-- | The power of two by which to scale a number down, so that squaring it cannot overflow.
scaleOf :: RealFloat a => Complex a -> Int
scaleOf (x :+ y) = max (exponent x) (exponent y)

-- | Whether squares and products of the parts are far from the ends of even Float's range.
-- Scaling by a power of two then changes no bit of the result, and can be left out.
isModerate :: RealFloat a => Complex a -> Bool
isModerate (x :+ y) = moderate (abs x) && moderate (abs y)
  where
    moderate size = size < 1000000000 && (size * 1000000000 > 1 || size == 0)

magnitude, phase :: RealFloat a => Complex a -> a
magnitude z
  | isModerate z = norm z
  | otherwise = scaleFloat (scaleOf z) (norm (fmap (scaleFloat (negate (scaleOf z))) z))
  where
    norm (x :+ y) = sqrt (x * x + y * y)
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x

timesI, overI :: Num a => Complex a -> Complex a
timesI (x :+ y) = negate y :+ x
overI (x :+ y) = y :+ negate x

instance RealFloat a => Num (Complex a) where
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate z = fmap negate z
  abs z = magnitude z :+ 0
  signum z = if z == 0 then 0 else fmap (/ magnitude z) z
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (a :+ b) / divisor@(c :+ d) = ((a * c' + b * d') / size) :+ ((b * c' - a * d') / size)
    where
      c' :+ d' = fmap (scaleFloat (negate (scaleOf divisor))) divisor
      size = c * c' + d * d'
  fromRational r = fromRational r :+ 0

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z
  base ** power
    | power == 0 = 1
    | base == 0 = limit 0 (1 / 0)
    | any isInfinite base = limit (1 / 0) 0
    | otherwise = exp (log base * power)
    where
      limit ifPositive ifNegative
        | realPart power > 0 = ifPositive :+ 0
        | realPart power < 0 = ifNegative :+ 0
        | otherwise = (0 / 0) :+ (0 / 0)
  sqrt z@(x :+ y)
    | z == 0 = 0
    | x < 0 = smaller :+ signed larger
    | otherwise = larger :+ signed smaller
    where
      larger = sqrt ((magnitude z + abs x) / 2)
      smaller = abs y / (larger * 2)
      signed part = if y < 0 then negate part else part
  sin (x :+ y) = (sin x * cosh y) :+ (cos x * sinh y)
  cos (x :+ y) = (cos x * cosh y) :+ negate (sin x * sinh y)
  sinh (x :+ y) = (cos y * sinh x) :+ (sin y * cosh x)
  cosh (x :+ y) = (cos y * cosh x) :+ (sin y * sinh x)
  asin z = overI (log (timesI z + sqrt (1 - z * z)))
  acos z = overI (log (z + timesI (sqrt (1 - z * z))))
  atan z = overI (log ((1 + timesI z) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = 0.5 * log ((1 + z) / (1 - z))
