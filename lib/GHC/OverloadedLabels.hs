{-# LANGUAGE AllowAmbiguousTypes, DataKinds #-}

-- | What #name means under OverloadedLabels.
module GHC.OverloadedLabels (IsLabel (..)) where

import Kerr.Kind (Symbol)

class IsLabel (x :: Symbol) a where
  fromLabel :: a
