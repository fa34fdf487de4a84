module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceIO, traceM, traceShowM, traceStack, putTraceMsg
  , traceEvent, traceEventIO, traceMarker, traceMarkerIO
  ) where

import Kerr.IO (unsafePerformIO)
import Kerr.IO.Handle (writeDiagnostic)

traceIO, putTraceMsg :: String -> IO ()
traceIO = writeDiagnostic
putTraceMsg = traceIO

-- | Kerr's traces hold no messages of a program's own, so these do as GHC's do with no event log.
traceEventIO, traceMarkerIO :: String -> IO ()
traceEventIO _ = return ()
traceMarkerIO = traceEventIO

traceEvent, traceMarker :: String -> a -> a
traceEvent _ x = x
traceMarker = traceEvent

trace, traceStack :: String -> a -> a
trace message x = unsafePerformIO (traceIO message >> return x)
{-# NOINLINE trace #-}
traceStack = trace

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow shown = trace (show shown)

traceShowId :: Show a => a -> a
traceShowId x = traceShow x x

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM shown = traceM (show shown)
