{-# LANGUAGE MagicHash, UnboxedTuples, RankNTypes #-}

-- | The ST monad and its references.
module Kerr.ST where

import Kerr.IO (unsafeInterleaveIO)
import Kerr.Monad (liftA2)
import Kerr.Prim
import Kerr.Prim.Array
import Kerr.Types (IO (..), isTrue#)

newtype ST s a = ST (State# s -> (# State# s, a #))

unST :: ST s a -> State# s -> (# State# s, a #)
unST (ST action) = action

instance Functor (ST s) where
  fmap f (ST action) = ST (\s -> case action s of (# s', x #) -> (# s', f x #))
  {-# INLINE fmap #-}

instance Applicative (ST s) where
  pure x = ST (\s -> (# s, x #))
  {-# INLINE pure #-}
  first <*> second = liftA2 id first second
  {-# INLINE (<*>) #-}
  liftA2 f first second = first >>= \x -> second >>= \y -> pure (f x y)
  {-# INLINE liftA2 #-}
  first *> second = first >>= \_ -> second
  {-# INLINE (*>) #-}

instance Monad (ST s) where
  ST action >>= next = ST (\s -> case action s of (# s', x #) -> unST (next x) s')
  {-# INLINE (>>=) #-}

instance MonadFail (ST s) where
  fail message = errorWithoutStackTrace message

instance Semigroup a => Semigroup (ST s a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ST s a) where
  mempty = pure mempty

instance Show (ST s a) where
  show _ = "<<ST action>>"

runST :: (forall s. ST s a) -> a
runST action = runRW# (\s -> case unST action s of (# _, x #) -> x)
{-# INLINE runST #-}

stToIO :: ST RealWorld a -> IO a
stToIO (ST action) = IO action

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO action = unsafeCoerce action

unsafeIOToST :: IO a -> ST s a
unsafeIOToST action = unsafeCoerce action

unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST action = unsafeIOToST (unsafeInterleaveIO (unsafeSTToIO action))

data STRef s a = STRef (MutVar# s a)

instance Eq (STRef s a) where
  STRef a == STRef b = isTrue# (sameMutVar# a b)

newSTRef :: a -> ST s (STRef s a)
newSTRef x = ST (\s -> case newMutVar# x s of (# s', cell #) -> (# s', STRef cell #))

readSTRef :: STRef s a -> ST s a
readSTRef (STRef cell) = ST (\s -> readMutVar# cell s)
{-# INLINE readSTRef #-}

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef cell) x = ST (\s -> case writeMutVar# cell x s of s' -> (# s', () #))
{-# INLINE writeSTRef #-}
