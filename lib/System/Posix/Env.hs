-- | The same variables as System.Environment has.
module System.Posix.Env
  ( getEnv, getEnvDefault, getEnvironmentPrim, getEnvironment, setEnvironment
  , putEnv, setEnv, unsetEnv, clearEnv
  ) where

import System.Environment.Blank

getEnvironmentPrim :: IO [String]
getEnvironmentPrim = map (\(name, value) -> name ++ '=' : value) <$> getEnvironment

putEnv :: String -> IO ()
putEnv entry = case break (== '=') entry of
  (name, _ : value) -> setEnv name value True
  (name, []) -> unsetEnv name

clearEnv :: IO ()
clearEnv = getEnvironment >>= mapM_ (unsetEnv . fst)

setEnvironment :: [(String, String)] -> IO ()
setEnvironment variables = clearEnv >> mapM_ (\(name, value) -> setEnv name value True) variables
