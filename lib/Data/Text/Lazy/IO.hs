{-# LANGUAGE CPP, NoImplicitPrelude #-}

module Data.Text.Lazy.IO
  ( appendFile, getContents, getLine, hGetContents, hGetLine, hPutStr, hPutStrLn, interact, putStr
  , putStrLn, readFile, writeFile
  ) where

import Data.Packed.Prelude
import qualified Data.Text.IO as S
import Data.Text.Lazy.Type
import qualified System.IO as IO

#include "../Files.inc"

hGetContents, hGetLine :: Handle -> IO Text
hGetContents = readChunks S.hGetChunk
hGetLine handle = fromStrict <$> S.hGetLine handle

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle = mapM_ (S.hPutStr handle) . toChunks
hPutStrLn handle (Chunk c Empty) = S.hPutStrLn handle c
hPutStrLn handle t = hPutStr handle t >> IO.hPutChar handle '\n'
