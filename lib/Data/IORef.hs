{-# LANGUAGE MagicHash, UnboxedTuples #-}

module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef, mkWeakIORef
  ) where

import Kerr.Cell (IORef (..))
import Kerr.IO (evaluate)
import Kerr.Prim
import Kerr.Prim.Array
import Kerr.Prim.Weak (mkWeakMutVar#)
import Kerr.ST
import Kerr.Types (IO (..))
import Kerr.Weak (Weak, weakFrom)

newIORef :: a -> IO (IORef a)
newIORef x = IORef <$> stToIO (newSTRef x)

readIORef :: IORef a -> IO a
readIORef (IORef ref) = stToIO (readSTRef ref)
{-# INLINE readIORef #-}

writeIORef, atomicWriteIORef :: IORef a -> a -> IO ()
writeIORef (IORef ref) x = stToIO (writeSTRef ref x)
{-# INLINE writeIORef #-}
atomicWriteIORef ref x = atomicModifyIORef ref (\_ -> (x, ()))

modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef ref f = readIORef ref >>= \x -> writeIORef ref (f x)
{-# INLINE modifyIORef #-}
modifyIORef' ref f = readIORef ref >>= \x -> writeIORef ref $! f x
{-# INLINE modifyIORef' #-}

atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef ref f = do
  (_, result) <- installPending ref f
  return result
atomicModifyIORef' ref f = do
  (new, result) <- installPending ref f
  _ <- evaluate new
  evaluate result

-- | Stores the first half of the function's result before it is evaluated. So the function
-- runs once however many threads contend. NOINLINE keeps the caller's demand out of the loop.
installPending :: IORef a -> (a -> (a, b)) -> IO (a, b)
installPending (IORef (STRef cell)) f = IO attempt
  where
    attempt s0 = case readMutVar# cell s0 of
      (# s1, old #) ->
        let pair = f old
         in case swapMutVarIf# cell old (fst pair) s1 of
              (# s2, 0# #) -> attempt s2
              (# s2, _ #) -> (# s2, pair #)
{-# NOINLINE installPending #-}

mkWeakIORef :: IORef a -> IO () -> IO (Weak (IORef a))
mkWeakIORef ref@(IORef (STRef cell)) (IO finalizer) =
  weakFrom (\s -> mkWeakMutVar# cell ref finalizer s)
