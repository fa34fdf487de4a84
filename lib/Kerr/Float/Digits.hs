-- | The digits of any floating type, and their layout to a given number of places. A number is a
-- pair (digits, point), which stands for 0.digits times the base to the power of point.
module Kerr.Float.Digits (floatToDigits, showWith, fixed, exponential, roundDigits) where

-- | The shortest digits that identify a number that is not negative. It is the algorithm of
-- prims/floating.c, for any base and type.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | otherwise = (digitsFrom (value * up) (below * up) (above * up), point)
  where
    radix = floatRadix x
    lowest = fst (floatRange x) - floatDigits x
    (decoded, decodedPower) = decodeFloat x
    power = max lowest decodedPower
    mantissa = decoded `quot` radix ^ (power - decodedPower)

    -- x is value / scale. The midpoints to its neighbours are below and above away.
    unit = radix ^ max 0 power
    value = 2 * radix * mantissa * unit
    scale = 2 * radix * radix ^ max 0 (negate power)
    above = radix * unit
    below = if power > lowest && mantissa == radix ^ (floatDigits x - 1) then unit else above

    lowEstimate = floor (fromIntegral (exponent x - 1) * bitsToDigits) - 1
    bitsToDigits = logBase (fromInteger base) (fromInteger radix) :: Double
    point = until fitsUnder (+ 1) lowEstimate
    fitsUnder n = (value + above) * raising (negate n) <= scale * raising n
    raising n = base ^ max 0 (n :: Int)
    up = raising (negate point)
    one = scale * raising point

    digitsFrom rest low high = case quotRem (rest * base) one of
      (digit, left)
        | not nearLow && not nearHigh -> fromInteger digit : digitsFrom left low' high'
        | nearHigh && (not nearLow || 2 * left >= one) -> [fromInteger digit + 1]
        | otherwise -> [fromInteger digit]
        where
          (low', high') = (low * base, high * base)
          nearLow = left < low'
          nearHigh = left + high' > one

-- | Deals with the sign and the special values, and lays out the decimal digits of the rest.
showWith :: RealFloat a => (([Int], Int) -> String) -> a -> ShowS
showWith layOut x
  | isNaN x = showString "NaN"
  | x < 0 || isNegativeZero x = showChar '-' . showWith layOut (negate x)
  | isInfinite x = showString "Infinity"
  | otherwise = showString (layOut (floatToDigits 10 x))

-- | The first digits as an integer, rounded half to even and padded with zeros.
roundDigits :: Int -> [Int] -> Integer
roundDigits count digits
  | count < 0 = 0
  | otherwise = case drop count digits of
      next : rest | next > 5 || (next == 5 && (odd kept || any (/= 0) rest)) -> kept + 1
      _ -> kept
  where
    kept = foldl (\total d -> total * 10 + toInteger d) 0 (take count (digits ++ repeat 0))

-- | The flag keeps the point when no places follow it.
fixed :: Bool -> Maybe Int -> ([Int], Int) -> String
fixed keepPoint wanted (digits, point)
  | places == 0 && not keepPoint = whole
  | otherwise = whole ++ '.' : fraction
  where
    places = maybe (max 1 (length digits - point)) (max 0) wanted
    text = show (roundDigits (point + places) digits)
    padded = replicate (places + 1 - length text) '0' ++ text
    (whole, fraction) = splitAt (length padded - places) padded

exponential :: Maybe Int -> ([Int], Int) -> String
exponential wanted (digits, point) =
  first ++ (if places == 0 then "" else '.' : take places others) ++ 'e' : show power
  where
    places = maybe (max 1 (length digits - 1)) (max 0) wanted
    text = show (roundDigits (places + 1) digits)
    (first, others) = splitAt 1 (text ++ repeat '0')
    power = if digits == [0] then 0 else point - 1 + (length text - places - 1)
