module Data.Hashable
  ( Hashable (..), hashUsing, hashPtr, hashPtrWithSalt, hashByteArray, hashByteArrayWithSalt
  , Hashed, hashed, unhashed, mapHashed, traverseHashed
  ) where

import Data.Hashable.Class
