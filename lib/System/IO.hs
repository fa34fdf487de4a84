{-# LANGUAGE MagicHash, StandaloneDeriving #-}

module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr

    -- * Files
  , IOMode (..), withFile, openFile, withBinaryFile, openBinaryFile, hClose
  , openTempFile, openBinaryTempFile
  , openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions
  , readFile, readFile', writeFile, appendFile

    -- * The state of a handle
  , hFileSize, hSetFileSize, hIsEOF, isEOF, BufferMode (..), hSetBuffering, hGetBuffering, hFlush
  , SeekMode (..), hSeek, hTell, HandlePosn, hGetPosn, hSetPosn
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice
  , hSetEcho, hGetEcho, hShow

    -- * Encodings and newlines
  , hSetBinaryMode, TextEncoding, mkTextEncoding, hSetEncoding, hGetEncoding, localeEncoding
  , latin1, char8, utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be
  , Newline (..), NewlineMode (..), hSetNewlineMode
  , nativeNewline, nativeNewlineMode, noNewlineTranslation, universalNewlineMode

    -- * Bytes
  , hPutBuf, hPutBufNonBlocking, hGetBuf, hGetBufSome, hGetBufNonBlocking

    -- * Text
  , hWaitForInput, hReady, hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents'
  , hPutChar, hPutStr, hPutStrLn, hPrint
  , interact, putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents'
  , readIO, readLn
  ) where

import Kerr.Fix (fixIO)
import Kerr.IO (bracket, evaluate)
import Kerr.IO.Bytes
import Kerr.IO.Encoding
import Kerr.IO.Error
import Kerr.IO.Handle
import Kerr.Ix (Ix)
import Kerr.Monad (void)
import Kerr.Prim (Addr#)
import System.CPUTime

deriving instance Eq IOMode
deriving instance Ord IOMode
deriving instance Enum IOMode
deriving instance Ix IOMode
deriving instance Show IOMode
deriving instance Read IOMode

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Show, Read)

data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Enum, Ix, Show, Read)

data HandlePosn = HandlePosn Handle Integer
  deriving Eq

instance Show HandlePosn where
  show (HandlePosn handle offset) = show handle ++ " at position " ++ show offset

call :: Addr# -> FileCall -> Handle -> Integer -> IO Integer
call function what handle argument =
  toInteger <$> checked function handle (fileCall what handle (fromInteger argument))

-- Files

openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = openFor "openBinaryFile"# path (fromEnum mode) >>= inBinary

inBinary :: Handle -> IO Handle
inBinary handle = handle <$ hSetBinaryMode handle True

withBinaryFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withBinaryFile path mode = bracket (openBinaryFile path mode) hClose

openTempFile, openBinaryTempFile, openTempFileWithDefaultPermissions,
  openBinaryTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openTempFile = openTemporary "openTempFile" 1 return
openBinaryTempFile = openTemporary "openBinaryTempFile" 1 inBinary
openTempFileWithDefaultPermissions = openTemporary "openTempFileWithDefaultPermissions" 2 return
openBinaryTempFileWithDefaultPermissions =
  openTemporary "openBinaryTempFileWithDefaultPermissions" 2 inBinary

-- | The number says how far past ReadWriteMode its KerrFileMode is.
openTemporary
  :: String -> Int -> (Handle -> IO Handle) -> FilePath -> String -> IO (FilePath, Handle)
openTemporary function offset prepare folder template =
  catchIOError (openFresh (fromEnum ReadWriteMode + offset) folder template) blame
    >>= traverse prepare
  where
    blame failure = ioError failure { ioe_location = function, ioe_filename = Just folder }

-- | Numbers the template, before its extension, so that it names no file yet. The clock gives
-- a first guess that seldom clashes. The mode is a KerrFileMode.
openFresh :: Int -> FilePath -> String -> IO (FilePath, Handle)
openFresh mode folder template
  | '/' `elem` template = fail ("the template must not contain a path separator: " ++ template)
  | otherwise = getCPUTime >>= attempt . (`quot` cpuTimePrecision)
  where
    (stem, extension) = case break (== '.') (reverse template) of
      (ending, _ : start) -> (reverse start, '.' : reverse ending)
      _ -> (template, "")
    directory = if null folder || last folder == '/' then folder else folder ++ "/"
    attempt n = catchIOError (create (directory ++ stem ++ show n ++ extension)) $ \failure ->
      if ioe_type failure == AlreadyExists then attempt (n + 1) else ioError failure
    create path = (,) path <$> openFor "openTempFile"# path mode

readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'

-- The state of a handle

hFileSize, hTell :: Handle -> IO Integer
hFileSize handle = call "hFileSize"# Size handle 0
hTell handle = call "hGetPosn"# SeekHere handle 0

hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize handle size = void (call "hSetFileSize"# Resize handle size)

hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek handle mode offset = void (call "hSeek"# origin handle offset)
  where
    origin = case mode of
      AbsoluteSeek -> SeekStart
      RelativeSeek -> SeekHere
      SeekFromEnd -> SeekEnd

hGetPosn :: Handle -> IO HandlePosn
hGetPosn handle = HandlePosn handle <$> hTell handle

hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn handle offset) = hSeek handle AbsoluteSeek offset

hIsEOF :: Handle -> IO Bool
hIsEOF handle = withBuffer 1 (\buffer -> (== 0) <$> takeChars "hIsEOF"# PeekChar handle buffer)

isEOF :: IO Bool
isEOF = hIsEOF stdin

-- | The property is 0, 1, or 2 plus the size that was asked for.
hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering handle mode = case mode of
  NoBuffering -> set 0
  LineBuffering -> set 1
  BlockBuffering Nothing -> set 2
  BlockBuffering (Just size)
    | size > 0 -> set (size + 2)
    | otherwise -> ioError (IOError (Just handle) InvalidArgument "hSetBuffering"
        ("illegal buffer size " ++ showsPrec 9 size "") Nothing (Just name))
  where
    Handle _ _ name = handle
    set value = change "hSetBuffering"# Buffering handle value

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering handle = decode <$> query "hGetBuffering"# Buffering handle
  where
    decode 0 = NoBuffering
    decode 1 = LineBuffering
    decode 2 = BlockBuffering Nothing
    decode n = BlockBuffering (Just (n - 2))

hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable :: Handle -> IO Bool
hIsOpen handle = (== 0) <$> getProperty Openness handle
hIsClosed handle = (== 2) <$> getProperty Openness handle
hIsReadable handle = odd <$> query "hIsReadable"# Access handle
hIsWritable handle = (>= 2) <$> query "hIsWritable"# Access handle
hIsSeekable handle = (/= 0) <$> query "hIsSeekable"# Seekable handle

hIsTerminalDevice, hGetEcho, hReady :: Handle -> IO Bool
hIsTerminalDevice handle = (/= 0) <$> query "hIsTerminalDevice"# Terminal handle
hGetEcho handle = (/= 0) <$> query "hGetEcho"# Echo handle
hReady handle = hWaitForInput handle 0

hSetEcho :: Handle -> Bool -> IO ()
hSetEcho handle on = change "hSetEcho"# Echo handle (fromEnum on)

hShow :: Handle -> IO String
hShow handle@(Handle _ _ name) = hIsClosed handle >>= \closed ->
  if closed then return "{closed}" else do
    open <- hIsOpen handle
    access <- query "hShow"# Access handle
    buffering <- hGetBuffering handle
    let kind = words "semi-closed readable writable read-write" !! (if open then access else 0)
    return ("{loc=" ++ name ++ ",type=" ++ kind ++ ",buffering=" ++ describe buffering ++ "}")
  where
    describe NoBuffering = "none"
    describe LineBuffering = "line"
    describe (BlockBuffering size) = "block (" ++ maybe "8192" show size ++ ")"

-- Text

-- | Waits that many milliseconds, or for ever if the number is negative.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle time = (/= 0) <$> call "hWaitForInput"# WaitForInput handle (toInteger time)

hLookAhead :: Handle -> IO Char
hLookAhead handle = takeOne "hLookAhead"# PeekChar handle

hGetContents' :: Handle -> IO String
hGetContents' handle = catchIOError whole (\e -> ioError e { ioe_location = "hGetContents'" })
  where
    whole = hGetContents handle >>= \text -> text <$ evaluate (length text)

getContents' :: IO String
getContents' = hGetContents' stdin

hPutChar :: Handle -> Char -> IO ()
hPutChar handle c = query "hPutChar"# Buffering handle >>= \mode -> writeText handle mode [c] []

hPrint :: Show a => Handle -> a -> IO ()
hPrint handle x = hPutStrLn handle (show x)
