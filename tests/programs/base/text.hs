-- Characters, Show, Read and printf.
import Data.Char
import Data.Typeable
import Data.Word
import Text.ParserCombinators.ReadP
import Text.Printf
import Text.Read (Lexeme (Ident), Read (..), lexP, parens, prec, readEither, readMaybe, step)

newtype Metres = Metres Int deriving Show

instance Read Metres where
  readPrec = parens $ prec 10 $ do
    Ident "Metres" <- lexP
    Metres <$> step readPrec

tokens :: String -> [String]
tokens text = case lex text of
  [(token@(_ : _), rest)] -> token : tokens rest
  _ -> []

characters :: IO ()
characters = do
  print (['\0' .. '\160'], "\SO\&H\1234\&5\"'", '\'', '"')
  print (read (show ['\0' .. '\300']) == ['\0' .. '\300'], read "\"a\\  \\b\\x41\\o101\\^A\"" :: String)
  print [length (filter test ['\0' .. '\x24F']) | test <- [isAlpha, isUpper, isLower, isSpace, isAlphaNum, isPrint, isControl, isPunctuation, isSymbol, isNumber]]
  putStrLn (map toUpper "straße λé" ++ map toLower " ÀΣ 世界 🙂")
  print (map generalCategory "aA1 \x301€\xD800\x10FFFF", map digitToInt "9aF", map intToDigit [0, 15])

reading :: IO ()
reading = do
  print (tokens "f x' = (1.5e-3, 0xFF, 'a', '\\'', \"s\\\"\") <> [_y, 2.e]")
  print (map readMaybe ["12", " -12 ", "((3))", "1.0", "1e3", "0o17", "", "1 2", "- 4", "+1"] :: [Maybe Int])
  print (map readMaybe ["Just 1", "Just (-1)", "Just -1", "(Nothing)", "Just"] :: [Maybe (Maybe Int)])
  print (read " [ (1,\"a\") , (2,['b']) ]" :: [(Int, String)], read "(Left 1.5,True,(),LT)" :: (Either Double Char, Bool, (), Ordering))
  print (readEither "x" :: Either String Int, reads "1 rest" :: [(Integer, String)], read "[Metres 3, (Metres (-1))]" :: [Metres])
  print (readP_to_S (sepBy1 (munch1 isDigit) (char ',')) "1,22,x")
  print (readP_to_S (chainl1 (read <$> munch1 isDigit) ((-) <$ char '-') <* eof) "9-3-2" :: [(Int, String)])
  print (typeOf (Just [1 :: Int], 'a'), typeOf not, typeOf (Left () :: Either () (Maybe Bool)), cast 'a' :: Maybe Int)

formatting :: IO ()
formatting = do
  printf "[%d] [%5d] [%-5d] [%05d] [%+d] [%.3d]\n" (1 :: Int) (-2 :: Int) (3 :: Int) (-4 :: Int) (5 :: Integer) (6 :: Int)
  printf "[%x] [%#X] [%o] [%b] [%x] [%c] [%*d] 100%%\n" (255 :: Int) (255 :: Word8) (8 :: Int) (5 :: Int) (-1 :: Int) 'c' (4 :: Int) (7 :: Int)
  printf "[%s] [%6s] [%-6s] [%.2s] [%v]\n" "a" "b" "c" "defg" (8 :: Int)
  putStr (concat [printf (template ++ " ") x | template <- words "%f %.2f %8.1f %+.0f %e %.2e %g %.2g", x <- [0, 2.5, -1234.567, 0.00125, 1e21 :: Double]])
  printf "\n%f %.3f\n" (0.1 :: Float) (1 / 0 :: Double)

main :: IO ()
main = characters >> reading >> formatting
