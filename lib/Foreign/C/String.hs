-- | A CString is UTF-8. A byte that is not decodes to U+DC00 plus its value, and back again.
module Foreign.C.String
  ( CString, CStringLen, peekCString, peekCStringLen, newCString, newCStringLen
  , withCString, withCStringLen, charIsRepresentable
  , castCharToCChar, castCCharToChar, castCharToCUChar, castCUCharToChar
  , castCharToCSChar, castCSCharToChar
  , peekCAString, peekCAStringLen, newCAString, newCAStringLen, withCAString, withCAStringLen
  , CWString, CWStringLen, peekCWString, peekCWStringLen, newCWString, newCWStringLen
  , withCWString, withCWStringLen
  ) where

import Data.Bits
import Data.Char (chr, ord)
import Foreign.C.Types
import Foreign.Marshal.Array
import Foreign.Storable (Storable)
import GHC.Ptr (Ptr)

type CString = Ptr CChar
type CStringLen = (Ptr CChar, Int)
type CWString = Ptr CWchar
type CWStringLen = (Ptr CWchar, Int)

castCharToCChar :: Char -> CChar
castCharToCChar = fromIntegral . ord

castCharToCSChar :: Char -> CSChar
castCharToCSChar = fromIntegral . ord

castCharToCUChar :: Char -> CUChar
castCharToCUChar = fromIntegral . ord

castCCharToChar :: CChar -> Char
castCCharToChar = castCUCharToChar . fromIntegral

castCSCharToChar :: CSChar -> Char
castCSCharToChar = castCUCharToChar . fromIntegral

castCUCharToChar :: CUChar -> Char
castCUCharToChar = chr . fromIntegral

newCounted :: Storable a => [a] -> IO (Ptr a, Int)
newCounted units = (\p -> (p, length units)) <$> newArray units

withCounted :: Storable a => [a] -> ((Ptr a, Int) -> IO b) -> IO b
withCounted units use = withArrayLen units (\count p -> use (p, count))

-- One byte for each character

peekCAString, peekCString :: CString -> IO String
peekCAString p = map castCCharToChar <$> peekArray0 0 p

peekCAStringLen, peekCStringLen :: CStringLen -> IO String
peekCAStringLen (p, count) = map castCCharToChar <$> peekArray count p

newCAString, newCString :: String -> IO CString
newCAString = newArray0 0 . map castCharToCChar

newCAStringLen, newCStringLen :: String -> IO CStringLen
newCAStringLen = newCounted . map castCharToCChar

withCAString, withCString :: String -> (CString -> IO a) -> IO a
withCAString = withArray0 0 . map castCharToCChar

withCAStringLen, withCStringLen :: String -> (CStringLen -> IO a) -> IO a
withCAStringLen = withCounted . map castCharToCChar

-- UTF-8

peekCString p = decode <$> peekCAString p
peekCStringLen p = decode <$> peekCAStringLen p
newCString = newCAString . encode
newCStringLen = newCAStringLen . encode
withCString = withCAString . encode
withCStringLen = withCAStringLen . encode

charIsRepresentable :: Char -> IO Bool
charIsRepresentable c = return (not (isSurrogate (ord c)))

isSurrogate :: Int -> Bool
isSurrogate code = code >= 0xD800 && code <= 0xDFFF

encode :: String -> String
encode = concatMap (map chr . bytes . ord)
  where
    bytes code
      | code < 0x80 = [code]
      | code < 0x800 = [0xC0 + shiftR code 6, part 0]
      | code >= 0xDC80 && code <= 0xDCFF = [code - 0xDC00]
      | isSurrogate code = []
      | code < 0x10000 = [0xE0 + shiftR code 12, part 6, part 0]
      | otherwise = [0xF0 + shiftR code 18, part 12, part 6, part 0]
      where
        part bits = 0x80 + (shiftR code bits .&. 0x3F)

decode :: String -> String
decode [] = []
decode (first : rest)
  | first < '\x80' = first : decode rest
  | first >= '\xC0' && length tails == count && isValid = chr code : decode (drop count rest)
  | otherwise = chr (0xDC00 + ord first) : decode rest
  where
    (count, marker, least)
      | first < '\xE0' = (1, 0xC0, 0x80)
      | first < '\xF0' = (2, 0xE0, 0x800)
      | otherwise = (3, 0xF0, 0x10000)
    tails = takeWhile (\byte -> byte .&. 0xC0 == 0x80) (map ord (take count rest))
    code = foldl (\high byte -> high * 64 + byte - 0x80) (ord first - marker) tails
    isValid = code >= least && code <= 0x10FFFF && not (isSurrogate code)

-- Wide characters

toWide :: String -> [CWchar]
toWide = map (fromIntegral . ord)

peekCWString :: CWString -> IO String
peekCWString p = map (chr . fromIntegral) <$> peekArray0 0 p

peekCWStringLen :: CWStringLen -> IO String
peekCWStringLen (p, count) = map (chr . fromIntegral) <$> peekArray count p

newCWString :: String -> IO CWString
newCWString = newArray0 0 . toWide

newCWStringLen :: String -> IO CWStringLen
newCWStringLen = newCounted . toWide

withCWString :: String -> (CWString -> IO a) -> IO a
withCWString = withArray0 0 . toWide

withCWStringLen :: String -> (CWStringLen -> IO a) -> IO a
withCWStringLen = withCounted . toWide
