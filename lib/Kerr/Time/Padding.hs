-- | Numbers in fields of a least width.
module Kerr.Time.Padding (Padding (..), padText, padNumber, zeroPadded, padOffset) where

data Padding = Unpadded | Padded Int Char

padText :: Padding -> String -> String
padText Unpadded text = text
padText (Padded width filler) text = replicate (width - length text) filler ++ text

-- | The sign comes before the padding, and is no part of the width.
padNumber :: (Ord a, Num a, Show a) => Padding -> a -> String
padNumber padding n
  | n < 0 = '-' : padText padding (drop 1 (show n))
  | otherwise = padText padding (show n)

zeroPadded :: (Ord a, Num a, Show a) => Int -> a -> String
zeroPadded width = padNumber (Padded width '0')

-- | Minutes east of Greenwich, as in +0130, or with a colon as in +01:30.
padOffset :: Bool -> Padding -> Int -> String
padOffset hasColon !padding offset = (if offset < 0 then '-' else '+') : digits
  where
    (hours, minutes) = abs offset `divMod` 60
    digits
      | hasColon = padNumber (narrower padding) hours ++ ':' : zeroPadded 2 minutes
      | otherwise = padNumber padding (hours * 100 + minutes)
    narrower (Padded width filler) = Padded (width - 3) filler
    narrower Unpadded = Unpadded
