{-# LANGUAGE MagicHash, UnliftedFFITypes #-}

-- | Encoding a chunk of text, and decoding a chunk of bytes.
module Data.Text.Codec
  ( Decoder, utf8, utf16, utf32, littleEndian, bigEndian
  , emitValid, validSize, isUnfinished, toUtf8, utf8Builder, escapedBuilder, toUtf16, toUtf32
  ) where

import Control.Monad (void)
import Data.ByteString.Builder.Internal
  (BufferRange (..), Builder, bufferFull, builder)
import qualified Data.ByteString.Builder.Prim as P
import Data.ByteString.Bytes (ByteString)
import qualified Data.ByteString.Bytes as B
import Data.Char (chr, ord)
import Data.Packed
import qualified Data.Text.Array as A
import Data.Text.Encoding.Error (OnDecodeError)
import Data.Text.Internal.Encoding.Utf16
import Data.Text.Type (Sink (..), Text (..))
import qualified Data.Text.Type as T
import Data.Word (Word8)
import GHC.Ptr
import Kerr.Prim

foreign import ccall unsafe "kerr_utf8_valid_size" checkBytes :: Ptr Word8 -> Int -> IO Int
foreign import ccall unsafe "kerr_text_decode"
  decodeInto :: MutableByteArray# RealWorld -> Int -> Ptr Word8 -> Int -> IO Int
foreign import ccall unsafe "kerr_text_utf8_size" encodedSize :: ByteArray# -> Int -> Int -> Int
foreign import ccall unsafe "kerr_text_encode"
  encodeInto :: ByteArray# -> Int -> Int -> Ptr Word8 -> IO (Ptr Word8)

-- Decoding

-- | If it is told that more may follow, it leaves an unfinished character over. Otherwise each byte
-- that starts no character goes to the handler.
type Decoder = OnDecodeError -> Bool -> ByteString -> (Text, ByteString)

-- | Takes how to decode all that is valid, whether what is left could become valid, and how to
-- report what is left.
decodeBy
  :: (Sink -> ByteString -> IO (Sink, ByteString)) -> (ByteString -> Bool)
  -> (ByteString -> Maybe Char) -> Bool -> ByteString -> (Text, ByteString)
decodeBy valid unfinished report more bytes = pureIO (T.newSink (B.length bytes) >>= from bytes)
  where
    from input sink = valid sink input >>= \(filled, rest) ->
      if B.null rest || more && unfinished rest
        then T.finish filled >>= \t -> return (t, rest)
        else maybe (return filled) (T.emit filled) (report rest) >>= from (B.drop 1 rest)
{-# INLINE decodeBy #-}

-- | How many bytes, from the first, are whole characters of UTF-8.
validSize :: ByteString -> Int
validSize bytes = pureIO (B.withBytes bytes (\p -> checkBytes p (B.length bytes)))

-- | Of bytes that start with no whole character: whether more could make one. Whatever the first
-- byte, one of these may follow it.
isUnfinished :: ByteString -> Bool
isUnfinished bytes =
  B.length bytes < 4 && or [validSize (bytes <> B.pack [b, 0x80, 0x80]) > 0 | b <- [0x80, 0xA0]]

utf8 :: String -> Decoder
utf8 function handler = decodeBy emitValid isUnfinished (handler problem . Just . B.head)
  where
    problem = "Data.Text.Internal.Encoding." ++ function ++ ": Invalid UTF-8 stream"

-- | Decodes UTF-8 for as long as it is valid, and gives what is left.
emitValid :: Sink -> ByteString -> IO (Sink, ByteString)
emitValid sink@(Sink _ used) bytes = do
  let size = validSize bytes
  buffer@(Buffer array) <- T.reserve size sink
  end <- B.withBytes bytes (\p -> decodeInto array used p size)
  return (Sink buffer end, B.drop size bytes)

-- | A name, and the place of a number's nth byte among so many, counted from its lowest.
data Order = Order String (Int -> Int -> Int)

littleEndian, bigEndian :: Order
littleEndian = Order "LE" (\_ n -> n)
bigEndian = Order "BE" (\size n -> size - 1 - n)

numberAt :: Order -> Int -> ByteString -> Int -> Int
numberAt (Order _ place) size bytes start =
  sum [fromIntegral (B.unsafeIndex bytes (start + place size n)) * 256 ^ n | n <- [0 .. size - 1]]

-- | No character takes more than four bytes, so a shorter rest can wait for more.
wide :: String -> Order -> (ByteString -> Maybe (Char, Int)) -> Decoder
wide bits (Order order _) first handler =
  decodeBy valid ((< 4) . B.length) (\_ -> handler problem Nothing)
  where
    problem = concat
      ["Data.Text.Internal.Encoding.Fusion.streamUtf", bits, order, ": Invalid UTF-", bits, order]
      ++ " stream"
    valid !sink !bytes = case first bytes of
      Just (c, size) -> T.emit sink c >>= \later -> valid later (B.drop size bytes)
      Nothing -> return (sink, bytes)

utf16, utf32 :: Order -> Decoder
utf16 order = wide "16" order first
  where
    first bytes
      | B.length bytes >= 2 && validate1 (unit 0) = Just (chr (fromIntegral (unit 0)), 2)
      | B.length bytes >= 4 && validate2 (unit 0) (unit 2) = Just (chr2 (unit 0) (unit 2), 4)
      | otherwise = Nothing
      where
        unit = fromIntegral . numberAt order 2 bytes
utf32 order = wide "32" order first
  where
    first bytes
      | B.length bytes >= 4, code <- numberAt order 4 bytes 0
      , code < 0xD800 || code > 0xDFFF && code <= 0x10FFFF = Just (chr code, 4)
      | otherwise = Nothing

-- Encoding

toUtf8 :: Text -> ByteString
toUtf8 (Text (A.Array array) offset size) =
  pureIO (B.create (encodedSize array offset size) (void . encodeInto array offset size))

-- | A unit needs at most three bytes.
utf8Builder :: Text -> Builder
utf8Builder whole = builder (\next range -> step whole next range)
  where
    step t next (BufferRange free end)
      | 3 * T.units t <= room = put t >>= \later -> next (BufferRange later end)
      | otherwise = case T.splitAt (room `quot` 4) t of
          (front, back) -> put front >>= \later -> return (bufferFull 4 later (step back next))
      where
        room = minusPtr end free
        put (Text (A.Array array) offset size) = encodeInto array offset size free
{-# INLINE utf8Builder #-}

-- | The encoding is for the ASCII characters.
escapedBuilder :: P.BoundedPrim Word8 -> Text -> Builder
escapedBuilder ascii = P.primUnfoldrBounded each T.uncons
  where
    each = P.condB (< '\x80') (B.c2w P.>$< ascii) P.charUtf8
{-# INLINE escapedBuilder #-}

fromNumbers :: Order -> Int -> [Int] -> ByteString
fromNumbers (Order _ place) size numbers =
  B.pack [fromIntegral (number `quot` 256 ^ place size n) | number <- numbers, n <- [0 .. size - 1]]

toUtf16, toUtf32 :: Order -> Text -> ByteString
toUtf16 order (Text array offset size) =
  fromNumbers order 2 (map fromIntegral (A.toList array offset size))
toUtf32 order = fromNumbers order 4 . map ord . T.unpack
