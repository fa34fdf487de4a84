{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Enum and Bounded. Ranges are good producers; see Note [Fusion].
module Kerr.Enum where

import Kerr.Char
import Kerr.Classes
import Kerr.Integer
import Kerr.List.Build
import Kerr.Num
import Kerr.Prim
import Kerr.Raise
import Kerr.Show
import Kerr.Types

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (intRange (fromEnum x) maxBound)
  enumFromThen x next = map toEnum (boundedEnumFromThen (fromEnum x) (fromEnum next))
  enumFromTo x end = map toEnum (intRange (fromEnum x) (fromEnum end))
  enumFromThenTo x next end = map toEnum (intStepRange (fromEnum x) (fromEnum next) (fromEnum end))

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom x = enumFromTo x maxBound
{-# INLINE boundedEnumFrom #-}

boundedEnumFromThen :: (Enum a, Ord a, Bounded a) => a -> a -> [a]
boundedEnumFromThen x next = enumFromThenTo x next (if next >= x then maxBound else minBound)
{-# INLINE boundedEnumFromThen #-}

-- | Tests for the end before it adds, so that a range may end at maxBound.
intRange :: Int -> Int -> [Int]
intRange first final = build (\cons nil -> case first of
  I# from -> case final of
    I# to ->
      let go i = cons (I# i) (if isTrue# (i ==# to) then nil else go (i +# 1#))
       in if isTrue# (from ># to) then nil else go from)
{-# INLINE intRange #-}

-- | One loop serves both directions. It counts down the distance left, as an unsigned number,
-- so that nothing overflows.
intStepRange :: Int -> Int -> Int -> [Int]
intStepRange first second final = build (\cons nil ->
  let step = second - first
      rising = second >= first
      stride = toWord (if rising then step else negate step)
      go i left = i `seq` left `seq`
        cons i (if left < stride then nil else go (i + step) (left - stride))
   in if (if rising then first > final else first < final)
        then nil
        else step `seq` stride `seq`
          go first (toWord (if rising then final - first else first - final)))
{-# INLINE intStepRange #-}

toWord :: Int -> Word
toWord (I# n) = W# (int2Word# n)

-- | Counts from a value by a step for as long as the test holds.
countWhile :: Num a => (a -> Bool) -> a -> a -> [a]
countWhile within first step = build (\cons nil ->
  let go x = x `seq` if within x then cons x (go (x + step)) else nil in go first)
{-# INLINE countWhile #-}

-- | Takes the name of the type and of the method.
badEnumArgument :: String -> String -> a
badEnumArgument name method = error ("Prelude.Enum." ++ name ++ "." ++ method ++ ": bad argument")
{-# NOINLINE badEnumArgument #-}

instance Bounded Int where
  minBound = I# (uncheckedIShiftL# 1# 63#)
  maxBound = I# 9223372036854775807#

instance Enum Int where
  succ x
    | x == maxBound = failWith "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"#
    | otherwise = x + 1
  pred x
    | x == minBound = failWith "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"#
    | otherwise = x - 1
  toEnum x = x
  fromEnum x = x
  enumFrom x = intRange x maxBound
  {-# INLINE enumFrom #-}
  enumFromThen x next = intStepRange x next (if next >= x then maxBound else minBound)
  {-# INLINE enumFromThen #-}
  enumFromTo x end = intRange x end
  {-# INLINE enumFromTo #-}
  enumFromThenTo x next end = intStepRange x next end
  {-# INLINE enumFromThenTo #-}

instance Bounded Word where
  minBound = toWord 0
  maxBound = toWord (negate 1)

instance Enum Word where
  succ x
    | x == maxBound = failWith "Enum.succ{Word}: tried to take `succ' of maxBound"#
    | otherwise = x + 1
  pred x
    | x == 0 = failWith "Enum.pred{Word}: tried to take `pred' of minBound"#
    | otherwise = x - 1
  toEnum n
    | n >= 0 = toWord n
    | otherwise = error ("Enum.toEnum{Word}: tag (" ++ shows n ") is outside of bounds " ++ bounds)
    where
      bounds = show (minBound :: Word, maxBound :: Word)
  fromEnum w
    | w <= toWord maxBound = fromWord w
    | otherwise = error ("Enum.fromEnum{Word}: value (" ++ shows w ") is outside of Int's bounds")
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo x end = map fromSigned (intRange (toSigned x) (toSigned end))
  {-# INLINE enumFromTo #-}
  enumFromThenTo x next end =
    map fromSigned (intStepRange (toSigned x) (toSigned next) (toSigned end))

-- | An order-preserving map from Word onto Int, and its inverse.
toSigned :: Word -> Int
toSigned w = fromWord w + minBound

fromSigned :: Int -> Word
fromSigned n = toWord (n + minBound)

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum (I# n) = IS n
  fromEnum n = I# (integerToInt# n)
  enumFrom n = countWhile (const True) n 1
  {-# INLINE enumFrom #-}
  enumFromThen n next = countWhile (const True) n (next - n)
  enumFromTo n end = countWhile (<= end) n 1
  {-# INLINE enumFromTo #-}
  enumFromThenTo n next end
    | next >= n = countWhile (<= end) n (next - n)
    | otherwise = countWhile (>= end) n (next - n)

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ c = if c == maxBound then badEnumArgument "Char" "succ" else unsafeChr (ord c + 1)
  pred c = if c == minBound then badEnumArgument "Char" "pred" else unsafeChr (ord c - 1)
  toEnum = chr
  fromEnum = ord
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo c end = map unsafeChr (intRange (ord c) (ord end))
  {-# INLINE enumFromTo #-}

instance Bounded () where
  minBound = ()
  maxBound = ()

instance Enum () where
  succ _ = badEnumArgument "()" "succ"
  pred _ = badEnumArgument "()" "pred"
  toEnum n = if n == 0 then () else badEnumArgument "()" "toEnum"
  fromEnum () = 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded Bool where
  minBound = False
  maxBound = True

instance Enum Bool where
  succ b = if b then badEnumArgument "Bool" "succ" else True
  pred b = if b then False else badEnumArgument "Bool" "pred"
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = badEnumArgument "Bool" "toEnum"
  fromEnum b = if b then 1 else 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded Ordering where
  minBound = LT
  maxBound = GT

instance Enum Ordering where
  succ o = if o == GT then badEnumArgument "Ordering" "succ" else toEnum (fromEnum o + 1)
  pred o = if o == LT then badEnumArgument "Ordering" "pred" else toEnum (fromEnum o - 1)
  toEnum 0 = LT
  toEnum 1 = EQ
  toEnum 2 = GT
  toEnum _ = badEnumArgument "Ordering" "toEnum"
  fromEnum = dataToTag
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance (Bounded a, Bounded b) => Bounded (a, b) where
  minBound = (minBound, minBound)
  maxBound = (maxBound, maxBound)
