-- | These instances are apart from their types, so that System.Directory need not load Data.Data.
module Kerr.Time.Data () where

import Data.Data (Data)
import Kerr.Time.Calendar
import Kerr.Time.Clock
import Kerr.Time.Local

deriving instance Data Day
deriving instance Data CalendarDiffDays
deriving instance Data DiffTime
deriving instance Data NominalDiffTime
deriving instance Data UTCTime
deriving instance Data UniversalTime
deriving instance Data TimeZone
deriving instance Data TimeOfDay
deriving instance Data LocalTime
deriving instance Data ZonedTime
deriving instance Data CalendarDiffTime
