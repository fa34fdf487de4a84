{-# LANGUAGE MagicHash #-}

module Data.Char
  ( Char, GeneralCategory (..), generalCategory
  , isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isAlphaNum, isPrint
  , isDigit, isOctDigit, isHexDigit, isMark, isNumber, isPunctuation, isSymbol, isSeparator
  , isAscii, isLatin1, isAsciiUpper, isAsciiLower
  , toUpper, toLower, toTitle, digitToInt, intToDigit, ord, chr
  , showLitChar, lexLitChar, readLitChar
  ) where

import Kerr.Char
import Kerr.Ix (Ix (..))
import Kerr.Lex (readLitChar, readOneChar)
import Kerr.Prim
import Kerr.Show (showLitChar)
import Kerr.Types (Char (..))

foreign import prim "char_upper" charUpper# :: Char# -> Char#
foreign import prim "char_lower" charLower# :: Char# -> Char#
foreign import prim "char_title" charTitle# :: Char# -> Char#

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (categoryIndex c)

inCategories :: GeneralCategory -> GeneralCategory -> Char -> Bool
inCategories first final c = inRange (fromEnum first, fromEnum final) (categoryIndex c)
{-# INLINE inCategories #-}

isUpper, isLower, isLetter, isControl, isPrint, isLatin1 :: Char -> Bool
isUpper c
  | isAscii c = isAsciiUpper c
  | otherwise = inCategories UppercaseLetter TitlecaseLetter c && not (isLower c)
isLower c
  | isAscii c = isAsciiLower c
  | otherwise = inCategories LowercaseLetter LowercaseLetter c
isLetter c = isAlpha c
isControl c = inCategories Control Control c
isPrint c = inCategories UppercaseLetter Space c
isLatin1 c = c <= '\xFF'

isMark, isNumber, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isMark c = inCategories NonSpacingMark EnclosingMark c
isNumber c = inCategories DecimalNumber OtherNumber c
isPunctuation c = inCategories ConnectorPunctuation OtherPunctuation c
isSymbol c = inCategories MathSymbol OtherSymbol c
isSeparator c = inCategories Space ParagraphSeparator c

toUpper, toLower, toTitle :: Char -> Char
toUpper c@(C# code)
  | isAsciiLower c = unsafeChr (ord c - 32)
  | isAscii c = c
  | otherwise = C# (charUpper# code)
toLower c@(C# code)
  | isAsciiUpper c = unsafeChr (ord c + 32)
  | isAscii c = c
  | otherwise = C# (charLower# code)
toTitle (C# code) = C# (charTitle# code)

digitToInt :: Char -> Int
digitToInt c = if isHexDigit c then digitValue c else notADigit "digitToInt" (show c)

intToDigit :: Int -> Char
intToDigit n
  | n >= 0 && n <= 9 = unsafeChr (ord '0' + n)
  | n >= 10 && n <= 15 = unsafeChr (ord 'a' + n - 10)
  | otherwise = notADigit "intToDigit" (show n)

notADigit :: String -> String -> a
notADigit function shown = errorWithoutStackTrace ("Char." ++ function ++ ": not a digit " ++ shown)
{-# NOINLINE notADigit #-}

lexLitChar :: ReadS String
lexLitChar text =
  [ (take (length text - length after) text, rest)
  | (_, after) <- readOneChar text
  , (_, rest) <- readLitChar text
  ]
