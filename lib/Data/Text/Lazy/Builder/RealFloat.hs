module Data.Text.Lazy.Builder.RealFloat (FPFormat (..), realFloat, formatRealFloat) where

import Data.Text.Internal.Builder
import Numeric (floatToDigits, showEFloat, showFFloat)

data FPFormat = Exponent | Fixed | Generic deriving (Enum, Read, Show)

realFloat :: RealFloat a => a -> Builder
realFloat = formatRealFloat Generic Nothing

formatRealFloat :: RealFloat a => FPFormat -> Maybe Int -> a -> Builder
formatRealFloat format places x = case format of
  Exponent -> fromString (showEFloat (max 1 <$> places) x "")
  Fixed -> fromString (showFFloat places x "")
  Generic -> formatRealFloat (if isModest then Fixed else Exponent) places x
  where
    isModest = isNaN x || isInfinite x || power >= 0 && power <= 7
    power = snd (floatToDigits 10 (abs x))
