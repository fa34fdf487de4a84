module Data.Unique (Unique, newUnique, hashUnique) where

import Control.DeepSeq (NFData (..), rwhnf)
import Data.IORef
import Kerr.IO (unsafePerformIO)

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
