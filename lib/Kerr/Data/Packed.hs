{-# LANGUAGE DeriveDataTypeable, StandaloneDeriving #-}

-- | Data for the types of bytestring and text.
module Kerr.Data.Packed () where

import qualified Data.ByteString.Bytes as B
import qualified Data.ByteString.Lazy as BL
import qualified Data.ByteString.Short as Short
import qualified Data.Text.Lazy.Type as TL
import qualified Data.Text.Type as T
import Kerr.Data
import Kerr.Data.Describe
import Kerr.Data.Instances

instance Data B.ByteString where
  gfoldl next start x = start B.pack `next` B.unpack x
  gunfold _ _ = noConstr "gunfold"
  toConstr _ = noConstr "toConstr"
  dataTypeOf _ = mkNoRepType "Data.ByteString.ByteString"

instance Data BL.ByteString where
  gfoldl next start x = start BL.pack `next` BL.unpack x
  gunfold _ _ = noConstr "gunfold"
  toConstr _ = noConstr "toConstr"
  dataTypeOf _ = mkNoRepType "Data.ByteString.Lazy.ByteString"

instance Data Short.ShortByteString where
  gfoldl next start x = start Short.pack `next` Short.unpack x
  gunfold _ _ = noConstr "gunfold"
  toConstr _ = noConstr "toConstr"
  dataTypeOf _ = mkNoRepType "Data.ByteString.Short.ShortByteString"

instance Data T.Text where
  gfoldl next start x = start T.pack `next` T.unpack x
  gunfold next start _ = next (start T.pack)
  toConstr = onlyConstr
  dataTypeOf = madeBy "Data.Text.Text" "pack" Prefix

instance Data TL.Text where
  gfoldl next start x = start TL.pack `next` TL.unpack x
  gunfold next start _ = next (start TL.pack)
  toConstr = onlyConstr
  dataTypeOf = madeBy "Data.Text.Lazy.Text" "pack" Prefix
