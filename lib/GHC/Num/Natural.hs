{-# LANGUAGE MagicHash #-}

module GHC.Num.Natural (Natural, naturalLog2, naturalLog2#, naturalLogBase, naturalLogBase#) where

import GHC.Num.Integer
import Kerr.Prim (Word#)
import Kerr.Types (Word (..))
import Numeric.Natural

naturalLog2 :: Natural -> Word
naturalLog2 = integerLog2 . toInteger

naturalLog2# :: Natural -> Word#
naturalLog2# n = case naturalLog2 n of W# w -> w

naturalLogBase :: Natural -> Natural -> Word
naturalLogBase base n = integerLogBase (toInteger base) (toInteger n)

naturalLogBase# :: Natural -> Natural -> Word#
naturalLogBase# base n = case naturalLogBase base n of W# w -> w
