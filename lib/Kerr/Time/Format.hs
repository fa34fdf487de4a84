-- | Writing times by a format. A specifier is %, then a flag, a width and E if wanted, then a
-- letter.
module Kerr.Time.Format (FormatTime (..), formatTime) where

import Control.Applicative ((<|>))
import Data.Char (digitToInt, isDigit, toLower, toUpper)
import Data.Fixed (Fixed (..))
import Data.List (dropWhileEnd, foldl')
import Data.Time.Calendar.OrdinalDate
import Data.Time.Calendar.WeekDate
import Kerr.Time.Calendar
import Kerr.Time.Clock
import Kerr.Time.Local
import Kerr.Time.Locale
import Kerr.Time.Padding

data FormatOptions = FormatOptions {locale :: TimeLocale, flag :: Maybe Char, width :: Maybe Int}

type Field t = Maybe (FormatOptions -> t -> String)

class FormatTime t where
  -- | How a letter is written, given whether E came before it.
  formatCharacter :: Bool -> Char -> Maybe (FormatOptions -> t -> String)

formatTime :: FormatTime t => TimeLocale -> String -> t -> String
formatTime language format time = go format
  where
    go "" = ""
    go ('%' : rest) | (options, alternate, letter : later) <- modifiers language rest =
      recase (flag options) (field alternate letter options) ++ go later
    go (c : rest) = c : go rest

    field alternate letter options = case lookup letter [('%', "%"), ('t', "\t"), ('n', "\n")] of
      Just literal -> padWords options literal
      Nothing -> maybe "" (\write -> write options time) (formatCharacter alternate letter)

    recase (Just '^') = map toUpper
    recase (Just '#') = map toLower
    recase _ = id

modifiers :: TimeLocale -> String -> (FormatOptions, Bool, String)
modifiers language text = case afterWidth of
  'E' : rest -> (options, True, rest)
  _ -> (options, False, afterWidth)
  where
    (chosen, afterFlag) = case text of
      c : rest | c `elem` "-_0^#" -> (Just c, rest)
      _ -> (Nothing, text)
    (digits, afterWidth) = span isDigit afterFlag
    size = if null digits then Nothing else Just (foldl' (\n d -> n * 10 + digitToInt d) 0 digits)
    options = FormatOptions language chosen size

-- Padding

-- | A field's usual width and filler, and whether it is padded when no modifier asks.
data Usual = Always Int Char | OnRequest Int Char

padding :: Usual -> FormatOptions -> Padding
padding usual options = case (flag options, width options) of
  (Just '-', asked) -> maybe Unpadded (`Padded` ' ') asked
  (Just '_', _) -> Padded size ' '
  (Just '0', _) -> Padded size '0'
  (_, Nothing) | OnRequest _ _ <- usual -> Unpadded
  _ -> Padded size filler
  where
    size = maybe least (max least) (width options)
    (least, filler) = case usual of
      Always n c -> (n, c)
      OnRequest n c -> (n, c)

padWords :: FormatOptions -> String -> String
padWords = padText . padding (OnRequest 1 ' ')

number :: (Ord n, Num n, Show n) => Usual -> (t -> n) -> Field t
number usual part = Just (\options -> padNumber (padding usual options) . part)

twoDigits :: (Ord n, Num n, Show n) => (t -> n) -> Field t
twoDigits = number (Always 2 '0')

wording :: (TimeLocale -> t -> String) -> Field t
wording write = Just (\options -> padWords options . write (locale options))

spelledOut :: FormatTime t => Maybe (TimeLocale -> String) -> Field t
spelledOut shorthand =
  shorthand >>= \format -> wording (\language -> formatTime language (format language))

through :: FormatTime part => (t -> part) -> Bool -> Char -> Field t
through part alternate letter =
  (\write options -> write options . part) <$> formatCharacter alternate letter

-- | The digits after the point, with no final zeros.
decimals :: Integer -> String
decimals picos = dropWhileEnd (== '0') (zeroPadded 12 (picos `mod` picosPerSecond))

-- | Here a width is exact, and the filler goes on the right.
fraction :: Usual -> FormatOptions -> Integer -> String
fraction usual options picos = case padding usual options of
  Unpadded -> decimals picos
  Padded size filler -> take (maybe size id (width options)) (decimals picos ++ repeat filler)

pointed :: String -> String
pointed digits = if null digits then "" else '.' : digits

-- Moments

instance FormatTime DayOfWeek where
  formatCharacter _ letter = case letter of
    'u' -> number (Always 1 '0') fromEnum
    'w' -> number (Always 1 '0') fromSunday
    'a' -> wording (\language day -> snd (wDays language !! fromSunday day))
    'A' -> wording (\language day -> fst (wDays language !! fromSunday day))
    _ -> Nothing
    where
      fromSunday day = fromEnum day `mod` 7

instance FormatTime Day where
  formatCharacter alternate letter = case letter of
    'Y' -> number (OnRequest 4 '0') year
    'y' -> twoDigits ((`mod` 100) . year)
    'C' -> number (OnRequest 2 '0') ((`div` 100) . year)
    'G' -> number (OnRequest 4 '0') weekYear
    'g' -> twoDigits ((`mod` 100) . weekYear)
    'f' -> number (OnRequest 2 '0') ((`div` 100) . weekYear)
    'B' -> monthName fst
    'b' -> monthName snd
    'h' -> monthName snd
    'm' -> twoDigits month
    'd' -> twoDigits dayOfMonth
    'e' -> number (Always 2 ' ') dayOfMonth
    'j' -> number (Always 3 '0') (snd . toOrdinalDate)
    'V' -> twoDigits (\day -> case toWeekDate day of (_, week, _) -> week)
    'U' -> twoDigits (fst . sundayStartWeek)
    'W' -> twoDigits (fst . mondayStartWeek)
    _ -> spelledOut (dateShorthand letter) <|> through dayOfWeek alternate letter
    where
      year = fst . toOrdinalDate
      weekYear day = case toWeekDate day of (y, _, _) -> y
      month day = case toDate Gregorian day of (_, m, _) -> m
      dayOfMonth day = case toDate Gregorian day of (_, _, d) -> d
      monthName form = wording (\language day -> form (months language !! (month day - 1)))

instance FormatTime TimeOfDay where
  formatCharacter _ letter = case letter of
    'p' -> wording half
    'P' -> wording (\language -> map toLower . half language)
    'H' -> twoDigits todHour
    'k' -> number (Always 2 ' ') todHour
    'I' -> twoDigits onDial
    'l' -> number (Always 2 ' ') onDial
    'M' -> twoDigits todMin
    'S' -> twoDigits ((`div` picosPerSecond) . picos)
    'q' -> Just (\options -> fraction (Always 12 '0') options . picos)
    'Q' -> Just (\options -> pointed . fraction (OnRequest 12 '0') options . picos)
    _ -> spelledOut (timeShorthand letter)
    where
      half language time = (if todHour time < 12 then fst else snd) (amPm language)
      onDial time = (todHour time - 1) `mod` 12 + 1
      picos (TimeOfDay _ _ (MkFixed count)) = count

instance FormatTime TimeZone where
  formatCharacter hasColon letter = case letter of
    'z' -> Just offset
    'Z' -> Just (\options zone -> case timeZoneName zone of
      "" -> offset options zone
      name -> padWords options name)
    _ -> Nothing
    where
      offset options =
        padOffset hasColon (padding (Always size '0') options) . timeZoneMinutes
      size = if hasColon then 5 else 4

instance FormatTime LocalTime where
  formatCharacter _ 'c' =
    Just (\options -> formatTime (locale options) (dateTimeFmt (locale options)))
  formatCharacter alternate letter =
    through localDay alternate letter <|> through localTimeOfDay alternate letter

instance FormatTime ZonedTime where
  formatCharacter _ 'c' = spelledOut (Just dateTimeFmt)
  formatCharacter _ 's' = number (Always 1 '0') $ \time ->
    nominalToPicos (utcTimeToPOSIXSeconds (zonedTimeToUTC time)) `div` picosPerSecond
  formatCharacter alternate letter =
    through zonedTimeToLocalTime alternate letter <|> through zonedTimeZone alternate letter

instance FormatTime UTCTime where
  formatCharacter = through (utcToZonedTime utc)

instance FormatTime UniversalTime where
  formatCharacter = through (ut1ToLocalTime 0)

-- Lengths of time. A small letter gives the whole in some unit, and a capital what a larger unit
-- leaves.

whole :: (t -> Integer) -> Integer -> Field t
whole total unit = number (Always 1 '0') ((`quot` unit) . total)

leftOver :: Int -> (t -> Integer) -> Integer -> Integer -> Field t
leftOver size total unit count = number (OnRequest size '0') ((`rem` count) . (`quot` unit) . total)

monthsField, daysField :: (t -> Integer) -> Char -> Field t
monthsField total letter = case letter of
  'y' -> whole total 12
  'b' -> whole total 1
  'B' -> leftOver 2 total 1 12
  _ -> Nothing
daysField total letter = case letter of
  'w' -> whole total 7
  'd' -> whole total 1
  'D' -> leftOver 1 total 1 7
  _ -> Nothing

picosField :: (t -> Integer) -> Bool -> Char -> Field t
picosField total alternate letter = case letter of
  'h' -> whole seconds 3600
  'H' -> leftOver 2 seconds 3600 24
  'm' -> whole seconds 60
  'M' -> leftOver 2 seconds 60 60
  's' | alternate -> Just (\options -> exactSeconds 1 options . total)
      | otherwise -> whole seconds 1
  'S' | alternate -> Just (\options -> exactSeconds 2 options . withinMinute . total)
      | otherwise -> leftOver 2 seconds 1 60
  _ -> daysField ((`quot` picosPerDay) . total) letter
  where
    seconds = (`quot` picosPerSecond) . total
    withinMinute = (`rem` (60 * picosPerSecond))

-- | A width is that of the decimals.
exactSeconds :: Int -> FormatOptions -> Integer -> String
exactSeconds size options picos = ['-' | picos < 0] ++ case padding (OnRequest 12 '0') options of
  Unpadded -> show seconds ++ pointed digits
  Padded places filler ->
    padNumber (Padded size filler) seconds ++ pointed (take places (digits ++ repeat filler))
  where
    seconds = abs picos `quot` picosPerSecond
    digits = decimals (abs picos)

instance FormatTime NominalDiffTime where
  formatCharacter = picosField nominalToPicos

instance FormatTime DiffTime where
  formatCharacter = picosField diffTimeToPicoseconds

instance FormatTime CalendarDiffDays where
  formatCharacter _ letter = monthsField cdMonths letter <|> daysField cdDays letter

instance FormatTime CalendarDiffTime where
  formatCharacter alternate letter = monthsField ctMonths letter <|> through ctTime alternate letter
