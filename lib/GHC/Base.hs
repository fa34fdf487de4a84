{-# LANGUAGE MagicHash #-}

module GHC.Base
  ( module GHC.Prim, Int (..), Word (..), Double (..), Float (..), Char (..), IO (..), unIO
  , isTrue#, shiftL#, shiftRL#, iShiftL#, iShiftRA#, iShiftRL#, build, oneShot, lazy
  , ord, unsafeChr, quotInt, remInt, divInt, modInt, maxInt, minInt
  ) where

import GHC.Exts
import GHC.Prim
import Kerr.Char (ord, unsafeChr)
import Kerr.Types (IO (..), unIO)

quotInt, remInt, divInt, modInt :: Int -> Int -> Int
quotInt = quot
remInt = rem
divInt = div
modInt = mod

maxInt, minInt :: Int
maxInt = maxBound
minInt = minBound
