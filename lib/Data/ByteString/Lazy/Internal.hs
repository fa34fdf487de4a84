module Data.ByteString.Lazy.Internal
  ( ByteString (..), checkInvariant, chunk, chunkOverhead, defaultChunkSize, foldlChunks
  , foldrChunks, invariant, packBytes, packChars, smallChunkSize, unpackBytes, unpackChars
  ) where

import Data.ByteString.Lazy (pack, unpack)
import Data.ByteString.Lazy.Type
import Data.Word (Word8)

packBytes :: [Word8] -> ByteString
packBytes = pack

unpackBytes :: ByteString -> [Word8]
unpackBytes = unpack

invariant :: ByteString -> Bool
invariant = hasNoEmptyChunk
