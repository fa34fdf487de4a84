-- What is the same for the strict Text and the lazy one. COUNT is the type of a length.
-- `extent` and `splitAtExtent` measure and cut in whichever unit is cheapest.

justifyLeft, justifyRight, center :: COUNT -> Char -> Text -> Text
justifyLeft size c t = append t (padding (shortfall size t) c)
justifyRight size c t = append (padding (shortfall size t) c) t
center size c t = concat [padding (spare - spare `quot` 2) c, t, padding (spare `quot` 2) c]
  where
    spare = shortfall size t

shortfall :: COUNT -> Text -> COUNT
shortfall size t = size - length (take size t)

padding :: COUNT -> Char -> Text
padding size c = if size > 0 then replicate size (singleton c) else empty

strip, stripStart, stripEnd :: Text -> Text
strip = stripStart . stripEnd
stripStart = dropWhile isSpace
stripEnd = dropWhileEnd isSpace

toTitle :: Text -> Text
toTitle = pack . titleCase . unpack

words :: Text -> [Text]
words t = wordsBy isSpace t
{-# INLINE words #-}

unwords, unlines :: [Text] -> Text
unwords = intercalate (singleton ' ')
unlines = concat . List.concatMap (\line -> [line, newline])

newline :: Text
newline = singleton '\n'

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f a b = pack (List.zipWith f (unpack a) (unpack b))

compareLength :: Text -> COUNT -> Ordering
compareLength !t size
  | size < 0 || not (null (drop size t)) = GT
  | otherwise = compare (length t) size

chunksOf :: COUNT -> Text -> [Text]
chunksOf size t
  | null t || size <= 0 = []
  | (front, back) <- splitAt size t = front : chunksOf size back

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes a b = case fromIntegral (List.length (List.takeWhile (uncurry (==)) (zip a b))) of
  0 -> Nothing
  size -> Just (take size a, drop size a, drop size b)

-- Searching for a text, which must not be empty

needing :: String -> Text -> a -> a
needing function needle result = if null needle then emptyFailure function else result

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn needle t = needing "breakOn" needle (breakSubstring needle t)
breakOnEnd needle t = (reverse front, reverse back)
  where
    (back, front) = breakOn (reverse needle) (reverse t)

splitOn :: Text -> Text -> [Text]
splitOn needle = needing "splitOn" needle go
  where
    size = length needle
    go t = case breakSubstring needle t of
      (field, rest) -> field : if null rest then [] else go (drop size rest)

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll needle t = needing "breakOnAll" needle [splitAtExtent start t | start <- starts]
  where
    fields = List.init (splitOn needle t)
    starts = List.tail (List.scanl step (negate (extent needle)) fields)
    step start field = start + extent needle + extent field

count :: Text -> Text -> COUNT
count needle t = needing "count" needle (fromIntegral (List.length (splitOn needle t) - 1))

replace :: Text -> Text -> Text -> Text
replace needle new t = needing "replace" needle (intercalate new (splitOn needle t))
