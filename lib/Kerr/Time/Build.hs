-- | Times from the texts of their fields. What is not given comes from the start of 1970.
module Kerr.Time.Build
  ( Fields, natural, decimalPlaces, buildDay, buildTimeOfDay, buildZone, buildLocalTime
  , buildZonedTime
  , totalMonths, totalDays, totalPicos
  ) where

import Control.Applicative ((<|>))
import Control.Monad (foldM, guard)
import Data.Char (digitToInt, isDigit, isSpace, toUpper)
import Data.Fixed (Fixed (..))
import Data.List (elemIndex, find, foldl')
import Data.Maybe (fromMaybe, listToMaybe)
import Data.Time.Calendar.OrdinalDate
import Data.Time.Calendar.WeekDate
import Kerr.Time.Calendar
import Kerr.Time.Clock
import Kerr.Time.Local
import Kerr.Time.Locale

type Fields = [(Char, String)]

-- | The text is all digits.
natural :: String -> Integer
natural = foldl' (\n digit -> n * 10 + toInteger (digitToInt digit)) 0

-- | The digits after a point, in units of the last of that many places.
decimalPlaces :: Int -> String -> Integer
decimalPlaces places text = natural (take places (text ++ repeat '0'))

integer :: String -> Maybe Integer
integer text = case dropWhile isSpace text of
  '-' : rest -> negate <$> unsigned rest
  rest -> unsigned rest
  where
    unsigned digits = natural digits <$ guard (not (null digits) && all isDigit digits)

within :: Int -> Int -> String -> Maybe Int
within least most text = do
  n <- integer text
  fromInteger n <$ guard (n >= toInteger least && n <= toInteger most)

named :: [String] -> String -> Maybe Int
named names text = elemIndex (map toUpper text) (map (map toUpper) names)

-- Dates

-- | The first field that says where in the year the day is decides how the rest are read.
data Place = InMonth Int | InYear Int | InISOWeek Int | InSundayWeek Int | InMondayWeek Int

data Date = Date
  { century :: Maybe Integer
  , yearOfCentury :: Integer
  , place :: Maybe Place
  , monthDay, weekday :: Int
  }

buildDay :: TimeLocale -> Fields -> Maybe Day
buildDay locale fields = foldM (addToDate locale) (Date Nothing 70 Nothing 1 4) fields >>= finish
  where
    finish date = case fromMaybe (InMonth 1) (place date) of
      InMonth month -> fromDateValid Gregorian year month (monthDay date)
      InYear day -> fromOrdinalDateValid year day
      InISOWeek week -> fromWeekDateValid year week (weekday date)
      InSundayWeek week -> fromSundayStartWeekValid year week (weekday date `mod` 7)
      InMondayWeek week -> fromMondayStartWeekValid year week (weekday date)
      where
        year = 100 * fromMaybe likelyCentury (century date) + yearOfCentury date
        likelyCentury = if yearOfCentury date >= 69 then 19 else 20

addToDate :: TimeLocale -> Date -> (Char, String) -> Maybe Date
addToDate locale date (letter, text)
  | letter `elem` "YG" =
      (\n -> date {century = Just (n `div` 100), yearOfCentury = n `mod` 100}) <$> integer text
  | letter `elem` "Cf" = (\n -> date {century = Just n}) <$> integer text
  | letter `elem` "yg" = (\n -> date {yearOfCentury = n}) <$> integer text
  | letter `elem` "de" = (\n -> date {monthDay = n}) <$> within 1 31 text
  | letter `elem` "bh" = monthNamed snd
  | otherwise = case letter of
      'B' -> monthNamed fst
      'm' -> at InMonth <$> within 1 12 text
      'j' -> at InYear <$> within 1 366 text
      'V' -> at InISOWeek <$> within 1 53 text
      'U' -> at InSundayWeek <$> within 0 53 text
      'W' -> at InMondayWeek <$> within 0 53 text
      'u' -> on <$> within 1 7 text
      'w' -> on <$> within 0 6 text
      'a' -> on <$> named (map snd (wDays locale)) text
      'A' -> on <$> named (map fst (wDays locale)) text
      _ -> Just date
  where
    at kind n = date {place = place date <|> Just (kind n)}
    on day = date {weekday = if day == 0 then 7 else day}
    monthNamed form = at InMonth . (+ 1) <$> named (map form (months locale)) text

-- Times and zones. Each field changes what those before it made.

buildTimeOfDay :: TimeLocale -> Fields -> Maybe TimeOfDay
buildTimeOfDay locale = foldM add midnight
  where
    add time@(TimeOfDay hour _ (MkFixed picos)) (letter, text)
      | letter `elem` "Hk" = setHour <$> within 0 23 text
      | letter `elem` "Il" = setHour <$> within 1 12 text
      | letter `elem` "pP" = setHalf <$> named [fst (amPm locale), snd (amPm locale)] text
      | letter == 'M' = (\n -> time {todMin = n}) <$> within 0 59 text
      | letter == 'S' = (\n -> time {todSec = fromIntegral n}) <$> within 0 60 text
      | letter == 'q' = setFraction <$> integer text
      | letter == 'Q' && not (null text) = setFraction (decimalPlaces 12 text) <$ integer text
      | otherwise = Just time
      where
        setHour n = time {todHour = n}
        setHalf half = setHour (hour `mod` 12 + 12 * half)
        setFraction n = time {todSec = MkFixed (picos - picos `mod` picosPerSecond + n)}

buildZone :: TimeLocale -> Fields -> Maybe TimeZone
buildZone locale = foldM add (minutesToTimeZone 0)
  where
    add zone ('z', text) = (\minutes -> zone {timeZoneMinutes = minutes}) <$> offset text
    add _ ('Z', text) = (minutesToTimeZone <$> offset text) <|> known (map toUpper text)
    add zone _ = Just zone
    known name = find ((== name) . timeZoneName) (knownTimeZones locale ++ utc : militaryZones)

offset :: String -> Maybe Int
offset text = case filter (/= ':') text of
  [sign, h, h', m, m'] | sign `elem` "+-" -> do
    minutes <- (\hours rest -> hours * 60 + rest) <$> within 0 99 [h, h'] <*> within 0 99 [m, m']
    return (if sign == '-' then negate minutes else minutes)
  _ -> Nothing

militaryZones :: [TimeZone]
militaryZones =
  zipWith (\hours letter -> TimeZone (60 * hours) False [letter]) [-12 ..]
    "YXWVUTSRQPONZABCDEFGHIKLM"

buildLocalTime :: TimeLocale -> Fields -> Maybe LocalTime
buildLocalTime locale fields = LocalTime <$> buildDay locale fields <*> buildTimeOfDay locale fields

-- | Seconds since 1970 replace every other field but the zone and the fraction of a second.
buildZonedTime :: TimeLocale -> Fields -> Maybe ZonedTime
buildZonedTime locale fields = do
  local@(LocalTime _ (TimeOfDay _ _ (MkFixed picos))) <- buildLocalTime locale fields
  zone <- buildZone locale fields
  counts <- sequence [integer text | ('s', text) <- fields]
  let since seconds = picosToNominal (seconds * picosPerSecond + picos `mod` picosPerSecond)
  return $ case listToMaybe (reverse counts) of
    Nothing -> ZonedTime local zone
    Just seconds -> utcToZonedTime zone (posixSecondsToUTCTime (since seconds))

-- Lengths of time are the sums of their fields.

total :: [(String, Integer)] -> Fields -> Integer
total units fields =
  sum [ unit * n | (letter, text) <- fields, (letters, unit) <- units
                 , letter `elem` letters, Just n <- [integer text] ]

totalMonths, totalDays, totalPicos :: Fields -> Integer
totalMonths = total [("y", 12), ("bB", 1)]
totalDays = total [("w", 7), ("dD", 1)]
totalPicos fields =
  wholeSeconds * picosPerSecond + sum [picos text | (letter, text) <- fields, letter `elem` "sS"]
  where
    wholeSeconds = 86400 * totalDays fields + total [("hH", 3600), ("mM", 60)] fields
    picos ('-' : text) = negate (picos text)
    picos text = case span isDigit text of
      (seconds, rest) -> natural seconds * picosPerSecond + decimalPlaces 12 (drop 1 rest)
