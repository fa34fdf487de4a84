-- | Days of the year and of the month. Each function is told whether the year is a leap year.
module Data.Time.Calendar.MonthDay
  ( monthAndDayToDayOfYear, monthAndDayToDayOfYearValid, dayOfYearToMonthAndDay, monthLength
  ) where

clip :: Int -> Int -> Int
clip most n = max 1 (min most n)

-- | For months 1 to 13. From March on, each five months have 153 days.
daysBefore :: Bool -> Int -> Int
daysBefore isLeap month
  | month <= 2 = 31 * (month - 1)
  | otherwise = 59 + fromEnum isLeap + (153 * (month - 3) + 2) `quot` 5

monthLength :: Bool -> Int -> Int
monthLength isLeap month = case clip 12 month of
  2 -> if isLeap then 29 else 28
  other -> daysBefore False (other + 1) - daysBefore False other

monthAndDayToDayOfYear :: Bool -> Int -> Int -> Int
monthAndDayToDayOfYear isLeap month day =
  daysBefore isLeap (clip 12 month) + clip (monthLength isLeap month) day

monthAndDayToDayOfYearValid :: Bool -> Int -> Int -> Maybe Int
monthAndDayToDayOfYearValid isLeap month day
  | month >= 1 && month <= 12 && day >= 1 && day <= monthLength isLeap month =
      Just (daysBefore isLeap month + day)
  | otherwise = Nothing

dayOfYearToMonthAndDay :: Bool -> Int -> (Int, Int)
dayOfYearToMonthAndDay isLeap ordinal = month `seq` (month, day - daysBefore isLeap month)
  where
    day = clip (daysBefore isLeap 13) ordinal
    guess = (day - 1) `quot` 31 + 1
    month = if day > daysBefore isLeap (guess + 1) then guess + 1 else guess
