{-# LANGUAGE MagicHash #-}

module GHC.Types
  ( Bool (..), Char (..), Int (..), Word (..), Float (..), Double (..), Ordering (..), IO (..)
  , isTrue#, SPEC (..), Type, Constraint, TYPE, RuntimeRep (..), Nat, Symbol, Coercible, type (~~)
  , Any
  ) where

import Kerr.Kind
import Kerr.Spec
import Kerr.Types
