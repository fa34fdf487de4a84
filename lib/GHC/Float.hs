module GHC.Float
  ( Double (..), Float (..), Floating (..), RealFloat (..)
  , float2Double, double2Float, int2Double, double2Int, int2Float, float2Int
  , word2Double, word2Float, rationalToDouble, rationalToFloat, fromRat, floatToDigits, showFloat
  , castWord32ToFloat, castFloatToWord32, castWord64ToDouble, castDoubleToWord64
  , FFFormat (..), formatRealFloat, formatRealFloatAlt, roundTo
  ) where

import Data.Array.Element
import Data.Array.Packed
import Data.Word
import Kerr.Float (Floating (..))
import Kerr.Float.Single
import Kerr.ST (runST)
import Kerr.Types (Double (..), Float (..), Ratio (..))
import Numeric

int2Double :: Int -> Double
int2Double = fromIntegral

int2Float :: Int -> Float
int2Float = fromIntegral

word2Double :: Word -> Double
word2Double = fromIntegral

word2Float :: Word -> Float
word2Float = fromIntegral

double2Int :: Double -> Int
double2Int = truncate

float2Int :: Float -> Int
float2Int = truncate

rationalToDouble :: Integer -> Integer -> Double
rationalToDouble n d = fromRational (n :% d)

rationalToFloat :: Integer -> Integer -> Float
rationalToFloat n d = fromRational (n :% d)

-- | The same bits, by way of memory.
reinterpret :: (Element a, Element b) => a -> b
reinterpret x = runST (do
  cell <- newPacked ((), ())
  writePacked cell 0 x
  castSTUArray cell >>= \other -> readPacked other 0)
{-# INLINE reinterpret #-}

castWord32ToFloat :: Word32 -> Float
castWord32ToFloat = reinterpret

castFloatToWord32 :: Float -> Word32
castFloatToWord32 = reinterpret

castWord64ToDouble :: Word64 -> Double
castWord64ToDouble = reinterpret

castDoubleToWord64 :: Double -> Word64
castDoubleToWord64 = reinterpret

data FFFormat = FFExponent | FFFixed | FFGeneric

formatRealFloat :: RealFloat a => FFFormat -> Maybe Int -> a -> String
formatRealFloat format places = formatRealFloatAlt format places False

-- | With True there is always a decimal point.
formatRealFloatAlt :: RealFloat a => FFFormat -> Maybe Int -> Bool -> a -> String
formatRealFloatAlt format places keepPoint x = case format of
  FFExponent -> showEFloat places x ""
  FFFixed -> (if keepPoint then showFFloatAlt else showFFloat) places x ""
  FFGeneric -> (if keepPoint then showGFloatAlt else showGFloat) places x ""

-- | Keeps that many digits in a base, rounding half to even. A carry adds a digit, and gives 1.
roundTo :: Int -> Int -> [Int] -> (Int, [Int])
roundTo base count digits = if carry == 1 then (1, 1 : rounded) else (0, rounded)
  where
    kept = take count (digits ++ repeat 0)
    (carry, rounded) = foldr add (fromEnum roundsUp, []) kept
    add digit (up, later) = fmap (: later) ((digit + up) `quotRem` base)
    roundsUp = case drop count digits of
      next : rest | 2 * next == base -> odd (last (0 : kept)) || any (/= 0) rest
                  | otherwise -> 2 * next > base
      [] -> False
