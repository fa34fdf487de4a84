-- | A channel whose readers each have their own place in one linked list.
module Control.Concurrent.STM.TChan
  ( TChan, newTChan, newTChanIO, newBroadcastTChan, newBroadcastTChanIO, dupTChan, cloneTChan
  , readTChan, tryReadTChan, peekTChan, tryPeekTChan, writeTChan, unGetTChan, isEmptyTChan
  ) where

import Data.Maybe (isNothing)
import Kerr.STM

data TChan a = TChan { reading :: !(TVar (Link a)), writing :: !(TVar (Link a)) }
  deriving (Eq)

type Link a = TVar (Items a)

data Items a = End | Item a !(Link a)

newTChanIO, newBroadcastTChanIO :: IO (TChan a)
newTChanIO = newTVarIO End >>= \end -> TChan <$> newTVarIO end <*> newTVarIO end
newBroadcastTChanIO = TChan <$> newTVarIO unreadable <*> (newTVarIO End >>= newTVarIO)
  where
    unreadable = errorWithoutStackTrace
      "reading from a TChan created by newBroadcastTChan; use dupTChan first"

newTChan, newBroadcastTChan :: STM (TChan a)
newTChan = unsafeIOToSTM newTChanIO
newBroadcastTChan = unsafeIOToSTM newBroadcastTChanIO

dupTChan, cloneTChan :: TChan a -> STM (TChan a)
dupTChan channel = readingFrom (writing channel) channel
cloneTChan channel = readingFrom (reading channel) channel

readingFrom :: TVar (Link a) -> TChan a -> STM (TChan a)
readingFrom position channel = do
  own <- readTVar position >>= newTVar
  return channel { reading = own }

writeTChan, unGetTChan :: TChan a -> a -> STM ()
writeTChan channel x = do
  end <- readTVar (writing channel)
  newEnd <- newTVar End
  writeTVar end $! Item x newEnd
  writeTVar (writing channel) newEnd
unGetTChan channel x =
  readTVar (reading channel) >>= newTVar . Item x >>= writeTVar (reading channel)

unread :: TChan a -> STM (Items a)
unread channel = readTVar (reading channel) >>= readTVar
{-# INLINE unread #-}

tryReadTChan, tryPeekTChan :: TChan a -> STM (Maybe a)
tryReadTChan channel = unread channel >>= \case
  End -> return Nothing
  Item x rest -> Just x <$ writeTVar (reading channel) rest
{-# INLINE tryReadTChan #-}
tryPeekTChan channel = unread channel >>= \case
  End -> return Nothing
  Item x _ -> return (Just x)

readTChan, peekTChan :: TChan a -> STM a
readTChan channel = tryReadTChan channel >>= maybe retry return
peekTChan channel = tryPeekTChan channel >>= maybe retry return

isEmptyTChan :: TChan a -> STM Bool
isEmptyTChan channel = isNothing <$> tryPeekTChan channel
