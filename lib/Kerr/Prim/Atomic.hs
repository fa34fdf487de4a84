{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | Atomic operations on variables, arrays and addresses. Each is a full barrier.
module Kerr.Prim.Atomic where

import Kerr.Prim
import Kerr.Prim.Array
import Kerr.Prim.Boxed

-- Words. Each gives the old value.

foreign import prim "atomic_read_int" atomicReadIntArray#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "atomic_write_int" atomicWriteIntArray#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> State# s
foreign import prim "swap_int_if" casIntArray#
  :: MutableByteArray# s -> Int# -> Int# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "fetch_add" fetchAddIntArray#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "fetch_sub" fetchSubIntArray#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "fetch_and" fetchAndIntArray#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "fetch_nand" fetchNandIntArray#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "fetch_or" fetchOrIntArray#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "fetch_xor" fetchXorIntArray#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "exchange_at" atomicExchangeWordAddr#
  :: Addr# -> Word# -> State# s -> (# State# s, Word# #)
foreign import prim "swap_at_if" atomicCasWordAddr#
  :: Addr# -> Word# -> Word# -> State# s -> (# State# s, Word# #)
foreign import prim "exchange_at" atomicExchangeAddrAddr#
  :: Addr# -> Addr# -> State# s -> (# State# s, Addr# #)
foreign import prim "swap_at_if" atomicCasAddrAddr#
  :: Addr# -> Addr# -> Addr# -> State# s -> (# State# s, Addr# #)

-- Pointers. A swap gives 0 and the new value, or 1 and the value that is there instead.

foreign import prim "total is_same_object" reallyUnsafePtrEquality# :: a -> a -> Int#
foreign import prim "worker swap_element_if" swapElementIf#
  :: MutableArray# s a -> Int# -> a -> a -> State# s -> (# State# s, Int# #)
foreign import prim "worker swap_element_if" swapSmallElementIf#
  :: SmallMutableArray# s a -> Int# -> a -> a -> State# s -> (# State# s, Int# #)

casMutVar# :: MutVar# s a -> a -> a -> State# s -> (# State# s, Int#, a #)
casMutVar# var old new s = swapOutcome new (readMutVar# var) (swapMutVarIf# var old new) s

casArray# :: MutableArray# s a -> Int# -> a -> a -> State# s -> (# State# s, Int#, a #)
casArray# array i old new s =
  swapOutcome new (readArray# array i) (swapElementIf# array i old new) s

casSmallArray# :: SmallMutableArray# s a -> Int# -> a -> a -> State# s -> (# State# s, Int#, a #)
casSmallArray# array i old new s =
  swapOutcome new (readSmallArray# array i) (swapSmallElementIf# array i old new) s

swapOutcome
  :: a -> (State# s -> (# State# s, a #)) -> (State# s -> (# State# s, Int# #))
  -> State# s -> (# State# s, Int#, a #)
swapOutcome new load swap s0 = case swap s0 of
  (# s1, 0# #) -> case load s1 of (# s2, current #) -> (# s2, 1#, current #)
  (# s1, _ #) -> (# s1, 0#, new #)
{-# INLINE swapOutcome #-}

-- | Gives the old value and the new one, which is not evaluated.
atomicModifyMutVar_# :: MutVar# s a -> (a -> a) -> State# s -> (# State# s, a, a #)
atomicModifyMutVar_# var f s = installLazily var f (\new -> new) s

-- | The function gives a record whose first field is the new value. The results are the old value
-- and that record, which is not evaluated.
atomicModifyMutVar2# :: MutVar# s a -> (a -> c) -> State# s -> (# State# s, a, c #)
atomicModifyMutVar2# var f s = installLazily var f firstField s

-- | The function gives a pair of the new value and the result.
atomicModifyMutVar# :: MutVar# s a -> (a -> b) -> State# s -> (# State# s, c #)
atomicModifyMutVar# var f s0 = case atomicModifyMutVar2# var f s0 of
  (# s1, _, pair #) -> (# s1, case unsafeCoerce pair of (_, result) -> result #)

-- | Any record's first pointer lies where a pair's does.
firstField :: record -> a
firstField record = case unsafeCoerce record of (field, _) -> field

-- | NOINLINE keeps the caller's demand out of the loop.
installLazily :: MutVar# s a -> (a -> c) -> (c -> a) -> State# s -> (# State# s, a, c #)
installLazily var f select s0 = case readMutVar# var s0 of
  (# s1, old #) ->
    let result = f old
     in case swapMutVarIf# var old (select result) s1 of
          (# s2, 0# #) -> installLazily var f select s2
          (# s2, _ #) -> (# s2, old, result #)
{-# NOINLINE installLazily #-}
