{-# LANGUAGE ScopedTypeVariables #-}

-- | Writing and reading times, by formats like those of strftime.
module Data.Time.Format
  ( FormatTime, formatTime
  , ParseTime, parseTimeM, parseTimeOrError, readSTime, readPTime, parseTime, readTime, readsTime
  , TimeLocale (..), defaultTimeLocale, iso8601DateFormat, rfc822DateFormat
  ) where

import Data.Proxy (Proxy (..))
import Kerr.Time.Calendar
import Kerr.Time.Clock
import Kerr.Time.Data ()
import Kerr.Time.Format
import Kerr.Time.Local
import Kerr.Time.Locale
import Kerr.Time.Parse
import Text.ParserCombinators.ReadP

-- The Bool says whether white space may surround the time.

readPTime :: forall t. ParseTime t => Bool -> TimeLocale -> String -> ReadP t
readPTime allowsSpace locale format = if allowsSpace then (skipSpaces >> time) <++ time else time
  where
    time = fieldsOf (Proxy :: Proxy t) locale format >>= maybe pfail return . buildTime locale

readSTime :: ParseTime t => Bool -> TimeLocale -> String -> ReadS t
readSTime allowsSpace locale = readP_to_S . readPTime allowsSpace locale

-- | The one parse of the whole text, or what is wrong.
parseWhole :: ParseTime t => Bool -> TimeLocale -> String -> String -> Either String t
parseWhole allowsSpace locale format text = case readP_to_S whole text of
  [(time, _)] -> Right time
  [] -> Left ("no parse of " ++ show text)
  _ -> Left ("multiple parses of " ++ show text)
  where
    whole = readPTime allowsSpace locale format <* (if allowsSpace then skipSpaces >> eof else eof)

parseTimeM :: (MonadFail m, ParseTime t) => Bool -> TimeLocale -> String -> String -> m t
parseTimeM allowsSpace locale format =
  either (fail . ("parseTimeM: " ++)) return . parseWhole allowsSpace locale format

parseTimeOrError :: ParseTime t => Bool -> TimeLocale -> String -> String -> t
parseTimeOrError allowsSpace locale format =
  either (error . ("parseTimeOrError: " ++)) id . parseWhole allowsSpace locale format

parseTime :: ParseTime t => TimeLocale -> String -> String -> Maybe t
parseTime = parseTimeM True

readTime :: ParseTime t => TimeLocale -> String -> String -> t
readTime = parseTimeOrError True

readsTime :: ParseTime t => TimeLocale -> String -> ReadS t
readsTime = readSTime True

readsAs :: ParseTime t => String -> Int -> ReadS t
readsAs format _ = readParen False (readsTime defaultTimeLocale format)

instance Read Day where
  readsPrec = readsAs "%Y-%m-%d"

instance Read TimeOfDay where
  readsPrec = readsAs "%H:%M:%S%Q"

instance Read LocalTime where
  readsPrec = readsAs "%Y-%m-%d %H:%M:%S%Q"

instance Read UniversalTime where
  readsPrec = readsAs "%Y-%m-%d %H:%M:%S%Q"

instance Read TimeZone where
  readsPrec = readsAs "%Z"

instance Read ZonedTime where
  readsPrec _ = readParen False $ \text ->
    [(ZonedTime time zone, rest) | (time, later) <- reads text, (zone, rest) <- reads later]

instance Read UTCTime where
  readsPrec _ text = [(zonedTimeToUTC time, rest) | (time, rest) <- reads text]
