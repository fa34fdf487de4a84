{-# LANGUAGE CPP #-}

module Text.Printf
  ( printf, hPrintf, PrintfType, HPrintfType, PrintfArg (..), IsChar (..)
  , FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..), vFmt
  , ModifierParser, FormatParse (..)
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  ) where

import Data.Int
import Data.Word
import Kerr.Char (isDigit)
import Kerr.Format
import Kerr.IO.Error (Handle)
import Kerr.IO.Handle (hPutStr)
import Kerr.Lex (readDigits, stripPrefix)
import Kerr.Prim (unsafeCoerce)
import Numeric.Natural (Natural)

printf :: PrintfType r => String -> r
printf template = collect template []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle template = collectFor handle template []

-- Templates

data Argument = Argument ModifierParser FieldFormatter

-- | Reads the end of a field, from after its precision.
type ModifierParser = String -> FormatParse

data FormatParse = FormatParse { fpModifiers :: String, fpChar :: Char, fpRest :: String }

format :: String -> [Argument] -> String
format [] [] = []
format [] _ = errorShortFormat
format ('%' : '%' : rest) arguments = '%' : format rest arguments
format ('%' : text) arguments = formatField text arguments
format (c : rest) arguments = c : format rest arguments

formatField :: String -> [Argument] -> String
formatField text arguments = case afterStars of
  Argument parse fill : others | not (null afterPrecision) -> case parse afterPrecision of
    FormatParse modifiers letter rest -> fill (field modifiers letter) (format rest others)
  _ -> errorMissingArgument
  where
    (flags, afterFlags) = span (`elem` "-+ 0#") text
    (width, afterWidth, afterStar) = parseCount afterFlags arguments
    (precision, afterPrecision, afterStars) = case afterWidth of
      '.' : more -> case parseCount more afterStar of
        (count, rest, left) -> (if sum count < 0 then Nothing else Just (sum count), rest, left)
      _ -> (Nothing, afterWidth, afterStar)
    field = FieldFormat (abs <$> width) precision adjustment signFlag ('#' `elem` flags)
    adjustment
      | '-' `elem` flags || sum width < 0 = Just LeftAdjust
      | '0' `elem` flags = Just ZeroPad
      | otherwise = Nothing
    signFlag
      | '+' `elem` flags = Just SignPlus
      | ' ' `elem` flags = Just SignSpace
      | otherwise = Nothing

-- | Digits, or a star that stands for the next argument.
parseCount :: String -> [Argument] -> (Maybe Int, String, [Argument])
parseCount ('*' : _) [] = errorMissingArgument
parseCount ('*' : rest) (Argument _ fill : others) = (Just count, rest, others)
  where
    count = case fill (FieldFormat Nothing Nothing Nothing Nothing False "" 'd') "" of
      '-' : digits -> negate (fst (readDigits id 10 digits))
      digits -> fst (readDigits id 10 digits)
parseCount text@(c : _) arguments
  | isDigit c, (count, rest) <- readDigits id 10 text = (Just count, rest, arguments)
parseCount text arguments = (Nothing, text, arguments)

-- Results. Each class gathers the arguments in reverse.

class PrintfType r where
  collect :: String -> [Argument] -> r

class HPrintfType r where
  collectFor :: Handle -> String -> [Argument] -> r

instance IsChar c => PrintfType [c] where
  collect template arguments = map fromChar (format template (reverse arguments))

-- The result is always (), at whatever type it is asked for.
instance PrintfType (IO a) where
  collect template arguments = unsafeCoerce (putStr (collect template arguments))

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect template arguments x = collect template (toArgument x : arguments)

instance HPrintfType (IO a) where
  collectFor handle template arguments = unsafeCoerce (hPutStr handle (collect template arguments))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  collectFor handle template arguments x = collectFor handle template (toArgument x : arguments)

-- Arguments

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  parseFormat _ = parseLetter ""

toArgument :: PrintfArg a => a -> Argument
toArgument x = Argument (parseFormat x) (formatArg x)

parseLetter :: String -> ModifierParser
parseLetter modifiers (letter : rest) = FormatParse modifiers letter rest
parseLetter _ [] = errorShortFormat

parseSize :: a -> ModifierParser
parseSize _ text = foldr attempt (parseLetter "" text) sizeModifiers
  where
    attempt (size, _) others = maybe others (parseLetter size) (stripPrefix size text)

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar = id
  fromChar = id

formatString :: IsChar c => [c] -> FieldFormatter
formatString = formatText . map toChar

instance IsChar c => PrintfArg [c] where formatArg = formatString
instance PrintfArg Double where formatArg = formatRealFloat
instance PrintfArg Float where formatArg = formatRealFloat

#define WHOLE(T, how) instance PrintfArg T where { formatArg = how; parseFormat = parseSize }

WHOLE(Char, formatChar)
WHOLE(Integer, formatInteger)
WHOLE(Natural, formatInteger . toInteger)
WHOLE(Int, formatInt)
WHOLE(Int8, formatInt)
WHOLE(Int16, formatInt)
WHOLE(Int32, formatInt)
WHOLE(Int64, formatInt)
WHOLE(Word, formatInt)
WHOLE(Word8, formatInt)
WHOLE(Word16, formatInt)
WHOLE(Word32, formatInt)
WHOLE(Word64, formatInt)
