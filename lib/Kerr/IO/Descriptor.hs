{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | Handles and the descriptors behind them.
module Kerr.IO.Descriptor
  (handleFromDescriptor, descriptorOf, detachDescriptor, hDuplicate, hDuplicateTo) where

import Kerr.IO (bracket, mask_)
import Kerr.IO.Error
import Kerr.IO.Handle
import Kerr.Monad (void, when)
import Kerr.Prim
import Kerr.Types (Int (..), dataToTag)

foreign import prim "file_adopt" fileAdopt# :: Int# -> Int# -> Int# -> World -> (# World, Int# #)

-- | A text handle with that name, which owns the descriptor if this succeeds. Without a mode, it
-- has the descriptor's.
handleFromDescriptor :: String -> Maybe IOMode -> Int -> IO Handle
handleFromDescriptor name mode (I# descriptor) = case maybe (-1) dataToTag mode of
  I# number -> do
    handle <- withText [] (\buffer count -> ownedHandle name (\s -> newFile# buffer count s))
    let adopt = onFile handle (\file s -> fileAdopt# file descriptor number s)
    handle <$ checked "fdToHandle"# handle adopt

-- | It is good only while the handle is open, and held.
descriptorOf :: Handle -> IO Int
descriptorOf = query "handleToFd"# Descriptor

-- | Flushes and closes the handle, but leaves its descriptor open.
detachDescriptor :: Handle -> IO Int
detachDescriptor handle =
  descriptorOf handle <* checked "handleToFd"# handle (fileCall Close handle 1)

hDuplicate :: Handle -> IO Handle
hDuplicate handle@(Handle _ _ name) = mask_ $ do
  access <- query "hDuplicate"# Access handle
  descriptor <- checked "hDuplicate"# handle (retryAfterCollecting (fileCall Duplicate handle 0))
  let mode = [ReadMode, WriteMode, ReadWriteMode] !! (access - 1)
  copy <- handleFromDescriptor name (Just mode) descriptor
  copy <$ copyCoding handle copy

-- | Makes the second handle use the first one's file.
hDuplicateTo :: Handle -> Handle -> IO ()
hDuplicateTo source target = bracket (hDuplicate source) hClose $ \copy -> do
  void (descriptorOf copy >>= checked "hDuplicateTo"# target . fileCall Redirect target)
  copyCoding source target

copyCoding :: Handle -> Handle -> IO ()
copyCoding source target = do
  binary <- query "hDuplicate"# Binary source
  copy Binary
  when (binary == 0) (copy Encoding)
  copy Newlines
  where
    copy property = query "hDuplicate"# property source >>= change "hDuplicate"# property target
