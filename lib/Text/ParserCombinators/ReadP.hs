-- | Parsers that give every result. The results come in order of the input that they consume.
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, readP_to_S, readS_to_P, get, look, (+++), (<++), gather, pfail, eof
  , satisfy, char, string, munch, munch1, skipSpaces, choice, count, between, option, optional
  , many, many1, skipMany, skipMany1, sepBy, sepBy1, endBy, endBy1
  , chainr, chainl, chainl1, chainr1, manyTill
  ) where

import Control.Monad (MonadPlus, ap, liftM, replicateM, void)
import Data.Char (isSpace)
import Data.List (sortOn)
import qualified Kerr.Alternative as Alternative

infixr 5 +++, <++

-- | Given the input and how much came before it, each result with the same two after it.
newtype ReadP a = ReadP { parse :: Int -> String -> [(a, Int, String)] }

instance Functor ReadP where
  fmap = liftM

instance Applicative ReadP where
  pure x = ReadP (\used text -> [(x, used, text)])
  (<*>) = ap

instance Monad ReadP where
  first >>= next = ReadP $ \used text ->
    [result | (x, used', rest) <- parse first used text, result <- parse (next x) used' rest]

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative.Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

readP_to_S :: ReadP a -> ReadS a
readP_to_S parser text =
  [(x, rest) | (x, _, rest) <- sortOn (\(_, used, _) -> used) (parse parser 0 text)]

readS_to_P :: ReadS a -> ReadP a
readS_to_P reader = ReadP $ \used text ->
  [(x, used + length text - length rest, rest) | (x, rest) <- reader text]

get :: ReadP Char
get = ReadP (\used text -> used `seq` [(c, used + 1, rest) | c : rest <- [text]])

look :: ReadP String
look = ReadP (\used text -> [(text, used, text)])

pfail :: ReadP a
pfail = ReadP (\_ _ -> [])

(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
left +++ right = ReadP (\used text -> parse left used text ++ parse right used text)
left <++ right = ReadP $ \used text -> case parse left used text of
  [] -> parse right used text
  results -> results

gather :: ReadP a -> ReadP (String, a)
gather parser = ReadP $ \used text ->
  [((take (used' - used) text, x), used', rest) | (x, used', rest) <- parse parser used text]

eof, skipSpaces :: ReadP ()
eof = look >>= \rest -> if null rest then return () else pfail
skipSpaces = void (munch isSpace)

satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = get >>= \c -> if test c then return c else pfail

char :: Char -> ReadP Char
char c = satisfy (== c)

string :: String -> ReadP String
string = mapM char

munch, munch1 :: (Char -> Bool) -> ReadP String
munch test = ReadP $ \used text -> case span test text of
  (run, rest) -> [(run, used + length run, rest)]
munch1 test = (:) <$> satisfy test <*> munch test

choice :: [ReadP a] -> ReadP a
choice = foldr (+++) pfail

count :: Int -> ReadP a -> ReadP [a]
count = replicateM

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close inner = open *> inner <* close

option :: a -> ReadP a -> ReadP a
option fallback parser = parser +++ return fallback

optional, skipMany, skipMany1 :: ReadP a -> ReadP ()
optional = option () . void
skipMany = void . many
skipMany1 = void . many1

-- | Folds any number of items from the left. Each result is made once, however long the run.
repeatedly :: (b -> ReadP b) -> b -> ReadP b
repeatedly step start = ReadP (\used text -> go (start, used, text) [])
  where
    go result@(total, used, text) later = result : foldr go later (parse (step total) used text)

many, many1 :: ReadP a -> ReadP [a]
many item = reverse <$> repeatedly (\seen -> (: seen) <$> item) []
many1 item = (:) <$> item <*> many item

sepBy, sepBy1, endBy, endBy1 :: ReadP a -> ReadP separator -> ReadP [a]
sepBy item separator = option [] (sepBy1 item separator)
sepBy1 item separator = (:) <$> item <*> many (separator *> item)
endBy item separator = many (item <* separator)
endBy1 item separator = many1 (item <* separator)

chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl item operator none = option none (chainl1 item operator)
chainr item operator none = option none (chainr1 item operator)

chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 item operator = item >>= repeatedly (\x -> operator <*> pure x <*> item)
chainr1 item operator = item >>= \x -> option x (operator <*> pure x <*> chainr1 item operator)

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill item end = ([] <$ end) <++ (item >>= \x -> (x :) <$> manyTill item end)
