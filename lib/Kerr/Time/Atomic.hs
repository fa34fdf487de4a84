{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | International Atomic Time, which has no leap seconds.
module Kerr.Time.Atomic where

import Control.DeepSeq (NFData)
import Kerr.Time.Calendar
import Kerr.Time.Clock
import Kerr.Time.Local

-- | Seconds since the start of day 0.
newtype AbsoluteTime = MkAbsoluteTime DiffTime
  deriving newtype (Eq, Ord, NFData)

instance Show AbsoluteTime where
  show time = show (utcToLocalTime utc (nominalTime time)) ++ " TAI"

-- | The time as it would be if every day had 86400 seconds.
nominalTime :: AbsoluteTime -> UTCTime
nominalTime (MkAbsoluteTime time) = UTCTime (ModifiedJulianDay day) (picosecondsToDiffTime picos)
  where
    (day, picos) = diffTimeToPicoseconds time `divMod` picosPerDay

taiEpoch :: AbsoluteTime
taiEpoch = MkAbsoluteTime 0

taiNominalDayStart :: Day -> AbsoluteTime
taiNominalDayStart (ModifiedJulianDay day) = MkAbsoluteTime (fromInteger (day * 86400))

addAbsoluteTime :: DiffTime -> AbsoluteTime -> AbsoluteTime
addAbsoluteTime change (MkAbsoluteTime time) = MkAbsoluteTime (time + change)

diffAbsoluteTime :: AbsoluteTime -> AbsoluteTime -> DiffTime
diffAbsoluteTime (MkAbsoluteTime a) (MkAbsoluteTime b) = a - b

systemToTAITime :: SystemTime -> AbsoluteTime
systemToTAITime time = addAbsoluteTime since (taiNominalDayStart systemEpochDay)
  where
    since = MkDiffTime (nominalDiffTimeToSeconds (systemToPOSIXTime time))
