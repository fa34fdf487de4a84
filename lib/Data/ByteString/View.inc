-- A strict ByteString as a sequence of ELEM, which TO_BYTE and FROM_BYTE convert.

#define SEQ ByteString
#include "../Packed/Elements.inc"

infixl 5 `snoc`

foreign import ccall unsafe "kerr_bytes_count" countBytes :: Ptr Word8 -> Int -> Word8 -> IO Int

next, previous :: ByteString -> Int -> Step ELEM
next s i = Step (FROM_BYTE (unsafeIndex s i)) (i + 1)
previous s i = Step (FROM_BYTE (unsafeIndex s (i - 1))) (i - 1)
{-# INLINE next #-}
{-# INLINE previous #-}

stored :: ELEM -> ELEM
stored x = FROM_BYTE (TO_BYTE x)

width :: ELEM -> Int
width _ = 1

store :: Buffer -> Int -> ELEM -> IO ()
store buffer i x = storeByte buffer i (TO_BYTE x)
{-# INLINE store #-}

index :: ByteString -> Int -> ELEM
index s i = if i >= 0 && i < units s then FROM_BYTE (unsafeIndex s i) else badIndex i (units s)
{-# INLINE index #-}

badIndex :: Int -> Int -> a
badIndex i size
  | i < 0 = failure "index" ("negative index: " ++ show i)
  | otherwise = failure "index" ("index too large: " ++ show i ++ ", length = " ++ show size)

replicate :: Int -> ELEM -> ByteString
replicate size x
  | size <= 0 = empty
  | otherwise = pureIO (create size (\p -> fillBytes p (TO_BYTE x) size))

unfoldrN :: Int -> (a -> Maybe (ELEM, a)) -> a -> (ByteString, Maybe a)
unfoldrN = unfoldUpTo
{-# INLINE unfoldrN #-}

zipWith :: (ELEM -> ELEM -> a) -> ByteString -> ByteString -> [a]
zipWith f a b = List.zipWith f (unpack a) (unpack b)
{-# INLINE zipWith #-}

unzip :: [(ELEM, ELEM)] -> (ByteString, ByteString)
unzip pairs = (pack (List.map fst pairs), pack (List.map snd pairs))

count :: ELEM -> ByteString -> Int
count x s = pureIO (withBytes s (\p -> countBytes p (units s) (TO_BYTE x)))

elem, notElem :: ELEM -> ByteString -> Bool
elem !x s = byteFrom (TO_BYTE x) s 0 < units s
notElem x = not . elem x

elemIndex, elemIndexEnd :: ELEM -> ByteString -> Maybe Int
elemIndex !x s = case byteFrom (TO_BYTE x) s 0 of i -> if i < units s then Just i else Nothing
elemIndexEnd x = findIndexEnd (\y -> TO_BYTE y == TO_BYTE x)
{-# INLINE elemIndex #-}

findIndexEnd :: (ELEM -> Bool) -> ByteString -> Maybe Int
findIndexEnd passes s = case lastRunStart (not . passes) s of
  0 -> Nothing
  i -> Just (i - 1)
{-# INLINE findIndexEnd #-}

elemIndices :: ELEM -> ByteString -> [Int]
elemIndices x s = from 0
  where
    from start = case byteFrom (TO_BYTE x) s start of
      i -> if i < units s then i : from (i + 1) else []

findIndices :: (ELEM -> Bool) -> ByteString -> [Int]
findIndices passes s = [i | i <- [0 .. units s - 1], passes (FROM_BYTE (unsafeIndex s i))]
{-# INLINE findIndices #-}

breakByte :: ELEM -> ByteString -> (ByteString, ByteString)
breakByte x s = cutAt (byteFrom (TO_BYTE x) s 0) s
{-# INLINE breakByte #-}

split :: ELEM -> ByteString -> [ByteString]
split x s = if null s then [] else fieldsBy (byteFrom (TO_BYTE x) s) s

splitWith :: (ELEM -> Bool) -> ByteString -> [ByteString]
splitWith stops s = if null s then [] else fieldsBy (runEnd (not . stops) s) s
{-# INLINE splitWith #-}
