-- | The week dates of ISO 8601. A week starts on Monday, and belongs to the year of its Thursday.
module Data.Time.Calendar.WeekDate (toWeekDate, fromWeekDate, fromWeekDateValid, showWeekDate) where

import Kerr.Time.Calendar
import Kerr.Time.Padding

toWeekDate :: Day -> (Integer, Int, Int)
toWeekDate day = (year, (thursday - 1) `quot` 7 + 1, weekday)
  where
    weekday = weekdayNumber day
    (year, thursday) = toOrdinal Gregorian (addDays (toInteger (4 - weekday)) day)

firstMonday :: Integer -> Day
firstMonday year = addDays (toInteger (1 - weekdayNumber fourth)) fourth
  where
    fourth = fromOrdinal Gregorian year 4

weeksIn :: Integer -> Int
weeksIn year = fromInteger (diffDays (firstMonday (year + 1)) (firstMonday year)) `quot` 7

fromWeekDate :: Integer -> Int -> Int -> Day
fromWeekDate year week weekday =
  addDays (toInteger (7 * fromZero (weeksIn year) week + fromZero 7 weekday)) (firstMonday year)
  where
    fromZero most n = max 1 (min most n) - 1

fromWeekDateValid :: Integer -> Int -> Int -> Maybe Day
fromWeekDateValid year week weekday
  | weekday >= 1 && weekday <= 7 && week >= 1 && week <= weeksIn year =
      Just (fromWeekDate year week weekday)
  | otherwise = Nothing

showWeekDate :: Day -> String
showWeekDate day = zeroPadded 4 year ++ "-W" ++ zeroPadded 2 week ++ '-' : show weekday
  where
    (year, week, weekday) = toWeekDate day
