-- | International Atomic Time, and leap seconds.
module Data.Time.Clock.TAI
  ( AbsoluteTime, taiEpoch, taiNominalDayStart, addAbsoluteTime, diffAbsoluteTime
  , LeapSecondMap, utcDayLength, utcToTAITime, taiToUTCTime, taiClock
  ) where

import Data.Data (Data)
import Kerr.Time.Atomic
import Kerr.Time.Calendar
import Kerr.Time.Clock
import Kerr.Time.Data ()

deriving instance Data AbsoluteTime

-- | By how many seconds TAI is ahead of UTC during a day.
type LeapSecondMap = Day -> Maybe Int

dayStart :: LeapSecondMap -> Day -> Maybe AbsoluteTime
dayStart leaps day =
  (\ahead -> addAbsoluteTime (fromIntegral ahead) (taiNominalDayStart day)) <$> leaps day

utcDayLength :: LeapSecondMap -> Day -> Maybe DiffTime
utcDayLength leaps day = do
  before <- leaps day
  after <- leaps (succ day)
  return (fromIntegral (86400 + after - before))

utcToTAITime :: LeapSecondMap -> UTCTime -> Maybe AbsoluteTime
utcToTAITime leaps (UTCTime day time) = addAbsoluteTime time <$> dayStart leaps day

taiToUTCTime :: LeapSecondMap -> AbsoluteTime -> Maybe UTCTime
taiToUTCTime leaps time = search (utctDay (nominalTime time))
  where
    search day = do
      since <- diffAbsoluteTime time <$> dayStart leaps day
      size <- utcDayLength leaps day
      case diffTimeToPicoseconds since `div` diffTimeToPicoseconds size of
        0 -> Just (UTCTime day since)
        days -> search (addDays days day)

-- | The resolution and the clock. It is right only if the system has been told of leap seconds.
taiClock :: Maybe (DiffTime, IO AbsoluteTime)
taiClock
  | clockResolution True > 0 = Just (clockResolution True, systemToTAITime <$> clockTime True)
  | otherwise = Nothing
