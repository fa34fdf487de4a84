-- | How a process is to be made.
module Kerr.Process.Types where

import Data.String (IsString (..))
import System.IO (Handle)
import System.Posix.Types (GroupID, UserID)

data CmdSpec = ShellCommand String | RawCommand FilePath [String]
  deriving (Eq, Show)

instance IsString CmdSpec where
  fromString = ShellCommand

data StdStream = Inherit | UseHandle Handle | CreatePipe | NoStream
  deriving (Eq, Show)

data CreateProcess = CreateProcess
  { cmdspec :: CmdSpec
  , cwd :: Maybe FilePath
  , env :: Maybe [(String, String)]
  , std_in, std_out, std_err :: StdStream
  , close_fds, create_group, delegate_ctlc :: Bool
  , detach_console, create_new_console :: Bool -- ^ Only for Windows.
  , new_session :: Bool
  , child_group :: Maybe GroupID
  , child_user :: Maybe UserID
  , use_process_jobs :: Bool -- ^ Only for Windows.
  }
  deriving (Eq, Show)
