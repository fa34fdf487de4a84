module Kerr.Spec where

-- | A loop with a parameter of this type is copied for each pattern of constructors in its state.
data SPEC = SPEC | SPEC2
