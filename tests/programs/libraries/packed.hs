-- bytestring, text and hashable: chunk boundaries, encodings, builders, files and hash values.
{-# LANGUAGE DeriveGeneric, OverloadedStrings #-}
import Control.Exception
import Control.Monad
import qualified Data.ByteString as B
import qualified Data.ByteString.Builder as Bytes
import qualified Data.ByteString.Builder.Extra as Bytes
import qualified Data.ByteString.Char8 as C
import qualified Data.ByteString.Lazy as BL
import qualified Data.ByteString.Lazy.Char8 as CL
import qualified Data.ByteString.Short as Short
import Data.Functor.Identity
import Data.Functor.Sum
import Data.Hashable
import Data.Int
import qualified Data.Map as Map
import qualified Data.Text as T
import Data.Text.Encoding
import Data.Text.Encoding.Error
import qualified Data.Text.IO as T
import qualified Data.Text.Lazy as L
import qualified Data.Text.Lazy.Builder as Text
import qualified Data.Text.Lazy.Builder.Int as Text
import qualified Data.Text.Lazy.Encoding as L
import qualified Data.Text.Lazy.IO as L
import Data.Text.Read
import GHC.Generics (Generic)
import System.Directory (removeFile)
import System.IO
import System.IO.Error

data Shape = Dot | Line Int | Box Int Char | Named T.Text Shape | Blank deriving Generic

instance Hashable Shape

sample :: T.Text
sample = " añ€😀 aab\n\nßaab 😀😀aa\n-12 aab"

-- | Whether a function of lazy text gives what its twin does, however the text is cut up.
agrees :: Eq a => (T.Text -> a) -> (L.Text -> a) -> Bool
agrees strict lazy = and [lazy (L.fromChunks (T.chunksOf n sample)) == strict sample | n <- [1 .. 5]]

chunks :: IO ()
chunks = do
  print (T.splitOn "aab" sample, T.words sample, T.toUpper sample, T.takeEnd 9 sample)
  print
    [ agrees (T.splitOn "aab") (map L.toStrict . L.splitOn "aab")
    , agrees (T.replace "😀a" "-") (L.toStrict . L.replace "😀a" "-")
    , agrees T.lines (map L.toStrict . L.lines)
    , agrees T.words (map L.toStrict . L.words)
    , agrees (compare " añ€\xFFFD") (compare " añ€\xFFFD")
    , agrees (T.stripSuffix "aab") (fmap L.toStrict . L.stripSuffix "aab")
    ]
  print [CL.readInt (CL.fromChunks parts) | parts <- [["-", "1", "2x"], ["+"], ["7", " 8"], ["x"]]]
  print (C.readInteger "-123456789012345678901234567890123456789 left", C.split ',' "a,,b,")
  print (take 3 (CL.lines (CL.cycle "ab\nc")), T.isInfixOf "\x0100" "\x01\x01")

encodings :: IO ()
encodings = do
  let shattered = BL.fromChunks . map B.singleton . B.unpack
      pairs = [(encodeUtf8, L.decodeUtf8), (encodeUtf16BE, L.decodeUtf16BE), (encodeUtf32LE, L.decodeUtf32LE)]
  print [L.toStrict (decode (shattered (encode sample))) == sample | (encode, decode) <- pairs]
  print (map (decodeUtf8With lenientDecode) ["a\xE2\x82z", "\xC0\x80", "\xED\xA0\x80", "\xF4\x90"])
  print (decodeUtf8' "ok\xFF", streamDecodeUtf8 "a\xF0\x9F", T.pack "\xD800")
  print (double "-1.5e2x", signed decimal "+7." :: Either String (Int, T.Text))

builders :: IO ()
builders = do
  let mixed = Bytes.intDec minBound <> Bytes.word32BE 0x20414220 <> Bytes.word16Hex 0xAB
        <> Bytes.int8HexFixed (-2) <> Bytes.wordDec maxBound <> "€" <> encodeUtf8Builder sample
        <> Bytes.byteString "a longer piece" <> Bytes.doubleLE 1
  print (Bytes.toLazyByteString mixed)
  print (and [Bytes.toLazyByteStringWith (Bytes.safeStrategy n n) "" mixed == Bytes.toLazyByteString mixed | n <- [1 .. 9]])
  print (BL.take 12 (Bytes.toLazyByteString (foldMap Bytes.intDec [0 ..])))
  let long = Text.toLazyText (foldMap (\n -> Text.decimal n <> "😀") [-5000 .. 5000 :: Int])
  print (L.length long, L.takeEnd 6 long)

files :: FilePath -> IO ()
files path = do
  let long = T.replicate 9000 "é😀x"
      opened mode use = withFile path mode (\h -> hSetEncoding h utf8 >> use h)
  opened WriteMode (\h -> T.hPutStrLn h long >> C.hPutStrLn h "two\r" >> Bytes.hPutBuilder h "end")
  opened ReadMode $ \h -> do
    T.hGetLine h >>= print . (== long)
    replicateM 2 (C.hGetLine h) >>= print
    tryIOError (T.hGetLine h) >>= print . either isEOFError (const False)
  opened ReadMode (L.hGetContents >=> print . map L.length . L.lines)
  opened ReadMode $ \h -> do
    hSetNewlineMode h universalNewlineMode
    L.hGetContents h >>= print . drop 1 . L.lines
  (,) <$> B.readFile path <*> BL.readFile path >>= \(a, b) -> print (B.length a, BL.toStrict b == a)
  B.writeFile path "bad\xFF"
  tryIOError (opened ReadMode T.hGetContents) >>= print . either (show . ioeGetErrorType) show

hashes :: IO ()
hashes = do
  let both :: Hashable a => a -> (Int, Int)
      both x = (hash x, hashWithSalt 1 x)
  print [both sample, both (L.fromStrict sample), both (C.pack "ab"), both (CL.pack "ab"), both (Short.pack [1])]
  print [both (-1 :: Int64), both (-(2 ^ 70) :: Integer), both (1.5 :: Double), both (Just 'a', [True], ())]
  print [both (Map.fromList [('a', Left 1), ('b', Right 'c' :: Either Word Char)]), both (InR (Identity ()) :: Sum Identity Identity ())]
  print (map both [Dot, Line 1, Box 2 'x', Named "a" Blank])

main :: IO ()
main = do
  chunks >> encodings >> builders >> hashes
  bracket (openTempFile "." "packed.txt") (removeFile . fst) $
    \(path, h) -> hClose h >> files path
