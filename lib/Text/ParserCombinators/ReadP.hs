{-# LANGUAGE BangPatterns #-}

-- | Parsers that give every result. All alternatives move through the input together, so the
-- results come in order of the input that they consume, and no input is kept for a later try.
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, readP_to_S, readS_to_P, get, look, (+++), (<++), gather, pfail, eof
  , satisfy, char, string, munch, munch1, skipSpaces, choice, count, between, option, optional
  , many, many1, skipMany, skipMany1, sepBy, sepBy1, endBy, endBy1
  , chainr, chainl, chainl1, chainr1, manyTill
  ) where

import Control.Monad (MonadPlus, ap, liftM, replicateM, void)
import qualified Kerr.Alternative as Alternative
import Kerr.Char (isSpace)

infixr 5 +++, <++

-- | The course of a parse.
data Steps r
  = Found r String (Steps r) -- ^ A result, with the input that it leaves.
  | Advance (Steps r) -- ^ All that follows has consumed one more character.
  | Peek (Steps r) -- ^ What follows depends on the input, so other results come first.
  | Jump (Steps r) -- ^ A ReadS has consumed an unknown number.
  | Stop

newtype ReadP a = ReadP { parse :: forall r. (a -> String -> Steps r) -> String -> Steps r }

merge :: Steps r -> Steps r -> Steps r
merge (Found x rest more) other = Found x rest (merge more other)
merge Stop other = other
merge steps Stop = steps
merge steps (Found x rest more) = Found x rest (merge steps more)
merge (Peek left) (Peek right) = Peek (merge left right)
merge (Peek more) other = Peek (merge more other)
merge steps (Peek more) = Peek (merge steps more)
merge (Jump more) other = Jump (merge more other)
merge steps (Jump more) = Jump (merge steps more)
merge (Advance left) (Advance right) = Advance (merge left right)

run :: ReadP a -> String -> Steps a
run parser = parse parser (\x rest -> Found x rest Stop)

results :: Steps a -> [(a, String)]
results (Found x rest more) = (x, rest) : results more
results (Advance more) = results more
results (Peek more) = results more
results (Jump more) = results more
results Stop = []

-- | Goes on from each result of a parse, and tells it how much was consumed, if that is known.
resume :: (Maybe Int -> a -> String -> Steps r) -> Steps a -> Steps r
resume next = go (Just 0)
  where
    go used (Found x rest more) = merge (next used x rest) (go used more)
    go !used (Advance more) = Advance (go (used >>= \n -> Just $! n + 1) more)
    go used (Peek more) = Peek (go used more)
    go _ (Jump more) = Jump (go Nothing more)
    go _ Stop = Stop

instance Functor ReadP where
  fmap = liftM

instance Applicative ReadP where
  pure x = ReadP (\next -> next x)
  (<*>) = ap
  first *> second = first >>= \_ -> second

instance Monad ReadP where
  first >>= second = ReadP (\next -> parse first (\x -> parse (second x) next))

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative.Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

readP_to_S :: ReadP a -> ReadS a
readP_to_S parser = results . run parser

readS_to_P :: ReadS a -> ReadP a
readS_to_P reader = ReadP (\next -> Jump . foldr (merge . uncurry next) Stop . reader)

get :: ReadP Char
get = satisfy (const True)

satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = ReadP $ \next text -> Advance $ case text of
  c : rest | test c -> next c rest
  _ -> Stop

look :: ReadP String
look = ReadP (\next text -> Peek (next text text))

pfail :: ReadP a
pfail = ReadP (\_ _ -> Stop)

(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
left +++ right = ReadP (\next text -> merge (parse left next text) (parse right next text))
left <++ right = ReadP $ \next text -> Peek $ case run left text of
  steps | null (results steps) -> parse right next text
        | otherwise -> resume (const next) steps

gather :: ReadP a -> ReadP (String, a)
gather parser = ReadP $ \next text ->
  let consumed used rest = take (maybe (length text - length rest) id used) text
   in resume (\used x rest -> next (consumed used rest, x) rest) (run parser text)

eof, skipSpaces :: ReadP ()
eof = look >>= \rest -> if null rest then return () else pfail
skipSpaces = void (munch isSpace)

char :: Char -> ReadP Char
char c = satisfy (c ==)

string :: String -> ReadP String
string wanted = wanted <$ mapM_ char wanted

munch, munch1 :: (Char -> Bool) -> ReadP String
munch test = ReadP $ \next ->
  let go seen (c : rest) | test c = Advance (go (c : seen) rest)
      go seen rest = next (reverse seen) rest
   in Peek . go []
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
skipMany item = repeatedly (\_ -> void item) ()
skipMany1 item = item *> skipMany item

-- | Folds any number of items from the left. Each result is made once, however long the run.
repeatedly :: (b -> ReadP b) -> b -> ReadP b
repeatedly step total = return total +++ (step total >>= repeatedly step)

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
manyTill item end = go []
  where
    go seen = (reverse seen <$ end) <++ (item >>= go . (: seen))
