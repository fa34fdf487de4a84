{-# LANGUAGE MagicHash #-}

module System.Mem (performGC, performMajorGC, performMinorGC) where

import Kerr.IO (effect)
import Kerr.Prim.Control (collect#)

-- | Each makes a full collection.
performGC, performMajorGC, performMinorGC :: IO ()
performGC = effect (\s -> collect# s)
performMajorGC = performGC
performMinorGC = performGC
