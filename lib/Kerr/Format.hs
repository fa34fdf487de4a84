-- | The templates of Text.Printf.
module Kerr.Format (Argument (..), floating, format) where

import Data.Char (chr, intToDigit, isDigit, isUpper, ord, toLower, toUpper)
import Kerr.Float.Digits
import Numeric (showIntAtBase)

data Argument
  = Character Char
  | Text String
  | Whole (Maybe Int) Integer -- ^ With its type's width in bits.
  | Finite Bool ([Int], Int) -- ^ Whether it is negative, and its digits.
  | Special Bool String

floating :: RealFloat a => a -> Argument
floating x
  | isNaN x = Special False "NaN"
  | isInfinite x = Special (x < 0) "Infinity"
  | otherwise = Finite (x < 0 || isNegativeZero x) (floatToDigits 10 (abs x))

-- | What stands between a percent sign and its letter, and the letter.
data Field = Field
  { flags :: String
  , width :: Int
  , precision :: Maybe Int
  , sizeLetters :: String
  , letter :: Char
  }

refuse :: String -> a
refuse problem = errorWithoutStackTrace ("printf: " ++ problem)

format :: String -> [Argument] -> String
format [] [] = []
format [] _ = refuse "formatting string ended prematurely"
format ('%' : '%' : rest) arguments = '%' : format rest arguments
format ('%' : text) arguments = case parseField text arguments of
  (field, rest, argument : others) -> render field argument ++ format rest others
  _ -> refuse "argument list ended prematurely"
format (c : rest) arguments = c : format rest arguments

parseField :: String -> [Argument] -> (Field, String, [Argument])
parseField text arguments = case span (`elem` "hlL") afterPrecision of
  (size, c : rest) -> (Field (marks ++ ['-' | wide < 0]) (abs wide) places size c, rest, others)
  _ -> refuse "argument list ended prematurely"
  where
    (marks, afterFlags) = span (`elem` "-+ 0#") text
    (wide, afterWidth, afterStar) = parseCount afterFlags arguments
    (places, afterPrecision, others) = case afterWidth of
      '.' : more -> case parseCount more afterStar of
        (count, rest, left) -> (if count < 0 then Nothing else Just count, rest, left)
      _ -> (Nothing, afterWidth, afterStar)

-- | Digits, or a star that stands for the next argument.
parseCount :: String -> [Argument] -> (Int, String, [Argument])
parseCount ('*' : rest) (Whole _ count : others) = (fromInteger count, rest, others)
parseCount ('*' : _) [] = refuse "argument list ended prematurely"
parseCount ('*' : _) _ = refuse "bad argument"
parseCount text arguments = case span isDigit text of
  (digits, rest) -> (foldl (\total c -> total * 10 + ord c - ord '0') 0 digits, rest, arguments)

render :: Field -> Argument -> String
render field argument = case argument of
  Character c
    | letter field == 'v' -> pad field "" [c]
    | otherwise -> renderWhole field Nothing (toInteger (ord c))
  Text text | letter field `elem` "sv" -> pad field "" (maybe id take (precision field) text)
  Whole bits n -> renderWhole field bits n
  Finite negative digits | isFloating -> pad field (sign field negative) (layOut field digits)
  Special negative name | isFloating -> pad field (sign field negative) name
  _ -> badLetter field
  where
    isFloating = letter field `elem` "eEfFgGv"

badLetter :: Field -> a
badLetter field = refuse ("bad formatting char " ++ show (letter field))

has :: Field -> Char -> Bool
has field flag = flag `elem` flags field

sign :: Field -> Bool -> String
sign field negative
  | negative = "-"
  | otherwise = take 1 (filter (has field) "+ ")

-- | Zeros go between the prefix and the body.
pad :: Field -> String -> String -> String
pad field prefix body
  | has field '-' = prefix ++ body ++ filler ' '
  | has field '0' = prefix ++ filler '0' ++ body
  | otherwise = filler ' ' ++ prefix ++ body
  where
    filler c = if width field == 0 then "" else replicate (width field - length (prefix ++ body)) c

renderWhole :: Field -> Maybe Int -> Integer -> String
renderWhole field bits n = case letter field of
  c | c `elem` "div" -> number (sign field (n < 0)) (show (abs n))
  'u' -> number "" (inBase 10)
  'o' -> number (marked "0") (inBase 8)
  'x' -> number (marked "0x") (inBase 16)
  'X' -> number (marked "0X") (map toUpper (inBase 16))
  'b' -> number (marked "0b") (inBase 2)
  'c' | n >= 0 && n <= 0x10FFFF -> pad field "" [chr (fromInteger n)]
      | otherwise -> refuse "illegal char conversion"
  _ -> badLetter field
  where
    marked prefix = if has field '#' && n /= 0 then prefix else ""
    inBase base = showIntAtBase base intToDigit unsigned ""
    unsigned
      | n >= 0 = n
      | Just count <- lookup (sizeLetters field) sizes = n `mod` 2 ^ count
      | otherwise = maybe (refuse "bad argument") (\count -> n `mod` 2 ^ count) bits
    sizes = [("hh", 8), ("h", 16), ("l", 32), ("ll", 64), ("L", 64 :: Int)]
    number prefix digits = case precision field of
      Nothing -> pad field prefix digits
      Just count ->
        pad field { flags = filter (/= '0') (flags field) } prefix
          (replicate (count - length digits) '0' ++ digits)

layOut :: Field -> ([Int], Int) -> String
layOut field number@(_, point) = (if isUpper (letter field) then map toUpper else id) text
  where
    text = case toLower (letter field) of
      'e' -> exponential (precision field) number
      'f' -> plain
      _ -> if point < 0 || point > 7 then exponential (precision field) number else plain
    plain = fixed (has field '#') (precision field) number
