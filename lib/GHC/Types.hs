{-# LANGUAGE MagicHash #-}

module GHC.Types
  ( Bool (..), Char (..), Int (..), Word (..), Float (..), Double (..), Ordering (..), IO (..)
  , isTrue#, SPEC (..)
  ) where

import Kerr.Types

-- | A loop's parameter of this type asks GHC to specialise it.
data SPEC = SPEC | SPEC2
