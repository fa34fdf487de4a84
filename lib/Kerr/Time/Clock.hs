{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | Moments and lengths of time, and the system's clocks.
module Kerr.Time.Clock where

import Control.DeepSeq (NFData (..))
import Data.Fixed (Fixed (..), Pico, showFixed)
import Data.Int (Int64)
import Data.Word (Word32)
import Kerr.Time.Calendar

-- | Seconds as a clock measures them.
newtype DiffTime = MkDiffTime Pico
  deriving newtype (Eq, Ord, Enum, Num, Real, Fractional, RealFrac)

-- | Seconds between two UTC times, ignoring leap seconds.
newtype NominalDiffTime = MkNominalDiffTime Pico
  deriving newtype (Eq, Ord, Enum, Num, Real, Fractional, RealFrac)

type POSIXTime = NominalDiffTime

instance Show DiffTime where
  show (MkDiffTime seconds) = showFixed True seconds ++ "s"

instance Show NominalDiffTime where
  show (MkNominalDiffTime seconds) = showFixed True seconds ++ "s"

instance NFData DiffTime where
  rnf time = time `seq` ()

instance NFData NominalDiffTime where
  rnf time = time `seq` ()

picosPerSecond, picosPerDay :: Integer
picosPerSecond = 1000000000000
picosPerDay = 86400000000000000

secondsToDiffTime, picosecondsToDiffTime :: Integer -> DiffTime
secondsToDiffTime = fromInteger
picosecondsToDiffTime = MkDiffTime . MkFixed

diffTimeToPicoseconds :: DiffTime -> Integer
diffTimeToPicoseconds (MkDiffTime (MkFixed picos)) = picos

secondsToNominalDiffTime :: Pico -> NominalDiffTime
secondsToNominalDiffTime = MkNominalDiffTime

nominalDiffTimeToSeconds :: NominalDiffTime -> Pico
nominalDiffTimeToSeconds (MkNominalDiffTime seconds) = seconds

picosToNominal :: Integer -> NominalDiffTime
picosToNominal = MkNominalDiffTime . MkFixed

nominalToPicos :: NominalDiffTime -> Integer
nominalToPicos (MkNominalDiffTime (MkFixed picos)) = picos

nominalDay :: NominalDiffTime
nominalDay = 86400

-- | The time of day passes 86400 in a leap second.
data UTCTime = UTCTime {utctDay :: Day, utctDayTime :: DiffTime}
  deriving (Eq, Ord)

instance NFData UTCTime where
  rnf (UTCTime day time) = rnf day `seq` rnf time

systemEpochDay :: Day
systemEpochDay = ModifiedJulianDay 40587

posixSecondsToUTCTime :: POSIXTime -> UTCTime
posixSecondsToUTCTime time = UTCTime (addDays days systemEpochDay) (picosecondsToDiffTime picos)
  where
    (days, picos) = nominalToPicos time `divMod` picosPerDay

utcTimeToPOSIXSeconds :: UTCTime -> POSIXTime
utcTimeToPOSIXSeconds (UTCTime day time) = picosToNominal
  (diffDays day systemEpochDay * picosPerDay + min picosPerDay (diffTimeToPicoseconds time))

addUTCTime :: NominalDiffTime -> UTCTime -> UTCTime
addUTCTime change time = posixSecondsToUTCTime (change + utcTimeToPOSIXSeconds time)

diffUTCTime :: UTCTime -> UTCTime -> NominalDiffTime
diffUTCTime a b = utcTimeToPOSIXSeconds a - utcTimeToPOSIXSeconds b

-- | UT1, the time by the Earth's rotation, in days.
newtype UniversalTime = ModJulianDate {getModJulianDate :: Rational}
  deriving newtype (Eq, Ord, NFData)

data SystemTime = MkSystemTime {systemSeconds :: !Int64, systemNanoseconds :: !Word32}
  deriving (Eq, Ord, Show)

instance NFData SystemTime where
  rnf time = time `seq` ()

systemToPOSIXTime :: SystemTime -> POSIXTime
systemToPOSIXTime (MkSystemTime seconds nanoseconds) =
  picosToNominal (toInteger seconds * picosPerSecond + toInteger nanoseconds * 1000)

systemToUTCTime :: SystemTime -> UTCTime
systemToUTCTime (MkSystemTime seconds nanoseconds) = UTCTime
  (addDays (toInteger days) systemEpochDay)
  (picosecondsToDiffTime (toInteger (rest * 1000000000 + fromIntegral nanoseconds) * 1000))
  where
    (days, rest) = seconds `divMod` 86400

-- The system's clocks, in nanoseconds. The argument says whether it is the atomic one, TAI.

foreign import ccall unsafe "kerr_wall_clock" readClock :: Bool -> IO Int64
foreign import ccall unsafe "kerr_wall_clock_resolution" clockNanoseconds :: Bool -> Int64

clockResolution :: Bool -> DiffTime
clockResolution isAtomic = picosecondsToDiffTime (toInteger (clockNanoseconds isAtomic) * 1000)

clockTime :: Bool -> IO SystemTime
clockTime isAtomic = do
  (seconds, nanoseconds) <- (`divMod` 1000000000) <$> readClock isAtomic
  return $! MkSystemTime seconds (fromIntegral nanoseconds)

getSystemTime :: IO SystemTime
getSystemTime = clockTime False

getCurrentTime :: IO UTCTime
getCurrentTime = systemToUTCTime <$> getSystemTime
