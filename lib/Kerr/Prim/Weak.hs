{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | The primitives for weak pointers, stable pointers and stable names.
module Kerr.Prim.Weak where

import Kerr.Kind (Unlifted)
import Kerr.Prim
import Kerr.Prim.Control (MVar#, ThreadId#)

data Weak# v :: Unlifted
data StableName# a :: Unlifted

-- | Keeps the value and the finalizer alive for as long as something else keeps the key alive.
-- Then the finalizer runs, in another thread, which drops its exceptions.
foreign import prim "block make_weak" mkWeak#
  :: k -> v -> (State# RealWorld -> (# State# RealWorld, c #))
  -> State# RealWorld -> (# State# RealWorld, Weak# v #)
foreign import prim "block make_plain_weak" mkWeakNoFinalizer#
  :: k -> v -> State# RealWorld -> (# State# RealWorld, Weak# v #)

-- The same, for keys that are unlifted, and so are never copied or rebuilt.
foreign import prim "block make_weak" mkWeakMutVar#
  :: MutVar# s a -> v -> (State# RealWorld -> (# State# RealWorld, c #))
  -> State# RealWorld -> (# State# RealWorld, Weak# v #)
foreign import prim "block make_plain_weak" mkWeakMutVarNoFinalizer#
  :: MutVar# s a -> v -> State# RealWorld -> (# State# RealWorld, Weak# v #)
foreign import prim "block make_weak" mkWeakMVar#
  :: MVar# s a -> v -> (State# RealWorld -> (# State# RealWorld, c #))
  -> State# RealWorld -> (# State# RealWorld, Weak# v #)
foreign import prim "block make_plain_weak" mkWeakThread#
  :: ThreadId# -> v -> State# RealWorld -> (# State# RealWorld, Weak# v #)

-- | The first result is 1 if the pointer is alive. If not, the second must not be used.
foreign import prim "block deref_weak" deRefWeak#
  :: Weak# v -> State# RealWorld -> (# State# RealWorld, Int#, v #)

-- | Kills the pointer and calls its C finalizers. Gives 1 and its finalizer, if one is left to run.
foreign import prim "block finalize_weak" finalizeWeak#
  :: Weak# v -> State# RealWorld
  -> (# State# RealWorld, Int#, State# RealWorld -> (# State# RealWorld, c #) #)

-- | Takes a function, its argument, and 1 if the next address goes before that argument. Gives 0
-- if the pointer is dead. C finalizers run newest first, and at the latest when the program ends.
foreign import prim "add_c_finalizer" addCFinalizerToWeak#
  :: Addr# -> Addr# -> Int# -> Addr# -> Weak# v
  -> State# RealWorld -> (# State# RealWorld, Int# #)

-- | Keeps an object alive up to this point.
foreign import prim "touch" touch# :: a -> State# s -> State# s

foreign import prim "block make_stable_name" makeStableName#
  :: a -> State# RealWorld -> (# State# RealWorld, StableName# a #)
foreign import prim "total stable_name_number" stableNameToInt# :: StableName# a -> Int#
foreign import prim "total is_same_object" eqStableName# :: StableName# a -> StableName# b -> Int#
