{-# LANGUAGE CPP, NoImplicitPrelude #-}

-- | With a handle that is plain UTF-8, whole blocks are encoded and decoded here. Any other handle
-- does its own work, on a String.
module Data.Text.IO
  ( appendFile, getContents, getLine, hGetChunk, hGetContents, hGetLine, hPutStr, hPutStrLn
  , interact, putStr, putStrLn, readFile, writeFile
  ) where

import Control.Exception (finally, throw)
import qualified Data.ByteString.Bytes as B
import qualified Data.ByteString.IO as B
import Data.Packed.Prelude
import Data.Text.Codec
import Data.Text.Type (Text, finish, newSink, pack, unpack)
import GHC.IO.Exception (IOErrorType (InvalidArgument))
import Kerr.IO.Encoding (hIsPlainUtf8)
import Kerr.IO.Error (plainFailure)
import qualified System.IO as IO
import System.IO.Error (ioeSetHandle)

#include "Files.inc"

ifPlain :: Handle -> IO a -> IO a -> IO a
ifPlain handle bytes characters =
  hIsPlainUtf8 handle >>= \plain -> if plain then bytes else characters
{-# INLINE ifPlain #-}

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle t = ifPlain handle (B.hPut handle (toUtf8 t)) (IO.hPutStr handle (unpack t))
hPutStrLn handle t = ifPlain handle (B.hPutStrLn handle (toUtf8 t)) (IO.hPutStrLn handle (unpack t))

decoded :: String -> Handle -> B.ByteString -> IO Text
decoded function handle bytes = return $! fst (utf8 function invalid False bytes)
  where
    invalid _ _ = throw (badBytes function handle)

badBytes :: String -> Handle -> IOError
badBytes function = ioeSetHandle (plainFailure InvalidArgument function "invalid byte sequence")

-- | It decodes block by block, so that the file's bytes are never all in memory.
readAll :: Handle -> IO Text
readAll handle = B.sizeGuess handle >>= newSink >>= from B.empty
  where
    from left sink = do
      block <- B.hGet handle 65000
      (filled, rest) <- emitValid sink (left <> block)
      unless (B.null rest || not (B.null block) && isUnfinished rest) $
        ioError (badBytes "hGetContents" handle)
      if B.null block then finish filled else from rest filled

packed :: IO String -> IO Text
packed action = action >>= \text -> return $! pack text

hGetLine, hGetContents, hGetChunk :: Handle -> IO Text
hGetLine handle = ifPlain handle
  (B.hGetLineFor "hGetLine" handle >>= decoded "hGetLine" handle)
  (packed (IO.hGetLine handle))
hGetContents handle = ifPlain handle
  (readAll handle `finally` hClose handle)
  (packed (IO.hGetContents handle))
hGetChunk handle = ifPlain handle
  (B.hGetSome handle 16000 >>= finishCharacter >>= decoded "hGetChunk" handle)
  (packed (restOfLine (2000 :: Int)))
  where
    finishCharacter bytes
      | rest <- B.drop (validSize bytes) bytes, isUnfinished rest = do
          more <- B.hGet handle 1
          if B.null more then return bytes else finishCharacter (bytes <> more)
      | otherwise = return bytes
    restOfLine room = IO.hIsEOF handle >>= \ended -> if ended then return [] else do
      c <- IO.hGetChar handle
      if c == '\n' || room == 0 then return [c] else (c :) <$> restOfLine (room - 1)
