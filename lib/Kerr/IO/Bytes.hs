{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | Moving bytes between a handle and memory, with no encoding or newline mode.
module Kerr.IO.Bytes
  (hPutBuf, hPutBufNonBlocking, hGetBuf, hGetBufSome, hGetBufLine, hGetBufNonBlocking) where

import GHC.Ptr (Ptr (..))
import Kerr.IO.Error
import Kerr.IO.Handle
import Kerr.List.Build (unpackString)
import Kerr.Monad (void, when)
import Kerr.Prim
import Kerr.Types (Int (..))

foreign import prim "file_put_bytes" putBytes#
  :: Int# -> Addr# -> Int# -> World -> (# World, Int# #)
foreign import prim "file_take_bytes" takeBytes#
  :: Int# -> Addr# -> Int# -> Int# -> World -> (# World, Int# #)

-- | Repeats a step, on what is left of the memory, until all is done or the step does nothing.
transfer :: Addr# -> Handle -> Ptr a -> Int -> (Ptr a -> Int -> IO Int) -> IO Int
transfer function handle (Ptr start) count step = sized function handle count (go 0)
  where
    go done@(I# offset) = do
      moved <- step (Ptr (plusAddr# start offset)) (count - done)
      if moved == 0 || done + moved == count then return (done + moved) else go (done + moved)
{-# INLINE transfer #-}

sized :: Addr# -> Handle -> Int -> IO Int -> IO Int
sized function handle count action
  | count > 0 = action
  | count == 0 = return 0
  | otherwise = ioError (plainFailure InvalidArgument (unpackString function) problem)
      { ioe_handle = Just handle }
  where
    problem = "illegal buffer size " ++ showsPrec 9 count ""
{-# INLINE sized #-}

hPutBuf :: Handle -> Ptr a -> Int -> IO ()
hPutBuf handle bytes count =
  void (transfer "hPutBuf"# handle bytes count (\rest left -> put handle rest (min left 65536)))

-- | A device that has room takes PIPE_BUF bytes, which is 4096, without waiting.
hPutBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
hPutBufNonBlocking handle bytes count = transfer "hPutBuf"# handle bytes count $ \rest left -> do
  ready <- checked "hPutBuf"# handle (fileCall HasRoom handle 0)
  if ready == 0 then return 0 else put handle rest (min left 4096) <* hFlush handle

put :: Handle -> Ptr a -> Int -> IO Int
put handle (Ptr bytes) count@(I# n) = do
  wanted <- checked "hPutBuf"# handle (onFile handle (\file s -> putBytes# file bytes n s))
  when (wanted > 0) (void (checked "hPutBuf"# handle (fileCall Flush handle 0)))
  return count

-- | Takes what is at hand.
takeReady :: Addr# -> Int# -> Handle -> Ptr a -> Int -> IO Int
takeReady function oneLine handle (Ptr bytes) (I# room) =
  checked function handle (onFile handle (\file s -> takeBytes# file bytes room oneLine s))

-- | Waits for at least one byte. Gives 0 at the end of the file.
takeSome :: Addr# -> Int# -> Handle -> Ptr a -> Int -> IO Int
takeSome function oneLine handle bytes room = do
  count <- takeReady function oneLine handle bytes room
  status <- if count > 0 then return endOfFile else fileCall Fill handle 1
  if status == endOfFile
    then return count
    else checked function handle (return status) >> takeSome function oneLine handle bytes room

hGetBuf, hGetBufSome, hGetBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
hGetBuf handle bytes room = transfer "hGetBuf"# handle bytes room (takeSome "hGetBuf"# 0# handle)
hGetBufSome handle bytes room =
  sized "hGetBufSome"# handle room (takeSome "hGetBufSome"# 0# handle bytes room)
hGetBufNonBlocking handle bytes room =
  transfer "hGetBufNonBlocking"# handle bytes room $ \rest left -> do
    status <- fileCall WaitForInput handle 0
    when (status < 0 && status /= endOfFile) (fileFailure "hGetBufNonBlocking"# handle status)
    takeReady "hGetBufNonBlocking"# 0# handle rest left

-- | Like hGetBufSome, but it stops after a line feed.
hGetBufLine :: Handle -> Ptr a -> Int -> IO Int
hGetBufLine handle bytes room =
  sized "hGetLine"# handle room (takeSome "hGetLine"# 1# handle bytes room)
