module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import Kerr.Exit
import Kerr.IO (raiseIO)
import Kerr.IO.Error
import Kerr.IO.Handle (writeDiagnostic)
import Kerr.Raise (Cause (Exited), Raised (..))

exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError (plainFailure InvalidArgument "exitWith" "ExitFailure 0")
exitWith code = raiseIO (Raised (Exited (exitStatus code)) (show code))

exitFailure, exitSuccess :: IO a
exitFailure = exitWith (ExitFailure 1)
exitSuccess = exitWith ExitSuccess

die :: String -> IO a
die message = writeDiagnostic message >> exitFailure
