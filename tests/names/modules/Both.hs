module Both (module Both, module S) where

import Shapes as S (area)
import qualified Shapes as S

own = ()
