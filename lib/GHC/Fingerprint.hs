-- | The type of 128-bit digests. Kerr does not use them to compare types.
module GHC.Fingerprint (Fingerprint (..), fingerprint0) where

import Data.Word (Word64, byteSwap64)
import Foreign.Storable (Storable (..))
import GHC.Ptr (castPtr)
import Numeric (showHex)

data Fingerprint = Fingerprint !Word64 !Word64 deriving (Eq, Ord)

instance Show Fingerprint where
  show (Fingerprint high low) = concatMap digits [high, low]
    where digits word = let text = showHex word "" in replicate (16 - length text) '0' ++ text

-- | The most significant byte comes first.
instance Storable Fingerprint where
  sizeOf _ = 16
  alignment _ = 8
  peek p = Fingerprint <$> half 0 <*> half 1
    where half i = byteSwap64 <$> peekElemOff (castPtr p) i
  poke p (Fingerprint high low) = half 0 high >> half 1 low
    where half i = pokeElemOff (castPtr p) i . byteSwap64

fingerprint0 :: Fingerprint
fingerprint0 = Fingerprint 0 0
