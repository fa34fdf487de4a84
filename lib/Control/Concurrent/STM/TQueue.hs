-- | A queue without a bound. Writers add to one list and readers take from another, so they
-- conflict only when the readers' list runs out.
module Control.Concurrent.STM.TQueue
  ( TQueue, newTQueue, newTQueueIO, readTQueue, tryReadTQueue, flushTQueue
  , peekTQueue, tryPeekTQueue, writeTQueue, unGetTQueue, isEmptyTQueue
  ) where

import Control.Monad (unless)
import Data.Maybe (listToMaybe)
import Kerr.STM
import Kerr.STM.Queue (oldestFirst)

-- | The front has the oldest item first, and the back the newest.
data TQueue a = TQueue { front :: !(TVar [a]), back :: !(TVar [a]) }

instance Eq (TQueue a) where
  a == b = front a == front b

newTQueueIO :: IO (TQueue a)
newTQueueIO = TQueue <$> newTVarIO [] <*> newTVarIO []

newTQueue :: STM (TQueue a)
newTQueue = unsafeIOToSTM newTQueueIO

writeTQueue, unGetTQueue :: TQueue a -> a -> STM ()
writeTQueue queue = push (back queue)
unGetTQueue queue = push (front queue)

push :: TVar [a] -> a -> STM ()
push var x = readTVar var >>= \items -> writeTVar var (x : items)

takeAll :: TVar [a] -> STM [a]
takeAll var = readTVar var >>= \items -> items <$ unless (null items) (writeTVar var [])

-- | The front, which is empty only if the queue is.
refill :: TQueue a -> STM [a]
refill queue = readTVar (front queue) >>= \case
  [] -> takeAll (back queue) >>= \case
    [] -> return []
    newest -> let items = oldestFirst newest in items <$ writeTVar (front queue) items
  items -> return items
{-# INLINE refill #-}

tryReadTQueue, tryPeekTQueue :: TQueue a -> STM (Maybe a)
tryReadTQueue queue = refill queue >>= \case
  [] -> return Nothing
  x : rest -> Just x <$ writeTVar (front queue) rest
{-# INLINE tryReadTQueue #-}
tryPeekTQueue queue = listToMaybe <$> refill queue

readTQueue, peekTQueue :: TQueue a -> STM a
readTQueue queue = tryReadTQueue queue >>= maybe retry return
peekTQueue queue = tryPeekTQueue queue >>= maybe retry return

flushTQueue :: TQueue a -> STM [a]
flushTQueue queue = (++) <$> takeAll (front queue) <*> (reverse <$> takeAll (back queue))

isEmptyTQueue :: TQueue a -> STM Bool
isEmptyTQueue queue = readTVar (front queue) >>= \case
  [] -> null <$> readTVar (back queue)
  _ -> return False
