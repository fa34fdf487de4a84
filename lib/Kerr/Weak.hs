{-# LANGUAGE MagicHash, UnboxedTuples #-}

module Kerr.Weak where

import Kerr.Prim
import Kerr.Prim.Weak
import Kerr.Types (IO (..), unIO)

data Weak v = Weak (Weak# v)

weakFrom :: (State# RealWorld -> (# State# RealWorld, Weak# v #)) -> IO (Weak v)
weakFrom make = IO (\s -> case make s of (# s', weak #) -> (# s', Weak weak #))
{-# INLINE weakFrom #-}

mkWeak :: k -> v -> Maybe (IO ()) -> IO (Weak v)
mkWeak key value (Just action) = weakFrom (\s -> mkWeak# key value (unIO action) s)
mkWeak key value Nothing = weakFrom (\s -> mkWeakNoFinalizer# key value s)

deRefWeak :: Weak v -> IO (Maybe v)
deRefWeak (Weak weak) = IO $ \s -> case deRefWeak# weak s of
  (# s', 0#, _ #) -> (# s', Nothing #)
  (# s', _, value #) -> (# s', Just value #)

-- | Kills the pointer now, and runs its finalizer in this thread unless it has been run.
finalize :: Weak v -> IO ()
finalize (Weak weak) = IO $ \s -> case finalizeWeak# weak s of
  (# s', 0#, _ #) -> (# s', () #)
  (# s', _, action #) -> action s'
