{-# LANGUAGE MagicHash, UnboxedTuples #-}

module GHC.ST
  (ST (..), STRep, STret (..), liftST, runST, unsafeInterleaveST, unsafeDupableInterleaveST) where

import Control.Monad.ST.Unsafe
import Kerr.Prim (State#)
import Kerr.ST

type STRep s a = State# s -> (# State# s, a #)

data STret s a = STret (State# s) a

liftST :: ST s a -> State# s -> STret s a
liftST (ST action) s = case action s of (# s', x #) -> STret s' x
