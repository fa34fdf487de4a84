{-# LANGUAGE RankNTypes #-}

-- | ST whose steps run only when their result, or that of a later step on the state, is needed.
module Control.Monad.ST.Lazy
  (ST, runST, fixST, strictToLazyST, lazyToStrictST, RealWorld, stToIO) where

import Control.Exception (evaluate)
import Control.Monad (ap, liftM)
import Control.Monad.Fix (MonadFix (..), fix)
import Control.Parallel (pseq)
import Kerr.Prim (RealWorld)
import qualified Kerr.ST as Strict

-- | Evaluating a Progress performs every step before it.
data Progress = Reached

newtype ST s a = ST (Progress -> (a, Progress))

instance Functor (ST s) where
  fmap = liftM

instance Applicative (ST s) where
  pure x = ST (\before -> (x, before))
  (<*>) = ap

instance Monad (ST s) where
  action >>= next = ST (\before -> let (x, middle) = step action before in step (next x) middle)

instance MonadFail (ST s) where
  fail = errorWithoutStackTrace

instance MonadFix (ST s) where
  mfix = fixST

step :: ST s a -> Progress -> (a, Progress)
step (ST action) = action

runST :: (forall s. ST s a) -> a
runST action = fst (step action Reached)

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (\before -> fix (\result -> step (f (fst result)) before))

strictToLazyST :: Strict.ST s a -> ST s a
strictToLazyST action = ST (perform action)

perform :: Strict.ST s a -> Progress -> (a, Progress)
perform action before =
  before `pseq` Strict.runST (Strict.unsafeIOToST (Strict.unsafeSTToIO (finish <$> action)))
  where
    finish x = (x, Reached)
{-# NOINLINE perform #-}

lazyToStrictST :: ST s a -> Strict.ST s a
lazyToStrictST action = Strict.unsafeIOToST $ do
  (x, after) <- evaluate (step action Reached)
  x <$ evaluate after

stToIO :: ST RealWorld a -> IO a
stToIO = Strict.stToIO . lazyToStrictST
