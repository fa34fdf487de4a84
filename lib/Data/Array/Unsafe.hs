-- | Conversions between arrays that share storage instead of copying it.
module Data.Array.Unsafe
  (unsafeFreeze, unsafeThaw, castSTUArray, castIOUArray, unsafeForeignPtrToStorableArray) where

import Data.Array.Base
import Data.Array.Classes (IOUArray (..))
import Data.Array.Pinned
import Kerr.ST (stToIO)

castIOUArray :: IOUArray i a -> IO (IOUArray i b)
castIOUArray (IOUArray source) = IOUArray <$> stToIO (castSTUArray source)
