module GHC.Natural
  ( Natural, naturalFromInteger, naturalToInteger, wordToNatural, naturalToWord, naturalToWordMaybe
  , minusNaturalMaybe, powModNatural
  ) where

import Data.Bits (toIntegralSized)
import Numeric.Natural

naturalFromInteger :: Integer -> Natural
naturalFromInteger = fromInteger

naturalToInteger :: Natural -> Integer
naturalToInteger = toInteger

wordToNatural :: Word -> Natural
wordToNatural = fromIntegral

naturalToWord :: Natural -> Word
naturalToWord = fromIntegral

naturalToWordMaybe :: Natural -> Maybe Word
naturalToWordMaybe = toIntegralSized

minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
minusNaturalMaybe m n = if m >= n then Just (m - n) else Nothing

powModNatural :: Natural -> Natural -> Natural -> Natural
powModNatural base power modulus = go (1 `rem` modulus) (base `rem` modulus) power
  where
    go !total _ 0 = total
    go total !x n =
      go (if odd n then total * x `rem` modulus else total) (x * x `rem` modulus) (n `quot` 2)
