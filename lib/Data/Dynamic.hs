{-# LANGUAGE GADTs, PolyKinds, ScopedTypeVariables #-}

-- | Values that carry their type.
module Data.Dynamic
  (Dynamic (..), toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep, Typeable) where

import Data.Kind (Type)
import Kerr.Exception (Exception)
import Type.Reflection

data Dynamic where
  Dynamic :: forall a. TypeRep a -> a -> Dynamic

instance Show Dynamic where
  showsPrec _ (Dynamic rep _) = showString "<<" . shows rep . showString ">>"

instance Exception Dynamic

toDyn :: Typeable a => a -> Dynamic
toDyn = Dynamic typeRep

fromDynamic :: forall a. Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic rep x)
  | Just HRefl <- eqTypeRep rep (typeRep @a) = Just x
  | otherwise = Nothing

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn dynamic fallback = maybe fallback id (fromDynamic dynamic)

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic function f) (Dynamic argument x)
  | Fun from to <- function
  , Just HRefl <- eqTypeRep from argument
  , Just HRefl <- eqTypeRep (typeRepKind to) (typeRep @Type) = Just (Dynamic to (f x))
  | otherwise = Nothing

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp f x = maybe (errorWithoutStackTrace problem) id (dynApply f x)
  where
    problem = "Type error in dynamic application.\nCan't apply function "
      ++ show f ++ " to argument " ++ show x

dynTypeRep :: Dynamic -> SomeTypeRep
dynTypeRep (Dynamic rep _) = SomeTypeRep rep
