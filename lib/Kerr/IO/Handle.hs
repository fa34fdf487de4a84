{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | Opening, closing, reading and writing. The buffers, locks and UTF-8 are in C, and text
-- crosses over as arrays of code points. No lock is held while Haskell code runs.
module Kerr.IO.Handle where

import Kerr.Classes
import Kerr.IO
import Kerr.IO.Error
import Kerr.List
import Kerr.List.Build
import Kerr.Monad
import Kerr.Num
import Kerr.Prim
import Kerr.Prim.Array (newMutVar#)
import Kerr.Prim.Control (collect#)
import Kerr.Prim.Weak (touch#)
import Kerr.Types

type World = State# RealWorld
type Buffer = MutableByteArray# RealWorld

-- prims/file.h describes these. A negative result is a failure.
foreign import prim "standard_file" standardFile# :: Int# -> Int#
foreign import prim "new_file" newFile# :: Buffer -> Int# -> World -> (# World, Int# #)
foreign import prim "worker own_file" ownFile# :: MutVar# RealWorld () -> Int# -> World -> World
foreign import prim "total lacks_descriptors" lacksDescriptors# :: Int# -> Int#
foreign import prim "file_put" filePut# :: Int# -> Buffer -> Int# -> World -> (# World, Int# #)
foreign import prim "file_take" fileTake# :: Int# -> Int# -> Buffer -> World -> (# World, Int# #)
foreign import prim "file_get" fileGet# :: Int# -> Int# -> World -> (# World, Int# #)
foreign import prim "file_set" fileSet# :: Int# -> Int# -> Int# -> World -> (# World, Int# #)
foreign import prim "block file_call" fileCall#
  :: Int# -> Int# -> Int# -> World -> (# World, Int# #)

-- These three are in the order of their namesakes in prims/file.h.
data FileCall
  = Open | Close | Flush | Fill | FlushAll | SeekStart | SeekHere | SeekEnd
  | Size | Resize | WaitForInput | HasRoom | Duplicate | Redirect
data FileProperty
  = Buffering | Binary | Echo | Access | Openness | Seekable | Terminal | Encoding | Newlines
  | Descriptor
data FileTake = TakeChar | PeekChar | TakeLine | TakeContents

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode

stdin, stdout, stderr :: Handle
stdin = Handle (standardFile# 0#) Process "<stdin>"
stdout = Handle (standardFile# 1#) Process "<stdout>"
stderr = Handle (standardFile# 2#) Process "<stderr>"

-- | The status that means end of file.
endOfFile :: Int
endOfFile = -1000

-- | Calls a primitive on a handle's file, and keeps the file from the collector until it returns.
onFile :: Handle -> (Int# -> World -> (# World, Int# #)) -> IO Int
onFile (Handle file owner _) primitive = IO $ \s -> case primitive file s of
  (# s1, result #) -> case touch# owner s1 of s2 -> (# s2, I# result #)
{-# INLINE onFile #-}

fileCall :: FileCall -> Handle -> Int -> IO Int
fileCall call handle (I# argument) =
  onFile handle (\file s -> fileCall# (dataToTag# call) file argument s)

getProperty :: FileProperty -> Handle -> IO Int
getProperty property handle = onFile handle (\file s -> fileGet# file (dataToTag# property) s)

setProperty :: FileProperty -> Handle -> Int -> IO Int
setProperty property handle (I# value) =
  onFile handle (\file s -> fileSet# file (dataToTag# property) value s)

-- | Turns a negative status into an IOError from the named function.
checked :: Addr# -> Handle -> IO Int -> IO Int
checked function handle action = do
  status <- action
  if status < 0 then fileFailure function handle status else return status
{-# INLINE checked #-}

query :: Addr# -> FileProperty -> Handle -> IO Int
query function property handle = checked function handle (getProperty property handle)

change :: Addr# -> FileProperty -> Handle -> Int -> IO ()
change function property handle value =
  void (checked function handle (setProperty property handle value))

-- | Runs an action on a buffer with room for that many code points.
withBuffer :: Int -> (Buffer -> IO a) -> IO a
withBuffer (I# count) use =
  IO (\s -> case newByteArray# (count *# 4#) s of (# s', buffer #) -> unIO (use buffer) s')
{-# INLINE withBuffer #-}

storeChar :: Buffer -> Int -> Char -> IO ()
storeChar buffer (I# i) (C# c) = effect (\s -> writeWideCharArray# buffer i c s)
{-# INLINE storeChar #-}

loadChar :: Buffer -> Int -> IO Char
loadChar buffer (I# i) =
  IO (\s -> case readWideCharArray# buffer i s of (# s', c #) -> (# s', C# c #))
{-# INLINE loadChar #-}

-- | Passes a whole string, and its length, to a primitive.
withText :: String -> (Buffer -> Int# -> IO a) -> IO a
withText text use = case lengthList text of
  count@(I# n) -> withBuffer count $ \buffer ->
    let go _ [] = use buffer n
        go i (c : rest) = storeChar buffer i c >> go (i + 1) rest
     in go 0 text

-- Opening and closing

openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = openFor "openFile"# path (dataToTag mode)

-- | The mode is a KerrFileMode.
openFor :: Addr# -> FilePath -> Int -> IO Handle
openFor function path mode = do
  handle <- withText path (\buffer count -> ownedHandle path (\s -> newFile# buffer count s))
  status <- retryAfterCollecting (fileCall Open handle mode)
  if status >= 0
    then return handle
    else ioError (errnoFailure (unpackString function) (negate status) Nothing (Just path))

-- | A handle for the KerrFile that a primitive makes, which the collector will close and free.
ownedHandle :: FilePath -> (World -> (# World, Int# #)) -> IO Handle
ownedHandle name makeFile = IO $ \s0 -> case newMutVar# () s0 of
  (# s1, owner #) -> case makeFile s1 of
    (# s2, file #) -> case ownFile# owner file s2 of s3 -> (# s3, Handle file (Owner owner) name #)
{-# INLINE ownedHandle #-}

-- | Abandoned handles may be holding the descriptors that an action lacks.
retryAfterCollecting :: IO Int -> IO Int
retryAfterCollecting action = do
  status@(I# number) <- action
  if isTrue# (lacksDescriptors# number) then effect (\s -> collect# s) >> action else return status

hClose, hFlush :: Handle -> IO ()
hClose handle = void (checked "hClose"# handle (fileCall Close handle 0))
hFlush handle = void (checked "hFlush"# handle (fileCall Flush handle 0))

withFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withFile path mode = bracket (openFile path mode) hClose

-- Writing

-- | Writes a text and then an ending. The Buffering property says when to pass on what has
-- been evaluated: 0 at each character, 1 at each line, and more when the buffer is full.
-- The buffer starts small, as most texts are, and grows once.
writeText :: Handle -> Int -> String -> String -> IO ()
writeText handle buffering text ending = withBuffer 64 (\buffer -> go buffer 64 0 text ending)
  where
    go :: Buffer -> Int -> Int -> String -> String -> IO ()
    go buffer room count list next = room `seq` count `seq` case list of
      [] -> case next of
        [] -> commit handle buffer count
        _ -> go buffer room count next []
      c : rest -> storeChar buffer count c >> case count + 1 of
        filled
          | filled == 2047 || buffering == 0 || (buffering == 1 && c == '\n') ->
              commit handle buffer filled >> go buffer room 0 rest next
          | filled < room -> go buffer room filled rest next
          | otherwise -> withBuffer 2047 $ \bigger -> do
              effect (\s -> copyMutableByteArray# buffer 0# bigger 0# 256# s)
              go bigger 2047 filled rest next
{-# NOINLINE writeText #-}

commit :: Handle -> Buffer -> Int -> IO ()
commit handle buffer (I# count) = do
  wanted <- onFile handle (\file s -> filePut# file buffer count s)
  status <- if wanted > 0 then fileCall Flush handle 0 else return wanted
  when (status < 0) (fileFailure "hPutStr"# handle status)
{-# NOINLINE commit #-}

hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPutStr handle text = getProperty Buffering handle >>= \mode -> writeText handle mode text []
hPutStrLn handle text = getProperty Buffering handle >>= \mode -> writeText handle mode text ['\n']

-- | Writes a line to standard error in one piece.
writeDiagnostic :: String -> IO ()
writeDiagnostic line = writeText stderr 2 line ['\n']

-- Reading

-- | Moves characters to the buffer, waiting for at least one. Gives 0 at the end of the file.
takeChars :: Addr# -> FileTake -> Handle -> Buffer -> IO Int
takeChars function how handle buffer = do
  count <- checked function handle $
    onFile handle (\file s -> fileTake# file (dataToTag# how) buffer s)
  if count > 0
    then return count
    else fileCall Fill handle 0 >>= \status ->
      if status == endOfFile
        then return 0
        else checked function handle (return status) >> takeChars function how handle buffer

-- | Puts the first characters of the buffer in front of a list.
prependChars :: Buffer -> Int -> String -> IO String
prependChars buffer count rest
  | count == 0 = return rest
  | otherwise = loadChar buffer (count - 1) >>= \c -> prependChars buffer (count - 1) (c : rest)

takeOne :: Addr# -> FileTake -> Handle -> IO Char
takeOne function how handle = withBuffer 1 $ \buffer -> do
  count <- takeChars function how handle buffer
  if count == 0 then fileFailure function handle endOfFile else loadChar buffer 0

hGetChar :: Handle -> IO Char
hGetChar handle = takeOne "hGetChar"# TakeChar handle

hGetLine :: Handle -> IO String
hGetLine handle = withBuffer 128 $ \buffer ->
  let go atEnd = do
        count <- takeChars "hGetLine"# TakeLine handle buffer
        if count == 0 then atEnd else do
          final <- loadChar buffer (count - 1)
          if final == '\n' then prependChars buffer (count - 1) [] else do
            start <- prependChars buffer count []
            fmap (start ++) (go (return []))
   in go (fileFailure "hGetLine"# handle endOfFile)

hGetContents :: Handle -> IO String
hGetContents handle = do
  _ <- checked "hGetContents"# handle (setProperty Openness handle 1)
  withBuffer 500 $ \buffer ->
    -- Only the thunk at the end of the list uses the buffer, and a thunk runs once.
    let go = unsafeInterleaveIO $ do
          count <- takeChars "hGetContents"# TakeContents handle buffer
          if count == 0 then hClose handle >> return [] else go >>= prependChars buffer count
     in go
