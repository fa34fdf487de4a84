{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Eq and Ord. Kerr.Tuple has the instances for the larger tuples.
module Kerr.Classes where

import Kerr.Prim
import Kerr.Types

infix 4 ==, /=, <, <=, >, >=

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y
    | x == y = EQ
    | x <= y = LT
    | otherwise = GT
  x < y = case compare x y of { LT -> True; _ -> False }
  x <= y = case compare x y of { GT -> False; _ -> True }
  x > y = case compare x y of { GT -> True; _ -> False }
  x >= y = case compare x y of { LT -> False; _ -> True }
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

-- | Compares by the first ordering, and by the second on a tie.
thenCompare :: Ordering -> Ordering -> Ordering
thenCompare EQ next = next
thenCompare first _ = first
{-# INLINE thenCompare #-}

compareInt# :: Int# -> Int# -> Ordering
compareInt# x y
  | isTrue# (x <# y) = LT
  | isTrue# (x ==# y) = EQ
  | otherwise = GT
{-# INLINE compareInt# #-}

compareDouble# :: Double# -> Double# -> Ordering
compareDouble# x y
  | isTrue# (x <## y) = LT
  | isTrue# (x ==## y) = EQ
  | otherwise = GT
{-# INLINE compareDouble# #-}

instance Eq Int where
  I# x == I# y = isTrue# (x ==# y)
  I# x /= I# y = isTrue# (x /=# y)

instance Ord Int where
  compare (I# x) (I# y) = compareInt# x y
  I# x < I# y = isTrue# (x <# y)
  I# x <= I# y = isTrue# (x <=# y)
  I# x > I# y = isTrue# (x ># y)
  I# x >= I# y = isTrue# (x >=# y)

instance Eq Char where
  C# x == C# y = isTrue# (ord# x ==# ord# y)
  C# x /= C# y = isTrue# (ord# x /=# ord# y)

instance Ord Char where
  compare (C# x) (C# y) = compareInt# (ord# x) (ord# y)
  C# x < C# y = isTrue# (ord# x <# ord# y)
  C# x <= C# y = isTrue# (ord# x <=# ord# y)
  C# x > C# y = isTrue# (ord# x ># ord# y)
  C# x >= C# y = isTrue# (ord# x >=# ord# y)

instance Eq Double where
  D# x == D# y = isTrue# (x ==## y)
  D# x /= D# y = isTrue# (x /=## y)

instance Ord Double where
  compare (D# x) (D# y) = compareDouble# x y
  D# x < D# y = isTrue# (x <## y)
  D# x <= D# y = isTrue# (x <=## y)
  D# x > D# y = isTrue# (x >## y)
  D# x >= D# y = isTrue# (x >=## y)

instance Eq Float where
  F# x == F# y = isTrue# (float2Double# x ==## float2Double# y)
  F# x /= F# y = isTrue# (float2Double# x /=## float2Double# y)

instance Ord Float where
  compare (F# x) (F# y) = compareDouble# (float2Double# x) (float2Double# y)
  F# x < F# y = isTrue# (float2Double# x <## float2Double# y)
  F# x <= F# y = isTrue# (float2Double# x <=## float2Double# y)
  F# x > F# y = isTrue# (float2Double# x >## float2Double# y)
  F# x >= F# y = isTrue# (float2Double# x >=## float2Double# y)

instance Eq Word where
  W# x == W# y = isTrue# (eqWord# x y)

instance Ord Word where
  W# x < W# y = isTrue# (ltWord# x y)
  W# x <= W# y = isTrue# (leWord# x y)
  x > y = y < x
  x >= y = y <= x

instance Eq Bool where
  True == b = b
  False == b = not b

instance Ord Bool where
  compare x y = compare (dataToTag x) (dataToTag y)

instance Eq Ordering where
  LT == y = case y of { LT -> True; _ -> False }
  EQ == y = case y of { EQ -> True; _ -> False }
  GT == y = case y of { GT -> True; _ -> False }

instance Ord Ordering where
  compare x y = compare (dataToTag x) (dataToTag y)

instance Eq () where
  () == () = True

instance Ord () where
  compare () () = EQ

instance Eq a => Eq [a] where
  [] == [] = True
  (x : xs) == (y : ys) = x == y && xs == ys
  _ == _ = False

instance Ord a => Ord [a] where
  compare [] [] = EQ
  compare [] _ = LT
  compare _ [] = GT
  compare (x : xs) (y : ys) = compare x y `thenCompare` compare xs ys

instance Eq a => Eq (Maybe a) where
  Nothing == Nothing = True
  Just x == Just y = x == y
  _ == _ = False

instance Ord a => Ord (Maybe a) where
  compare Nothing Nothing = EQ
  compare Nothing _ = LT
  compare _ Nothing = GT
  compare (Just x) (Just y) = compare x y

instance (Eq a, Eq b) => Eq (Either a b) where
  Left x == Left y = x == y
  Right x == Right y = x == y
  _ == _ = False

instance (Ord a, Ord b) => Ord (Either a b) where
  compare (Left x) (Left y) = compare x y
  compare (Left _) (Right _) = LT
  compare (Right _) (Left _) = GT
  compare (Right x) (Right y) = compare x y

instance (Eq a, Eq b) => Eq (a, b) where
  (a, b) == (a', b') = a == a' && b == b'

instance (Ord a, Ord b) => Ord (a, b) where
  compare (a, b) (a', b') = compare a a' `thenCompare` compare b b'
