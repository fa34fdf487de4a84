-- | Recognising a terminal. System.IO has the settings for echo and buffering.
module System.Posix.Terminal (queryTerminal) where

import Foreign.C.Types (CInt (..))
import System.Posix.Types (Fd (..))

foreign import ccall unsafe "isatty" cIsatty :: Fd -> IO CInt

queryTerminal :: Fd -> IO Bool
queryTerminal fd = (== 1) <$> cIsatty fd
