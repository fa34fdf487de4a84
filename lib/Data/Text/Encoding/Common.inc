-- The encodings of a strict or a lazy Text, given `decodeAll` and `encodeAll`. A message names the
-- function UTF8_DECODER.

decodeUtf8With, decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith
  :: OnDecodeError -> ByteString -> Text
decodeUtf8With = decodeAll (utf8 UTF8_DECODER)
decodeUtf16LEWith = decodeAll (utf16 littleEndian)
decodeUtf16BEWith = decodeAll (utf16 bigEndian)
decodeUtf32LEWith = decodeAll (utf32 littleEndian)
decodeUtf32BEWith = decodeAll (utf32 bigEndian)

decodeASCII, decodeUtf8, decodeUtf16LE, decodeUtf16BE, decodeUtf32LE, decodeUtf32BE
  :: ByteString -> Text
decodeASCII = decodeUtf8
decodeUtf8 = decodeUtf8With strictDecode
decodeUtf16LE = decodeUtf16LEWith strictDecode
decodeUtf16BE = decodeUtf16BEWith strictDecode
decodeUtf32LE = decodeUtf32LEWith strictDecode
decodeUtf32BE = decodeUtf32BEWith strictDecode

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' bytes = unsafePerformIO (try (evaluate (force (decodeUtf8 bytes))))

encodeUtf8, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE :: Text -> ByteString
encodeUtf8 = encodeAll toUtf8
encodeUtf16LE = encodeAll (toUtf16 littleEndian)
encodeUtf16BE = encodeAll (toUtf16 bigEndian)
encodeUtf32LE = encodeAll (toUtf32 littleEndian)
encodeUtf32BE = encodeAll (toUtf32 bigEndian)
