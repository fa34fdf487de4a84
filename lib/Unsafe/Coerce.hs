{-# LANGUAGE GADTs, MagicHash, PolyKinds, ScopedTypeVariables #-}

module Unsafe.Coerce (unsafeCoerce, unsafeCoerce#, UnsafeEquality (..), unsafeEqualityProof) where

import Kerr.Prim (unsafeCoerce, unsafeCoerce#)

data UnsafeEquality (a :: k) (b :: k) where
  UnsafeRefl :: UnsafeEquality a a

unsafeEqualityProof :: forall k (a :: k) (b :: k). UnsafeEquality a b
unsafeEqualityProof = unsafeCoerce (UnsafeRefl :: UnsafeEquality a a)
