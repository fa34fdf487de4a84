module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct
  , showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, showFloat, floatToDigits
  , showHFloat, readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits, fromRat
  , Floating (..)
  ) where

import Data.Char (intToDigit, isDigit, isHexDigit, isOctDigit)
import Data.List (dropWhileEnd, foldl')
import Kerr.Float (Floating (..))
import Kerr.Float.Digits
import Kerr.Lex (readInteger, skipSpace)
import Kerr.Read (readFractional)

-- Showing

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showMagnitude context x
  | x < 0 = showParen (context > 6) (showChar '-' . showMagnitude (negate x))
  | otherwise = showMagnitude x

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit number
  | base <= 1 = refuse ("unsupported base " ++ show base)
  | number < 0 = refuse ("negative number " ++ show number)
  | otherwise = go number
  where
    refuse what = errorWithoutStackTrace ("Numeric.showIntAtBase: applied to " ++ what)
    go n rest = case quotRem n base of
      (higher, low) -> (if higher == 0 then id else go higher) (digit (fromIntegral low) : rest)

showInt :: Integral a => a -> ShowS
showInt n
  | n < 0 = errorWithoutStackTrace "Numeric.showInt: can't show negative numbers"
  | otherwise = shows (toInteger n)

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex = showIntAtBase 16 intToDigit
showOct = showIntAtBase 8 intToDigit

showEFloat, showFFloat, showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places = showWith (exponential places)
showFFloat places = showWith (fixed False places)
showGFloat places = showWith (general False places)

-- | These always show a decimal point.
showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showFFloatAlt places = showWith (fixed True places)
showGFloatAlt places = showWith (general True places)

showFloat :: RealFloat a => a -> ShowS
showFloat = showGFloat Nothing

-- | In hexadecimal, with a binary exponent, as C's %a writes it.
showHFloat :: RealFloat a => a -> ShowS
showHFloat x
  | isNaN x = showString "NaN"
  | x < 0 || isNegativeZero x = showChar '-' . showHFloat (negate x)
  | isInfinite x = showString "Infinity"
  | x == 0 = showString "0x0p+0"
  | otherwise = showString ("0x" ++ whole ++ ['.' | not (null fraction)] ++ fraction ++ power)
  where
    bits = floatDigits x - 1
    places = (bits + 3) `div` 4
    (whole, digits) = splitAt 1 (showHex (fst (decodeFloat x) * 2 ^ (4 * places - bits)) "")
    fraction = dropWhileEnd (== '0') digits
    power = 'p' : show (exponent x - 1)

general :: Bool -> Maybe Int -> ([Int], Int) -> String
general keepPoint places number@(_, point)
  | point < 0 || point > 7 = exponential places number
  | otherwise = fixed keepPoint places number

-- Reading

readSigned :: Real a => ReadS a -> ReadS a
readSigned unsigned = readParen False $ \text ->
  token text ++ [(negate x, rest) | ("-", after) <- lex text, (x, rest) <- token after]
  where
    token text = [(x, rest) | (lexeme, rest) <- lex text, (x, "") <- unsigned lexeme]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid value text = case span isValid text of
  ([], _) -> []
  (digits, rest) -> [(foldl' (\total c -> total * base + fromIntegral (value c)) 0 digits, rest)]

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readInBase 10 isDigit
readOct = readInBase 8 isOctDigit
readHex = readInBase 16 isHexDigit

readInBase :: Num a => Int -> (Char -> Bool) -> ReadS a
readInBase base isValid text@(first : _) | isValid first = case readInteger base text of
  (value, rest) -> [(fromInteger value, rest)]
readInBase _ _ _ = []

readFloat :: RealFrac a => ReadS a
readFloat text = case skipSpace text of
  start@(c : _) | isDigit c -> readFractional start
  _ -> []

lexDigits :: ReadS String
lexDigits text = filter (not . null . fst) [span isDigit text]

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational
