{-# LANGUAGE NoImplicitPrelude #-}

-- | Strict ByteStrings to and from handles and C strings.
module Data.ByteString.IO where

import Control.Exception (finally)
import Data.ByteString.Bytes
import qualified Data.List as List
import Data.Packed.Prelude
import Foreign.C.String (CString, CStringLen)
import Foreign.Marshal.Utils (copyBytes)
import GHC.ForeignPtr (withForeignPtr)
import GHC.Ptr
import Kerr.IO.Bytes (hGetBufLine)
import System.IO
  ( hFileSize, hGetBuf, hGetBufNonBlocking, hGetBufSome, hPutBuf, hPutBufNonBlocking
  , hTell, withBinaryFile
  )
import System.IO.Error

-- C strings

foreign import ccall unsafe "strlen" cLength :: CString -> IO Int

unsafeUseAsCString, useAsCString :: ByteString -> (CString -> IO a) -> IO a
unsafeUseAsCString (PS memory offset _) use = withForeignPtr memory (\p -> use (plusPtr p offset))
useAsCString s = unsafeUseAsCString (snoc s 0)
{-# INLINE unsafeUseAsCString #-}

unsafeUseAsCStringLen, useAsCStringLen :: ByteString -> (CStringLen -> IO a) -> IO a
unsafeUseAsCStringLen s use = unsafeUseAsCString s (\p -> use (p, length s))
useAsCStringLen s use = useAsCString s (\p -> use (p, length s))
{-# INLINE unsafeUseAsCStringLen #-}

packCString :: CString -> IO ByteString
packCString p = cLength p >>= \size -> packCStringLen (p, size)

packCStringLen :: CStringLen -> IO ByteString
packCStringLen (p, size)
  | size < 0 = fail ("Data.ByteString.packCStringLen: negative length: " ++ show size)
  | otherwise = create size (\to -> copyBytes to (castPtr p) size)

-- Output

hPut, hPutStr, hPutStrLn :: Handle -> ByteString -> IO ()
hPut handle s = unless (null s) (unsafeUseAsCString s (\p -> hPutBuf handle p (length s)))
hPutStr = hPut
-- A short line is one write, so that the lines of two threads do not mix.
hPutStrLn handle s
  | length s < 1024 = hPut handle (snoc s 10)
  | otherwise = hPut handle s >> hPut handle (singleton 10)

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking handle s = do
  written <- unsafeUseAsCString s (\p -> hPutBufNonBlocking handle p (length s))
  return $! drop written s

putStr, putStrLn :: ByteString -> IO ()
putStr = hPut stdout
putStrLn = hPutStrLn stdout

writeFile, appendFile :: FilePath -> ByteString -> IO ()
writeFile path s = withBinaryFile path WriteMode (`hPut` s)
appendFile path s = withBinaryFile path AppendMode (`hPut` s)

-- Input

getWith :: String -> (Handle -> Ptr Word8 -> Int -> IO Int) -> Handle -> Int -> IO ByteString
getWith function get handle size
  | size > 0 = createAndTrim size (\p -> get handle p size)
  | size == 0 = return empty
  | otherwise = badSize function handle (toInteger size)

badSize :: String -> Handle -> Integer -> IO a
badSize function handle size =
  ioError (mkIOError illegalOperationErrorType text (Just handle) Nothing)
  where
    text = function ++ ": illegal ByteString size " ++ showsPrec 9 size ""

hGet, hGetSome, hGetNonBlocking :: Handle -> Int -> IO ByteString
hGet = getWith "hGet" hGetBuf
hGetSome = getWith "hGetSome" hGetBufSome
hGetNonBlocking = getWith "hGetNonBlocking" hGetBufNonBlocking

-- | With its line feed, if it has one. It is empty only at the end of the file.
hGetWholeLine :: Handle -> IO ByteString
hGetWholeLine handle = from 112 []
  where
    from size earlier = do
      part <- createUptoN size (\p -> hGetBufLine handle p size)
      if null part || last part == 10
        then return $! concat (List.reverse (part : earlier))
        else from (if length part == size then 2 * size else size) (part : earlier)

hGetLineFor :: String -> Handle -> IO ByteString
hGetLineFor function handle = hGetWholeLine handle >>= \line -> case unsnoc line of
  Nothing -> ioError (mkIOError eofErrorType function (Just handle) Nothing)
  Just (text, end) -> return $! if end == 10 then text else line

hGetLine :: Handle -> IO ByteString
hGetLine = hGetLineFor "Data.ByteString.hGetLine"

getLine, getContents :: IO ByteString
getLine = hGetLine stdin
getContents = hGetContents stdin

-- | How many bytes may be left to read, or 0 if there is no telling.
sizeGuess :: Handle -> IO Int
sizeGuess handle = (left <$> hFileSize handle <*> hTell handle) `catchIOError` \_ -> return 0
  where
    left size position = fromInteger (max 0 (size - position))

-- | With a byte to spare, one read finds the end of a file.
hGetContents :: Handle -> IO ByteString
hGetContents handle = readAll `finally` hClose handle
  where
    readAll = do
      guess <- sizeGuess handle
      from (if guess > 0 then guess + 1 else 32768) []
    from size earlier = do
      part <- createUptoN size (\p -> hGetBuf handle p size)
      if length part == size
        then from (max 32768 size) (part : earlier)
        else return $! case earlier of
          [] -> if 2 * length part < size then copy part else part
          _ -> concat (List.reverse (part : earlier))

readFile :: FilePath -> IO ByteString
readFile path = withBinaryFile path ReadMode hGetContents

interact :: (ByteString -> ByteString) -> IO ()
interact f = getContents >>= putStr . f
