module GHC.MVar
  ( MVar (..), newMVar, newEmptyMVar, takeMVar, readMVar, putMVar
  , tryTakeMVar, tryPutMVar, tryReadMVar, isEmptyMVar, addMVarFinalizer
  ) where

import Control.Concurrent.MVar
import Kerr.Cell
