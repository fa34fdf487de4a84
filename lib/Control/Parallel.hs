{-# LANGUAGE MagicHash #-}

-- | The two annotations from which parallel evaluation is built.
module Control.Parallel (par, pseq) where

import Kerr.Prim (pseq)
import Kerr.Prim.Control (par#)
import Kerr.Types (Int (..))

infixr 0 `par`

-- | Offers the first argument to idle workers, and is the second. The pseq keeps a demand
-- for the first from moving ahead of the offer.
par :: a -> b -> b
par x result = I# (par# x) `pseq` result
{-# INLINE par #-}
