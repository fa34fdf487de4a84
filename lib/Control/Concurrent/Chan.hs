module Control.Concurrent.Chan
  ( Chan, newChan, writeChan, readChan, dupChan, getChanContents, writeList2Chan
  ) where

import Control.Concurrent.MVar
import Kerr.IO (mask_, unsafeInterleaveIO)

-- | A list whose last link is still empty.
newtype Link a = Link (MVar (a, Link a))

-- | The link to read next, and the one to fill next.
data Chan a = Chan (MVar (Link a)) (MVar (Link a))

instance Eq (Chan a) where
  Chan a _ == Chan b _ = a == b

newChan :: IO (Chan a)
newChan = do
  end <- Link <$> newEmptyMVar
  Chan <$> newMVar end <*> newMVar end

writeChan :: Chan a -> a -> IO ()
writeChan (Chan _ writer) x = do
  end <- Link <$> newEmptyMVar
  mask_ $ do
    Link link <- takeMVar writer
    putMVar link (x, end)
    putMVar writer end

-- | Leaves the link full, for the channel's duplicates.
readChan :: Chan a -> IO a
readChan (Chan reader _) = modifyMVar reader $ \(Link link) -> do
  (x, next) <- readMVar link
  return (next, x)

dupChan :: Chan a -> IO (Chan a)
dupChan (Chan _ writer) = do
  reader <- readMVar writer >>= newMVar
  return (Chan reader writer)

getChanContents :: Chan a -> IO [a]
getChanContents channel = unsafeInterleaveIO ((:) <$> readChan channel <*> getChanContents channel)

writeList2Chan :: Chan a -> [a] -> IO ()
writeList2Chan channel xs = mapM_ (writeChan channel) xs
