{-# LANGUAGE CPP, NoImplicitPrelude, TypeFamilies #-}

-- | The lazy Text. See Note [Packed sequences].
module Data.Text.Lazy.Type where

import qualified Data.List as List
import Data.Packed.Prelude
import qualified Data.Text as S (elem)
import qualified Data.Text.Type as S
import qualified GHC.IsList as Exts
import Text.Printf (PrintfArg (..), formatString)

#define SEQ Text
#define ELEM Char
#define MODULE "Data.Text.Lazy"
#define EMPTY "empty input"
#define SMALL_CHUNK 128
#include "../../Packed/Chunks.inc"
#include "../../Packed/ChunkElements.inc"

instance IsString Text where
  fromString = pack

instance PrintfArg Text where
  formatArg = formatString . unpack

instance Show Text where
  showsPrec context = showsPrec context . unpack

instance Read Text where
  readsPrec context text = [(pack s, rest) | (s, rest) <- readsPrec context text]
