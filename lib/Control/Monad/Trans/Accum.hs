-- | Adds output that can be read back, but only added to.
module Control.Monad.Trans.Accum where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Signatures
import Control.Monad.Trans
import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.State (StateT (..))
import qualified Control.Monad.Trans.State as State
import Control.Monad.Trans.Writer (WriterT (..))
import Data.Functor.Identity

-- | Given all the output so far, it gives its own.
newtype AccumT w m a = AccumT (w -> m (a, w))

type Accum w = AccumT w Identity

instance Functor m => Functor (AccumT w m) where
  fmap f = mapAccumT (fmap (\ ~(x, w) -> (f x, w)))

instance (Monoid w, Monad m) => Applicative (AccumT w m) where
  pure x = looks (const x)
  (<*>) = ap

instance (Monoid w, Monad m) => Monad (AccumT w m) where
  action >>= next = AccumT $ \before -> do
    ~(x, w) <- runAccumT action before
    ~(y, w') <- runAccumT (next x) (before <> w)
    return (y, w <> w')

instance (Monoid w, MonadPlus m) => Alternative (AccumT w m) where
  empty = lift mzero
  first <|> second = AccumT (\w -> runAccumT first w `mplus` runAccumT second w)

instance (Monoid w, MonadFix m) => MonadFix (AccumT w m) where
  mfix f = AccumT (\w -> mfix (\result -> runAccumT (f (fst result)) w))

instance (Monoid w, MonadPlus m) => MonadPlus (AccumT w m)
instance Monoid w => MonadTrans (AccumT w) where lift = readerToAccumT . lift
instance (Monoid w, MonadFail m) => MonadFail (AccumT w m) where fail = lift . fail
instance (Monoid w, MonadIO m) => MonadIO (AccumT w m) where liftIO = lift . liftIO

accum :: Monad m => (w -> (a, w)) -> AccumT w m a
accum step = AccumT (return . step)

look :: (Monoid w, Monad m) => AccumT w m w
look = looks id

looks :: (Monoid w, Monad m) => (w -> a) -> AccumT w m a
looks f = accum (\w -> (f w, mempty))

add :: Monad m => w -> AccumT w m ()
add w = accum (const ((), w))

runAccumT :: AccumT w m a -> w -> m (a, w)
runAccumT (AccumT step) = step

evalAccumT :: (Monad m, Monoid w) => AccumT w m a -> w -> m a
evalAccumT action = fmap fst . runAccumT action

execAccumT :: Monad m => AccumT w m a -> w -> m w
execAccumT action = fmap snd . runAccumT action

mapAccumT :: (m (a, w) -> n (b, w)) -> AccumT w m a -> AccumT w n b
mapAccumT f action = AccumT (f . runAccumT action)

runAccum :: Accum w a -> w -> (a, w)
runAccum action = runIdentity . runAccumT action

evalAccum :: Monoid w => Accum w a -> w -> a
evalAccum action = fst . runAccum action

execAccum :: Accum w a -> w -> w
execAccum action = snd . runAccum action

mapAccum :: ((a, w) -> (b, w)) -> Accum w a -> Accum w b
mapAccum = mapAccumT . fmap

readerToAccumT :: (Functor m, Monoid w) => ReaderT w m a -> AccumT w m a
readerToAccumT (ReaderT action) = AccumT (fmap (, mempty) . action)

writerToAccumT :: WriterT w m a -> AccumT w m a
writerToAccumT = AccumT . const . runWriterT

accumToStateT :: (Functor m, Monoid s) => AccumT s m a -> StateT s m a
accumToStateT (AccumT step) = StateT (\before -> fmap (\ ~(x, w) -> (x, before <> w)) (step before))

liftCallCC, liftCallCC' :: CallCC m (a, w) (b, w) -> CallCC (AccumT w m) a b
liftCallCC callCC body =
  AccumT (\w -> callCC (\jump -> runAccumT (body (\x -> AccumT (\_ -> jump (x, w)))) w))
liftCallCC' callCC body =
  AccumT (\w -> callCC (\jump -> runAccumT (body (\x -> AccumT (\now -> jump (x, now)))) w))

liftCatch :: Catch e m (a, w) -> Catch e (AccumT w m) a
liftCatch catch action handler =
  AccumT (\w -> runAccumT action w `catch` \e -> runAccumT (handler e) w)

liftListen :: Monad m => Listen w m (a, s) -> Listen w (AccumT s m) a
liftListen listen = AccumT . runStateT . State.liftListen listen . StateT . runAccumT

liftPass :: Monad m => Pass w m (a, s) -> Pass w (AccumT s m) a
liftPass pass = AccumT . runStateT . State.liftPass pass . StateT . runAccumT
