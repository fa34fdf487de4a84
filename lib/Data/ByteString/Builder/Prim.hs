module Data.ByteString.Builder.Prim
  ( BoundedPrim, FixedPrim, (>$<), (>*<), char7, char8, charUtf8, condB, doubleBE, doubleHexFixed
  , doubleHost, doubleLE, eitherB, emptyB, emptyF, floatBE, floatHexFixed, floatHost, floatLE
  , int16BE, int16Dec, int16HexFixed, int16Host, int16LE, int32BE, int32Dec, int32HexFixed
  , int32Host, int32LE, int64BE, int64Dec, int64HexFixed, int64Host, int64LE, int8, int8Dec
  , int8HexFixed, intDec, intHost, liftFixedToBounded, primBounded, primFixed
  , primMapByteStringBounded, primMapByteStringFixed, primMapLazyByteStringBounded
  , primMapLazyByteStringFixed, primMapListBounded, primMapListFixed, primUnfoldrBounded
  , primUnfoldrFixed, word16BE, word16Dec, word16Hex, word16HexFixed, word16Host, word16LE
  , word32BE, word32Dec, word32Hex, word32HexFixed, word32Host, word32LE, word64BE, word64Dec
  , word64Hex, word64HexFixed, word64Host, word64LE, word8, word8Dec, word8Hex, word8HexFixed
  , wordDec, wordHex, wordHost
  ) where

import Data.Bits
import Data.ByteString.Builder.Internal
import Data.ByteString.Builder.Prim.Internal
import qualified Data.ByteString.Bytes as S
import qualified Data.ByteString.Lazy.Type as L
import Data.Char (ord)
import Data.Int
import Data.List (uncons)
import Data.Word
import Foreign.Storable
import GHC.Float (castDoubleToWord64, castFloatToWord32)
import GHC.Ptr

foreign import ccall unsafe "kerr_put_signed" putSigned :: Int -> Ptr Word8 -> IO (Ptr Word8)
foreign import ccall unsafe "kerr_put_unsigned" putUnsigned :: Word -> Ptr Word8 -> IO (Ptr Word8)
foreign import ccall unsafe "kerr_put_hex" putHex :: Int -> Word -> Ptr Word8 -> IO (Ptr Word8)

-- From encodings to builders

