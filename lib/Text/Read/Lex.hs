-- | Haskell's tokens as values.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToFixed, numberToRational, numberToRangedRational
  , lex, expect, hsLex, lexChar, readIntP, readOctP, readDecP, readHexP, isSymbolChar
  ) where

import Control.Monad (guard)
import Data.Char (digitToInt, isAlpha, isDigit, isHexDigit, isOctDigit)
import Data.List (foldl')
import Kerr.Lex (isSymbolChar, numberBase, readLitChar, splitDecimal)
import qualified Kerr.Lex
import Prelude hiding (lex)
import Text.ParserCombinators.ReadP

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String
  | Number Number | EOF
  deriving (Eq, Show)

instance Read Lexeme where
  readsPrec _ = readP_to_S lex

-- | The base and digits of a whole number; or a decimal's digits, fraction and exponent.
data Number = MkNumber Integer [Int] | MkDecimal [Int] (Maybe [Int]) (Maybe Integer)
  deriving (Eq, Show)

-- | Takes the well-formed text of a number.
toNumber :: String -> Number
toNumber token = case (numberBase token, splitDecimal token) of
  ((10, _), (whole, fraction, scale, _)) ->
    MkDecimal (digits whole) (digits <$> given fraction) (read . dropWhile (== '+') <$> given scale)
  ((base, text), _) -> MkNumber (toInteger base) (digits text)
  where
    digits = map digitToInt
    given part = part <$ guard (not (null part))

valueIn :: Num a => a -> [Int] -> a
valueIn base = foldl' (\total digit -> total * base + fromIntegral digit) 0

numberToInteger :: Number -> Maybe Integer
numberToInteger (MkNumber base digits) = Just (valueIn base digits)
numberToInteger (MkDecimal whole Nothing Nothing) = Just (valueIn 10 whole)
numberToInteger _ = Nothing

-- | The whole part, and the fraction in units of that resolution.
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToFixed units (MkDecimal whole (Just fraction) Nothing) =
  Just (valueIn 10 whole, valueIn 10 (take places (fraction ++ repeat 0)))
  where
    places = length (takeWhile (< units) (iterate (* 10) 1))
numberToFixed _ number = fmap (, 0) (numberToInteger number)

numberToRational :: Number -> Rational
numberToRational (MkNumber base digits) = fromInteger (valueIn base digits)
numberToRational (MkDecimal whole fraction scale) =
  fromInteger (valueIn 10 (whole ++ places)) * 10 ^^ (sum scale - toInteger (length places))
  where
    places = concat fraction

-- | Gives Nothing, or 0, for a number whose exponent puts it well beyond a range of exponents.
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRangedRational (low, high) (MkDecimal whole fraction (Just scale))
  | abs scale > toInteger (maxBound :: Int) = Nothing
  | all (== 0) digits || magnitude < toInteger low - 3 = Just 0
  | magnitude > toInteger high + 3 = Nothing
  where
    digits = whole ++ concat fraction
    magnitude = scale + toInteger (length whole - length (takeWhile (== 0) digits))
numberToRangedRational _ number = Just (numberToRational number)

lex :: ReadP Lexeme
lex = classify <$> hsLex
  where
    classify [] = EOF
    classify token@(c : _)
      | c == '\'' = Char (read token)
      | c == '"' = String (read token)
      | isDigit c = Number (toNumber token)
      | isAlpha c || c == '_' = Ident token
      | c `elem` ",;()[]{}`" || token `elem` words ".. :: = \\ | <- -> @ ~ =>" = Punc token
      | otherwise = Symbol token

expect :: Lexeme -> ReadP ()
expect wanted = lex >>= guard . (wanted ==)

hsLex :: ReadP String
hsLex = skipSpaces *> look >>= choice . map (string . fst) . Kerr.Lex.lex

lexChar :: ReadP Char
lexChar = readS_to_P readLitChar

readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base isValid value = valueIn base . map value <$> munch1 isValid

readOctP, readDecP, readHexP :: (Eq a, Num a) => ReadP a
readOctP = readIntP 8 isOctDigit digitToInt
readDecP = readIntP 10 isDigit digitToInt
readHexP = readIntP 16 isHexDigit digitToInt
