-- | The layouts of ISO 8601:2004.
module Data.Time.Format.ISO8601
  ( Format (formatShowM, formatReadP), formatShow, formatParseM
  , ISO8601 (..), iso8601Show, iso8601ParseM
  , FormatExtension (..), formatReadPExtension, parseFormatExtension
  , calendarFormat, yearMonthFormat, yearFormat, centuryFormat
  , expandedCalendarFormat, expandedYearMonthFormat, expandedYearFormat, expandedCenturyFormat
  , ordinalDateFormat, expandedOrdinalDateFormat
  , weekDateFormat, yearWeekFormat, expandedWeekDateFormat, expandedYearWeekFormat
  , timeOfDayFormat, hourMinuteFormat, hourFormat, withTimeDesignator, withUTCDesignator
  , timeOffsetFormat, timeOfDayAndOffsetFormat, localTimeFormat, zonedTimeFormat, utcTimeFormat
  , dayAndTimeFormat, timeAndOffsetFormat, durationDaysFormat, durationTimeFormat
  , alternativeDurationDaysFormat, alternativeDurationTimeFormat
  , intervalFormat, recurringIntervalFormat
  ) where

import Control.Monad (guard)
import Data.Fixed (Fixed (..))
import Data.Ratio ((%))
import Data.Time.Calendar.WeekDate
import Data.Time.Format ()
import Kerr.Time.Calendar
import Kerr.Time.Clock
import Kerr.Time.Local
import Kerr.Time.Reversible
import Text.ParserCombinators.ReadP (ReadP, (+++))

-- | The extended layouts have dashes and colons.
data FormatExtension = ExtendedFormat | BasicFormat

formatReadPExtension :: (FormatExtension -> Format t) -> ReadP t
formatReadPExtension format =
  formatReadP (format ExtendedFormat) +++ formatReadP (format BasicFormat)

parseFormatExtension :: MonadFail m => (FormatExtension -> Format t) -> String -> m t
parseFormatExtension = parseAll . formatReadPExtension

dash, colon :: FormatExtension -> String
dash ExtendedFormat = "-"
dash BasicFormat = ""
colon ExtendedFormat = ":"
colon BasicFormat = ""

digits :: Integral a => Int -> Format a
digits = unsigned . Just

triple :: Format a -> Format b -> Format c -> String -> Format (a, b, c)
triple first second third separator =
  convertedAs (\(a, b, c) -> (a, (b, c))) (\(a, (b, c)) -> (a, b, c)) $
    joined first separator (joined second separator third)

-- Dates. An expanded year has a sign, and as many digits as are asked for.

yearFormat, centuryFormat :: Format Integer
yearFormat = signed "" (digits 4)
centuryFormat = signed "" (digits 2)

expandedYearFormat, expandedCenturyFormat :: Int -> Format Integer
expandedYearFormat = signed "+" . digits
expandedCenturyFormat = expandedYearFormat

calendarFormat, ordinalDateFormat, weekDateFormat :: FormatExtension -> Format Day
calendarFormat = calendarDate yearFormat
ordinalDateFormat = ordinalDate yearFormat
weekDateFormat = weekDate yearFormat

expandedCalendarFormat, expandedOrdinalDateFormat, expandedWeekDateFormat
  :: Int -> FormatExtension -> Format Day
expandedCalendarFormat = calendarDate . expandedYearFormat
expandedOrdinalDateFormat = ordinalDate . expandedYearFormat
expandedWeekDateFormat = weekDate . expandedYearFormat

calendarDate, ordinalDate, weekDate :: Format Integer -> FormatExtension -> Format Day
calendarDate year = checkedAs (toDate Gregorian) (\(y, m, d) -> fromDateValid Gregorian y m d)
  . triple year (digits 2) (digits 2) . dash
ordinalDate year extension = checkedAs (toOrdinal Gregorian) valid $
  joined year (dash extension) (digits 3)
  where
    valid = uncurry (fromOrdinalValid Gregorian)
