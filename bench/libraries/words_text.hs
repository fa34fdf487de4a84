-- Counts the lines and words of a file, and finds the longest word, with a strict Text.
import Corpus
import Data.List (foldl')
import qualified Data.Text as T
import qualified Data.Text.IO as T
import GHC.IO.Encoding (setLocaleEncoding, utf8)
import System.Environment (getArgs)

data Tally = Tally !Int !Int !Int deriving Show

addLine :: Tally -> T.Text -> Tally
addLine (Tally lineCount wordCount longest) line =
  foldl' addWord (Tally (lineCount + 1) wordCount longest) (T.words line)

addWord :: Tally -> T.Text -> Tally
addWord (Tally lineCount wordCount longest) word =
  Tally lineCount (wordCount + 1) (max longest (T.length word))

main :: IO ()
main = do
  setLocaleEncoding utf8
  [size] <- map read <$> getArgs
  withCorpus size $ \path -> T.readFile path >>= print . foldl' addLine (Tally 0 0 0) . T.lines
