{-# LANGUAGE RankNTypes #-}

-- | A builder of text is a builder of bytes, which writes UTF-16 and never splits a character.
module Data.Text.Internal.Builder
  ( Builder, toLazyText, toLazyTextWith, singleton, fromText, fromLazyText, fromString, flush
  , append', ensureFree, writeN, fromInt
  ) where

import Control.Monad.ST (ST)
import qualified Data.ByteString.Builder.Internal as B
import Data.ByteString.Builder.Prim (primBounded, primMapListBounded)
import Data.ByteString.Builder.Prim.Internal (BoundedPrim, boundedPrim)
import qualified Data.ByteString.Lazy.Type as BL
import qualified Data.ByteString.Type as BS
import Data.Packed (pureIO)
import qualified Data.String as String
import qualified Data.Text.Array as A
import Data.Text.Foreign (fromPtr, unsafeCopyToPtr)
import qualified Data.Text.Lazy.Type as L
import qualified Data.Text.Type as S
import Data.Word (Word8)
import Foreign.Storable (pokeElemOff)
import GHC.Ptr

newtype Builder = Builder B.Builder

foreign import ccall unsafe "kerr_text_put_decimal" putDecimal :: Int -> Ptr Word8 -> IO (Ptr Word8)

bytesOf :: Builder -> B.Builder
bytesOf (Builder b) = b

append' :: Builder -> Builder -> Builder
append' a b = Builder (bytesOf a <> bytesOf b)
{-# INLINE append' #-}

instance Semigroup Builder where
  (<>) = append'
  {-# INLINE (<>) #-}

instance Monoid Builder where
  mempty = Builder mempty
  {-# INLINE mempty #-}
  mconcat = foldr append' mempty
  {-# INLINE mconcat #-}

instance String.IsString Builder where
  fromString = fromString

instance Show Builder where
  show = show . toLazyText

instance Eq Builder where
  a == b = toLazyText a == toLazyText b

instance Ord Builder where
  compare a b = compare (toLazyText a) (toLazyText b)

character :: BoundedPrim Char
character = boundedPrim 4 $ \c p ->
  S.writeUnits (pokeElemOff (castPtr p)) c >> (return $! plusPtr p (2 * S.width c))
{-# INLINE character #-}

singleton :: Char -> Builder
singleton c = Builder (primBounded character c)
{-# INLINE singleton #-}

fromString :: String -> Builder
fromString text = Builder (primMapListBounded character text)

fromText :: S.Text -> Builder
fromText t = Builder (primBounded (boundedPrim size put) ())
  where
    size = 2 * S.units t
    put _ p = unsafeCopyToPtr t (castPtr p) >> (return $! plusPtr p size)
{-# INLINE fromText #-}

fromLazyText :: L.Text -> Builder
fromLazyText = foldMap fromText . L.toChunks

-- | In decimal.
fromInt :: Int -> Builder
fromInt n = Builder (primBounded (boundedPrim 40 putDecimal) n)
{-# INLINE fromInt #-}

flush :: Builder
flush = Builder B.flush

ensureFree :: Int -> Builder
ensureFree size = Builder (B.ensureFree (2 * size))

-- | The action writes that many units, from an index on.
writeN :: Int -> (forall s. A.MArray s -> Int -> ST s ()) -> Builder
writeN size write = fromText (S.Text units 0 size)
  where
    units = A.run (A.new size >>= \array -> array <$ write array 0)

toLazyText :: Builder -> L.Text
toLazyText = toLazyTextWith L.smallChunkSize

-- | The size is that of the first buffer.
toLazyTextWith :: Int -> Builder -> L.Text
toLazyTextWith size (Builder b) = L.fromChunks (map asText (BL.toChunks bytes))
  where
    bytes = B.toLazyByteStringWith (B.untrimmedStrategy (2 * size) BL.smallChunkSize) BL.Empty b
    asText c =
      pureIO (BS.withBytes c (\p -> fromPtr (castPtr p) (fromIntegral (BS.length c `quot` 2))))