weekDate year = checkedAs toWeekDate (\(y, w, d) -> fromWeekDateValid y w d)
  . triple year weekNumber (digits 1) . dash

weekNumber :: Format Int
weekNumber = prefixed "W" (digits 2)

yearMonthFormat :: Format (Integer, Int)
yearMonthFormat = joined yearFormat "-" (digits 2)

expandedYearMonthFormat :: Int -> Format (Integer, Int)
expandedYearMonthFormat size = joined (expandedYearFormat size) "-" (digits 2)

yearWeekFormat :: FormatExtension -> Format (Integer, Int)
yearWeekFormat extension = joined yearFormat (dash extension) weekNumber

expandedYearWeekFormat :: Int -> FormatExtension -> Format (Integer, Int)
expandedYearWeekFormat size extension = joined (expandedYearFormat size) (dash extension) weekNumber

-- Times. The last unit has enough decimals to tell picoseconds apart.

timeOfDayFormat, hourMinuteFormat :: FormatExtension -> Format TimeOfDay
timeOfDayFormat = checkedAs split (\(h, m, s) -> makeTimeOfDayValid h m (MkFixed s))
  . triple (digits 2) (digits 2) (decimal 12 (Just 2)) . colon
  where
    split (TimeOfDay h m (MkFixed picos)) = (h, m, picos)
hourMinuteFormat extension =
  checkedAs split merge (joined (digits 2) (colon extension) (decimal 14 (Just 2)))
  where
    split time = (timeOfDayToPicos time * 100 `div` 60) `divMod` perHour
    merge (hours, minutes) = withinDay (round ((hours * perHour + minutes) * 60 % 100))
    perHour = 6000 * picosPerSecond

hourFormat :: Format TimeOfDay
hourFormat = checkedAs split merge (decimal 16 (Just 2))
  where
    split time = timeOfDayToPicos time * 10000 `div` 3600
    merge hours = withinDay (round (hours * 3600 % 10000))

withinDay :: Integer -> Maybe TimeOfDay
withinDay picos = picosToTimeOfDay picos <$ guard (picos < picosPerDay)

withTimeDesignator, withUTCDesignator :: Format t -> Format t
withTimeDesignator = prefixed "T"
withUTCDesignator = (`suffixed` "Z")

timeOffsetFormat :: FormatExtension -> Format TimeZone
timeOffsetFormat extension = convertedAs timeZoneMinutes minutesToTimeZone $ signed "+" $
  convertedAs (`divMod` 60) (\(h, m) -> h * 60 + m) (joined (digits 2) (colon extension) (digits 2))

timeAndOffsetFormat :: Format t -> FormatExtension -> Format (t, TimeZone)
timeAndOffsetFormat time = joined time "" . timeOffsetFormat

timeOfDayAndOffsetFormat :: FormatExtension -> Format (TimeOfDay, TimeZone)
timeOfDayAndOffsetFormat extension = timeAndOffsetFormat (timeOfDayFormat extension) extension

dayAndTimeFormat :: Format Day -> Format time -> Format (Day, time)
dayAndTimeFormat day = joined day "T"

localTimeFormat :: Format Day -> Format TimeOfDay -> Format LocalTime
localTimeFormat day =
  convertedAs (\(LocalTime d t) -> (d, t)) (uncurry LocalTime) . dayAndTimeFormat day

zonedTimeFormat :: Format Day -> Format TimeOfDay -> FormatExtension -> Format ZonedTime
zonedTimeFormat day time = convertedAs (\(ZonedTime t zone) -> (t, zone)) (uncurry ZonedTime)
  . timeAndOffsetFormat (localTimeFormat day time)

utcTimeFormat :: Format Day -> Format TimeOfDay -> Format UTCTime
utcTimeFormat day =
  convertedAs (utcToLocalTime utc) (localTimeToUTC utc) . withUTCDesignator . localTimeFormat day

-- Durations

unit :: Integral a => String -> Format a
unit letter = omitting 0 (unsigned Nothing `suffixed` letter)

