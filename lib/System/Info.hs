module System.Info (os, arch, compilerName, compilerVersion, fullCompilerVersion) where

import Data.Version
import Foreign.C.String (CString, peekCString)
import Kerr.IO (unsafePerformIO)

foreign import ccall unsafe "getauxval" auxiliaryValue :: Word -> CString

os, arch, compilerName :: String
os = "linux"
arch = unsafePerformIO (peekCString (auxiliaryValue platform))
  where
    platform = 15 -- AT_PLATFORM

-- Programs test these to learn what the language and the libraries can do, so they name the GHC
-- that Kerr follows, as CPP's macros do.
compilerName = "ghc"

compilerVersion, fullCompilerVersion :: Version
compilerVersion = makeVersion [9, 0]
fullCompilerVersion = makeVersion [9, 0, 2]
