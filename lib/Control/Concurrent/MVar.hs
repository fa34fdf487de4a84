{-# LANGUAGE MagicHash, UnboxedTuples #-}

module Control.Concurrent.MVar
  ( MVar, newEmptyMVar, newMVar, takeMVar, putMVar, readMVar, swapMVar
  , tryTakeMVar, tryPutMVar, tryReadMVar, isEmptyMVar
  , withMVar, withMVarMasked, modifyMVar, modifyMVar_, modifyMVarMasked, modifyMVarMasked_
  , mkWeakMVar, addMVarFinalizer
  ) where

import Kerr.Cell (MVar (..))
import Kerr.IO
import Kerr.Prim
import Kerr.Prim.Control
import Kerr.Prim.Weak (mkWeakMVar#)
import Kerr.Types (IO (..))
import Kerr.Waiting ()
import Kerr.Weak (Weak, weakFrom)

newEmptyMVar :: IO (MVar a)
newEmptyMVar = IO (\s -> case newMVar# s of (# s', var #) -> (# s', MVar var #))

newMVar :: a -> IO (MVar a)
newMVar x = newEmptyMVar >>= \var -> putMVar var x >> return var

takeMVar, readMVar :: MVar a -> IO a
takeMVar (MVar var) = IO (\s -> takeMVar# var s)
readMVar (MVar var) = IO (\s -> readMVar# var s)

putMVar :: MVar a -> a -> IO ()
putMVar (MVar var) x = effect (\s -> putMVar# var x s)

tryTakeMVar, tryReadMVar :: MVar a -> IO (Maybe a)
tryTakeMVar (MVar var) = IO (\s -> case tryTakeMVar# var s of
  (# s', 0#, _ #) -> (# s', Nothing #)
  (# s', _, x #) -> (# s', Just x #))
tryReadMVar (MVar var) = IO (\s -> case tryReadMVar# var s of
  (# s', 0#, _ #) -> (# s', Nothing #)
  (# s', _, x #) -> (# s', Just x #))

tryPutMVar :: MVar a -> a -> IO Bool
tryPutMVar (MVar var) x = intEffect (\s -> tryPutMVar# var x s) >>= \put -> return $! put /= 0

isEmptyMVar :: MVar a -> IO Bool
isEmptyMVar var = null <$> tryReadMVar var

swapMVar :: MVar a -> a -> IO a
swapMVar var new = mask_ (takeMVar var <* putMVar var new)

withMVar, withMVarMasked :: MVar a -> (a -> IO b) -> IO b
withMVar var use = bracket (takeMVar var) (putMVar var) use
withMVarMasked var use = mask_ (withMVar var use)

modifyMVar, modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar var change = mask (\restore -> do
  old <- takeMVar var
  (new, result) <- restore (change old >>= evaluate) `onException` putMVar var old
  putMVar var new
  return result)
modifyMVarMasked var change = mask_ (modifyMVar var change)

modifyMVar_, modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ var change = mask (\restore -> do
  old <- takeMVar var
  new <- restore (change old) `onException` putMVar var old
  putMVar var new)
modifyMVarMasked_ var change = mask_ (modifyMVar_ var change)

mkWeakMVar :: MVar a -> IO () -> IO (Weak (MVar a))
mkWeakMVar box@(MVar var) (IO finalizer) = weakFrom (\s -> mkWeakMVar# var box finalizer s)

addMVarFinalizer :: MVar a -> IO () -> IO ()
addMVarFinalizer box finalizer = () <$ mkWeakMVar box finalizer
