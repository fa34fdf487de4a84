{-# LANGUAGE NoImplicitPrelude #-}

module Data.ByteString.Short
  ( ShortByteString, empty, fromShort, index, length, null, pack, packCString, packCStringLen
  , toShort, unpack, useAsCString, useAsCStringLen
  ) where

import Data.ByteString.Short.Internal
