-- A lazy ByteString as a sequence of ELEM.

#define SEQ ByteString
#include "../../Packed/ChunkElements.inc"

infixr 5 `cons'`
infixl 5 `snoc`

-- | It joins a short first chunk, so that many calls do not make many tiny ones.
cons' :: ELEM -> ByteString -> ByteString
cons' x (Chunk c rest) | S.length c < 16 = Chunk (S.cons x c) rest
cons' x s = cons x s

replicate :: Int64 -> ELEM -> ByteString
replicate size x
  | size <= fromIntegral smallChunkSize = fromStrict (S.replicate (fromIntegral size) x)
  | otherwise = take size (repeat x)

iterate :: (ELEM -> ELEM) -> ELEM -> ByteString
iterate f = unfoldr (\x -> let !y = f (S.stored x) in Just (y, y))

zipWith :: (ELEM -> ELEM -> a) -> ByteString -> ByteString -> [a]
zipWith f a b = List.zipWith f (unpack a) (unpack b)

unzip :: [(ELEM, ELEM)] -> (ByteString, ByteString)
unzip pairs = (pack (List.map fst pairs), pack (List.map snd pairs))

count :: ELEM -> ByteString -> Int64
count x = foldlChunks (\total c -> total + fromIntegral (S.count x c)) 0

notElem :: ELEM -> ByteString -> Bool
notElem x = not . elem x

-- | The indices that a function finds in each chunk, counted from the start of the whole.
indicesBy :: (S.ByteString -> [Int]) -> ByteString -> [Int64]
indicesBy look = from 0
  where
    from !_ Empty = []
    from !start (Chunk c rest) =
      List.map ((start +) . fromIntegral) (look c) ++ from (start + chunkLength c) rest

firstIndexBy, lastIndexBy :: (S.ByteString -> Maybe Int) -> ByteString -> Maybe Int64
firstIndexBy look = listToMaybe . indicesBy (maybeToList . look)
lastIndexBy look = List.foldl' (\_ i -> Just i) Nothing . indicesBy (maybeToList . look)

elemIndices :: ELEM -> ByteString -> [Int64]
elemIndices x = indicesBy (S.elemIndices x)

findIndices :: (ELEM -> Bool) -> ByteString -> [Int64]
findIndices passes = indicesBy (S.findIndices passes)

elemIndex, elemIndexEnd :: ELEM -> ByteString -> Maybe Int64
elemIndex x = firstIndexBy (S.elemIndex x)
elemIndexEnd x = lastIndexBy (S.elemIndexEnd x)

findIndex, findIndexEnd :: (ELEM -> Bool) -> ByteString -> Maybe Int64
findIndex passes = firstIndexBy (S.findIndex passes)
findIndexEnd passes = lastIndexBy (S.findIndexEnd passes)
{-# INLINE findIndex #-}

split :: ELEM -> ByteString -> [ByteString]
split x s = if null s then [] else fieldsBy (S.breakByte x) s

splitWith :: (ELEM -> Bool) -> ByteString -> [ByteString]
splitWith stops s = if null s then [] else fieldsBy (S.break stops) s
{-# INLINE splitWith #-}
