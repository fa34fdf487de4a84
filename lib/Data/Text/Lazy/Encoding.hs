{-# LANGUAGE CPP #-}

module Data.Text.Lazy.Encoding
  ( decodeASCII, decodeLatin1, decodeUtf16BE, decodeUtf16BEWith, decodeUtf16LE, decodeUtf16LEWith
  , decodeUtf32BE, decodeUtf32BEWith, decodeUtf32LE, decodeUtf32LEWith, decodeUtf8, decodeUtf8'
  , decodeUtf8With, encodeUtf16BE, encodeUtf16LE, encodeUtf32BE, encodeUtf32LE, encodeUtf8
  , encodeUtf8Builder, encodeUtf8BuilderEscaped
  ) where

import Control.DeepSeq (force)
import Control.Exception (evaluate, try)
import Data.ByteString.Builder.Internal (Builder)
import Data.ByteString.Builder.Prim (BoundedPrim)
import Data.ByteString.Lazy.Type (ByteString)
import qualified Data.ByteString.Lazy.Type as B
import qualified Data.ByteString.Type as S (ByteString)
import Data.Text.Codec
import qualified Data.Text.Encoding as S (decodeLatin1)
import Data.Text.Encoding.Error
import Data.Text.Lazy.Type (Text, chunk, fromChunks, fromStrict, toChunks)
import qualified Data.Text.Type as S (Text)
import Data.Word (Word8)
import System.IO.Unsafe (unsafePerformIO)

#define UTF8_DECODER "streamDecodeUtf8With"
#include "../Encoding/Common.inc"

decodeAll :: Decoder -> OnDecodeError -> ByteString -> Text
decodeAll decode handler = from mempty
  where
    from left B.Empty = fromStrict (fst (decode handler False left))
    from left (B.Chunk c rest) = case decode handler True (left <> c) of
      (t, unfinished) -> chunk t (from unfinished rest)

encodeAll :: (S.Text -> S.ByteString) -> Text -> ByteString
encodeAll encode = B.fromChunks . map encode . toChunks

decodeLatin1 :: ByteString -> Text
decodeLatin1 = fromChunks . map S.decodeLatin1 . B.toChunks

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder = foldMap utf8Builder . toChunks

encodeUtf8BuilderEscaped :: BoundedPrim Word8 -> Text -> Builder
encodeUtf8BuilderEscaped ascii = foldMap (escapedBuilder ascii) . toChunks
{-# INLINE encodeUtf8BuilderEscaped #-}
