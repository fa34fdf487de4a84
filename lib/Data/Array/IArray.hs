-- | Immutable arrays, boxed or not, through one interface.
module Data.Array.IArray
  ( IArray (bounds), Array, module Data.Ix
  , array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  ) where

import Data.Array.Base
import Data.Ix
import Kerr.Array (Array)
