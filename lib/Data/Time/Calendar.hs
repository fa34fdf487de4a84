-- | Days, in the Gregorian calendar.
module Data.Time.Calendar
  ( Day (..), addDays, diffDays, DayOfWeek (..), dayOfWeek, CalendarDiffDays (..), isLeapYear
  , module Data.Time.Calendar
  ) where

import Data.Time.Calendar.MonthDay (monthLength)
import Data.Time.Calendar.OrdinalDate (isLeapYear)
import Data.Time.Format ()
import Kerr.Time.Calendar

calendarDay, calendarWeek, calendarMonth, calendarYear :: CalendarDiffDays
calendarDay = CalendarDiffDays 0 1
calendarWeek = CalendarDiffDays 0 7
calendarMonth = CalendarDiffDays 1 0
calendarYear = CalendarDiffDays 12 0

scaleCalendarDiffDays :: Integer -> CalendarDiffDays -> CalendarDiffDays
scaleCalendarDiffDays factor (CalendarDiffDays months days) =
  CalendarDiffDays (factor * months) (factor * days)

toGregorian :: Day -> (Integer, Int, Int)
toGregorian = toDate Gregorian

fromGregorian :: Integer -> Int -> Int -> Day
fromGregorian = fromDate Gregorian

fromGregorianValid :: Integer -> Int -> Int -> Maybe Day
fromGregorianValid = fromDateValid Gregorian

showGregorian :: Day -> String
showGregorian = showDate Gregorian

gregorianMonthLength :: Integer -> Int -> Int
gregorianMonthLength = monthLength . isLeap Gregorian

addGregorianMonthsClip, addGregorianMonthsRollOver :: Integer -> Day -> Day
addGregorianMonthsClip = addMonths Gregorian Clip
addGregorianMonthsRollOver = addMonths Gregorian RollOver

addGregorianYearsClip, addGregorianYearsRollOver :: Integer -> Day -> Day
addGregorianYearsClip = addGregorianMonthsClip . (* 12)
addGregorianYearsRollOver = addGregorianMonthsRollOver . (* 12)

addGregorianDurationClip, addGregorianDurationRollOver :: CalendarDiffDays -> Day -> Day
addGregorianDurationClip = addDuration Gregorian Clip
addGregorianDurationRollOver = addDuration Gregorian RollOver

diffGregorianDurationClip, diffGregorianDurationRollOver :: Day -> Day -> CalendarDiffDays
diffGregorianDurationClip = diffDuration Gregorian Clip
diffGregorianDurationRollOver = diffDuration Gregorian RollOver
