-- | Layouts that both write and read a value, and the ways to combine them.
module Kerr.Time.Reversible where

import Control.Monad (guard)
import Data.Char (isDigit)
import Data.List (dropWhileEnd)
import Kerr.Time.Build (decimalPlaces, natural)
import Kerr.Time.Padding
import Text.ParserCombinators.ReadP

-- | Writing gives Nothing for a value that does not fit the layout.
data Format t = MkFormat {formatShowM :: t -> Maybe String, formatReadP :: ReadP t}

formatShow :: Format t -> t -> String
formatShow format = maybe (error "formatShow: bad value") id . formatShowM format

formatParseM :: MonadFail m => Format t -> String -> m t
formatParseM = parseAll . formatReadP

parseAll :: MonadFail m => ReadP t -> String -> m t
parseAll parser text = case readP_to_S (parser <* eof) text of
  [(value, _)] -> return value
  [] -> fail ("no parse of " ++ show text)
  _ -> fail ("multiple parses of " ++ show text)

-- | Lays out a value as another, to which it converts. Reading may refuse what it finds.
checkedAs :: (b -> a) -> (a -> Maybe b) -> Format a -> Format b
checkedAs to from !format =
  MkFormat (formatShowM format . to) (formatReadP format >>= maybe pfail return . from)

convertedAs :: (b -> a) -> (a -> b) -> Format a -> Format b
convertedAs to from = checkedAs to (Just . from)

-- | Neither writes nor reads a value that fails the test.
only :: (a -> Bool) -> Format a -> Format a
only test format = MkFormat
  (\value -> guard (test value) >> formatShowM format value)
  (formatReadP format >>= \value -> value <$ guard (test value))

joined :: Format a -> String -> Format b -> Format (a, b)
joined !first !separator !second = MkFormat
  (\(a, b) -> concat <$> sequence [formatShowM first a, Just separator, formatShowM second b])
  ((,) <$> formatReadP first <* string separator <*> formatReadP second)

prefixed :: String -> Format a -> Format a
prefixed prefix !format =
  MkFormat (fmap (prefix ++) . formatShowM format) (string prefix >> formatReadP format)

suffixed :: Format a -> String -> Format a
suffixed !format suffix =
  MkFormat (fmap (++ suffix) . formatShowM format) (formatReadP format <* string suffix)

-- | Leaves out that value.
omitting :: Eq a => a -> Format a -> Format a
omitting absent format = MkFormat
  (\value -> if value == absent then Just "" else formatShowM format value)
  (option absent (formatReadP format))

-- Numbers. A width is the least that is written, and exactly what is read.

unsigned :: Integral a => Maybe Int -> Format a
unsigned width = MkFormat write (fromInteger . natural <$> digits)
  where
    write n = zeroPadded (maybe 1 id width) (toInteger n) <$ guard (n >= 0)
    digits = maybe (many1 (satisfy isDigit)) (\size -> count size (satisfy isDigit)) width

-- | Adds a minus, or that text in its place.
signed :: (Ord a, Num a) => String -> Format a -> Format a
signed plus !format = MkFormat
  (\n -> formatShowM (prefixed (if n < 0 then "-" else plus) format) (abs n))
  ((negate <$> formatReadP (prefixed "-" format)) +++ formatReadP (prefixed plus format))

-- | A number with up to that many decimals, counted in units of the last.
decimal :: Int -> Maybe Int -> Format Integer
decimal places width = convertedAs (`divMod` unit) (\(n, rest) -> n * unit + rest) $
  joined (unsigned width) "" (omitting 0 (MkFormat write parse))
  where
    unit = 10 ^ places
    write rest = Just ('.' : dropWhileEnd (== '0') (zeroPadded places rest))
    parse = satisfy (`elem` ".,") >> decimalPlaces places <$> many1 (satisfy isDigit)
