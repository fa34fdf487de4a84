module Data.Text.Internal.Lazy
  ( Text (..), chunk, chunkOverhead, defaultChunkSize, empty, foldlChunks, foldrChunks
  , lazyInvariant, showStructure, smallChunkSize, strictInvariant
  ) where

import Data.Text.Lazy.Type

strictInvariant :: Text -> Bool
strictInvariant = hasNoEmptyChunk

lazyInvariant :: Text -> Text
lazyInvariant = checkInvariant

showStructure :: Text -> String
showStructure Empty = "Empty"
showStructure (Chunk c Empty) = "Chunk " ++ show c ++ " Empty"
showStructure (Chunk c rest) = "Chunk " ++ show c ++ " (" ++ showStructure rest ++ ")"
