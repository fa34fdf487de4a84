{-# LANGUAGE MagicHash, UnboxedTuples #-}

module GHC.Stable
  ( StablePtr (..), newStablePtr, deRefStablePtr, freeStablePtr
  , castStablePtrToPtr, castPtrToStablePtr
  ) where

import GHC.Ptr (Ptr (..))
import Kerr.IO (effect)
import Kerr.Prim
import Kerr.Prim.Addr
import Kerr.Types

data StablePtr a = StablePtr (StablePtr# a)

foreign import prim "total identity" toAddress# :: StablePtr# a -> Addr#
foreign import prim "total identity" fromAddress# :: Addr# -> StablePtr# a

instance Eq (StablePtr a) where
  StablePtr a == StablePtr b = isTrue# (eqStablePtr# a b)

newStablePtr :: a -> IO (StablePtr a)
newStablePtr x = IO (\s -> case makeStablePtr# x s of (# s', p #) -> (# s', StablePtr p #))

deRefStablePtr :: StablePtr a -> IO a
deRefStablePtr (StablePtr p) = IO (\s -> deRefStablePtr# p s)

freeStablePtr :: StablePtr a -> IO ()
freeStablePtr (StablePtr p) = effect (\s -> freeStablePtr# p s)

castStablePtrToPtr :: StablePtr a -> Ptr ()
castStablePtrToPtr (StablePtr p) = Ptr (toAddress# p)

castPtrToStablePtr :: Ptr () -> StablePtr a
castPtrToStablePtr (Ptr a) = StablePtr (fromAddress# a)
