-- | The fields of Text.Printf's templates, and how the standard types fill them.
module Kerr.Format where

import Data.Char (chr, intToDigit, isUpper, ord, toLower, toUpper)
import Kerr.Float.Digits
import Numeric (showIntAtBase)

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int
  , fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

data FormatAdjustment = LeftAdjust | ZeroPad
data FormatSign = SignPlus | SignSpace

type FieldFormatter = FieldFormat -> ShowS

perror :: String -> a
perror problem = errorWithoutStackTrace ("printf: " ++ problem)

errorBadFormat :: Char -> a
errorBadFormat letter = perror ("bad formatting char " ++ show letter)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"

-- | Says which letter %v stands for.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt letter field = if fmtChar field == 'v' then field { fmtChar = letter } else field

sign :: FieldFormat -> Bool -> String
sign _ True = "-"
sign field False = case fmtSign field of
  Just SignPlus -> "+"
  Just SignSpace -> " "
  Nothing -> ""

-- | Zeros go between the prefix and the body.
pad :: FieldFormat -> String -> String -> ShowS
pad field prefix body rest = case fmtAdjust field of
  Just LeftAdjust -> prefix ++ body ++ filler ' ' ++ rest
  Just ZeroPad -> prefix ++ filler '0' ++ body ++ rest
  Nothing -> filler ' ' ++ prefix ++ body ++ rest
  where
    filler c = maybe "" (\width -> replicate (width - length (prefix ++ body)) c) (fmtWidth field)

formatText :: String -> FieldFormatter
formatText text field
  | fmtChar field `elem` "sv" = pad field "" (maybe id take (fmtPrecision field) text)
  | otherwise = errorBadFormat (fmtChar field)

formatChar :: Char -> FieldFormatter
formatChar c = formatWhole (Just 0) (toInteger (ord c)) . vFmt 'c'

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n = formatWhole (Just (toInteger (minBound `asTypeOf` n))) (toInteger n)

formatInteger :: Integer -> FieldFormatter
formatInteger = formatWhole Nothing

-- | The type's lowest value, if it has one, says how a negative number looks without a sign.
formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole lowest n field = case fmtChar field of
  c | c `elem` "div" -> number (sign field (n < 0)) (show (abs n))
  'u' -> number "" (inBase 10)
  'o' -> number (marked "0") (inBase 8)
  'x' -> number (marked "0x") (inBase 16)
  'X' -> number (marked "0X") (map toUpper (inBase 16))
  'b' -> number (marked "0b") (inBase 2)
  'c' | isCharacter -> pad field "" [chr (fromInteger n)]
      | otherwise -> perror "illegal char conversion"
  other -> errorBadFormat other
  where
    isCharacter = n >= 0 && n <= 0x10FFFF && null (fmtPrecision field) && null (fmtModifiers field)
    marked prefix = if fmtAlternate field && n /= 0 then prefix else ""
    inBase base = showIntAtBase base intToDigit unsigned ""
    unsigned
      | null (fmtModifiers field), n >= 0 = n
      | null (fmtModifiers field) = maybe errorBadArgument (\low -> n - 2 * low) lowest
      | Just bits <- lookup (fmtModifiers field) sizeModifiers =
          if n < 0 then n `mod` 2 ^ bits else n
      | otherwise = perror "unknown format modifier"
    number prefix digits = case (fmtPrecision field, fmtAdjust field) of
      (Nothing, _) -> pad field prefix digits
      (_, Just ZeroPad) -> formatWhole lowest n field { fmtAdjust = Nothing }
      (Just count, _) -> pad field prefix (replicate (count - length digits) '0' ++ digits)

-- | Each with its number of bits. None is listed after one that it starts with.
sizeModifiers :: [(String, Int)]
sizeModifiers = [("hh", 8), ("h", 16), ("ll", 64), ("l", 32), ("L", 64)]

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x field
  | fmtChar field `notElem` "eEfFgGv" = errorBadFormat (fmtChar field)
  | otherwise = pad field (sign field (x < 0 || isNegativeZero x)) (inCase text)
  where
    inCase = if isUpper (fmtChar field) then map toUpper else id
    text
      | isNaN x = "NaN"
      | isInfinite x = "Infinity"
      | otherwise = layOut field (floatToDigits 10 (abs x))

layOut :: FieldFormat -> ([Int], Int) -> String
layOut field number@(_, point) = case toLower (fmtChar field) of
  'e' -> scientific
  'f' -> plain
  _ -> if point < 0 || point > 7 then scientific else plain
  where
    scientific = exponential (fmtPrecision field) number
    plain = fixed (fmtAlternate field) (fmtPrecision field) number
