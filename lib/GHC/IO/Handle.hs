module GHC.IO.Handle
  ( Handle, BufferMode (..), hFileSize, hSetFileSize, hIsEOF, isEOF, hLookAhead
  , hSetBuffering, hSetBinaryMode, hSetEncoding, hGetEncoding, hFlush, hFlushAll
  , hDuplicate, hDuplicateTo, hClose, HandlePosn, hGetPosn, hSetPosn, SeekMode (..), hSeek, hTell
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hGetBuffering, hIsSeekable
  , hSetEcho, hGetEcho, hIsTerminalDevice, hSetNewlineMode, Newline (..), NewlineMode (..)
  , nativeNewline, noNewlineTranslation, universalNewlineMode, nativeNewlineMode, hShow
  , hWaitForInput, hGetChar, hGetLine, hGetContents, hGetContents', hPutChar, hPutStr
  , hGetBuf, hGetBufNonBlocking, hPutBuf, hPutBufNonBlocking
  ) where

import Kerr.IO.Descriptor
import Kerr.Monad (when)
import System.IO

-- | Also gives back what was read ahead, where the file allows that.
hFlushAll :: Handle -> IO ()
hFlushAll handle = do
  hIsWritable handle >>= (`when` hFlush handle)
  hIsSeekable handle >>= (`when` hSeek handle RelativeSeek 0)
