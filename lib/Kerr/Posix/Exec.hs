-- | The arguments of an exec.
module Kerr.Posix.Exec (programPaths, withEnvironment) where

import Foreign.C.String (CString)
import Foreign.Ptr (Ptr)
import Kerr.Posix (withTexts)
import System.Environment (getEnvironment, lookupEnv)
import System.FilePath (splitSearchPath, (</>))

-- | Where a program may be. It is our PATH that is searched, and not the child's.
programPaths :: FilePath -> IO [FilePath]
programPaths name
  | null name || '/' `elem` name = return [name]
  | otherwise = map (</> name) . maybe ["/bin", "/usr/bin"] splitSearchPath <$> lookupEnv "PATH"

-- | Nothing stands for our own, as the program has changed it.
withEnvironment :: String -> Maybe [(String, String)] -> (Ptr CString -> IO a) -> IO a
withEnvironment location given use = do
  variables <- maybe getEnvironment return given
  withTexts location [name ++ '=' : value | (name, value) <- variables] use
