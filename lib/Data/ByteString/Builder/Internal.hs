{-# LANGUAGE RankNTypes #-}

-- | A builder is given the step that follows it. A step fills a range of memory, and stops with a
-- signal when it is done or needs something from whoever runs it.
module Data.ByteString.Builder.Internal
  ( Buffer (..), BufferRange (..), BuildSignal, BuildStep, Builder, Put, AllocationStrategy
  , ChunkIOStream (..), append, bufferFull, bufferSize, buildStepToCIOS, builder, byteString
  , byteStringCopy, byteStringFromBuffer, byteStringInsert, byteStringThreshold, chunkOverhead
  , ciosToLazyByteString, ciosUnitToLazyByteString, customStrategy, defaultChunkSize, done, empty
  , ensureFree, fillWithBuildStep, finalBuildStep, flush, fromPut, hPut, insertChunk
  , lazyByteString, lazyByteStringCopy, lazyByteStringInsert, lazyByteStringThreshold
  , maximalCopySize, newBuffer, put, putBuilder, putToLazyByteString, putToLazyByteStringWith
  , runBuilder, runBuilderWith, runPut, safeStrategy, shortByteString, smallChunkSize
  , toLazyByteStringWith, untrimmedStrategy
  ) where

import Control.Monad (ap, liftM)
import Data.ByteString.Lazy.Type (chunkOverhead, defaultChunkSize, smallChunkSize)
import qualified Data.ByteString.Lazy.Type as L
import qualified Data.ByteString.Short.Internal as Short
import Data.ByteString.Type (ByteString (..))
import qualified Data.ByteString.IO as S
import qualified Data.ByteString.Type as S
import Data.Word (Word8)
import GHC.ForeignPtr
import GHC.Ptr
import System.IO (Handle)
import System.IO.Unsafe (unsafePerformIO)

-- Steps

-- | The first free byte, and the end.
data BufferRange = BufferRange !(Ptr Word8) !(Ptr Word8)

type BuildStep a = BufferRange -> IO (BuildSignal a)

-- | Each has the first byte that is still free.
data BuildSignal a
  = Done !(Ptr Word8) a
  | BufferFull !Int !(Ptr Word8) (BuildStep a)
  | InsertChunk !(Ptr Word8) ByteString (BuildStep a)

done :: Ptr Word8 -> a -> BuildSignal a
done = Done

bufferFull :: Int -> Ptr Word8 -> BuildStep a -> BuildSignal a
bufferFull = BufferFull

insertChunk :: Ptr Word8 -> ByteString -> BuildStep a -> BuildSignal a
insertChunk = InsertChunk

finalBuildStep :: BuildStep ()
finalBuildStep (BufferRange free _) = return (Done free ())

fillWithBuildStep
  :: BuildStep a -> (Ptr Word8 -> a -> IO b) -> (Ptr Word8 -> Int -> BuildStep a -> IO b)
  -> (Ptr Word8 -> ByteString -> BuildStep a -> IO b) -> BufferRange -> IO b
fillWithBuildStep step onDone onFull onChunk range = step range >>= \signal -> case signal of
  Done free result -> onDone free result
  BufferFull needed free next -> onFull free needed next
  InsertChunk free c next -> onChunk free c next

-- Builders

newtype Builder = Builder (forall r. BuildStep r -> BuildStep r)

builder :: (forall r. BuildStep r -> BuildStep r) -> Builder
builder = Builder
{-# INLINE builder #-}

runBuilderWith :: Builder -> BuildStep a -> BuildStep a
runBuilderWith (Builder run) = run
{-# INLINE runBuilderWith #-}

runBuilder :: Builder -> BuildStep ()
runBuilder b = runBuilderWith b finalBuildStep

empty, flush :: Builder
empty = Builder (\next range -> next range)
flush = byteStringInsert S.empty
{-# INLINE empty #-}

append :: Builder -> Builder -> Builder
append first second =
  Builder (\next -> runBuilderWith first (\range -> runBuilderWith second next range))
{-# INLINE append #-}

instance Semigroup Builder where
  (<>) = append
  {-# INLINE (<>) #-}

instance Monoid Builder where
  mempty = empty
  {-# INLINE mempty #-}
  mconcat = foldr append empty
  {-# INLINE mconcat #-}

ensureFree :: Int -> Builder
ensureFree needed = Builder $ \next range@(BufferRange free end) ->
  if minusPtr end free < needed then return (BufferFull needed free next) else next range
{-# INLINE ensureFree #-}

-- | A longer string becomes a chunk of the output, and is not copied.
maximalCopySize :: Int
maximalCopySize = 2 * smallChunkSize

byteString, byteStringCopy, byteStringInsert :: ByteString -> Builder
byteString = byteStringThreshold maximalCopySize
byteStringCopy = byteStringThreshold maxBound
byteStringInsert s = Builder (\next (BufferRange free _) -> return (InsertChunk free s next))
{-# INLINE byteString #-}

byteStringThreshold :: Int -> ByteString -> Builder
byteStringThreshold most s = Builder $ \next (BufferRange free end) ->
  if S.length s <= most && S.length s <= minusPtr end free
    then S.copyTo free s >> next (BufferRange (plusPtr free (S.length s)) end)
    else overflow most s next free end
{-# INLINE byteStringThreshold #-}

overflow :: Int -> ByteString -> BuildStep a -> Ptr Word8 -> Ptr Word8 -> IO (BuildSignal a)
overflow most s next free end
  | S.length s > most = return (InsertChunk free s next)
  | (front, back) <- S.splitAt (minusPtr end free) s = do
      S.copyTo free front
      return (BufferFull 1 end (runBuilderWith (byteStringCopy back) next))
{-# NOINLINE overflow #-}

eachChunk :: (ByteString -> Builder) -> L.ByteString -> Builder
eachChunk write = L.foldrChunks (append . write) empty
{-# INLINE eachChunk #-}

lazyByteString, lazyByteStringCopy, lazyByteStringInsert :: L.ByteString -> Builder
lazyByteString = lazyByteStringThreshold maximalCopySize
lazyByteStringCopy = lazyByteStringThreshold maxBound
lazyByteStringInsert = eachChunk byteStringInsert

lazyByteStringThreshold :: Int -> L.ByteString -> Builder
lazyByteStringThreshold most = eachChunk (byteStringThreshold most)

shortByteString :: Short.ShortByteString -> Builder
shortByteString = byteStringCopy . Short.fromShort

-- Builders with a result

newtype Put a = Put (forall r. (a -> BuildStep r) -> BuildStep r)

put :: (forall r. (a -> BuildStep r) -> BuildStep r) -> Put a
put = Put

unPut :: Put a -> (a -> BuildStep r) -> BuildStep r
unPut (Put run) = run

instance Functor Put where
  fmap = liftM

instance Applicative Put where
  pure x = Put (\next -> next x)
  (<*>) = ap

instance Monad Put where
  first >>= f = Put (\next -> unPut first (\x -> unPut (f x) next))

runPut :: Put a -> BuildStep a
runPut p = unPut p (\result (BufferRange free _) -> return (Done free result))

putBuilder :: Builder -> Put ()
putBuilder b = Put (\next -> runBuilderWith b (next ()))

fromPut :: Put () -> Builder
fromPut p = Builder (\next -> unPut p (\_ -> next))

-- Running

-- | What lies before its range is filled.
data Buffer = Buffer !(ForeignPtr Word8) !BufferRange

newBuffer :: Int -> IO Buffer
newBuffer size = do
  memory <- mallocPlainForeignPtrBytes size
  let start = unsafeForeignPtrToPtr memory
  return $! Buffer memory (BufferRange start (plusPtr start size))

bufferSize :: Buffer -> Int
bufferSize (Buffer memory (BufferRange _ end)) = minusPtr end (unsafeForeignPtrToPtr memory)

byteStringFromBuffer :: Buffer -> ByteString
byteStringFromBuffer (Buffer memory (BufferRange free _)) =
  PS memory 0 (minusPtr free (unsafeForeignPtrToPtr memory))

-- | How to get a buffer, given the last and the least size; the usual size; and whether to copy
-- that many bytes out of a buffer of that size.
data AllocationStrategy =
  AllocationStrategy (Maybe (Buffer, Int) -> IO Buffer) !Int (Int -> Int -> Bool)

customStrategy
  :: (Maybe (Buffer, Int) -> IO Buffer) -> Int -> (Int -> Int -> Bool) -> AllocationStrategy
customStrategy = AllocationStrategy

freshBuffers :: (Int -> Int -> Bool) -> Int -> Int -> AllocationStrategy
freshBuffers trims first later =
  AllocationStrategy (newBuffer . max 1 . maybe first snd) later trims

safeStrategy, untrimmedStrategy :: Int -> Int -> AllocationStrategy
safeStrategy = freshBuffers (\used size -> 2 * used < size)
untrimmedStrategy = freshBuffers (\_ _ -> False)

data ChunkIOStream a = Finished Buffer a | Yield1 ByteString (IO (ChunkIOStream a))

buildStepToCIOS :: AllocationStrategy -> BuildStep a -> IO (ChunkIOStream a)
buildStepToCIOS strategy@(AllocationStrategy nextBuffer usual _) first =
  nextBuffer Nothing >>= fill first
  where
    fill step buffer@(Buffer memory range@(BufferRange _ end)) =
      withForeignPtr memory (\_ -> step range) >>= \signal -> case signal of
        Done free result -> return (Finished (upTo free) result)
        BufferFull needed free next -> yield (filled free) (renew needed next)
        InsertChunk free c next -> yield (filled free) (yield c (renew 1 next))
      where
        upTo free = Buffer memory (BufferRange free end)
        filled = trimmed strategy . upTo
        renew needed next = nextBuffer (Just (buffer, max needed usual)) >>= fill next
    yield c later = if S.null c then later else return (Yield1 c later)

trimmed :: AllocationStrategy -> Buffer -> ByteString
trimmed (AllocationStrategy _ _ trims) buffer =
  if trims (S.length s) (bufferSize buffer) then S.copy s else s
  where
    s = byteStringFromBuffer buffer

ciosUnitToLazyByteString :: AllocationStrategy -> L.ByteString -> ChunkIOStream () -> L.ByteString
ciosUnitToLazyByteString strategy rest = go
  where
    go (Finished buffer _) = L.chunk (trimmed strategy buffer) rest
    go (Yield1 c later) = L.Chunk c (go (unsafePerformIO later))

ciosToLazyByteString
  :: AllocationStrategy -> (a -> (b, L.ByteString)) -> ChunkIOStream a -> (b, L.ByteString)
ciosToLazyByteString strategy end = go
  where
    go (Finished buffer result) = prefix (trimmed strategy buffer) (end result)
    go (Yield1 c later) = prefix c (go (unsafePerformIO later))
    prefix c ~(result, rest) = (result, L.chunk c rest)

toLazyByteStringWith :: AllocationStrategy -> L.ByteString -> Builder -> L.ByteString
toLazyByteStringWith strategy rest b =
  ciosUnitToLazyByteString strategy rest (unsafePerformIO (buildStepToCIOS strategy (runBuilder b)))

putToLazyByteStringWith
  :: AllocationStrategy -> (a -> (b, L.ByteString)) -> Put a -> (b, L.ByteString)
putToLazyByteStringWith strategy end p =
  ciosToLazyByteString strategy end (unsafePerformIO (buildStepToCIOS strategy (runPut p)))

putToLazyByteString :: Put a -> (a, L.ByteString)
putToLazyByteString =
  putToLazyByteStringWith (safeStrategy smallChunkSize defaultChunkSize) (\x -> (x, L.Empty))

-- | The buffer starts small, for a short message, and is used again once it has grown.
hPut :: Handle -> Put a -> IO a
hPut handle p = buildStepToCIOS (customStrategy reuse 1 (\_ _ -> False)) (runPut p) >>= drain
  where
    reuse Nothing = newBuffer 240
    reuse (Just (old, needed))
      | bufferSize old >= max needed defaultChunkSize = return old
      | otherwise = newBuffer (max needed (min defaultChunkSize (8 * bufferSize old)))
    drain (Yield1 c later) = S.hPut handle c >> later >>= drain
    drain (Finished buffer result) = result <$ S.hPut handle (byteStringFromBuffer buffer)
