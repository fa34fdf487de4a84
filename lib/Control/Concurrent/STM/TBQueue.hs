-- | A queue with a bound. Each end is one variable, with its items and its share of the free
-- places. So readers and writers conflict only when one end runs out of what it needs.
module Control.Concurrent.STM.TBQueue
  ( TBQueue, newTBQueue, newTBQueueIO, readTBQueue, tryReadTBQueue, flushTBQueue
  , peekTBQueue, tryPeekTBQueue, writeTBQueue, unGetTBQueue
  , lengthTBQueue, isEmptyTBQueue, isFullTBQueue
  ) where

import Control.Monad (unless)
import Control.Monad.STM (check)
import Data.Maybe (listToMaybe)
import Kerr.STM
import Kerr.STM.Queue (oldestFirst)
import Numeric.Natural (Natural)

-- | The front has the oldest item first, and the back the newest.
data TBQueue a = TBQueue { front :: !(TVar (End a)), back :: !(TVar (End a)), capacity :: !Int }

data End a = End { free :: !Int, items :: [a] }

instance Eq (TBQueue a) where
  a == b = front a == front b

newTBQueueIO :: Natural -> IO (TBQueue a)
newTBQueueIO size = TBQueue <$> newTVarIO (End 0 []) <*> newTVarIO (End places []) <*> pure places
  where
    places = fromIntegral (min size (fromIntegral (maxBound :: Int)))

newTBQueue :: Natural -> STM (TBQueue a)
newTBQueue = unsafeIOToSTM . newTBQueueIO

writeTBQueue, unGetTBQueue :: TBQueue a -> a -> STM ()
writeTBQueue queue = push (back queue) (front queue)
unGetTBQueue queue = push (front queue) (back queue)

-- | An end with no free place takes all those of the other.
push :: TVar (End a) -> TVar (End a) -> a -> STM ()
push end other x = do
  End own held <- readTVar end
  places <- if own > 0 then return own else takePlaces
  writeTVar end $! End (places - 1) (x : held)
  where
    takePlaces = do
      End places held <- readTVar other
      check (places > 0)
      places <$ writeTVar other (End 0 held)

-- | The front, which has no items only if the queue has none.
refill :: TBQueue a -> STM (End a)
refill queue = readTVar (front queue) >>= \case
  End freed [] -> readTVar (back queue) >>= \case
    End _ [] -> return (End freed [])
    End places newest -> do
      let refilled = End 0 (oldestFirst newest)
      writeTVar (back queue) $! End (places + freed) []
      refilled <$ writeTVar (front queue) refilled
  end -> return end
{-# INLINE refill #-}

tryReadTBQueue, tryPeekTBQueue :: TBQueue a -> STM (Maybe a)
tryReadTBQueue queue = refill queue >>= \case
  End _ [] -> return Nothing
  End freed (x : rest) -> Just x <$ (writeTVar (front queue) $! End (freed + 1) rest)
{-# INLINE tryReadTBQueue #-}
tryPeekTBQueue queue = listToMaybe . items <$> refill queue

readTBQueue, peekTBQueue :: TBQueue a -> STM a
readTBQueue queue = tryReadTBQueue queue >>= maybe retry return
peekTBQueue queue = tryPeekTBQueue queue >>= maybe retry return

flushTBQueue :: TBQueue a -> STM [a]
flushTBQueue queue = do
  older <- items <$> readTVar (front queue)
  newer <- items <$> readTVar (back queue)
  unless (null older && null newer) $ do
    writeTVar (front queue) (End 0 [])
    writeTVar (back queue) $! End (capacity queue) []
  return (older ++ reverse newer)

lengthTBQueue :: TBQueue a -> STM Natural
lengthTBQueue queue = do
  End freed _ <- readTVar (front queue)
  End places _ <- readTVar (back queue)
  return $! fromIntegral (capacity queue - freed - places)

isEmptyTBQueue, isFullTBQueue :: TBQueue a -> STM Bool
isEmptyTBQueue queue = bothEnds (null . items) (front queue) (back queue)
isFullTBQueue queue = bothEnds ((== 0) . free) (back queue) (front queue)

-- | Reads the second end only if the first does not settle it.
bothEnds :: (End a -> Bool) -> TVar (End a) -> TVar (End a) -> STM Bool
bothEnds holds first second = readTVar first >>= \end ->
  if holds end then holds <$> readTVar second else return False
