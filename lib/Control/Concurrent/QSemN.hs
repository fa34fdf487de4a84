module Control.Concurrent.QSemN (QSemN, newQSemN, waitQSemN, signalQSemN) where

import Control.Concurrent.MVar
import Data.IORef
import Kerr.IO (mask_)
import Kerr.Monad (unless, void)

-- | Waiters queue for the turn. The one that has it sleeps on the bell until enough is free.
data QSemN = QSemN { turn :: MVar (), bell :: MVar (), free :: IORef Int }

newQSemN :: Int -> IO QSemN
newQSemN quantity
  | quantity < 0 = fail "newQSemN: Initial quantity must be non-negative"
  | otherwise = QSemN <$> newMVar () <*> newEmptyMVar <*> newIORef quantity

waitQSemN :: QSemN -> Int -> IO ()
waitQSemN semaphore wanted = withMVarMasked (turn semaphore) (const attempt)
  where
    attempt = do
      taken <- atomicModifyIORef' (free semaphore) claim
      unless taken (takeMVar (bell semaphore) >> attempt)
    claim available = if available >= wanted then (available - wanted, True) else (available, False)

signalQSemN :: QSemN -> Int -> IO ()
signalQSemN semaphore released = mask_ $ do
  atomicModifyIORef' (free semaphore) (\available -> (available + released, ()))
  void (tryPutMVar (bell semaphore) ())
