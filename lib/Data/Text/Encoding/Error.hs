module Data.Text.Encoding.Error
  ( UnicodeException (..), OnError, OnDecodeError, OnEncodeError, ignore, lenientDecode, replace
  , strictDecode, strictEncode
  ) where

import Control.DeepSeq (NFData (..))
import Control.Exception (Exception, throw)
import Data.Word (Word8)
import Numeric (showHex)

data UnicodeException = DecodeError String (Maybe Word8) | EncodeError String (Maybe Char)
  deriving Eq

instance Show UnicodeException where
  show (DecodeError problem byte) = describe "decode" "byte" (fromEnum <$> byte) problem
  show (EncodeError problem c) = describe "encode" "character" (fromEnum <$> c) problem

describe :: String -> String -> Maybe Int -> String -> String
describe verb noun culprit problem = "Cannot " ++ verb ++ " " ++ subject ++ ": " ++ problem
  where
    subject = maybe "input" (\code -> noun ++ " '\\x" ++ showHex code "'") culprit

instance Exception UnicodeException

instance NFData UnicodeException where
  rnf (DecodeError problem byte) = rnf (problem, byte)
  rnf (EncodeError problem c) = rnf (problem, c)

-- | Given a description and the faulty input, says what to put in its place.
type OnError a b = String -> Maybe a -> Maybe b

type OnDecodeError = OnError Word8 Char
type OnEncodeError = OnError Char Word8

strictDecode, lenientDecode :: OnDecodeError
strictDecode problem byte = throw (DecodeError problem byte)
lenientDecode = replace '\xFFFD'

strictEncode :: OnEncodeError
strictEncode problem c = throw (EncodeError problem c)

ignore :: OnError a b
ignore _ _ = Nothing

replace :: b -> OnError a b
replace substitute _ _ = Just substitute
