-- | Days by their number in the year, and by weeks counted from its first Monday or Sunday.
module Data.Time.Calendar.OrdinalDate
  ( toOrdinalDate, fromOrdinalDate, fromOrdinalDateValid, showOrdinalDate, isLeapYear
  , mondayStartWeek, fromMondayStartWeek, fromMondayStartWeekValid
  , sundayStartWeek, fromSundayStartWeek, fromSundayStartWeekValid
  ) where

import Kerr.Time.Calendar

toOrdinalDate :: Day -> (Integer, Int)
toOrdinalDate = toOrdinal Gregorian

fromOrdinalDate :: Integer -> Int -> Day
fromOrdinalDate = fromOrdinal Gregorian

fromOrdinalDateValid :: Integer -> Int -> Maybe Day
fromOrdinalDateValid = fromOrdinalValid Gregorian

showOrdinalDate :: Day -> String
showOrdinalDate = showOrdinal Gregorian

isLeapYear :: Integer -> Bool
isLeapYear = isLeap Gregorian

mondayStartWeek, sundayStartWeek :: Day -> (Int, Int)
mondayStartWeek = toWeek 1
sundayStartWeek = toWeek 0

fromMondayStartWeek, fromSundayStartWeek :: Integer -> Int -> Int -> Day
fromMondayStartWeek = fromWeek 1
fromSundayStartWeek = fromWeek 0

fromMondayStartWeekValid, fromSundayStartWeekValid :: Integer -> Int -> Int -> Maybe Day
fromMondayStartWeekValid = fromWeekValid 1
fromSundayStartWeekValid = fromWeekValid 0

-- Each of these takes the number of the week's first day. Days before the year's first are in week
-- 0.

toWeek :: Int -> Day -> (Int, Int)
toWeek first day = ((snd (toOrdinalDate day) - intoWeek + 6) `div` 7, first + intoWeek)
  where
    intoWeek = (weekdayNumber day - first) `mod` 7

fromWeek :: Int -> Integer -> Int -> Int -> Day
fromWeek first year week weekday =
  addDays (sum (map toInteger [untilWeekOne, weekday, -first]) + 7 * (toInteger week - 1)) start
  where
    start = newYear Gregorian year
    untilWeekOne = (first - weekdayNumber start) `mod` 7

fromWeekValid :: Int -> Integer -> Int -> Int -> Maybe Day
fromWeekValid first year week weekday
  | weekday >= first && weekday < first + 7 && fst (toOrdinalDate day) == year = Just day
  | otherwise = Nothing
  where
    day = fromWeek first year week weekday
