{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | What ByteString and Text are both made from.
--
-- Note [Packed sequences]
-- Each is a slice of an array of units, where an element takes one unit or two, and each has a lazy
-- twin that is a list of such slices. Their functions are written once, in Data/Packed/*.inc, and a
-- module includes those after it has defined what the head of each asks for.
module Data.Packed where

import Kerr.Prim
import Kerr.Types

-- | An element, and the index of the unit on its far side.
data Step e = Step !e !Int

data Buffer = Buffer (MutableByteArray# RealWorld)

-- | Runs an action that only reads memory which never changes, or fills memory that it allocates.
pureIO :: IO a -> a
pureIO (IO action) = runRW# (\s -> case action s of (# _, x #) -> x)
{-# INLINE pureIO #-}

-- | A sum or product of sizes, which must not wrap round.
checkedSize :: String -> Integer -> Int
checkedSize function size
  | size > toInteger (maxBound `quot` 2 :: Int) =
      errorWithoutStackTrace (function ++ ": size overflow")
  | otherwise = fromInteger size
