-- | The words and layouts in which a language writes times.
module Kerr.Time.Locale where

import Kerr.Time.Local

data TimeLocale = TimeLocale
  { wDays :: [(String, String)] -- ^ Full and short names, from Sunday.
  , months :: [(String, String)]
  , amPm :: (String, String)
  , dateTimeFmt, dateFmt, timeFmt, time12Fmt :: String
  , knownTimeZones :: [TimeZone]
  }
  deriving (Eq, Ord, Show)

-- | American usage, with the zones of RFC 822.
defaultTimeLocale :: TimeLocale
defaultTimeLocale = TimeLocale
  { wDays = names "Sunday Monday Tuesday Wednesday Thursday Friday Saturday"
  , months = names "January February March April May June July August September October \
                   \November December"
  , amPm = ("AM", "PM")
  , dateTimeFmt = "%a %b %e %H:%M:%S %Z %Y"
  , dateFmt = "%m/%d/%y"
  , timeFmt = "%H:%M:%S"
  , time12Fmt = "%I:%M:%S %p"
  , knownTimeZones = map (TimeZone 0 False) ["UT", "GMT"] ++ concat (zipWith zones "ECMP" [5 ..])
  }
  where
    names text = [(name, take 3 name) | name <- words text]
    zones letter west =
      [TimeZone (-60 * west) False (letter : "ST"), TimeZone (60 - 60 * west) True (letter : "DT")]

iso8601DateFormat :: Maybe String -> String
iso8601DateFormat time = "%Y-%m-%d" ++ maybe "" ('T' :) time

rfc822DateFormat :: String
rfc822DateFormat = "%a, %_d %b %Y %H:%M:%S %Z"

-- | The format for which a specifier is short, if it is: those of dates, of times, and of both.
dateShorthand, timeShorthand, anyShorthand :: Char -> Maybe (TimeLocale -> String)
dateShorthand c = lookup c [('D', const "%m/%d/%y"), ('F', const "%Y-%m-%d"), ('x', dateFmt)]
timeShorthand c =
  lookup c [('R', const "%H:%M"), ('T', const "%H:%M:%S"), ('X', timeFmt), ('r', time12Fmt)]
anyShorthand 'c' = Just dateTimeFmt
anyShorthand c = maybe (timeShorthand c) Just (dateShorthand c)
