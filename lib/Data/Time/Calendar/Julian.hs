-- | Days, in the Julian calendar.
module Data.Time.Calendar.Julian where

import Data.Time.Calendar.MonthDay (monthLength)
import Kerr.Time.Calendar

isJulianLeapYear :: Integer -> Bool
isJulianLeapYear = isLeap Julian

toJulianYearAndDay :: Day -> (Integer, Int)
toJulianYearAndDay = toOrdinal Julian

fromJulianYearAndDay :: Integer -> Int -> Day
fromJulianYearAndDay = fromOrdinal Julian

fromJulianYearAndDayValid :: Integer -> Int -> Maybe Day
fromJulianYearAndDayValid = fromOrdinalValid Julian

showJulianYearAndDay :: Day -> String
showJulianYearAndDay = showOrdinal Julian

toJulian :: Day -> (Integer, Int, Int)
toJulian = toDate Julian

fromJulian :: Integer -> Int -> Int -> Day
fromJulian = fromDate Julian

fromJulianValid :: Integer -> Int -> Int -> Maybe Day
fromJulianValid = fromDateValid Julian

showJulian :: Day -> String
showJulian = showDate Julian

julianMonthLength :: Integer -> Int -> Int
julianMonthLength = monthLength . isLeap Julian

addJulianMonthsClip, addJulianMonthsRollOver :: Integer -> Day -> Day
addJulianMonthsClip = addMonths Julian Clip
addJulianMonthsRollOver = addMonths Julian RollOver

addJulianYearsClip, addJulianYearsRollOver :: Integer -> Day -> Day
addJulianYearsClip = addJulianMonthsClip . (* 12)
addJulianYearsRollOver = addJulianMonthsRollOver . (* 12)

addJulianDurationClip, addJulianDurationRollOver :: CalendarDiffDays -> Day -> Day
addJulianDurationClip = addDuration Julian Clip
addJulianDurationRollOver = addDuration Julian RollOver

diffJulianDurationClip, diffJulianDurationRollOver :: Day -> Day -> CalendarDiffDays
diffJulianDurationClip = diffDuration Julian Clip
diffJulianDurationRollOver = diffDuration Julian RollOver
