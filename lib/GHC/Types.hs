{-# LANGUAGE MagicHash #-}

module GHC.Types
  ( Bool (..), Char (..), Int (..), Word (..), Float (..), Double (..), Ordering (..), IO (..)
  , isTrue#, SPEC (..)
  ) where

import Kerr.Spec
import Kerr.Types
