-- | The methods, for a type of your own that is written or read as a time.
module Data.Time.Format.Internal (FormatTime (..), ParseTime (..)) where

import Kerr.Time.Format
import Kerr.Time.Parse
