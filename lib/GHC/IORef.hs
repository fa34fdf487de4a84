module GHC.IORef
  ( IORef (..), newIORef, readIORef, writeIORef
  , atomicModifyIORef', atomicModifyIORef'_, atomicModifyIORefLazy_, atomicSwapIORef
  ) where

import Data.IORef
import Kerr.Cell

-- | Each gives the old value and the new one.
atomicModifyIORef'_, atomicModifyIORefLazy_ :: IORef a -> (a -> a) -> IO (a, a)
atomicModifyIORef'_ ref f = atomicModifyIORef' ref (\old -> let new = f old in (new, (old, new)))
atomicModifyIORefLazy_ ref f = atomicModifyIORef ref (\old -> let new = f old in (new, (old, new)))

atomicSwapIORef :: IORef a -> a -> IO a
atomicSwapIORef ref new = atomicModifyIORef ref (\old -> (new, old))
