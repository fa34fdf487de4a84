{-# LANGUAGE PolyKinds, TypeFamilies #-}

module Data.String (String, IsString (..), lines, words, unlines, unwords) where

import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))

class IsString a where
  fromString :: String -> a

-- | It matches any list, so that a literal that is known to be one is a String.
instance a ~ Char => IsString [a] where
  fromString text = text

instance IsString a => IsString (Identity a) where
  fromString = Identity . fromString

instance IsString a => IsString (Const a b) where
  fromString = Const . fromString
