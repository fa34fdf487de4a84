module System.Posix.Time (epochTime) where

import Foreign.C.Types (CTime (..))
import Foreign.Ptr (Ptr, nullPtr)
import System.Posix.Types (EpochTime)

foreign import ccall unsafe "time" cTime :: Ptr CTime -> IO CTime

epochTime :: IO EpochTime
epochTime = cTime nullPtr
