module Foreign.Marshal.Utils
  ( with, new, fromBool, toBool, maybeNew, maybeWith, maybePeek, withMany
  , copyBytes, moveBytes, fillBytes
  ) where

import Data.Word (Word8)
import Foreign.Marshal.Alloc
import Foreign.Storable
import GHC.Ptr

foreign import ccall unsafe "memcpy" copyBytes :: Ptr a -> Ptr a -> Int -> IO ()
foreign import ccall unsafe "memmove" moveBytes :: Ptr a -> Ptr a -> Int -> IO ()
foreign import ccall unsafe "memset" fillBytes :: Ptr a -> Word8 -> Int -> IO ()

with :: Storable a => a -> (Ptr a -> IO b) -> IO b
with x use = alloca (\p -> poke p x >> use p)

new :: Storable a => a -> IO (Ptr a)
new x = malloc >>= \p -> p <$ poke p x

fromBool :: Num a => Bool -> a
fromBool truth = if truth then 1 else 0

toBool :: (Eq a, Num a) => a -> Bool
toBool n = n /= 0

maybeNew :: (a -> IO (Ptr b)) -> Maybe a -> IO (Ptr b)
maybeNew _ Nothing = return nullPtr
maybeNew make (Just x) = make x

maybeWith :: (a -> (Ptr b -> IO c) -> IO c) -> Maybe a -> (Ptr b -> IO c) -> IO c
maybeWith _ Nothing use = use nullPtr
maybeWith lend (Just x) use = lend x use

maybePeek :: (Ptr a -> IO b) -> Ptr a -> IO (Maybe b)
maybePeek load p = if p == nullPtr then return Nothing else Just <$> load p

withMany :: (a -> (b -> res) -> res) -> [a] -> ([b] -> res) -> res
withMany lend items use = go [] items
  where
    go lent [] = use (reverse lent)
    go lent (x : xs) = lend x (\y -> go (y : lent) xs)
