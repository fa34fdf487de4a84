{-# LANGUAGE MagicHash #-}

module GHC.Base
  ( module GHC.Prim, module GHC.Types, unIO, shiftL#, shiftRL#, iShiftL#, iShiftRA#, iShiftRL#
  , build, augment, oneShot, lazy, inline, ord, unsafeChr, eqString, getTag, assert
  , quotInt, remInt, divInt, modInt, quotRemInt, divModInt, maxInt, minInt, compareInt
  , returnIO, bindIO, thenIO, failIO
  , String, Maybe (..), NonEmpty (..), Eq (..), Ord (..), Semigroup (..), Monoid (..)
  , Functor (..), Applicative (..), Alternative (..), Monad (..), MonadPlus (..)
  , (&&), (||), not, otherwise, id, const, (.), flip, ($), ($!), until, asTypeOf
  , error, errorWithoutStackTrace, undefined, map, foldr, (++), mapM, sequence
  , (<**>), (=<<), ap, join, when, liftA, liftA3, liftM, liftM2, liftM3, liftM4, liftM5
  ) where

import Control.Applicative
import Control.Exception (assert)
import Control.Monad hiding (mapM, sequence)
import GHC.Exts
import GHC.List (foldr)
import GHC.Prim
import GHC.Types
import Kerr.Char (ord, unsafeChr)
import Kerr.List.Build (eqString)
import Kerr.Monoid (Semigroup (..))
import Kerr.NonEmpty
import Kerr.Types (unIO)
import Prelude hiding (foldr, mapM, sequence)

quotInt, remInt, divInt, modInt :: Int -> Int -> Int
quotInt = quot
remInt = rem
divInt = div
modInt = mod

quotRemInt, divModInt :: Int -> Int -> (Int, Int)
quotRemInt = quotRem
divModInt = divMod

compareInt :: Int -> Int -> Ordering
compareInt = compare

maxInt, minInt :: Int
maxInt = maxBound
minInt = minBound

getTag :: a -> Int#
getTag x = dataToTag# x

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment produce = produce (:)

mapM :: Monad m => (a -> m b) -> [a] -> m [b]
mapM = traverse

sequence :: Monad m => [m a] -> m [a]
sequence = sequenceA

returnIO :: a -> IO a
returnIO = return

bindIO :: IO a -> (a -> IO b) -> IO b
bindIO = (>>=)

thenIO :: IO a -> IO b -> IO b
thenIO = (>>)

failIO :: String -> IO a
failIO = fail
