-- | Reading times by a format: first the text of each specifier, then a value from those texts.
module Kerr.Time.Parse (ParseTime (..), fieldsOf, sameLetter) where

import Data.Char (isAlpha, isDigit, isSpace, toUpper)
import Kerr.Time.Build
import Kerr.Time.Calendar
import Kerr.Time.Clock
import Kerr.Time.Local
import Kerr.Time.Locale
import Text.ParserCombinators.ReadP

data ParseNumericPadding = NoPadding | SpacePadding | ZeroPadding

class ParseTime t where
  -- | The format for which a letter is short.
  substituteTimeSpecifier :: proxy t -> TimeLocale -> Char -> Maybe String
  substituteTimeSpecifier _ _ _ = Nothing

  parseTimeSpecifier :: proxy t -> TimeLocale -> Maybe ParseNumericPadding -> Char -> ReadP String

  buildTime :: TimeLocale -> [(Char, String)] -> Maybe t

-- | Each specifier's letter, with the text that it matched.
fieldsOf :: ParseTime t => proxy t -> TimeLocale -> String -> ReadP Fields
fieldsOf proxy locale = go
  where
    go "" = return []
    go ('%' : rest) = case rest of
      '-' : later -> specifier (Just NoPadding) later
      '_' : later -> specifier (Just SpacePadding) later
      '0' : later -> specifier (Just ZeroPadding) later
      _ -> specifier Nothing rest
    go (c : rest)
      | not (isSpace c) = sameLetter c >> go rest
      | any isSpace (take 1 rest) = satisfy isSpace >> go rest
      | otherwise = munch1 isSpace >> go rest

    specifier padding ('E' : rest) = field padding rest
    specifier padding rest = field padding rest

    field _ "" = return []
    field _ ('%' : rest) = char '%' >> go rest
    field padding (letter : rest) = case substituteTimeSpecifier proxy locale letter of
      Just format -> go (format ++ rest)
      Nothing -> do
        text <- parseTimeSpecifier proxy locale padding letter
        ((letter, text) :) <$> go rest

sameLetter :: Char -> ReadP Char
sameLetter c = satisfy (\other -> toUpper other == toUpper c)

digits :: ParseNumericPadding -> Int -> ReadP String
digits ZeroPadding size = count size (satisfy isDigit)
digits SpacePadding size = skipSpaces >> digits NoPadding size
digits NoPadding _ = many1 (satisfy isDigit)

momentText :: proxy t -> TimeLocale -> Maybe ParseNumericPadding -> Char -> ReadP String
momentText _ locale padding letter
  | letter `elem` "ygmdVUWHIMS" = usually ZeroPadding 2
  | letter `elem` "Cfekl" = usually SpacePadding 2
  | letter `elem` "YG" = usually SpacePadding 4
  | otherwise = case letter of
      'j' -> usually ZeroPadding 3
      'q' -> usually ZeroPadding 12
      'Q' -> (char '.' >> munch isDigit) <++ return ""
      's' -> (++) <$> option "" (string "-") <*> munch1 isDigit
      'u' -> oneOf (map return ['1' .. '7'])
      'w' -> oneOf (map return ['0' .. '6'])
      'a' -> oneOf (map snd (wDays locale))
      'A' -> oneOf (map fst (wDays locale))
      'b' -> oneOf (map snd (months locale))
      'h' -> oneOf (map snd (months locale))
      'B' -> oneOf (map fst (months locale))
      'p' -> halfOfDay
      'P' -> halfOfDay
      'z' -> offset
      'Z' -> munch1 isAlpha <++ offset
      _ -> pfail
  where
    usually usual = digits (maybe usual id padding)
    oneOf = choice . map (mapM sameLetter)
    halfOfDay = oneOf [fst (amPm locale), snd (amPm locale)]
    offset = do
      sign <- satisfy (`elem` "+-")
      hours <- digits ZeroPadding 2
      optional (char ':')
      minutes <- digits ZeroPadding 2
      return (sign : hours ++ minutes)

momentShorthand :: proxy t -> TimeLocale -> Char -> Maybe String
momentShorthand _ locale letter = ($ locale) <$> anyShorthand letter

durationText :: proxy t -> TimeLocale -> Maybe ParseNumericPadding -> Char -> ReadP String
durationText _ _ padding letter
  | letter `elem` "ybwdDhm" = signed (padded 1)
  | letter `elem` "BHM" = signed (padded 2)
  | letter `elem` "sS" = signed ((++) <$> digits SpacePadding 1 <*> option "" decimals)
  | otherwise = pfail
  where
    signed number = (++) <$> option "" (string "-") <*> number
    padded = digits (maybe NoPadding id padding)
    decimals = (:) <$> char '.' <*> munch1 isDigit

instance ParseTime Day where
  substituteTimeSpecifier = momentShorthand
  parseTimeSpecifier = momentText
  buildTime = buildDay

instance ParseTime TimeOfDay where
  substituteTimeSpecifier = momentShorthand
  parseTimeSpecifier = momentText
  buildTime = buildTimeOfDay

instance ParseTime TimeZone where
  substituteTimeSpecifier = momentShorthand
  parseTimeSpecifier = momentText
  buildTime = buildZone

instance ParseTime LocalTime where
  substituteTimeSpecifier = momentShorthand
  parseTimeSpecifier = momentText
  buildTime = buildLocalTime

instance ParseTime ZonedTime where
  substituteTimeSpecifier = momentShorthand
  parseTimeSpecifier = momentText
  buildTime = buildZonedTime

instance ParseTime UTCTime where
  substituteTimeSpecifier = momentShorthand
  parseTimeSpecifier = momentText
  buildTime locale = fmap zonedTimeToUTC . buildZonedTime locale

instance ParseTime UniversalTime where
  substituteTimeSpecifier = momentShorthand
  parseTimeSpecifier = momentText
  buildTime locale = fmap (localTimeToUT1 0) . buildLocalTime locale

instance ParseTime NominalDiffTime where
  parseTimeSpecifier = durationText
  buildTime _ = Just . picosToNominal . totalPicos

instance ParseTime DiffTime where
  parseTimeSpecifier = durationText
  buildTime _ = Just . picosecondsToDiffTime . totalPicos

instance ParseTime CalendarDiffDays where
  parseTimeSpecifier = durationText
  buildTime _ fields = Just (CalendarDiffDays (totalMonths fields) (totalDays fields))

instance ParseTime CalendarDiffTime where
  parseTimeSpecifier = durationText
  buildTime _ fields =
    Just (CalendarDiffTime (totalMonths fields) (picosToNominal (totalPicos fields)))
