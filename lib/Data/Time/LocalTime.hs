-- | Local times, and the system's time zone.
module Data.Time.LocalTime
  ( TimeZone (..), timeZoneOffsetString, timeZoneOffsetString', minutesToTimeZone, hoursToTimeZone
  , utc
  , getTimeZone, getCurrentTimeZone
  , TimeOfDay (..), midnight, midday, makeTimeOfDayValid, timeToDaysAndTimeOfDay
  , daysAndTimeOfDayToTime
  , utcToLocalTimeOfDay, localToUTCTimeOfDay, timeToTimeOfDay, timeOfDayToTime
  , dayFractionToTimeOfDay, timeOfDayToDayFraction
  , CalendarDiffTime (..), calendarTimeDays, calendarTimeTime, scaleCalendarDiffTime
  , LocalTime (..), addLocalTime, diffLocalTime, utcToLocalTime, localTimeToUTC
  , ut1ToLocalTime, localTimeToUT1
  , ZonedTime (..), utcToZonedTime, zonedTimeToUTC, getZonedTime, utcToLocalZonedTime
  ) where

import Control.Monad (when)
import Data.Int (Int64)
import Data.Time.Format ()
import Foreign.C.String (CString, peekCString, withCString)
import Foreign.Marshal.Array (allocaArray, peekArray)
import Foreign.Marshal.Utils (maybeWith)
import Foreign.Ptr (Ptr, nullPtr)
import Kerr.Time.Clock
import Kerr.Time.Local
import System.Environment (lookupEnv)

foreign import ccall "kerr_time_zone" findZone :: CString -> Int64 -> Ptr Int -> IO CString

getTimeZone :: UTCTime -> IO TimeZone
getTimeZone time = allocaArray 2 $ \out -> do
  let seconds = floor (utcTimeToPOSIXSeconds time)
      fits = toInteger (fromInteger seconds :: Int64) == seconds
  setting <- lookupEnv "TZ"
  name <- maybeWith withCString setting (\text -> findZone text (fromInteger seconds) out)
  when (name == nullPtr || not fits) (fail "localtime_r failed")
  [east, summer] <- peekArray 2 out
  TimeZone (east `div` 60) (summer /= 0) <$> peekCString name

getCurrentTimeZone :: IO TimeZone
getCurrentTimeZone = getCurrentTime >>= getTimeZone

utcToLocalZonedTime :: UTCTime -> IO ZonedTime
utcToLocalZonedTime time = (`utcToZonedTime` time) <$> getTimeZone time

getZonedTime :: IO ZonedTime
getZonedTime = getCurrentTime >>= utcToLocalZonedTime
