-- | Times of day, time zones, and the times that clocks on the wall show.
module Kerr.Time.Local where

import Control.DeepSeq (NFData (..))
import Data.Fixed (Fixed (..), Pico, showFixed)
import Kerr.Time.Calendar
import Kerr.Time.Clock
import Kerr.Time.Padding

data TimeZone = TimeZone
  {timeZoneMinutes :: Int, timeZoneSummerOnly :: Bool, timeZoneName :: String}
  deriving (Eq, Ord)

instance Show TimeZone where
  show zone = if null (timeZoneName zone) then timeZoneOffsetString zone else timeZoneName zone

instance NFData TimeZone where
  rnf (TimeZone minutes summer name) = rnf minutes `seq` rnf summer `seq` rnf name

minutesToTimeZone, hoursToTimeZone :: Int -> TimeZone
minutesToTimeZone minutes = TimeZone minutes False ""
hoursToTimeZone hours = minutesToTimeZone (60 * hours)

utc :: TimeZone
utc = TimeZone 0 False "UTC"

timeZoneOffsetString :: TimeZone -> String
timeZoneOffsetString = timeZoneOffsetString' (Just '0')

timeZoneOffsetString' :: Maybe Char -> TimeZone -> String
timeZoneOffsetString' filler zone =
  padOffset False (maybe Unpadded (Padded 4) filler) (timeZoneMinutes zone)

-- | The seconds pass 60 in a leap second.
data TimeOfDay = TimeOfDay {todHour :: Int, todMin :: Int, todSec :: Pico}
  deriving (Eq, Ord)

instance Show TimeOfDay where
  show (TimeOfDay h m s) =
      zeroPadded 2 h ++ ':' : zeroPadded 2 m ++ ':' : ['0' | s < 10] ++ showFixed True s

instance NFData TimeOfDay where
  rnf (TimeOfDay h m s) = h `seq` m `seq` s `seq` ()

midnight, midday :: TimeOfDay
midnight = TimeOfDay 0 0 0
midday = TimeOfDay 12 0 0

makeTimeOfDayValid :: Int -> Int -> Pico -> Maybe TimeOfDay
makeTimeOfDayValid h m s
  | h >= 0 && h < 24 && m >= 0 && m < 60 && s >= 0 && s < 61 = Just (TimeOfDay h m s)
  | otherwise = Nothing

-- | The hours may be any number.
picosToTimeOfDay :: Integer -> TimeOfDay
picosToTimeOfDay picos = TimeOfDay (fromInteger hours) (fromInteger minute) (MkFixed rest)
  where
    (minutes, rest) = picos `divMod` (60 * picosPerSecond)
    (hours, minute) = minutes `divMod` 60

timeOfDayToPicos :: TimeOfDay -> Integer
timeOfDayToPicos (TimeOfDay h m (MkFixed picos)) =
  (toInteger h * 60 + toInteger m) * 60 * picosPerSecond + picos

timeToTimeOfDay :: DiffTime -> TimeOfDay
timeToTimeOfDay time@(MkDiffTime seconds)
  | time >= 86400 = TimeOfDay 23 59 (seconds - 86340)
  | otherwise = picosToTimeOfDay (diffTimeToPicoseconds time)

timeOfDayToTime :: TimeOfDay -> DiffTime
timeOfDayToTime = picosecondsToDiffTime . timeOfDayToPicos

timeToDaysAndTimeOfDay :: NominalDiffTime -> (Integer, TimeOfDay)
timeToDaysAndTimeOfDay time = (days, picosToTimeOfDay picos)
  where
    (days, picos) = nominalToPicos time `divMod` picosPerDay

daysAndTimeOfDayToTime :: Integer -> TimeOfDay -> NominalDiffTime
daysAndTimeOfDayToTime days time = picosToNominal (days * picosPerDay + timeOfDayToPicos time)

dayFractionToTimeOfDay :: Rational -> TimeOfDay
dayFractionToTimeOfDay fraction = timeToTimeOfDay (fromRational (fraction * 86400))

timeOfDayToDayFraction :: TimeOfDay -> Rational
timeOfDayToDayFraction time = toRational (timeOfDayToTime time) / 86400

