module Data.Unique (Unique, newUnique, hashUnique) where

import Data.IORef
import Kerr.IO (unsafePerformIO)
import Kerr.NFData (NFData (..), rwhnf)

newtype Unique = Unique Int deriving (Eq, Ord)

instance NFData Unique where
  rnf = rwhnf

lastUnique :: IORef Int
lastUnique = unsafePerformIO (newIORef 0)
{-# NOINLINE lastUnique #-}

newUnique :: IO Unique
newUnique = atomicModifyIORef' lastUnique (\n -> (n + 1, Unique (n + 1)))

hashUnique :: Unique -> Int
hashUnique (Unique n) = n
