-- | The environment, with variables that may be empty.
module System.Environment.Blank
  ( getArgs, getProgName, withArgs, withProgName, getEnvironment, getExecutablePath
  , getEnv, getEnvDefault, setEnv, unsetEnv
  ) where

import Kerr.Alternative ((<|>))
import Kerr.Environment
import System.Environment hiding (getEnv, setEnv)

getEnv :: String -> IO (Maybe String)
getEnv = lookupEnv

getEnvDefault :: String -> String -> IO String
getEnvDefault name fallback = maybe fallback id <$> lookupEnv name

setEnv :: String -> String -> Bool -> IO ()
setEnv name value overwrite =
  changeEnv "setEnv" name (\old -> if overwrite then Just value else old <|> Just value)
