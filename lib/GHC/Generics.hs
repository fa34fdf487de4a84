{-# LANGUAGE MagicHash, TypeOperators #-}

-- | Any algebraic type, seen as a sum of products.
module GHC.Generics
  ( module Kerr.Generics, module Kerr.Generics.Metadata, module Kerr.Generics.Unboxed
  ) where

import Kerr.Generics
import Kerr.Generics.Classes ()
import Kerr.Generics.Instances ()
import Kerr.Generics.Lifted ()
import Kerr.Generics.Metadata
import Kerr.Generics.Unboxed
