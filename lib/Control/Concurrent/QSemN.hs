module Control.Concurrent.QSemN (QSemN, newQSemN, waitQSemN, signalQSemN) where

import Control.Concurrent.MVar
import Kerr.IO (mask_, onException, uninterruptibleMask_)

-- | A thread takes free units at once. Otherwise it joins a queue, which is served in order.
newtype QSemN = QSemN (MVar State)

-- | The free units, the front of the queue, and the rest of it in reverse.
data State = State !Int [Waiter] [Waiter]

-- | What it wants, and a cell that is filled once: when it is served, or when it gives up.
data Waiter = Waiter !Int (MVar ())

newQSemN :: Int -> IO QSemN
newQSemN quantity
  | quantity < 0 = fail "newQSemN: Initial quantity must be non-negative"
  | otherwise = QSemN <$> newMVar (State quantity [] [])

waitQSemN :: QSemN -> Int -> IO ()
waitQSemN semaphore@(QSemN lock) wanted = mask_ $ do
  State free front back <- takeMVar lock
  if wanted <= free
    then putMVar lock $! State (free - wanted) front back
    else do
      cell <- newEmptyMVar
      putMVar lock (State free front (Waiter wanted cell : back))
      readMVar cell `onException` giveUp cell
  where
    giveUp cell = do
      inTime <- tryPutMVar cell ()
      signalQSemN semaphore (if inTime then 0 else wanted)

signalQSemN :: QSemN -> Int -> IO ()
signalQSemN (QSemN lock) released = uninterruptibleMask_ $ do
  State free front back <- takeMVar lock
  serve (free + released) front back >>= putMVar lock

serve :: Int -> [Waiter] -> [Waiter] -> IO State
serve free [] [] = return (State free [] [])
serve free [] back = serve free (reverse back) []
serve free front@(Waiter wanted cell : others) back
  | wanted <= free = do
      served <- tryPutMVar cell ()
      serve (if served then free - wanted else free) others back
  | otherwise = do
      waiting <- isEmptyMVar cell
      if waiting then return (State free front back) else serve free others back
