{-# LANGUAGE CPP, NoImplicitPrelude, TypeFamilies #-}

-- | A strict ByteString as a sequence of Word8.
module Data.ByteString.Bytes (module Data.ByteString.Type, module Data.ByteString.Bytes) where

import Data.ByteString.Type
import qualified Data.List as List
import Data.Packed.Prelude
import Foreign.Marshal.Utils (fillBytes)
import qualified GHC.IsList as Exts
import GHC.Ptr (Ptr)

#define ELEM Word8
#define TO_BYTE id
#define FROM_BYTE id
#include "View.inc"

foreign import ccall unsafe "kerr_bytes_sort" sortBytes :: Ptr Word8 -> Ptr Word8 -> Int -> IO ()

sort :: ByteString -> ByteString
sort s = pureIO (create (units s) (\to -> withBytes s (\from -> sortBytes to from (units s))))

findSubstring :: ByteString -> ByteString -> Maybe Int
findSubstring needle = listToMaybe . findSubstrings needle

findSubstrings :: ByteString -> ByteString -> [Int]
findSubstrings needle s = if null needle then [0 .. units s] else from 0
  where
    from start = case search needle (after start s) of
      -1 -> []
      i -> start + i : from (start + i + 1)
