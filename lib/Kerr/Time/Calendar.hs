{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | Days, and the arithmetic that the Gregorian and Julian calendars share.
module Kerr.Time.Calendar where

import Control.DeepSeq (NFData (..))
import Data.Ix (Ix (..))
import Data.Time.Calendar.MonthDay
import Kerr.Time.Padding

-- | Day 0 is 17 November 1858.
newtype Day = ModifiedJulianDay {toModifiedJulianDay :: Integer}
  deriving newtype (Eq, Ord, Enum, Ix, NFData)

instance Show Day where
  show = showDate Gregorian

addDays :: Integer -> Day -> Day
addDays count (ModifiedJulianDay day) = ModifiedJulianDay (day + count)

diffDays :: Day -> Day -> Integer
diffDays (ModifiedJulianDay a) (ModifiedJulianDay b) = a - b

data DayOfWeek = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday
  deriving (Eq, Show, Read)

-- | The week is a circle, in which Monday is 1.
instance Enum DayOfWeek where
  toEnum n = [Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday] !! (n `mod` 7)
  fromEnum day = case day of
    Monday -> 1
    Tuesday -> 2
    Wednesday -> 3
    Thursday -> 4
    Friday -> 5
    Saturday -> 6
    Sunday -> 7
  enumFromTo first final =
    if first == final then [first] else first : enumFromTo (succ first) final
  enumFromThenTo first second final
    | second == final = [first, second]
    | otherwise =
        first : enumFromThenTo second (toEnum (2 * fromEnum second - fromEnum first)) final

dayOfWeek :: Day -> DayOfWeek
dayOfWeek = toEnum . weekdayNumber

-- | From 1 for Monday to 7 for Sunday.
weekdayNumber :: Day -> Int
weekdayNumber (ModifiedJulianDay day) = fromInteger ((day + 2) `mod` 7) + 1

data CalendarDiffDays = CalendarDiffDays {cdMonths :: Integer, cdDays :: Integer}
  deriving (Eq)

instance Semigroup CalendarDiffDays where
  CalendarDiffDays m d <> CalendarDiffDays m' d' = CalendarDiffDays (m + m') (d + d')

instance Monoid CalendarDiffDays where
  mempty = CalendarDiffDays 0 0

instance Show CalendarDiffDays where
  show (CalendarDiffDays m d) = 'P' : show m ++ 'M' : show d ++ "D"

-- Years. Both calendars repeat every 400 years, and within one such cycle an Int is enough.

data Calendar = Gregorian | Julian

-- | The first of January in year 1.
firstDay :: Calendar -> Day
firstDay Gregorian = ModifiedJulianDay (-678575)
firstDay Julian = ModifiedJulianDay (-678577)

-- | The length of that many years at the start of a cycle.
daysInYears :: Calendar -> Int -> Int
daysInYears Julian years = 365 * years + years `quot` 4
daysInYears Gregorian years = daysInYears Julian years - years `quot` 100 + years `quot` 400

isLeap :: Calendar -> Integer -> Bool
isLeap Julian year = year `mod` 4 == 0
isLeap Gregorian year = year `mod` 4 == 0 && (year `mod` 100 /= 0 || year `mod` 400 == 0)

yearLength :: Calendar -> Integer -> Int
yearLength calendar year = if isLeap calendar year then 366 else 365

newYear :: Calendar -> Integer -> Day
newYear calendar year =
  addDays (cycles * daysIn 400 + daysIn (fromInteger years)) (firstDay calendar)
  where
    (cycles, years) = (year - 1) `divMod` 400
    daysIn = toInteger . daysInYears calendar

toOrdinal :: Calendar -> Day -> (Integer, Int)
toOrdinal calendar day = (cycles * 400 + toInteger years + 1, days - daysInYears calendar years + 1)
  where
    (cycles, rest) = diffDays day (firstDay calendar) `divMod` toInteger (daysInYears calendar 400)
    days = fromInteger rest
    -- A cycle has fewer than 365 leap days, so this is at most one too many.
    guess = days `quot` 365
    years = if daysInYears calendar guess > days then guess - 1 else guess

fromOrdinal :: Calendar -> Integer -> Int -> Day
fromOrdinal calendar year day =
  addDays (toInteger (max 1 (min (yearLength calendar year) day) - 1)) (newYear calendar year)

fromOrdinalValid :: Calendar -> Integer -> Int -> Maybe Day
fromOrdinalValid calendar year day
  | day >= 1 && day <= yearLength calendar year = Just (fromOrdinal calendar year day)
  | otherwise = Nothing

showOrdinal :: Calendar -> Day -> String
showOrdinal calendar date = zeroPadded 4 year ++ '-' : zeroPadded 3 day
  where
    (year, day) = toOrdinal calendar date

-- Months

toDate :: Calendar -> Day -> (Integer, Int, Int)
toDate calendar date = (year, month, day)
  where
    (year, ordinal) = toOrdinal calendar date
    (month, day) = dayOfYearToMonthAndDay (isLeap calendar year) ordinal

fromDate :: Calendar -> Integer -> Int -> Int -> Day
fromDate calendar year month day =
  fromOrdinal calendar year (monthAndDayToDayOfYear (isLeap calendar year) month day)

fromDateValid :: Calendar -> Integer -> Int -> Int -> Maybe Day
fromDateValid calendar year month day =
  monthAndDayToDayOfYearValid (isLeap calendar year) month day >>= fromOrdinalValid calendar year

showDate :: Calendar -> Day -> String
showDate calendar date = zeroPadded 4 year ++ '-' : zeroPadded 2 month ++ '-' : zeroPadded 2 day
  where
    (year, month, day) = toDate calendar date

-- | What becomes of a day that its new month lacks.
data Overflow = Clip | RollOver

-- | The months since the start of year 0, and the day of the month.
monthsAndDay :: Calendar -> Day -> (Integer, Int)
monthsAndDay calendar date = case toDate calendar date of
  (year, month, day) -> (year * 12 + toInteger (month - 1), day)

addMonths :: Calendar -> Overflow -> Integer -> Day -> Day
addMonths calendar overflow count date = case overflow of
  Clip -> inNewMonth day
  RollOver -> addDays (toInteger (day - 1)) (inNewMonth 1)
  where
    (months, day) = monthsAndDay calendar date
    (year, month) = (months + count) `divMod` 12
    inNewMonth = fromDate calendar year (fromInteger month + 1)

addDuration :: Calendar -> Overflow -> CalendarDiffDays -> Day -> Day
addDuration calendar overflow (CalendarDiffDays months days) =
  addDays days . addMonths calendar overflow months

-- | Counts the whole months from the second day to the first, and then the days that are left.
diffDuration :: Calendar -> Overflow -> Day -> Day -> CalendarDiffDays
diffDuration calendar overflow to from =
  CalendarDiffDays whole (diffDays to (addMonths calendar overflow whole from))
  where
    (toMonths, toDay) = monthsAndDay calendar to
    (fromMonths, fromDay) = monthsAndDay calendar from
    whole
      | to >= from && toDay < fromDay = toMonths - fromMonths - 1
      | to < from && toDay > fromDay = toMonths - fromMonths + 1
      | otherwise = toMonths - fromMonths
