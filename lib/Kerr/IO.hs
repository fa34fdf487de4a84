{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples, RankNTypes #-}

-- | Control in IO: catching, masking and cleaning up. See Note [Raised].
module Kerr.IO where

import Kerr.Classes
import Kerr.Monad
import Kerr.Num
import Kerr.Prim
import Kerr.Prim.Control
import Kerr.Raise
import Kerr.Types

-- | A primitive effect with no result.
effect :: (State# RealWorld -> State# RealWorld) -> IO ()
effect run = IO (\s -> case run s of s' -> (# s', () #))
{-# INLINE effect #-}

-- | A primitive effect whose result is a number.
intEffect :: (State# RealWorld -> (# State# RealWorld, Int# #)) -> IO Int
intEffect run = IO (\s -> case run s of (# s', n #) -> (# s', I# n #))
{-# INLINE intEffect #-}

-- | NOINLINE keeps the demands of the caller from moving ahead of the action's effects.
unsafePerformIO :: IO a -> a
unsafePerformIO (IO action) = runRW# (\s -> case action s of (# _, x #) -> x)
{-# NOINLINE unsafePerformIO #-}

unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = IO (\s -> (# s, unsafePerformIO action #))
{-# NOINLINE unsafeInterleaveIO #-}

evaluate :: a -> IO a
evaluate x = IO (\s -> seq# x s)

raiseIO :: Raised -> IO a
raiseIO raised = IO (\s -> raiseIO# raised s)

catchRaised :: IO a -> (Raised -> IO a) -> IO a
catchRaised (IO action) handler = IO (\s -> catch# action (\raised -> unIO (handler raised)) s)

-- | 0 is unmasked, 1 is masked, and 2 is masked even while blocked.
maskLevel :: IO Int
maskLevel = intEffect (\s -> getMaskingState# s)

withMaskLevel :: Int -> IO a -> IO a
withMaskLevel (I# level) (IO action) = IO (\s -> withMask# level action s)

mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask body = maskLevel >>= \outer -> withMaskLevel (max 1 outer) (body (withMaskLevel outer))
uninterruptibleMask body = maskLevel >>= \outer -> withMaskLevel 2 (body (withMaskLevel outer))

mask_, uninterruptibleMask_ :: IO a -> IO a
mask_ action = mask (\_ -> action)
uninterruptibleMask_ action = withMaskLevel 2 action

onException, finally :: IO a -> IO b -> IO a
onException action cleanUp = catchRaised action (\raised -> cleanUp >> raiseIO raised)
finally action cleanUp = bracket (return ()) (\_ -> cleanUp) (\_ -> action)

bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = mask (\restore -> do
  resource <- acquire
  result <- restore (use resource) `onException` release resource
  _ <- release resource
  return result)
bracketOnError acquire release use = mask (\restore -> do
  resource <- acquire
  restore (use resource) `onException` release resource)

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = bracket before (\_ -> after) (\_ -> action)
