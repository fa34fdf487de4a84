-- | The system's clock in its own form. A leap second has 10^9 nanoseconds or more.
module Data.Time.Clock.System
  ( SystemTime (..), systemEpochDay, truncateSystemTimeLeapSecond, getSystemTime
  , systemToUTCTime, utcToSystemTime, systemToTAITime
  ) where

import Kerr.Time.Atomic
import Kerr.Time.Calendar
import Kerr.Time.Clock

truncateSystemTimeLeapSecond :: SystemTime -> SystemTime
truncateSystemTimeLeapSecond time@(MkSystemTime seconds nanoseconds)
  | nanoseconds >= 1000000000 = MkSystemTime (succ seconds) 0
  | otherwise = time

utcToSystemTime :: UTCTime -> SystemTime
utcToSystemTime (UTCTime day time) = MkSystemTime
  (fromInteger (diffDays day systemEpochDay * 86400 + seconds))
  (fromInteger (nanoseconds - seconds * 1000000000))
  where
    nanoseconds = diffTimeToPicoseconds time `div` 1000
    seconds = min 86399 (nanoseconds `div` 1000000000)
