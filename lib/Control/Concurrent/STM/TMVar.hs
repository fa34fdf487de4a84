-- | A place that is full or empty, for use in transactions.
module Control.Concurrent.STM.TMVar
  ( TMVar, newTMVar, newEmptyTMVar, newTMVarIO, newEmptyTMVarIO
  , takeTMVar, putTMVar, readTMVar, swapTMVar
  , tryTakeTMVar, tryPutTMVar, tryReadTMVar, isEmptyTMVar, mkWeakTMVar
  ) where

import Control.Monad (when)
import Control.Monad.STM (check)
import Data.Maybe (isJust, isNothing)
import Data.Coerce (coerce)
import Kerr.STM
import Kerr.Weak (Weak (..))

newtype TMVar a = TMVar (TVar (Maybe a))
  deriving (Eq)

newTMVar :: a -> STM (TMVar a)
newTMVar = unsafeIOToSTM . newTMVarIO

newEmptyTMVar :: STM (TMVar a)
newEmptyTMVar = unsafeIOToSTM newEmptyTMVarIO

newTMVarIO :: a -> IO (TMVar a)
newTMVarIO x = TMVar <$> newTVarIO (Just x)

newEmptyTMVarIO :: IO (TMVar a)
newEmptyTMVarIO = TMVar <$> newTVarIO Nothing

tryReadTMVar, tryTakeTMVar :: TMVar a -> STM (Maybe a)
tryReadTMVar (TMVar var) = readTVar var
tryTakeTMVar (TMVar var) = do
  content <- readTVar var
  content <$ when (isJust content) (writeTVar var Nothing)

tryPutTMVar :: TMVar a -> a -> STM Bool
tryPutTMVar place@(TMVar var) x = do
  isEmpty <- isEmptyTMVar place
  isEmpty <$ when isEmpty (writeTVar var (Just x))

isEmptyTMVar :: TMVar a -> STM Bool
isEmptyTMVar place = tryReadTMVar place >>= \content -> return $! isNothing content

readTMVar, takeTMVar :: TMVar a -> STM a
readTMVar place = tryReadTMVar place >>= maybe retry return
takeTMVar place = tryTakeTMVar place >>= maybe retry return

putTMVar :: TMVar a -> a -> STM ()
putTMVar place x = tryPutTMVar place x >>= check

swapTMVar :: TMVar a -> a -> STM a
swapTMVar place@(TMVar var) new = readTMVar place <* writeTVar var (Just new)

mkWeakTMVar :: TMVar a -> IO () -> IO (Weak (TMVar a))
mkWeakTMVar (TMVar var) finalizer = coerce <$> mkWeakTVar var finalizer