-- | Each also gives the change of day.
utcToLocalTimeOfDay, localToUTCTimeOfDay :: TimeZone -> TimeOfDay -> (Integer, TimeOfDay)
utcToLocalTimeOfDay zone = addMinutes (timeZoneMinutes zone)
localToUTCTimeOfDay zone = addMinutes (negate (timeZoneMinutes zone))

addMinutes :: Int -> TimeOfDay -> (Integer, TimeOfDay)
addMinutes change (TimeOfDay h m s) = (toInteger days, TimeOfDay hour minute s)
  where
    (hours, minute) = (m + change) `divMod` 60
    (days, hour) = (h + hours) `divMod` 24

data LocalTime = LocalTime {localDay :: Day, localTimeOfDay :: TimeOfDay}
  deriving (Eq, Ord)

instance Show LocalTime where
  show (LocalTime day time) = show day ++ ' ' : show time

instance NFData LocalTime where
  rnf (LocalTime day time) = rnf day `seq` rnf time

utcToLocalTime :: TimeZone -> UTCTime -> LocalTime
utcToLocalTime zone (UTCTime day time) = LocalTime (addDays days day) local
  where
    (days, local) = utcToLocalTimeOfDay zone (timeToTimeOfDay time)

localTimeToUTC :: TimeZone -> LocalTime -> UTCTime
localTimeToUTC zone (LocalTime day local) = UTCTime (addDays days day) (timeOfDayToTime time)
  where
    (days, time) = localToUTCTimeOfDay zone local

addLocalTime :: NominalDiffTime -> LocalTime -> LocalTime
addLocalTime change = utcToLocalTime utc . addUTCTime change . localTimeToUTC utc

diffLocalTime :: LocalTime -> LocalTime -> NominalDiffTime
diffLocalTime a b = diffUTCTime (localTimeToUTC utc a) (localTimeToUTC utc b)

-- | The mean solar time at a longitude, in degrees east.
ut1ToLocalTime :: Rational -> UniversalTime -> LocalTime
ut1ToLocalTime longitude (ModJulianDate date) =
  LocalTime (ModifiedJulianDay day) (dayFractionToTimeOfDay (local - fromInteger day))
  where
    local = date + longitude / 360
    day = floor local

localTimeToUT1 :: Rational -> LocalTime -> UniversalTime
localTimeToUT1 longitude (LocalTime (ModifiedJulianDay day) time) =
  ModJulianDate (fromInteger day + timeOfDayToDayFraction time - longitude / 360)

instance Show UniversalTime where
  show = show . ut1ToLocalTime 0

data ZonedTime = ZonedTime {zonedTimeToLocalTime :: LocalTime, zonedTimeZone :: TimeZone}

instance Show ZonedTime where
  show (ZonedTime time zone) = show time ++ ' ' : show zone

instance NFData ZonedTime where
  rnf (ZonedTime time zone) = rnf time `seq` rnf zone

instance Show UTCTime where
  show = show . utcToZonedTime utc

utcToZonedTime :: TimeZone -> UTCTime -> ZonedTime
utcToZonedTime zone time = ZonedTime (utcToLocalTime zone time) zone

zonedTimeToUTC :: ZonedTime -> UTCTime
zonedTimeToUTC (ZonedTime time zone) = localTimeToUTC zone time

data CalendarDiffTime = CalendarDiffTime {ctMonths :: Integer, ctTime :: NominalDiffTime}
  deriving (Eq)

instance Semigroup CalendarDiffTime where
  CalendarDiffTime m t <> CalendarDiffTime m' t' = CalendarDiffTime (m + m') (t + t')

instance Monoid CalendarDiffTime where
  mempty = CalendarDiffTime 0 0

instance Show CalendarDiffTime where
  show (CalendarDiffTime m t) =
    'P' : show m ++ "MT" ++ showFixed True (nominalDiffTimeToSeconds t) ++ "S"

calendarTimeDays :: CalendarDiffDays -> CalendarDiffTime
calendarTimeDays (CalendarDiffDays months days) =
  CalendarDiffTime months (fromInteger days * nominalDay)

calendarTimeTime :: NominalDiffTime -> CalendarDiffTime
calendarTimeTime = CalendarDiffTime 0

scaleCalendarDiffTime :: Integer -> CalendarDiffTime -> CalendarDiffTime
scaleCalendarDiffTime factor (CalendarDiffTime months time) =
  CalendarDiffTime (factor * months) (fromInteger factor * time)
