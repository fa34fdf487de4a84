-- | The type of 128-bit digests. Kerr does not use them to compare types.
module GHC.Fingerprint (Fingerprint (..), fingerprint0) where

import Data.Word (Word64)
import Numeric (showHex)

data Fingerprint = Fingerprint !Word64 !Word64 deriving (Eq, Ord)

instance Show Fingerprint where
  show (Fingerprint high low) = concatMap digits [high, low]
    where digits word = let text = showHex word "" in replicate (16 - length text) '0' ++ text

fingerprint0 :: Fingerprint
fingerprint0 = Fingerprint 0 0
