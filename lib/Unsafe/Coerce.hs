module Unsafe.Coerce (unsafeCoerce) where

import Kerr.Prim (unsafeCoerce)
