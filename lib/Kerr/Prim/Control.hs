{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | The primitives for sparks, exceptions, threads and MVars. Their C side is in reducer/ and prims/.
-- The runtime never looks inside an exception.
module Kerr.Prim.Control where

import Kerr.Kind (Unlifted)
import Kerr.Prim

data MVar# s a :: Unlifted
data ThreadId# :: Unlifted

-- | Why the runtime raises an exception of its own.
data Fault# :: Unlifted

-- Evaluation

-- | Offers a thunk to idle workers. The result is always 1.
foreign import prim "worker spark" par# :: a -> Int#

-- | Evaluates its argument, in order with other effects.
foreign import prim "block evaluate" seq# :: a -> State# s -> (# State# s, a #)

-- Exceptions

foreign import prim "block noreturn raise" raise# :: e -> a
foreign import prim "block raise" raiseIO# :: e -> State# RealWorld -> (# State# RealWorld, a #)

-- | The handler runs masked.
foreign import prim "block catch" catch#
  :: (State# RealWorld -> (# State# RealWorld, a #))
  -> (e -> State# RealWorld -> (# State# RealWorld, a #))
  -> State# RealWorld -> (# State# RealWorld, a #)

-- | Runs an action unmasked (0), masked (1), or masked even while it blocks (2).
foreign import prim "block with_mask" withMask#
  :: Int# -> (State# RealWorld -> (# State# RealWorld, a #))
  -> State# RealWorld -> (# State# RealWorld, a #)
foreign import prim "worker mask_state" getMaskingState#
  :: State# RealWorld -> (# State# RealWorld, Int# #)

-- | Registers the function that turns a fault into an exception.
foreign import prim "worker set_fault_maker" setFaultMaker#
  :: (Fault# -> e) -> State# RealWorld -> State# RealWorld

-- | 0: a cycle. 1: stuck on an MVar. 2: stack overflow. 3: heap overflow. 4: Ctrl-C.
-- 5: stuck in a transaction.
foreign import prim "fault_kind" faultKind# :: Fault# -> Int#

-- | Writes the whole message for an uncaught fault other than Ctrl-C to standard error, with
-- what this thread knows of its cause.
foreign import prim "worker report_fault" reportFault#
  :: Int# -> State# RealWorld -> State# RealWorld

-- Threads

-- | The new thread has its parent's masking state. An exception that ends it is dropped.
foreign import prim "block fork" fork#
  :: (State# RealWorld -> (# State# RealWorld, a #))
  -> State# RealWorld -> (# State# RealWorld, ThreadId# #)
foreign import prim "block fork_on" forkOn#
  :: Int# -> (State# RealWorld -> (# State# RealWorld, a #))
  -> State# RealWorld -> (# State# RealWorld, ThreadId# #)
foreign import prim "block yield" yield# :: State# RealWorld -> State# RealWorld

-- | Sleeps for a number of microseconds.
foreign import prim "block delay" delay# :: Int# -> State# s -> State# s
foreign import prim "block my_thread" myThreadId#
  :: State# RealWorld -> (# State# RealWorld, ThreadId# #)
foreign import prim "thread_number" threadNumber# :: ThreadId# -> Int#

-- | The worker that ran it last; or -1 - n, if forkOn# put it on capability n.
foreign import prim "worker thread_capability" threadCapability#
  :: ThreadId# -> State# RealWorld -> (# State# RealWorld, Int# #)

-- | A TaskWait of sched/task.h, or -1 if it has ended.
foreign import prim "worker thread_status" threadStatus#
  :: ThreadId# -> State# RealWorld -> (# State# RealWorld, Int# #)

-- | Whether this thread runs only on its present system thread, which runs no other.
foreign import prim "worker is_bound" isBound# :: State# RealWorld -> (# State# RealWorld, Int# #)
foreign import prim "worker set_bound" setBound# :: Int# -> State# RealWorld -> State# RealWorld

-- | Waits until a descriptor can be read (0) or written (1). The result is 0 or -errno.
foreign import prim "block await_descriptor" awaitDescriptor#
  :: Int# -> Int# -> State# RealWorld -> (# State# RealWorld, Int# #)

-- | Raises an exception in a thread, and waits until it has been raised.
foreign import prim "block throw_to" killThread#
  :: ThreadId# -> e -> State# RealWorld -> State# RealWorld

-- MVars. The first result of a try is 1 if it succeeded. If not, its value must not be used.

foreign import prim "block new_mvar" newMVar# :: State# s -> (# State# s, MVar# s a #)
foreign import prim "block take_mvar" takeMVar# :: MVar# s a -> State# s -> (# State# s, a #)
foreign import prim "block read_mvar" readMVar# :: MVar# s a -> State# s -> (# State# s, a #)
foreign import prim "block put_mvar" putMVar# :: MVar# s a -> a -> State# s -> State# s
foreign import prim "block try_take_mvar" tryTakeMVar#
  :: MVar# s a -> State# s -> (# State# s, Int#, a #)
foreign import prim "block try_read_mvar" tryReadMVar#
  :: MVar# s a -> State# s -> (# State# s, Int#, a #)
foreign import prim "block try_put_mvar" tryPutMVar#
  :: MVar# s a -> a -> State# s -> (# State# s, Int# #)
foreign import prim "same_mvar" sameMVar# :: MVar# s a -> MVar# s a -> Int#

-- | Notes the FILE:LINE:COL of this thread's next waits, for the message if it gets stuck.
foreign import prim "worker set_wait_place" setWaitPlace#
  :: Addr# -> State# RealWorld -> State# RealWorld

-- The process

foreign import prim "worker capability_count" capabilityCount#
  :: State# RealWorld -> (# State# RealWorld, Int# #)
foreign import prim "worker set_capability_count" setCapabilityCount#
  :: Int# -> State# RealWorld -> State# RealWorld
foreign import prim "processor_count" processorCount#
  :: State# RealWorld -> (# State# RealWorld, Int# #)

-- | The command line without the runtime's options. Argument 0 is the program's name.
foreign import prim "worker argument_count" argumentCount#
  :: State# RealWorld -> (# State# RealWorld, Int# #)
foreign import prim "worker argument" argument#
  :: Int# -> State# RealWorld -> (# State# RealWorld, Addr# #)

-- | A full collection.
foreign import prim "block collect" collect# :: State# RealWorld -> State# RealWorld

-- | Ends the program with a status, or by the signal -n if the status n is negative.
-- It flushes nothing.
foreign import prim "block exit" exit# :: Int# -> State# RealWorld -> (# State# RealWorld, a #)
