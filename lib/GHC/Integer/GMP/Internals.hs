{-# LANGUAGE MagicHash, PatternSynonyms #-}

-- | Integer, with a pattern for those that fit in a word. The limbs of a large one are not shown.
module GHC.Integer.GMP.Internals
  ( Integer (S#), module GHC.Integer, gcdInteger, lcmInteger, sqrInteger
  ) where

import GHC.Integer
import Kerr.Prim (Int#)
import Kerr.Types (Integer (IS))

pattern S# :: Int# -> Integer
pattern S# n = IS n

gcdInteger, lcmInteger :: Integer -> Integer -> Integer
gcdInteger = gcd
lcmInteger = lcm

sqrInteger :: Integer -> Integer
sqrInteger n = n * n
