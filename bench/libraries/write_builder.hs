-- Writes a file of numbered lines of words with a Builder.
import Corpus
import Data.ByteString.Builder
import qualified Data.ByteString.Char8 as B
import qualified Data.Text as T
import Data.Text.Encoding (encodeUtf8)
import System.Environment (getArgs)
import System.IO

line :: Int -> [B.ByteString] -> Builder
line number parts =
  intDec number <> foldMap (\part -> char7 ' ' <> byteString part) parts <> char7 '\n'

sentences :: [[B.ByteString]]
sentences = [take 10 (drop start packed) | start <- [0, 10 .. 990]]
  where
    packed = map (encodeUtf8 . T.pack) vocabulary

main :: IO ()
main = do
  [size] <- map read <$> getArgs
  withScratchFile $ \_ handle -> do
    -- A line has about 68 bytes.
    hPutBuilder handle (mconcat (zipWith line [1 .. size * 1000000 `div` 68] (cycle sentences)))
    hFileSize handle >>= print
    hSeek handle SeekFromEnd (-40)
    B.hGetContents handle >>= print
