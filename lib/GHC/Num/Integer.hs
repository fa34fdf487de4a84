module GHC.Num.Integer (Integer, integerLog2, integerLogBase) where

import Kerr.Integer (bitLength)

-- | Each gives 0 for a number that is not positive.
integerLog2 :: Integer -> Word
integerLog2 n = if n <= 0 then 0 else fromIntegral (bitLength n - 1)

integerLogBase :: Integer -> Integer -> Word
integerLogBase base n
  | base <= 1 = errorWithoutStackTrace "integerLogBase: the base must be above 1"
  | otherwise = fst (go base)
  where
    -- The logarithm to a base, and what dividing by that power leaves, by way of its square.
    go power
      | n < power = (0, n)
      | (half, rest) <- go (power * power) =
          if rest < power then (2 * half, rest) else (2 * half + 1, rest `quot` power)
