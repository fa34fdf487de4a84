{-# LANGUAGE GADTs, MagicHash, PolyKinds, ScopedTypeVariables #-}

module Unsafe.Coerce (unsafeCoerce, unsafeCoerce#, UnsafeEquality (..), unsafeEqualityProof) where

import Kerr.Kind (refined)
import Kerr.Prim (unsafeCoerce#)
import qualified Kerr.Prim as Prim

unsafeCoerce :: a -> b
unsafeCoerce value = refined (Prim.unsafeCoerce value)

data UnsafeEquality (a :: k) (b :: k) where
  UnsafeRefl :: UnsafeEquality a a

unsafeEqualityProof :: forall k (a :: k) (b :: k). UnsafeEquality a b
unsafeEqualityProof = unsafeCoerce (UnsafeRefl :: UnsafeEquality a a)
