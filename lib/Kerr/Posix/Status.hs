-- | What waitpid says of a child, in Linux's encoding.
module Kerr.Posix.Status
  (ProcessStatus (..), decodeStatus, exitedWith, withoutWaiting, evenIfStopped) where

import Data.Bits (shiftR, testBit, (.&.))
import Foreign.C.Types (CInt)
import System.Exit (ExitCode (..))

-- | The Bool says whether it dumped core.
data ProcessStatus = Exited ExitCode | Terminated CInt Bool | Stopped CInt
  deriving (Eq, Ord, Show)

decodeStatus :: CInt -> ProcessStatus
decodeStatus status = case status .&. 0x7F of
  0 -> exitedWith detail
  0x7F -> Stopped detail
  signal -> Terminated signal (testBit status 7)
  where
    detail = shiftR status 8 .&. 0xFF

exitedWith :: CInt -> ProcessStatus
exitedWith code = Exited (if code == 0 then ExitSuccess else ExitFailure (fromIntegral code))

-- | WNOHANG and WUNTRACED.
withoutWaiting, evenIfStopped :: CInt
withoutWaiting = 1
evenIfStopped = 2
