module GHC.Float
  ( Double (..), Float (..), Floating (..), RealFloat (..)
  , float2Double, double2Float, int2Double, double2Int, floatToDigits
  ) where

import Kerr.Float (Floating (..))
import Kerr.Float.Digits (floatToDigits)
import Kerr.Float.Single
import Kerr.Types (Double (..), Float (..))

int2Double :: Int -> Double
int2Double = fromIntegral

double2Int :: Double -> Int
double2Int = truncate
