module GHC.STRef (STRef (..), newSTRef, readSTRef, writeSTRef) where

import Kerr.ST
