module GHC.IO.FD (FD (..), stdin, stdout, stderr) where

import Foreign.C.Types ()
import Kerr.Narrow.Types

data FD = FD { fdFD :: !CInt, fdIsNonBlocking :: !Int }

instance Show FD where
  show (FD (CInt descriptor) _) = show descriptor

stdin, stdout, stderr :: FD
stdin = FD (CInt 0) 0
stdout = FD (CInt 1) 0
stderr = FD (CInt 2) 0
