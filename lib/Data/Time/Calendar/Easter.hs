-- | Easter is the Sunday after the paschal full moon, which tables fix by a cycle of 19 years.
module Data.Time.Calendar.Easter where

import Kerr.Time.Calendar

sundayAfter :: Day -> Day
sundayAfter day = addDays (toInteger (7 - weekdayNumber day `mod` 7)) day

orthodoxPaschalMoon, orthodoxEaster :: Integer -> Day
orthodoxPaschalMoon year =
  addDays ((19 * (year `mod` 19) + 15) `mod` 30) (fromDate Julian year 3 21)
orthodoxEaster = sundayAfter . orthodoxPaschalMoon

gregorianPaschalMoon, gregorianEaster :: Integer -> Day
gregorianPaschalMoon year =
  addDays (if isTooLate then days - 1 else days) (fromDate Gregorian year 3 21)
  where
    century = year `div` 100
    droppedLeapDays = century - century `div` 4
    lunarDrift = (8 * century + 13) `div` 25
    days = (19 * (year `mod` 19) + 15 + droppedLeapDays - lunarDrift) `mod` 30
    isTooLate = days == 29 || (days == 28 && year `mod` 19 > 10)
gregorianEaster = sundayAfter . gregorianPaschalMoon
