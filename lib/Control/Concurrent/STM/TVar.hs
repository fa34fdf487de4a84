module Control.Concurrent.STM.TVar
  ( TVar, newTVar, newTVarIO, readTVar, readTVarIO, writeTVar
  , modifyTVar, modifyTVar', stateTVar, swapTVar, registerDelay, mkWeakTVar
  ) where

import Kerr.STM

modifyTVar, modifyTVar' :: TVar a -> (a -> a) -> STM ()
modifyTVar var f = readTVar var >>= \old -> writeTVar var (f old)
{-# INLINE modifyTVar #-}
modifyTVar' var f = readTVar var >>= \old -> writeTVar var $! f old
{-# INLINE modifyTVar' #-}

stateTVar :: TVar s -> (s -> (a, s)) -> STM a
stateTVar var step = do
  ~(result, new) <- step <$> readTVar var
  result <$ writeTVar var new
{-# INLINE stateTVar #-}

swapTVar :: TVar a -> a -> STM a
swapTVar var new = readTVar var <* writeTVar var new
{-# INLINE swapTVar #-}
