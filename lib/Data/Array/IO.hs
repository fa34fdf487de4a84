-- | Mutable arrays in the IO monad.
module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray) where

import Data.Array.Classes (IOArray, IOUArray)
import Data.Array.MArray
