{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | The primitives for transactions. Their C side is in prims/stm/.
-- A status is 0 for done, 1 for retried, 2 for a conflict, and 3 for a commit that gave way to a
-- reservation.
module Kerr.STM.Prim where

import Kerr.Kind (Unlifted)
import Kerr.Prim
import Kerr.Prim.Weak (Weak#)

data TVar# s a :: Unlifted

-- | What one attempt at a transaction has read and written.
data Log# :: Unlifted

foreign import prim "block new_tvar" newTVar# :: a -> State# s -> (# State# s, TVar# s a #)
foreign import prim "peek_tvar" readTVarIO# :: TVar# s a -> State# s -> (# State# s, a #)
foreign import prim "is_same_object" sameTVar# :: TVar# s a -> TVar# s a -> Int#
foreign import prim "block make_weak" mkWeakTVar#
  :: TVar# s a -> v -> (State# s -> (# State# s, c #)) -> State# s -> (# State# s, Weak# v #)

-- | Takes the time, in nanoseconds, until which the log reserves what it touches; or 0.
foreign import prim "block stm_begin" begin# :: Int# -> State# s -> (# State# s, Log# #)

-- | After a conflict the value must not be used.
foreign import prim "block stm_read" read#
  :: Log# -> TVar# s a -> State# s -> (# State# s, Int#, a #)
foreign import prim "block stm_write" write#
  :: Log# -> TVar# s a -> a -> State# s -> (# State# s, Int# #)

foreign import prim "stm_checkpoint" checkpoint# :: Log# -> State# s -> (# State# s, Int# #)

-- | Undoes the writes since a checkpoint.
foreign import prim "worker stm_roll_back" rollBack# :: Log# -> Int# -> State# s -> State# s

foreign import prim "worker stm_commit" commit# :: Log# -> State# s -> (# State# s, Int# #)

-- | Waits until a variable in the log may have changed.
foreign import prim "block stm_sleep" sleep# :: Log# -> State# s -> State# s

-- | Gives up the log's reservations.
foreign import prim "stm_release" release# :: Log# -> State# s -> State# s

-- | Lets an exception from another thread pass, and runs the handler with the mask unchanged.
foreign import prim "block catch_synchronous" catchSynchronous#
  :: (State# s -> (# State# s, Int#, a #)) -> (e -> State# s -> (# State# s, Int#, a #))
  -> State# s -> (# State# s, Int#, a #)

foreign import prim "monotonic_nanoseconds" now# :: State# s -> (# State# s, Int# #)
