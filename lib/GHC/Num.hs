module GHC.Num (Num (..), subtract, Integer, Natural, integerLog2, integerLogBase) where

import GHC.Num.Integer
import Numeric.Natural
