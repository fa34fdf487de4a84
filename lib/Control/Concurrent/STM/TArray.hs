-- | An array with a variable for each element.
module Control.Concurrent.STM.TArray (TArray) where

import Control.Monad (replicateM)
import Data.Array (Array)
import Data.Array.Base
import Data.Ix (Ix, rangeSize)
import Kerr.STM

newtype TArray i e = TArray (Array i (TVar e))

deriving instance Ix i => Eq (TArray i e)

instance MArray TArray e STM where
  getBounds (TArray vars) = return (bounds vars)
  getNumElements (TArray vars) = return (numElements vars)
  newArray limits x =
    TArray . listArray limits <$> unsafeIOToSTM (replicateM (rangeSize limits) (newTVarIO x))
  unsafeRead (TArray vars) offset = readTVar (unsafeAt vars offset)
  unsafeWrite (TArray vars) offset = writeTVar (unsafeAt vars offset)
