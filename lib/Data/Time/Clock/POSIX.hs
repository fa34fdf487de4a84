-- | Seconds since 1970, ignoring leap seconds.
module Data.Time.Clock.POSIX
  ( POSIXTime, posixDayLength, posixSecondsToUTCTime, utcTimeToPOSIXSeconds
  , getPOSIXTime, getCurrentTime, systemToPOSIXTime
  ) where

import Kerr.Time.Clock
import Kerr.Time.Local ()

posixDayLength :: NominalDiffTime
posixDayLength = nominalDay

getPOSIXTime :: IO POSIXTime
getPOSIXTime = systemToPOSIXTime <$> getSystemTime
