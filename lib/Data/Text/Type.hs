{-# LANGUAGE CPP, MagicHash, NoImplicitPrelude, TypeFamilies, UnboxedTuples, UnliftedFFITypes #-}

-- | The strict Text. See Note [Packed sequences].
--
-- It is UTF-16, as in text 1.2, because parsers such as attoparsec read its array.
module Data.Text.Type where

import Data.Bits (unsafeShiftR, (.&.))
import qualified Data.List as List
import Data.Packed.Prelude
import qualified Data.Text.Array as A
import Data.Text.Internal.Encoding.Utf16
import qualified GHC.IsList as Exts
import Kerr.Prim
import Kerr.Prim.Array
import Kerr.ST (stToIO)
import Kerr.Types (Int (..))
import Text.Printf (PrintfArg (..), formatString)

-- | An offset and a size, in units.
data Text = Text !A.Array !Int !Int

foreign import ccall unsafe "kerr_text_length" countCharacters :: ByteArray# -> Int -> Int -> Int
foreign import ccall unsafe "kerr_text_compare"
  compareUnits :: ByteArray# -> Int -> ByteArray# -> Int -> Int -> Int
foreign import ccall unsafe "kerr_text_search"
  findUnits :: ByteArray# -> Int -> Int -> ByteArray# -> Int -> Int -> Int

-- Reading

empty :: Text
empty = Text A.empty 0 0

unitBytes :: Int
unitBytes = 2

units, length :: Text -> Int
units (Text _ _ size) = size
length (Text (A.Array array) offset size) = countCharacters array offset size

slice :: Int -> Int -> Text -> Text
slice start size (Text array offset _) = Text array (offset + start) size
{-# INLINE slice #-}

unitAt :: Text -> Int -> Word16
unitAt (Text array offset _) i = A.unsafeIndex array (offset + i)
{-# INLINE unitAt #-}

next, previous :: Text -> Int -> Step Char
next t i
  | validate1 (unitAt t i) = Step (unsafeChr (fromIntegral (unitAt t i))) (i + 1)
  | otherwise = Step (chr2 (unitAt t i) (unitAt t (i + 1))) (i + 2)
previous t i
  | validate1 (unitAt t (i - 1)) = Step (unsafeChr (fromIntegral (unitAt t (i - 1)))) (i - 1)
  | otherwise = Step (chr2 (unitAt t (i - 2)) (unitAt t (i - 1))) (i - 2)
{-# INLINE next #-}
{-# INLINE previous #-}

-- | The index of a character of one unit from some index on, or else the size.
unitFrom :: Char -> Text -> Int -> Int
unitFrom c !t = from
  where
    from !i = if i >= units t || fromIntegral (unitAt t i) == ord c then i else from (i + 1)
{-# INLINE unitFrom #-}

skip, skipEnd :: Int -> Text -> Int
skip count !t = if count >= units t then units t else from count 0
  where
    from !left !i
      | left <= 0 || i >= units t = i
      | Step _ j <- next t i = from (left - 1) j
skipEnd count !t = if count >= units t then units t else units t - upTo count (units t)
  where
    upTo !left !i
      | left <= 0 || i <= 0 = i
      | Step _ j <- previous t i = upTo (left - 1) j

-- | Compares as many units as both have.
compareCommon :: Text -> Text -> Ordering
compareCommon (Text (A.Array a) i m) (Text (A.Array b) j n) =
  compare (compareUnits a i b j (min m n)) 0
{-# INLINE compareCommon #-}

sameUnits :: Text -> Text -> Bool
sameUnits a b = compareCommon a b == EQ

search :: Text -> Text -> Int
search (Text (A.Array needle) j n) (Text (A.Array array) i m) = findUnits array i m needle j n

-- Writing

newBuffer :: Int -> IO Buffer
newBuffer size = stToIO (A.new size) >>= \(A.MArray array) -> return (Buffer array)
{-# INLINE newBuffer #-}

fromBuffer :: Buffer -> Int -> IO Text
fromBuffer (Buffer array) size =
  stToIO (A.unsafeFreeze (A.MArray array)) >>= \frozen -> return $! Text frozen 0 size
{-# INLINE fromBuffer #-}

putSlice :: Buffer -> Int -> Text -> IO ()
putSlice (Buffer to) i (Text from offset size) =
  stToIO (A.copyI (A.MArray to) i from offset (i + size))
{-# INLINE putSlice #-}

stored :: Char -> Char
stored c = c

width :: Char -> Int
width c = if c < '\x10000' then 1 else 2
{-# INLINE width #-}

-- | A Text cannot hold a surrogate.
safe :: Char -> Char
safe c = if c >= '\xD800' && c <= '\xDFFF' then '\xFFFD' else c
{-# INLINE safe #-}

-- | Gives each unit of a character, with its place, to an action.
writeUnits :: Monad m => (Int -> Word16 -> m ()) -> Char -> m ()
writeUnits write c
  | c < '\x10000' = write 0 (fromIntegral (ord (safe c)))
  | otherwise = do
      write 0 (fromIntegral (0xD800 + unsafeShiftR (ord c - 0x10000) 10))
      write 1 (fromIntegral (0xDC00 + (ord c .&. 0x3FF)))
{-# INLINE writeUnits #-}

store :: Buffer -> Int -> Char -> IO ()
store (Buffer array) i c = stToIO (writeUnits (\j -> A.unsafeWrite (A.MArray array) (i + j)) c)
{-# INLINE store #-}

instance Ord Text where
  compare a b = compareCommon a b <> compare (units a) (units b)

instance IsString Text where
  fromString text = pack text

instance PrintfArg Text where
  formatArg = formatString . unpack

instance Show Text where
  showsPrec context = showsPrec context . unpack

instance Read Text where
  readsPrec context text = [(pack s, rest) | (s, rest) <- readsPrec context text]

#define SEQ Text
#define ELEM Char
#define MODULE "Data.Text"
#define EMPTY "empty input"
#include "../Packed/Slices.inc"
#include "../Packed/Elements.inc"
