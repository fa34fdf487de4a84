module System.Timeout (Timeout, timeout) where

import Control.Exception
import Data.IORef
import Kerr.Thread

-- | The reference tells nested time-outs apart.
newtype Timeout = Timeout (IORef ())
  deriving Eq

instance Show Timeout where
  show _ = "<<timeout>>"

instance Exception Timeout where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

-- | A negative number of microseconds means no limit.
timeout :: Int -> IO a -> IO (Maybe a)
timeout microseconds action
  | microseconds < 0 = Just <$> action
  | microseconds == 0 = return Nothing
  | otherwise = do
      caller <- myThreadId
      ours <- Timeout <$> newIORef ()
      let alarm = threadDelay microseconds >> throwTo caller ours
          start = forkIOWithUnmask (\unmask -> unmask alarm)
          timed = bracket start (uninterruptibleMask_ . killThread) (\_ -> Just <$> action)
      catchJust (\e -> if e == ours then Just () else Nothing) timed (\_ -> return Nothing)
