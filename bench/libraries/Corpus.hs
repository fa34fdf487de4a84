-- | A temporary file of prose, for the benchmarks that read one.
module Corpus (withCorpus, withScratchFile, vocabulary) where

import Control.Exception (bracket)
import Control.Monad (replicateM_)
import qualified Data.ByteString as B
import qualified Data.Text as T
import Data.Text.Encoding (encodeUtf8)
import System.Directory (getTemporaryDirectory, removeFile)
import System.IO

-- | A thousand words of one to nine letters. One in fifty is not ASCII.
vocabulary :: [String]
vocabulary = [take (1 + n `mod` 9) (letters n) | n <- [1 .. 1000]]
  where
    letters n = [alphabet n !! (i `mod` 12) | i <- iterate (\i -> (i * 31 + 7) `mod` 1009) n]
    alphabet n = if n `mod` 50 == (0 :: Int) then "éñßøλжaeiost" else "etaoinshrdlu"

withScratchFile :: (FilePath -> Handle -> IO a) -> IO a
withScratchFile use = do
  folder <- getTemporaryDirectory
  bracket (openBinaryTempFile folder "corpus.txt") (removeFile . fst) (uncurry use)

-- | The size is in megabytes.
withCorpus :: Int -> (FilePath -> IO a) -> IO a
withCorpus size use = withScratchFile $ \path handle -> do
  replicateM_ (size * 1000000 `div` B.length page) (B.hPut handle page)
  hClose handle
  use path
  where
    page = encodeUtf8 (T.pack (concat (zipWith (++) (concat (replicate 10 vocabulary)) gaps)))
    gaps = cycle (replicate 9 " " ++ ["\n"])
