module GHC.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showList__, showSpace, showCommaSpace
  , showLitChar, showLitString, protectEsc, intToDigit, showSignedInt, appPrec, appPrec1, asciiTab
  ) where

import Data.Char (intToDigit)
import Kerr.Show

showList__ :: (a -> ShowS) -> [a] -> ShowS
showList__ = showListWith

showSpace, showCommaSpace :: ShowS
showSpace = showChar ' '
showCommaSpace = showString ", "

-- | Puts an empty escape after the text, if the next character passes the test.
protectEsc :: (Char -> Bool) -> ShowS -> ShowS
protectEsc clashes text rest = text (if any clashes (take 1 rest) then "\\&" ++ rest else rest)

appPrec, appPrec1 :: Int
appPrec = 10
appPrec1 = 11

asciiTab :: [String]
asciiTab = asciiNames
