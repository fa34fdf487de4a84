{-# LANGUAGE TypeFamilies, NoMonoLocalBinds #-}

module Data.Version (Version (..), showVersion, parseVersion, makeVersion) where

import Data.Char (isAlphaNum, isDigit)
import Data.List (intercalate, sort)
import qualified GHC.IsList as Exts
import Kerr.NFData
import Text.ParserCombinators.ReadP

data Version = Version { versionBranch :: [Int], versionTags :: [String] }
  deriving (Show, Read)

instance Eq Version where
  Version a tags == Version b others = a == b && sort tags == sort others

instance Ord Version where
  compare (Version a _) (Version b _) = compare a b

instance NFData Version where
  rnf (Version branch tags) = branch `deepseq` rnf tags

makeVersion :: [Int] -> Version
makeVersion branch = Version branch []

showVersion :: Version -> String
showVersion (Version branch tags) = intercalate "." (map show branch) ++ concatMap ('-' :) tags

parseVersion :: ReadP Version
parseVersion =
  Version <$> sepBy1 (read <$> munch1 isDigit) (char '.') <*> many (char '-' *> munch1 isAlphaNum)

instance Exts.IsList Version where
  type Item Version = Int
  fromList = makeVersion
  toList = versionBranch
