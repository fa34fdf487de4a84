-- | A counting semaphore for use in transactions. Its count may start below zero.
module Control.Concurrent.STM.TSem (TSem, newTSem, waitTSem, signalTSem, signalTSemN) where

import Control.Concurrent.STM.TVar
import Control.Monad (when)
import Control.Monad.STM
import Numeric.Natural (Natural)

newtype TSem = TSem (TVar Integer)
  deriving (Eq)

newTSem :: Integer -> STM TSem
newTSem !units = TSem <$> newTVar units

waitTSem, signalTSem :: TSem -> STM ()
waitTSem (TSem units) = readTVar units >>= check . (> 0) >> modifyTVar' units (subtract 1)
signalTSem = signalTSemN 1

signalTSemN :: Natural -> TSem -> STM ()
signalTSemN count (TSem units) = when (count > 0) (modifyTVar' units (+ toInteger count))
