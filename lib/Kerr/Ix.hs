{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | The Ix class.
module Kerr.Ix where

import Kerr.Char
import Kerr.Classes
import Kerr.Enum
import Kerr.List.Build
import Kerr.Num
import Kerr.Prim
import Kerr.Raise
import Kerr.Real
import Kerr.Show
import Kerr.Tuple ()
import Kerr.Types

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index, unsafeIndex :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize, unsafeRangeSize :: (a, a) -> Int
  index bounds i =
    if inRange bounds i then unsafeIndex bounds i else failWith "Error in array index"#
  {-# INLINE index #-}
  unsafeIndex bounds i = index bounds i
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeIndex bounds high + 1 else 0
  unsafeRangeSize bounds@(_, high) = unsafeIndex bounds high + 1
  {-# INLINE unsafeRangeSize #-}

-- | An index method whose error shows the values. It takes the name of the type.
describedIndex :: (Ix a, Show a) => String -> (a, a) -> a -> Int
describedIndex name bounds i =
  if inRange bounds i then unsafeIndex bounds i else indexError name (shows bounds) (shows i)
{-# INLINE describedIndex #-}

indexError :: String -> ShowS -> ShowS -> a
indexError name bounds i =
  error ("Ix{" ++ name ++ "}.index: Index (" ++ i (") out of range (" ++ bounds ")"))
{-# NOINLINE indexError #-}

-- | Takes unboxed numbers, so that a caller allocates nothing for it.
intIndexError :: Int# -> Int# -> Int# -> a
intIndexError low high i = indexError "Int" (shows (I# low, I# high)) (shows (I# i))
{-# NOINLINE intIndexError #-}

between :: Ord a => (a, a) -> a -> Bool
between (low, high) i = low <= i && i <= high
{-# INLINE between #-}

instance Ix Int where
  range (low, high) = intRange low high
  {-# INLINE range #-}
  unsafeIndex (low, _) i = i - low
  index bounds@(I# low, I# high) i@(I# n) =
    if between bounds i then unsafeIndex bounds i else intIndexError low high n
  {-# INLINE index #-}
  inRange bounds i = between bounds i
  {-# INLINE inRange #-}

instance Ix Word where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromIntegral (i - low)
  inRange = between

instance Ix Integer where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromInteger (i - low)
  index bounds i = describedIndex "Integer" bounds i
  inRange = between

instance Ix Char where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) c = ord c - ord low
  index bounds c = describedIndex "Char" bounds c
  inRange = between

instance Ix Bool where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) b = fromEnum b - fromEnum low
  index bounds b = describedIndex "Bool" bounds b
  inRange = between

instance Ix Ordering where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) o = fromEnum o - fromEnum low
  index bounds o = describedIndex "Ordering" bounds o
  inRange = between

instance Ix () where
  range _ = [()]
  unsafeIndex _ () = 0
  inRange _ () = True

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a, b), (a', b')) = [(i, j) | i <- range (a, a'), j <- range (b, b')]
  {-# INLINE range #-}
  unsafeIndex ((a, b), (a', b')) (i, j) =
    unsafeIndex (a, a') i * unsafeRangeSize (b, b') + unsafeIndex (b, b') j
  {-# INLINE unsafeIndex #-}
  inRange ((a, b), (a', b')) (i, j) = inRange (a, a') i && inRange (b, b') j
  {-# INLINE inRange #-}

-- A longer tuple is indexed as a pair of its front and its last component.

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range bounds = [(a, b, c) | ((a, b), c) <- range (both nest3 bounds)]
  unsafeIndex bounds i = unsafeIndex (both nest3 bounds) (nest3 i)
  {-# INLINE unsafeIndex #-}
  inRange bounds i = inRange (both nest3 bounds) (nest3 i)
  {-# INLINE inRange #-}

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range bounds = [(a, b, c, d) | ((a, b, c), d) <- range (both nest4 bounds)]
  unsafeIndex bounds i = unsafeIndex (both nest4 bounds) (nest4 i)
  inRange bounds i = inRange (both nest4 bounds) (nest4 i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e) where
  range bounds = [(a, b, c, d, e) | ((a, b, c, d), e) <- range (both nest5 bounds)]
  unsafeIndex bounds i = unsafeIndex (both nest5 bounds) (nest5 i)
  inRange bounds i = inRange (both nest5 bounds) (nest5 i)

deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g) => Ix (a, b, c, d, e, f, g)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h) => Ix (a, b, c, d, e, f, g, h)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i)
  => Ix (a, b, c, d, e, f, g, h, i)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j)
  => Ix (a, b, c, d, e, f, g, h, i, j)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k)
  => Ix (a, b, c, d, e, f, g, h, i, j, k)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l)
  => Ix (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m)
  => Ix (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m,
  Ix n) => Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m,
  Ix n, Ix o) => Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

both :: (a -> b) -> (a, a) -> (b, b)
both f (low, high) = (f low, f high)
{-# INLINE both #-}

nest3 :: (a, b, c) -> ((a, b), c)
nest3 (a, b, c) = ((a, b), c)

nest4 :: (a, b, c, d) -> ((a, b, c), d)
nest4 (a, b, c, d) = ((a, b, c), d)

nest5 :: (a, b, c, d, e) -> ((a, b, c, d), e)
nest5 (a, b, c, d, e) = ((a, b, c, d), e)
