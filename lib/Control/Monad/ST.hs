module Control.Monad.ST (ST, runST, fixST, RealWorld, stToIO) where

import Kerr.Fix (fixST)
import Kerr.Prim (RealWorld)
import Kerr.ST
