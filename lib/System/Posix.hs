-- | All of the unix package that Kerr has.
module System.Posix (module Posix) where

import System.Posix.Directory as Posix
import System.Posix.Env as Posix
import System.Posix.Files as Posix
import System.Posix.IO as Posix
import System.Posix.Process as Posix
import System.Posix.Resource as Posix
import System.Posix.Signals as Posix
import System.Posix.Temp as Posix
import System.Posix.Terminal as Posix
import System.Posix.Time as Posix
import System.Posix.Types as Posix
import System.Posix.Unistd as Posix
import System.Posix.User as Posix
