-- | Unicode's full case mappings, in which a character may become several.
module Data.Text.Case (upperCase, lowerCase, foldedCase, titleCase) where

import Data.Bits (shiftR, (.&.))
import Data.Char

foreign import ccall unsafe "kerr_text_fold" packedFolding :: Char -> Int

foldedCase, upperCase, lowerCase, titleOf :: Char -> String
foldedCase '\0' = "\0"
foldedCase c =
  map (chr . (.&. 0x1FFFFF)) (takeWhile (/= 0) (iterate (`shiftR` 21) (packedFolding c)))

lowerCase c = if c == '\x130' then foldedCase c else [toLower c]

-- The letters whose capital is several characters are those whose folding is.
upperCase c = case foldedCase c of
  several@(_ : _ : _) | generalCategory c /= UppercaseLetter -> map toUpper several
  _ -> [toUpper c]

titleOf c = case foldedCase c of
  several@(_ : _ : _) | isLower c && toTitle c == c -> capitalise (map subscript several)
  _ -> [toTitle c]
  where
    subscript x = if x == '\x3B9' && c >= '\x1FB0' && c <= '\x1FF7' && notIota then '\x345' else x
    notIota = c < '\x1FD0' || c > '\x1FDF'
    capitalise (x : xs) = if isLower x then toTitle x : xs else x : capitalise xs
    capitalise [] = []

-- | A word starts at the first letter after a space.
titleCase :: String -> String
titleCase = from False
  where
    from _ [] = []
    from inWord (c : cs)
      | isLetter c = (if inWord then lowerCase c else titleOf c) ++ from True cs
      | otherwise = c : from (inWord && not (isSpace c)) cs
