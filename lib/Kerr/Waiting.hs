{-# LANGUAGE MagicHash #-}

-- | The compiler wraps these around the user's calls of operations that wait on an MVar, so that
-- the message for a stuck thread has a position. The number is the operation's arity.
module Kerr.Waiting (waitingAt1, waitingAt2) where

import Kerr.IO (effect)
import Kerr.Prim
import Kerr.Prim.Control

waitingAt :: Addr# -> IO a -> IO a
waitingAt place action = effect (\s -> setWaitPlace# place s) >> action
{-# INLINE waitingAt #-}

waitingAt1 :: Addr# -> (a -> IO r) -> a -> IO r
waitingAt1 place operation a = waitingAt place (operation a)
{-# INLINE waitingAt1 #-}

waitingAt2 :: Addr# -> (a -> b -> IO r) -> a -> b -> IO r
waitingAt2 place operation a b = waitingAt place (operation a b)
{-# INLINE waitingAt2 #-}
