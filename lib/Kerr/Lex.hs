{-# LANGUAGE NoImplicitPrelude, BangPatterns #-}

-- | Haskell's tokens, as Read sees them.
module Kerr.Lex where

import Kerr.Char
import Kerr.Classes
import Kerr.Enum
import Kerr.Foldable
import Kerr.List
import Kerr.List.Build
import Kerr.Num
import Kerr.Real
import Kerr.Show
import Kerr.Types

type ReadS a = String -> [(a, String)]

skipSpace :: String -> String
skipSpace (c : rest) | isSpace c = skipSpace rest
skipSpace text = text

-- | The rest of the text, if it starts with the prefix.
stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] text = Just text
stripPrefix (p : prefix) (c : text) | p == c = stripPrefix prefix text
stripPrefix _ _ = Nothing

-- | The next token, which is empty at the end of the text.
lex :: ReadS String
lex input = case skipSpace input of
  [] -> [("", "")]
  text@(c : rest)
    | c == '\'' -> [(literalText text, after) | (_, '\'' : after) <- readCharBody rest]
    | c == '"' -> [(literalText text, after) | (_, after) <- readStringBody rest]
    | c `elem` ",;()[]{}`" -> [([c], rest)]
    | isDigit c -> [lexNumber text]
    | isAlpha c || c == '_' -> [span isNameChar text]
    | isSymbolChar c -> [span isSymbolChar text]
    | otherwise -> []

-- | The source text of the well-formed character or string literal that starts the text.
literalText :: String -> String
literalText [] = []
literalText (quote : body) = quote : go body
  where
    go ('\\' : '^' : c : rest) = '\\' : '^' : c : go rest
    go ('\\' : c : rest) = '\\' : c : if isSpace c then gap rest else go rest
    go (c : rest) = if c == quote then [c] else c : go rest
    go [] = []
    gap (c : rest) = c : if c == '\\' then go rest else gap rest
    gap [] = []

isNameChar, isSymbolChar :: Char -> Bool
isNameChar c = isAlphaNum c || c == '_' || c == '\''
isSymbolChar c
  | isAscii c = c `elem` "!@#$%&*+./<=>?\\^|:-~"
  | otherwise = category `elem` [11, 12] || (category >= 17 && category <= 21)
  where
    category = categoryIndex c

-- Numbers

-- | The base of the number that starts the text, and the text from its first digit.
numberBase :: String -> (Int, String)
numberBase ('0' : mark : digits@(first : _))
  | (mark == 'x' || mark == 'X') && digitValue first < 16 = (16, digits)
  | (mark == 'o' || mark == 'O') && digitValue first < 8 = (8, digits)
numberBase digits = (10, digits)

-- | The value of the leading digits, and the text after them. For a type of fixed size.
readDigits :: Num a => (Int -> a) -> Int -> String -> (a, String)
readDigits fromInt base = go 0
  where
    go !total (c : rest)
      | digitValue c < base = go (total * fromInt base + fromInt (digitValue c)) rest
    go total rest = (total, rest)
{-# INLINE readDigits #-}

-- | The same for Integer. It gathers words of digits and then joins neighbours, level by level,
-- since a multiplication for each digit would take quadratic time.
readInteger :: Int -> String -> (Integer, String)
readInteger base = go [] 0 1
  where
    go full !value !scale (c : rest)
      | digitValue c < base =
          if scale < wordLimit
            then go full (value * base + digitValue c) (scale * base) rest
            else go (toInteger value : full) (digitValue c) base rest
    go [] value _ rest = (toInteger value, rest)
    go full value scale rest =
      (joinDigits (toInteger (wordScale 1)) full * toInteger scale + toInteger value, rest)
    wordScale scale = if scale < wordLimit then wordScale (scale * base) else scale
    wordLimit = 10000000000000000 :: Int
{-# NOINLINE readInteger #-}

-- | The value of digits in a base, the lowest first.
joinDigits :: Integer -> [Integer] -> Integer
joinDigits _ [] = 0
joinDigits _ [digit] = digit
joinDigits base digits = joinDigits (base * base) (pairs digits)
  where
    pairs (low : high : rest) = let !both = high * base + low in both : pairs rest
    pairs rest = rest

-- | Whether the text continues a decimal integer with a fraction or an exponent.
startsFraction, startsExponent :: String -> Bool
startsFraction ('.' : c : _) = isDigit c
startsFraction _ = False
startsExponent (e : rest) | e == 'e' || e == 'E' = case rest of
  sign : c : _ | sign == '+' || sign == '-' -> isDigit c
  c : _ -> isDigit c
  [] -> False
startsExponent _ = False

-- | The digits before and after the point, the exponent's sign and digits, and the rest.
splitDecimal :: String -> (String, String, String, String)
splitDecimal text = (whole, fraction, scale, rest)
  where
    (whole, afterWhole) = span isDigit text
    (fraction, afterFraction)
      | startsFraction afterWhole = span isDigit (tail afterWhole)
      | otherwise = ("", afterWhole)
    (scale, rest) = case afterFraction of
      _ : first : more | startsExponent afterFraction ->
        let (digits, after) = span isDigit more in (first : digits, after)
      _ -> ("", afterFraction)

lexNumber :: String -> (String, String)
lexNumber text = case numberBase text of
  (10, _) -> case splitDecimal text of
    (whole, fraction, scale, _) -> splitAt (length whole + marked fraction + marked scale) text
  (base, digits) -> splitAt (2 + length (takeWhile (\c -> digitValue c < base) digits)) text
  where
    marked part = if null part then 0 else 1 + length part

-- Characters and strings

readLitChar :: ReadS Char
readLitChar text = [(c, skipEmpty rest) | (c, rest) <- readOneChar text]
  where
    skipEmpty ('\\' : '&' : rest) = skipEmpty rest
    skipEmpty rest = rest

readOneChar :: ReadS Char
readOneChar ('\\' : rest) = readEscape rest
readOneChar (c : rest) = [(c, rest)]
readOneChar [] = []

readCharBody :: ReadS Char
readCharBody ('\'' : _) = []
readCharBody text = readOneChar text

-- | What follows a backslash.
readEscape :: ReadS Char
readEscape [] = []
readEscape text@(c : rest)
  | Just plain <- lookup c (zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'") = [(plain, rest)]
  | isDigit c = numeric 10 text
  | c == 'x' || c == 'X' = numeric 16 rest
  | c == 'o' || c == 'O' = numeric 8 rest
  | c == '^' = [(unsafeChr (ord key - 64), after) | key : after <- [rest], key >= '@', key <= '_']
  | otherwise =
      take 1 [(named, after) | (name, named) <- names, Just after <- [stripPrefix name text]]
  where
    names = ("DEL", '\DEL') : zip asciiNames ['\NUL' ..]
    numeric base digits@(first : _) | digitValue first < base =
      case readInteger base digits of
        (code, after) -> [(unsafeChr (fromInteger code), after) | code <= 0x10FFFF]
    numeric _ _ = []

-- | What follows an opening double quote, up to and including the closing one.
readStringBody :: ReadS String
readStringBody = go []
  where
    go seen ('"' : rest) = [(reverse seen, rest)]
    go seen ('\\' : '&' : rest) = go seen rest
    go seen ('\\' : c : gap) | isSpace c = case skipSpace gap of
      '\\' : rest -> go seen rest
      _ -> []
    go seen text = case readOneChar text of
      (c, rest) : _ -> go (c : seen) rest
      [] -> []
