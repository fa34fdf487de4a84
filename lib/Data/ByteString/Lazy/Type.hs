{-# LANGUAGE CPP, NoImplicitPrelude #-}

-- | The lazy ByteString, and what its Word8 and Char views share. See Note [Packed sequences].
module Data.ByteString.Lazy.Type where

import qualified Data.ByteString.IO as S
import qualified Data.ByteString.Type as S
import qualified Data.List as List
import Data.Packed.Prelude
import System.IO (openBinaryFile, withBinaryFile)

#define SEQ ByteString
#define MODULE "Data.ByteString.Lazy"
#define EMPTY "empty ByteString"
#define SMALL_CHUNK 4096
#include "../../Packed/Chunks.inc"

packChars :: String -> ByteString
packChars = from 32
  where
    from _ [] = Empty
    from size text = case List.splitAt size text of
      (front, back) -> Chunk (S.packChars front) (from (min smallChunkSize (2 * size)) back)

unpackChars :: ByteString -> String
unpackChars = List.concatMap S.unpackChars . toChunks

instance IsString ByteString where
  fromString = packChars

instance Show ByteString where
  showsPrec context = showsPrec context . unpackChars

instance Read ByteString where
  readsPrec context text = [(packChars s, rest) | (s, rest) <- readsPrec context text]

-- Input and output

hGetContents :: Handle -> IO ByteString
hGetContents = readChunks (`S.hGetSome` defaultChunkSize)

getContents :: IO ByteString
getContents = hGetContents stdin

readFile :: FilePath -> IO ByteString
readFile path = openBinaryFile path ReadMode >>= hGetContents

getWith :: String -> (Handle -> Int -> IO S.ByteString) -> Handle -> Int -> IO ByteString
getWith function get handle size
  | size < 0 = S.badSize function handle (toInteger size)
  | otherwise = from size
  where
    from 0 = return Empty
    from wanted = do
      c <- get handle (min wanted defaultChunkSize)
      if S.null c then return Empty else Chunk c <$> from (wanted - S.length c)

hGet, hGetNonBlocking :: Handle -> Int -> IO ByteString
hGet = getWith "hGet" S.hGet
hGetNonBlocking = getWith "hGetNonBlocking" S.hGetNonBlocking

hPut, hPutStr, hPutStrLn :: Handle -> ByteString -> IO ()
hPut handle = foldrChunks (\c later -> S.hPut handle c >> later) (return ())
hPutStr = hPut
hPutStrLn handle s = hPut handle s >> S.hPutStrLn handle S.empty

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking _ Empty = return Empty
hPutNonBlocking handle (Chunk c rest) = do
  left <- S.hPutNonBlocking handle c
  if S.null left then hPutNonBlocking handle rest else return (Chunk left rest)

putStr, putStrLn :: ByteString -> IO ()
putStr = hPut stdout
putStrLn = hPutStrLn stdout

writeFile, appendFile :: FilePath -> ByteString -> IO ()
writeFile path s = withBinaryFile path WriteMode (`hPut` s)
appendFile path s = withBinaryFile path AppendMode (`hPut` s)

interact :: (ByteString -> ByteString) -> IO ()
interact f = getContents >>= putStr . f
