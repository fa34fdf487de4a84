{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | The Num class. Integer literals may be used from this layer up.
module Kerr.Num where

import Kerr.Classes
import Kerr.Integer
import Kerr.Prim
import Kerr.Types

infixl 7 *
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = fromInteger (IS 0#) - x

  -- | Private: lets fromIntegral convert a large Word without making a big Integer.
  fromWord :: Word -> a
  fromWord w = fromInteger (wordToInteger w)

subtract :: Num a => a -> a -> a
subtract x y = y - x

instance Num Int where
  I# x + I# y = I# (x +# y)
  I# x - I# y = I# (x -# y)
  I# x * I# y = I# (x *# y)
  negate (I# x) = I# (negateInt# x)
  abs (I# x) = I# (absInt# x)
  signum (I# x) = I# ((x ># 0#) -# (x <# 0#))
  fromInteger n = I# (integerToInt# n)
  {-# INLINE fromInteger #-}
  fromWord (W# w) = I# (word2Int# w)

instance Num Word where
  W# x + W# y = W# (plusWord# x y)
  W# x - W# y = W# (minusWord# x y)
  W# x * W# y = W# (timesWord# x y)
  negate (W# x) = W# (int2Word# (negateInt# (word2Int# x)))
  abs x = x
  signum (W# x) = W# (int2Word# (word2Int# x /=# 0#))
  fromInteger n = W# (int2Word# (integerToInt# n))
  {-# INLINE fromInteger #-}
  fromWord w = w

instance Num Integer where
  (+) = plusInteger
  (-) = minusInteger
  (*) = timesInteger
  negate = negateInteger
  abs n = if isTrue# (signumInteger# n <# 0#) then negateInteger n else n
  signum n = IS (signumInteger# n)
  fromInteger n = n
