-- | Indices count UTF-16 units, and nothing checks them.
module Data.Text.Unsafe
  ( Iter (..), dropWord16, inlineInterleaveST, inlinePerformIO, iter, iter_, lengthWord16
  , reverseIter, reverseIter_, takeWord16, unsafeDupablePerformIO, unsafeHead, unsafeTail
  ) where

import Control.Monad.ST (ST)
import Control.Monad.ST.Unsafe (unsafeInterleaveST)
import Data.Packed (Step (..), pureIO)
import Data.Text.Type (Text, next, previous, slice, units)
import System.IO.Unsafe (unsafeDupablePerformIO)

-- | A character, and the units that it takes.
data Iter = Iter !Char !Int

iter :: Text -> Int -> Iter
iter t i = case next t i of Step c j -> Iter c (j - i)
{-# INLINE iter #-}

-- | The index is that of the character's last unit, and the step is negative.
reverseIter :: Text -> Int -> (Char, Int)
reverseIter t i = case previous t (i + 1) of Step c j -> (c, j - i - 1)
{-# INLINE reverseIter #-}

iter_, reverseIter_ :: Text -> Int -> Int
iter_ t i = case iter t i of Iter _ step -> step
reverseIter_ t i = snd (reverseIter t i)

lengthWord16 :: Text -> Int
lengthWord16 = units

takeWord16, dropWord16 :: Int -> Text -> Text
takeWord16 size = slice 0 size
dropWord16 size t = slice size (units t - size) t

unsafeHead :: Text -> Char
unsafeHead t = case iter t 0 of Iter c _ -> c

unsafeTail :: Text -> Text
unsafeTail t = dropWord16 (iter_ t 0) t

inlinePerformIO :: IO a -> a
inlinePerformIO = pureIO

inlineInterleaveST :: ST s a -> ST s a
inlineInterleaveST = unsafeInterleaveST
