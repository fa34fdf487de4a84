{-# LANGUAGE MagicHash #-}

module GHC.Exts
  ( Int (..), Word (..), Double (..), Float (..), Char (..), isTrue#, module GHC.Prim
  , shiftL#, shiftRL#, iShiftL#, iShiftRA#, iShiftRL#
  , build, oneShot, inline, lazy, IsString (..), IsList (..), Down (..), the, sortWith, groupWith
  , Constraint, TYPE, RuntimeRep (..), VecCount (..), VecElem (..), Coercible, type (~~), Any
  , Ptr (..), FunPtr (..), SpecConstrAnnotation (..)
  ) where

import Data.Function (on)
import Data.List (groupBy, sortOn)
import Data.Ord (Down (..))
import Data.String (IsString (..))
import GHC.IsList (IsList (..))
import GHC.Prim
import GHC.Ptr (FunPtr (..), Ptr (..))
import Kerr.IO (evaluate, unsafePerformIO)
import Kerr.Kind
import Kerr.List.Build (build)
import Kerr.Prim (oneShot)
import Kerr.Types (Char (..), Double (..), Float (..), Int (..), Word (..), isTrue#)

-- Unlike the unchecked shifts, these allow a count above 63.

shiftL#, shiftRL# :: Word# -> Int# -> Word#
shiftL# x n = int2Word# (iShiftL# (word2Int# x) n)
shiftRL# x n = int2Word# (iShiftRL# (word2Int# x) n)

iShiftL#, iShiftRA#, iShiftRL# :: Int# -> Int# -> Int#
iShiftL# x n = if isTrue# (n <# 64#) then uncheckedIShiftL# x n else 0#
iShiftRA# x n = if isTrue# (n <# 64#) then uncheckedIShiftRA# x n else uncheckedIShiftRA# x 63#
iShiftRL# x n = if isTrue# (n <# 64#) then uncheckedIShiftRL# x n else 0#

-- | For GHC's ANN pragmas, which Kerr ignores.
data SpecConstrAnnotation = NoSpecConstr | ForceSpecConstr deriving Eq

inline :: a -> a
inline x = x

-- | Hides the demand for its argument, which an effect's result does not pass on.
lazy :: a -> a
lazy x = unsafePerformIO (evaluate x)
{-# NOINLINE lazy #-}

the :: Eq a => [a] -> a
the [] = errorWithoutStackTrace "GHC.Exts.the: empty list"
the (x : xs)
  | all (== x) xs = x
  | otherwise = errorWithoutStackTrace "GHC.Exts.the: non-identical list"

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith = sortOn

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortOn key

deriving instance Bounded VecCount
deriving instance Enum VecCount

deriving instance Bounded VecElem
deriving instance Enum VecElem
