-- | Mutable arrays that C can use: their elements lie in order, in memory that never moves.
module Data.Array.Storable
  (StorableArray, withStorableArray, touchStorableArray, module Data.Array.MArray) where

import Data.Array.MArray
import Data.Array.Pinned
