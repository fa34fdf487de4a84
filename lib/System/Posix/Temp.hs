-- | Files and folders with new names. Six characters are added to the prefix.
module System.Posix.Temp (mkstemp, mkstemps, mkdtemp) where

import Control.Exception (mask_)
import Foreign.C.Error (throwErrnoIfNull)
import Foreign.C.String (CString, peekCString, withCStringLen)
import Foreign.C.Types (CInt (..))
import Kerr.Posix
import Kerr.Posix.Handles (binaryHandle, closeOnExec)
import System.IO (Handle)
import System.Posix.Types (Fd (..))

foreign import ccall "mkostemps" cMkostemps :: CString -> CInt -> CInt -> IO Fd
foreign import ccall "mkdtemp" cMkdtemp :: CString -> IO CString

mkstemp :: String -> IO (FilePath, Handle)
mkstemp prefix = freshFile "mkstemp" prefix ""

mkstemps :: String -> String -> IO (FilePath, Handle)
mkstemps = freshFile "mkstemps"

freshFile :: String -> String -> String -> IO (FilePath, Handle)
freshFile location prefix suffix = mask_ $ withText location (template prefix suffix) $ \name -> do
  suffixBytes <- withCStringLen suffix (return . fromIntegral . snd)
  fd <- call location (cMkostemps name suffixBytes closeOnExec)
  (,) <$> peekCString name <*> binaryHandle fd

mkdtemp :: String -> IO FilePath
mkdtemp prefix =
  withText "mkdtemp" (template prefix "") $ \name ->
    throwErrnoIfNull "mkdtemp" (cMkdtemp name) >>= peekCString

template :: String -> String -> String
template prefix suffix = prefix ++ "XXXXXX" ++ suffix
