{-# LANGUAGE MagicHash, PolyKinds, TypeFamilies #-}

-- | The representations of unboxed fields.
module Kerr.Generics.Unboxed where

import GHC.Ptr (Ptr)
import Kerr.NFData
import Kerr.Prim (Addr#, Char#, Double#, Float#, Int#, Word#)

data family URec a (p :: k)

data instance URec (Ptr ()) p = UAddr {uAddr# :: Addr#}
data instance URec Char p = UChar {uChar# :: Char#}
data instance URec Double p = UDouble {uDouble# :: Double#}
data instance URec Float p = UFloat {uFloat# :: Float#}
data instance URec Int p = UInt {uInt# :: Int#}
data instance URec Word p = UWord {uWord# :: Word#}

instance RnfRep (URec a) where
  rnfRep = rwhnf

instance LiftRnfRep (URec a) where
  liftRnfRep _ = rwhnf

type UAddr = URec (Ptr ())
type UChar = URec Char
type UDouble = URec Double
type UFloat = URec Float
type UInt = URec Int
type UWord = URec Word
