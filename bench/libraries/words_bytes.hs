-- Counts the lines and words of a file, and finds the longest word, with a strict ByteString.
import Corpus
import qualified Data.ByteString.Char8 as B
import Data.List (foldl')
import System.Environment (getArgs)

data Tally = Tally !Int !Int !Int deriving Show

addLine :: Tally -> B.ByteString -> Tally
addLine (Tally lineCount wordCount longest) line =
  foldl' addWord (Tally (lineCount + 1) wordCount longest) (B.words line)

addWord :: Tally -> B.ByteString -> Tally
addWord (Tally lineCount wordCount longest) word =
  Tally lineCount (wordCount + 1) (max longest (B.length word))

main :: IO ()
main = do
  [size] <- map read <$> getArgs
  withCorpus size $ \path -> B.readFile path >>= print . foldl' addLine (Tally 0 0 0) . B.lines
