-- | Alternative and MonadPlus.
module Kerr.Alternative where

import Kerr.IO.Error (catchIOError)
import Kerr.Monad (liftA2)

infixl 3 <|>

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some action = let more = liftA2 (:) action (more <|> pure []) in more
  many action = let others = liftA2 (:) action others <|> pure [] in others

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> other = other
  found <|> _ = found

instance Alternative IO where
  empty = fail "mzero"
  first <|> second = catchIOError first (\_ -> second)

instance MonadPlus []
instance MonadPlus Maybe
instance MonadPlus IO
