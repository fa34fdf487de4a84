{-# LANGUAGE RankNTypes #-}

-- | Mutable arrays in the ST monad.
module Data.Array.ST (STArray, STUArray, runSTArray, runSTUArray, module Data.Array.MArray) where

import Data.Array.MArray
import Data.Array.Packed
import Kerr.Array (Array, STArray, unsafeFreezeSTArray)
import Kerr.ST (ST, runST)

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray make = runST (make >>= unsafeFreezeSTArray)
{-# INLINE runSTArray #-}

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray make = runST (make >>= unsafeFreezeSTUArray)
{-# INLINE runSTUArray #-}
