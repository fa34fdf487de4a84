{-# LANGUAGE CApiFFI #-}

-- | Setting when a file was last read and written.
module Kerr.Posix.Times (Stamp (..), Links (..), stampPath, stampFd) where

import Foreign.C.String (CString)
import Foreign.C.Types (CInt (..))
import Foreign.Marshal.Array (withArray)
import Foreign.Ptr (Ptr, nullPtr)
import Kerr.Posix
import Kerr.Time.Clock
import System.Posix.Types (Fd (..))

foreign import ccall "kerr_set_times" setTimes :: Fd -> CString -> Bool -> Ptr Int -> IO CInt
foreign import capi "sys/stat.h value UTIME_NOW" timeNow :: Int
foreign import capi "sys/stat.h value UTIME_OMIT" timeOmit :: Int

data Stamp = At POSIXTime | Now | Unchanged

data Links = FollowLink | OnLink deriving (Eq)

withStamps :: Stamp -> Stamp -> (Ptr Int -> IO a) -> IO a
withStamps access modification = withArray (fields access ++ fields modification)
  where
    fields Now = [0, timeNow]
    fields Unchanged = [0, timeOmit]
    fields (At time) = case nominalToPicos time `divMod` picosPerSecond of
      (seconds, picos) -> [fromInteger seconds, fromInteger (picos `quot` 1000)]

stampPath :: String -> Links -> FilePath -> Stamp -> Stamp -> IO ()
stampPath location links path access modification = withStamps access modification $ \times ->
  onPath_ location path (\name -> setTimes (-1) name (links == FollowLink) times)

stampFd :: String -> Fd -> Stamp -> Stamp -> IO ()
stampFd location fd access modification =
  withStamps access modification (call_ location . setTimes fd nullPtr True)
