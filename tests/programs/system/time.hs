-- time: calendars, arithmetic, formats, and the system's clock and zones.
import Data.Data (dataTypeConstrs, dataTypeOf, gmapQ, toConstr)
import Data.Time
import Data.Time.Calendar.Easter
import Data.Time.Calendar.Julian
import Data.Time.Calendar.OrdinalDate
import Data.Time.Calendar.WeekDate
import Data.Time.Clock.POSIX
import Data.Time.Clock.System
import Data.Time.Clock.TAI
import Data.Time.Format.ISO8601
import System.Environment (setEnv)

moment :: ZonedTime
moment = ZonedTime (LocalTime (fromGregorian 1987 2 3) (TimeOfDay 16 5 6.07)) (TimeZone (-90) False "Abc")

parse :: ParseTime t => String -> String -> Maybe t
parse = parseTimeM True defaultTimeLocale

calendars :: IO ()
calendars = do
  let days = map ModifiedJulianDay ([-678950 .. -678200] ++ [14000, 14003 .. 89000])
      thrice f (a, b, c) = f a b c
      returns day = all (== Just day)
        [ thrice fromGregorianValid (toGregorian day), thrice fromJulianValid (toJulian day)
        , thrice fromWeekDateValid (toWeekDate day)
        , uncurry (fromSundayStartWeekValid (fst (toOrdinalDate day))) (sundayStartWeek day)
        ]
  print (filter (not . returns) days)
  print [(showJulian d, showWeekDate d, showOrdinalDate d, dayOfWeek d) | y <- [-3, 1900, 2021], let d = fromGregorian y 1 1]
  print (fromGregorian 2100 2 30, fromGregorianValid 2100 2 29, fromWeekDateValid 2021 53 1, [Friday .. Tuesday])
  let end = fromGregorian 2020 12 31
  print (addGregorianMonthsClip 2 end, addGregorianMonthsRollOver 2 end, diffGregorianDurationClip (fromGregorian 2021 3 30) end)
  print (map gregorianEaster [1954, 1981, 2024, 2049], map orthodoxEaster [2023, 2024])

clocks :: IO ()
clocks = do
  let leap = UTCTime (fromGregorian 2016 12 31) 86400.5
      ahead day = Just (if day > utctDay leap then 37 else 36)
  print (leap, utcToZonedTime (hoursToTimeZone 1) leap, addUTCTime 0.25 leap, utcToSystemTime leap)
  print (utcToTAITime ahead leap, utcToTAITime ahead leap >>= taiToUTCTime ahead, utcDayLength ahead (utctDay leap))
  print (posixSecondsToUTCTime (-0.5), diffUTCTime leap (zonedTimeToUTC moment), round (2.5 * nominalDay / 7) :: Int)
  print (dataTypeConstrs (dataTypeOf leap), gmapQ toConstr midday)
  now <- getCurrentTime
  seconds <- getPOSIXTime
  print (now > leap, abs (seconds - utcTimeToPOSIXSeconds now) < 600)
  -- This setting holds its own rules, so the test needs no zone files.
  setEnv "TZ" "CET-1CEST,M3.5.0,M10.5.0/3"
  zones <- mapM (getTimeZone . read) ["2024-03-31 00:59:59 UTC", "2024-03-31 01:00:00 UTC"]
  print [(timeZoneMinutes zone, timeZoneSummerOnly zone, zone) | zone <- zones]

formats :: IO ()
formats = do
  let write format = putStrLn . formatTime defaultTimeLocale format
  mapM_ (`write` moment)
    [ rfc822DateFormat, "%c|%x|%r|%F %T%Q %Ez", "%G-W%V-%u %j %U %W %C%y %s"
    , "%-d %_m %^b %#p %10A %6Y %3q %_5Q %-z %%%J%"
    ]
  putStrLn (formatTime defaultTimeLocale "%ww %Dd %0H:%0M:%0ES %h %Es" (694861.05 :: NominalDiffTime))
  print (parse rfc822DateFormat "tue,  3 FEB 1987 16:05:06 EST" :: Maybe ZonedTime)
  print (map (uncurry parse) [("%s%Q", "86400.25"), ("%D %l%P %z", "01/02/68 1pm +01:30"), ("%F", "2021-02-29")] :: [Maybe UTCTime])
  print (map (uncurry parse) [("%G-W%V-%u", "2020-W53-5"), ("%Y %j", "2020 366"), ("%-m%-d", "111")] :: [Maybe Day])
  print (parse "%h:%0M:%ES" "-1:30:1.5" :: Maybe NominalDiffTime, read (show (zonedTimeToUTC moment)) :: UTCTime)
  putStrLn (unwords [iso8601Show moment, iso8601Show (zonedTimeToUTC moment), iso8601Show (CalendarDiffTime 14 90061.5)])
  print (iso8601ParseM "P1Y2W3D" :: Maybe CalendarDiffDays, iso8601ParseM "24:00:00" :: Maybe TimeOfDay)
  print (map (parseFormatExtension weekDateFormat) ["2020W535", "2020-W53-5", "2020-W535"] :: [Maybe Day])
  print (formatShowM hourFormat (TimeOfDay 0 6 12) >>= formatParseM hourFormat :: Maybe TimeOfDay)

main :: IO ()
main = calendars >> clocks >> formats
