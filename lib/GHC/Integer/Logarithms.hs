{-# LANGUAGE MagicHash #-}

module GHC.Integer.Logarithms (integerLog2#, integerLogBase#, wordLog2#) where

import GHC.Num.Integer
import Kerr.Prim
import Kerr.Types (Word (..))

integerLog2# :: Integer -> Int#
integerLog2# n = case integerLog2 n of W# w -> word2Int# w

integerLogBase# :: Integer -> Integer -> Int#
integerLogBase# base n = case integerLogBase base n of W# w -> word2Int# w

wordLog2# :: Word# -> Int#
wordLog2# w = 63# -# word2Int# (clz# w)
