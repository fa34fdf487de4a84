-- Reading numbers from a strict or a lazy Text, which the module imports as T.

-- | Gives a value and the rest of the text, or else a complaint.
type Reader a = T.Text -> Either String (a, T.Text)

valueIn :: Num a => a -> T.Text -> a
valueIn base = T.foldl' (\n c -> n * base + fromIntegral (digitValue c)) 0
  where
    digitValue c = if c <= '9' then ord c - ord '0' else (ord c .|. 32) - ord 'a' + 10
{-# INLINE valueIn #-}

digitsOf :: Num a => a -> (Char -> Bool) -> String -> Reader a
digitsOf base isValid what t = case T.span isValid t of
  (digits, rest)
    | T.null digits -> Left ("input does not start with a " ++ what)
    | otherwise -> let !n = valueIn base digits in Right (n, rest)
{-# INLINE digitsOf #-}

decimal, hexadecimal :: Integral a => Reader a
decimal t = digitsOf 10 isDigit "digit" t
hexadecimal t = digitsOf 16 isHexDigit "hexadecimal digit" (if hasPrefix then T.drop 2 t else t)
  where
    hasPrefix = T.unpack (T.take 2 t) `elem` ["0x", "0X"]
{-# INLINE decimal #-}

signed :: Num a => Reader a -> Reader a
signed reader t = case T.uncons t of
  Just ('-', rest) -> fmap (\(n, left) -> (negate n, left)) (reader rest)
  Just ('+', rest) -> reader rest
  _ -> reader t
{-# INLINE signed #-}

rational :: Fractional a => Reader a
rational = fractional (\whole part scale -> fromRational ((whole * scale + part) % scale))

-- | Quicker, but it may be wrong in the last place.
double :: Reader Double
double = fractional (\whole part scale -> fromInteger whole + fromInteger part / fromInteger scale)

-- | A point or an exponent that no digit follows is left unread.
fractional :: Fractional a => (Integer -> Integer -> Integer -> a) -> Reader a
fractional join = signed $ \t -> do
  (whole, afterWhole) <- decimal t
  let (digits, afterPart) = case T.uncons afterWhole of
        Just ('.', rest) | found <- T.span isDigit rest, not (T.null (fst found)) -> found
        _ -> (T.empty, afterWhole)
      (power, left) = case T.uncons afterPart of
        Just (e, rest) | e == 'e' || e == 'E', Right found <- signed decimal rest -> found
        _ -> (0 :: Int, afterPart)
      size
        | T.null digits = fromInteger whole
        | otherwise = join whole (valueIn 10 digits) (10 ^ T.length digits)
      !number = if power == 0 then size else size * 10 ^^ power
  return (number, left)
