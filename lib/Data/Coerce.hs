-- | Conversion, at no cost, between types that have one representation.
module Data.Coerce (Coercible, coerce) where

import Kerr.Kind (Coercible)
import Kerr.Prim (coerce)