primBounded :: BoundedPrim a -> a -> Builder
primBounded prim x = builder $ \next (BufferRange free end) ->
  if minusPtr end free >= sizeBound prim
    then runB prim x free >>= \later -> next (BufferRange later end)
    else return (bufferFull (sizeBound prim) free (writeThen (runB prim x) next))
{-# INLINE primBounded #-}

writeThen :: (Ptr Word8 -> IO (Ptr Word8)) -> BuildStep a -> BuildStep a
writeThen write next (BufferRange free end) = write free >>= \later -> next (BufferRange later end)

primUnfoldrBounded :: BoundedPrim b -> (a -> Maybe (b, a)) -> a -> Builder
primUnfoldrBounded prim step start = builder $ \next range ->
  let resume seed (BufferRange first end) = from seed first
        where
          from now !free = case step now of
            Nothing -> next (BufferRange free end)
            Just (x, later)
              | minusPtr end free >= sizeBound prim -> runB prim x free >>= from later
              | otherwise ->
                  return (bufferFull (sizeBound prim) free (writeThen (runB prim x) (resume later)))
  in resume start range
{-# INLINE primUnfoldrBounded #-}

primMapListBounded :: BoundedPrim a -> [a] -> Builder
primMapListBounded prim = primUnfoldrBounded prim uncons
{-# INLINE primMapListBounded #-}

primMapByteStringBounded :: BoundedPrim Word8 -> S.ByteString -> Builder
primMapByteStringBounded prim s = primUnfoldrBounded prim step 0
  where
    step i = if i < S.length s then Just (S.unsafeIndex s i, i + 1) else Nothing
{-# INLINE primMapByteStringBounded #-}

primMapLazyByteStringBounded :: BoundedPrim Word8 -> L.ByteString -> Builder
primMapLazyByteStringBounded prim = L.foldrChunks (append . primMapByteStringBounded prim) empty
{-# INLINE primMapLazyByteStringBounded #-}

primFixed :: FixedPrim a -> a -> Builder
primFixed prim = primBounded (toB prim)
{-# INLINE primFixed #-}

primUnfoldrFixed :: FixedPrim b -> (a -> Maybe (b, a)) -> a -> Builder
primUnfoldrFixed prim = primUnfoldrBounded (toB prim)
{-# INLINE primUnfoldrFixed #-}

primMapListFixed :: FixedPrim a -> [a] -> Builder
primMapListFixed prim = primMapListBounded (toB prim)
{-# INLINE primMapListFixed #-}

primMapByteStringFixed :: FixedPrim Word8 -> S.ByteString -> Builder
primMapByteStringFixed prim = primMapByteStringBounded (toB prim)
{-# INLINE primMapByteStringFixed #-}

primMapLazyByteStringFixed :: FixedPrim Word8 -> L.ByteString -> Builder
primMapLazyByteStringFixed prim = primMapLazyByteStringBounded (toB prim)
{-# INLINE primMapLazyByteStringFixed #-}

-- Characters

char7, char8 :: FixedPrim Char
char7 = (\c -> S.c2w c .&. 0x7F) >$< word8
char8 = S.c2w >$< word8

charUtf8 :: BoundedPrim Char
charUtf8 = boundedPrim 4 $ \c p ->
  if c < '\x80' then runB (toB char8) c p else putWide (ord c) p
{-# INLINE charUtf8 #-}

putWide :: Int -> Ptr Word8 -> IO (Ptr Word8)
putWide code p = do
  poke p (fromIntegral (marker + unsafeShiftR code (6 * more)))
  sequence_ [pokeElemOff p i (continuation (more - i)) | i <- [1 .. more]]
  return $! plusPtr p (1 + more)
  where
    continuation place = 0x80 + fromIntegral (unsafeShiftR code (6 * place) .&. 0x3F)
    (more, marker)
      | code < 0x800 = (1, 0xC0)
      | code < 0x10000 = (2, 0xE0)
      | otherwise = (3, 0xF0)

-- Numbers. Each of these takes the most bytes that it may write.

-- | Writes the bytes of a number, given the place of each.
inOrder :: Integral a => (Int -> Int) -> Int -> FixedPrim a
inOrder place count = fixedPrim count $ \x p ->
  let byte i = fromIntegral (unsafeShiftR (fromIntegral x :: Word) (8 * i))
  in sequence_ [pokeElemOff p (place i) (byte i) | i <- [0 .. count - 1]]
{-# INLINE inOrder #-}

littleEndian, bigEndian, fixedHex :: Integral a => Int -> FixedPrim a
littleEndian = inOrder id
bigEndian count = inOrder (\i -> count - 1 - i) count
fixedHex digits = fixedPrim digits (\x p -> () <$ putHex digits (fromIntegral x) p)
{-# INLINE littleEndian #-}
{-# INLINE bigEndian #-}
{-# INLINE fixedHex #-}

signedDecimal, unsignedDecimal, shortestHex :: Integral a => Int -> BoundedPrim a
signedDecimal bound = boundedPrim bound (\x p -> putSigned (fromIntegral x) p)
unsignedDecimal bound = boundedPrim bound (\x p -> putUnsigned (fromIntegral x) p)
shortestHex bound = boundedPrim bound $ \x p ->
  let n = fromIntegral x in putHex (16 - countLeadingZeros (n .|. 1) `quot` 4) n p
{-# INLINE signedDecimal #-}
{-# INLINE unsignedDecimal #-}
{-# INLINE shortestHex #-}

int8, int8HexFixed :: FixedPrim Int8
int8 = storableToF
int8HexFixed = fixedHex 2
int8Dec :: BoundedPrim Int8
int8Dec = signedDecimal 4

int16LE, int16BE, int16Host, int16HexFixed :: FixedPrim Int16
int16LE = littleEndian 2
int16BE = bigEndian 2
int16Host = storableToF
int16HexFixed = fixedHex 4
int16Dec :: BoundedPrim Int16
int16Dec = signedDecimal 6

int32LE, int32BE, int32Host, int32HexFixed :: FixedPrim Int32
int32LE = littleEndian 4
int32BE = bigEndian 4
int32Host = storableToF
int32HexFixed = fixedHex 8
int32Dec :: BoundedPrim Int32
int32Dec = signedDecimal 11

int64LE, int64BE, int64Host, int64HexFixed :: FixedPrim Int64
int64LE = littleEndian 8
int64BE = bigEndian 8
int64Host = storableToF
int64HexFixed = fixedHex 16
int64Dec :: BoundedPrim Int64
int64Dec = signedDecimal 20

word8, word8HexFixed :: FixedPrim Word8
word8 = storableToF
word8HexFixed = fixedHex 2
word8Dec, word8Hex :: BoundedPrim Word8
word8Dec = unsignedDecimal 3
word8Hex = shortestHex 2

word16LE, word16BE, word16Host, word16HexFixed :: FixedPrim Word16
word16LE = littleEndian 2
word16BE = bigEndian 2
word16Host = storableToF
word16HexFixed = fixedHex 4
word16Dec, word16Hex :: BoundedPrim Word16
word16Dec = unsignedDecimal 5
word16Hex = shortestHex 4

word32LE, word32BE, word32Host, word32HexFixed :: FixedPrim Word32
word32LE = littleEndian 4
word32BE = bigEndian 4
word32Host = storableToF
word32HexFixed = fixedHex 8
word32Dec, word32Hex :: BoundedPrim Word32
word32Dec = unsignedDecimal 10
word32Hex = shortestHex 8

word64LE, word64BE, word64Host, word64HexFixed :: FixedPrim Word64
word64LE = littleEndian 8
word64BE = bigEndian 8
word64Host = storableToF
word64HexFixed = fixedHex 16
word64Dec, word64Hex :: BoundedPrim Word64
word64Dec = unsignedDecimal 20
word64Hex = shortestHex 16

intDec :: BoundedPrim Int
intDec = signedDecimal 20
intHost :: FixedPrim Int
intHost = storableToF

wordDec, wordHex :: BoundedPrim Word
wordDec = unsignedDecimal 20
wordHex = shortestHex 16
wordHost :: FixedPrim Word
wordHost = storableToF

floatLE, floatBE, floatHexFixed, floatHost :: FixedPrim Float
floatLE = castFloatToWord32 >$< word32LE
floatBE = castFloatToWord32 >$< word32BE
floatHexFixed = castFloatToWord32 >$< word32HexFixed
floatHost = storableToF

doubleLE, doubleBE, doubleHexFixed, doubleHost :: FixedPrim Double
doubleLE = castDoubleToWord64 >$< word64LE
doubleBE = castDoubleToWord64 >$< word64BE
doubleHexFixed = castDoubleToWord64 >$< word64HexFixed
doubleHost = storableToF
