{-# LANGUAGE MagicHash #-}

-- | The types of IORef and MVar, whose constructors only GHC.IORef and GHC.MVar export.
module Kerr.Cell where

import Kerr.Prim
import Kerr.Prim.Control
import Kerr.ST (STRef)
import Kerr.Types (isTrue#)

newtype IORef a = IORef (STRef RealWorld a)

instance Eq (IORef a) where
  IORef a == IORef b = a == b

data MVar a = MVar (MVar# RealWorld a)

instance Eq (MVar a) where
  MVar a == MVar b = isTrue# (sameMVar# a b)
