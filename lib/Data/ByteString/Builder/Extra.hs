module Data.ByteString.Builder.Extra
  ( AllocationStrategy, BufferWriter, Next (..), byteStringCopy, byteStringInsert
  , byteStringThreshold, defaultChunkSize, doubleHost, floatHost, flush, int16Host, int32Host
  , int64Host, intHost, lazyByteStringCopy, lazyByteStringInsert, lazyByteStringThreshold
  , runBuilder, safeStrategy, smallChunkSize, toLazyByteStringWith, untrimmedStrategy, word16Host
  , word32Host, word64Host, wordHost
  ) where

import Data.ByteString (ByteString)
import Data.ByteString.Builder.Internal hiding (runBuilder)
import qualified Data.ByteString.Builder.Prim as P
import Data.Int
import Data.Word
import GHC.Ptr

-- | Fills a buffer of that size, and says how many bytes it wrote.
type BufferWriter = Ptr Word8 -> Int -> IO (Int, Next)

data Next = Done | More !Int BufferWriter | Chunk !ByteString BufferWriter

runBuilder :: Builder -> BufferWriter
runBuilder b = writer (runBuilderWith b finalBuildStep)
  where
    writer step start size = fillWithBuildStep step
      (\free _ -> stop free Done)
      (\free needed next -> stop free (More needed (writer next)))
      (\free c next -> stop free (Chunk c (writer next)))
      (BufferRange start (plusPtr start size))
      where
        stop free next = return (minusPtr free start, next)

int16Host :: Int16 -> Builder
int16Host x = P.primFixed P.int16Host x

int32Host :: Int32 -> Builder
int32Host x = P.primFixed P.int32Host x

int64Host :: Int64 -> Builder
int64Host x = P.primFixed P.int64Host x

word16Host :: Word16 -> Builder
word16Host x = P.primFixed P.word16Host x

word32Host :: Word32 -> Builder
word32Host x = P.primFixed P.word32Host x

word64Host :: Word64 -> Builder
word64Host x = P.primFixed P.word64Host x

intHost :: Int -> Builder
intHost x = P.primFixed P.intHost x

wordHost :: Word -> Builder
wordHost x = P.primFixed P.wordHost x

floatHost :: Float -> Builder
floatHost x = P.primFixed P.floatHost x

doubleHost :: Double -> Builder
doubleHost x = P.primFixed P.doubleHost x