-- | Weeks are read, and never written.
daysInUnits :: Format CalendarDiffDays
daysInUnits =
  convertedAs split merge (triple (unit "Y") (unit "M") (joined (unit "W") "" (unit "D")) "")
  where
    split (CalendarDiffDays months days) = (months `div` 12, months `mod` 12, (0, days))
    merge (years, months, (weeks, days)) = CalendarDiffDays (years * 12 + months) (weeks * 7 + days)

-- | The standard wants at least one unit.
period :: Format a -> Format a
period format = prefixed "P" format {formatShowM = fmap atLeastDays . formatShowM format}
  where
    atLeastDays text = if null text then "0D" else text

withTime :: Format (CalendarDiffDays, (Int, Int, Integer)) -> Format CalendarDiffTime
withTime = convertedAs split merge
  where
    split (CalendarDiffTime months time) = case timeToDaysAndTimeOfDay time of
      (days, TimeOfDay h m (MkFixed picos)) -> (CalendarDiffDays months days, (h, m, picos))
    merge (CalendarDiffDays months days, (h, m, picos)) =
      CalendarDiffTime months (daysAndTimeOfDayToTime days (TimeOfDay h m (MkFixed picos)))

durationDaysFormat :: Format CalendarDiffDays
durationDaysFormat = period daysInUnits

durationTimeFormat :: Format CalendarDiffTime
durationTimeFormat = period (withTime (joined daysInUnits "" (omitting (0, 0, 0) time)))
  where
    time = prefixed "T" (triple (unit "H") (unit "M") seconds "")
    seconds = omitting 0 (decimal 12 Nothing `suffixed` "S")

alternativeDurationDaysFormat :: FormatExtension -> Format CalendarDiffDays
alternativeDurationDaysFormat = prefixed "P" . convertedAs split merge
  . triple (digits 4) (only (<= 12) (digits 2)) (only (<= 30) (digits 2)) . dash
  where
    split (CalendarDiffDays months days) = (months `div` 12, months `mod` 12, days)
    merge (years, months, days) = CalendarDiffDays (years * 12 + months) days

alternativeDurationTimeFormat :: FormatExtension -> Format CalendarDiffTime
alternativeDurationTimeFormat extension =
  withTime (joined (alternativeDurationDaysFormat extension) "T" time)
  where
    time = triple (only (<= 24) (digits 2)) (only (<= 60) (digits 2)) seconds (colon extension)
    seconds = only (<= 60 * picosPerSecond) (decimal 12 (Just 2))

intervalFormat :: Format a -> Format b -> Format (a, b)
intervalFormat start = joined start "/"

recurringIntervalFormat :: Format a -> Format b -> Format (Int, a, b)
recurringIntervalFormat start end = triple (prefixed "R" (unsigned Nothing)) start end "/"

-- The usual layout of each type

class ISO8601 t where
  iso8601Format :: Format t

iso8601Show :: ISO8601 t => t -> String
iso8601Show = formatShow iso8601Format

iso8601ParseM :: (MonadFail m, ISO8601 t) => String -> m t
iso8601ParseM = formatParseM iso8601Format

instance ISO8601 Day where
  iso8601Format = calendarFormat ExtendedFormat

instance ISO8601 TimeOfDay where
  iso8601Format = timeOfDayFormat ExtendedFormat

instance ISO8601 TimeZone where
  iso8601Format = timeOffsetFormat ExtendedFormat

instance ISO8601 LocalTime where
  iso8601Format = localTimeFormat iso8601Format iso8601Format

instance ISO8601 ZonedTime where
  iso8601Format = zonedTimeFormat iso8601Format iso8601Format ExtendedFormat

instance ISO8601 UTCTime where
  iso8601Format = utcTimeFormat iso8601Format iso8601Format

instance ISO8601 CalendarDiffDays where
  iso8601Format = durationDaysFormat

instance ISO8601 CalendarDiffTime where
  iso8601Format = durationTimeFormat
