-- | File names as text, by the rules of the system that Kerr runs on.
module System.FilePath (module System.FilePath.Posix) where

import System.FilePath.Posix
