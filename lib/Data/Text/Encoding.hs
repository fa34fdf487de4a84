{-# LANGUAGE CPP #-}

module Data.Text.Encoding
  ( Decoding (..), decodeASCII, decodeLatin1, decodeUtf16BE, decodeUtf16BEWith, decodeUtf16LE
  , decodeUtf16LEWith, decodeUtf32BE, decodeUtf32BEWith, decodeUtf32LE, decodeUtf32LEWith
  , decodeUtf8, decodeUtf8', decodeUtf8With, encodeUtf16BE, encodeUtf16LE, encodeUtf32BE
  , encodeUtf32LE, encodeUtf8, encodeUtf8Builder, encodeUtf8BuilderEscaped, streamDecodeUtf8
  , streamDecodeUtf8With
  ) where

import Control.DeepSeq (force)
import Control.Exception (evaluate, try)
import Data.ByteString.Builder.Internal (Builder)
import Data.ByteString.Builder.Prim (BoundedPrim)
import Data.ByteString.Bytes (ByteString)
import qualified Data.ByteString.Bytes as B
import Data.Text.Codec
import Data.Text.Encoding.Error
import Data.Text.Type (Text, emit, made)
import Data.Word (Word8)
import System.IO.Unsafe (unsafePerformIO)

#define UTF8_DECODER "decodeUtf8"
#include "Encoding/Common.inc"

decodeAll :: Decoder -> OnDecodeError -> ByteString -> Text
decodeAll decode handler = fst . decode handler False

encodeAll :: (Text -> ByteString) -> Text -> ByteString
encodeAll encode = encode

decodeLatin1 :: ByteString -> Text
decodeLatin1 bytes = made (B.length bytes) (B.pour (\sink byte -> emit sink (B.w2c byte)) bytes)

-- | What was decoded, the start of an unfinished character, and how to go on.
data Decoding = Some Text ByteString (ByteString -> Decoding)

instance Show Decoding where
  showsPrec context (Some t rest _) = showParen (context > 10) $
    showString "Some " . shows t . showChar ' ' . shows rest . showString " _"

streamDecodeUtf8 :: ByteString -> Decoding
streamDecodeUtf8 = streamDecodeUtf8With strictDecode

streamDecodeUtf8With :: OnDecodeError -> ByteString -> Decoding
streamDecodeUtf8With handler bytes = case utf8 "streamDecodeUtf8With" handler True bytes of
  (t, rest) -> Some t rest (streamDecodeUtf8With handler . (rest <>))

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder t = utf8Builder t
{-# INLINE encodeUtf8Builder #-}

encodeUtf8BuilderEscaped :: BoundedPrim Word8 -> Text -> Builder
encodeUtf8BuilderEscaped = escapedBuilder
{-# INLINE encodeUtf8BuilderEscaped #-}
