module Data.Text.Internal
  ( Text (..), empty, empty_, firstf, mul, mul32, mul64, safe, showText, text, textP
  ) where

import Data.Int (Int32, Int64)
import qualified Data.Text.Array as A
import Data.Text.Type (Text (..), empty, safe)

text, textP :: A.Array -> Int -> Int -> Text
text array offset size = if size == 0 then empty else Text array offset size
textP = text

empty_ :: Text
empty_ = empty

showText :: Text -> String
showText (Text array offset size) =
  unwords ["Text", show (A.toList array offset size), show offset, show size]

firstf :: (a -> c) -> Maybe (a, b) -> Maybe (c, b)
firstf f = fmap (\(a, b) -> (f a, b))

checkedProduct :: Integral a => a -> a -> a
checkedProduct a b
  | toInteger (a * b) == toInteger a * toInteger b = a * b
  | otherwise = errorWithoutStackTrace "overflow"

infixl 7 `mul`, `mul32`, `mul64`

mul :: Int -> Int -> Int
mul = checkedProduct

mul32 :: Int32 -> Int32 -> Int32
mul32 = checkedProduct

mul64 :: Int64 -> Int64 -> Int64
mul64 = checkedProduct
