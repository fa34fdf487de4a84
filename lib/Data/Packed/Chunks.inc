-- A lazy sequence, and those of its functions that need not look at elements.
-- See Note [Packed sequences]. The module imports the strict twin as S, and defines SEQ, MODULE,
-- EMPTY and SMALL_CHUNK.

-- | No chunk is empty.
data SEQ = Empty | Chunk !S.SEQ SEQ

failure :: String -> String -> a
failure function problem = errorWithoutStackTrace (MODULE ++ "." ++ function ++ ": " ++ problem)
{-# NOINLINE failure #-}

emptyFailure :: String -> a
emptyFailure function = failure function EMPTY

-- Chunks

chunk :: S.SEQ -> SEQ -> SEQ
chunk c rest = if S.null c then rest else Chunk c rest
{-# INLINE chunk #-}

foldrChunks :: (S.SEQ -> a -> a) -> a -> SEQ -> a
foldrChunks f end = go
  where
    go Empty = end
    go (Chunk c rest) = f c (go rest)
{-# INLINE foldrChunks #-}

foldlChunks :: (a -> S.SEQ -> a) -> a -> SEQ -> a
foldlChunks f = go
  where
    go !acc Empty = acc
    go !acc (Chunk c rest) = go (f acc c) rest
{-# INLINE foldlChunks #-}

mapChunks :: (S.SEQ -> S.SEQ) -> SEQ -> SEQ
mapChunks f = foldrChunks (chunk . f) Empty
{-# INLINE mapChunks #-}

fromChunks :: [S.SEQ] -> SEQ
fromChunks = List.foldr chunk Empty

toChunks :: SEQ -> [S.SEQ]
toChunks = foldrChunks (:) []

fromStrict :: S.SEQ -> SEQ
fromStrict c = chunk c Empty

toStrict :: SEQ -> S.SEQ
toStrict = S.concat . toChunks

hasNoEmptyChunk :: SEQ -> Bool
hasNoEmptyChunk = not . List.any S.null . toChunks

checkInvariant :: SEQ -> SEQ
checkInvariant = foldrChunks check Empty
  where
    check c = if S.null c then failure "Internal" "invariant violation" else Chunk c

-- | Sizes in units, less what an array's header takes.
chunkOverhead, defaultChunkSize, smallChunkSize :: Int
chunkOverhead = 16
defaultChunkSize = 32768 `quot` S.unitBytes - chunkOverhead
smallChunkSize = SMALL_CHUNK - chunkOverhead

-- The whole

empty :: SEQ
empty = Empty

null :: SEQ -> Bool
null Empty = True
null _ = False

length :: SEQ -> Int64
length = foldlChunks (\total c -> total + chunkLength c) 0

chunkLength :: S.SEQ -> Int64
chunkLength = fromIntegral . S.length

append :: SEQ -> SEQ -> SEQ
append a b = foldrChunks Chunk b a

concat :: [SEQ] -> SEQ
concat = List.foldr append Empty

intercalate :: SEQ -> [SEQ] -> SEQ
intercalate separator = concat . List.intersperse separator

cycle :: SEQ -> SEQ
cycle Empty = emptyFailure "cycle"
cycle s = let knot = append s knot in knot

copy :: SEQ -> SEQ
copy = mapChunks S.copy

-- | Walks two sequences in pieces of equal size, until two differ or one sequence ends.
alongside :: (S.SEQ -> S.SEQ -> r) -> (SEQ -> SEQ -> r) -> SEQ -> SEQ -> r
alongside differ end = go
  where
    go (Chunk a as) (Chunk b bs)
      | x == y = go (chunk (S.after size a) as) (chunk (S.after size b) bs)
      | otherwise = differ x y
      where
        size = min (S.units a) (S.units b)
        x = S.slice 0 size a
        y = S.slice 0 size b
    go as bs = end as bs
{-# INLINE alongside #-}

instance Eq SEQ where
  (==) = alongside (\_ _ -> False) (\a b -> null a && null b)

instance Ord SEQ where
  compare = alongside compare (\a b -> compare (null b) (null a))

instance Semigroup SEQ where
  (<>) = append

instance Monoid SEQ where
  mempty = Empty
  mconcat = concat

instance NFData SEQ where
  rnf = foldlChunks const ()

isPrefixOf, isSuffixOf :: SEQ -> SEQ -> Bool
isPrefixOf part s = isJust (stripPrefix part s)
isSuffixOf part s = isJust (stripSuffix part s)

stripPrefix, stripSuffix :: SEQ -> SEQ -> Maybe SEQ
stripPrefix = alongside (\_ _ -> Nothing) (\part rest -> if null part then Just rest else Nothing)
stripSuffix Empty s = Just s
stripSuffix part s = case splitAt (length s - length part) s of
  (front, back) -> if back == part then Just front else Nothing

-- Parts

take, drop :: Int64 -> SEQ -> SEQ
take count _ | count <= 0 = Empty
take _ Empty = Empty
take count (Chunk c rest) = case S.take (fromIntegral count) c of
  front -> Chunk front (take (count - chunkLength front) rest)
drop count s | count <= 0 = s
drop _ Empty = Empty
drop count (Chunk c rest) = case S.drop (fromIntegral count) c of
  back -> if S.null back then drop (count - chunkLength c) rest else Chunk back rest

splitAt :: Int64 -> SEQ -> (SEQ, SEQ)
splitAt count s | count <= 0 = (Empty, s)
splitAt _ Empty = (Empty, Empty)
splitAt count (Chunk c rest) = case S.splitAt (fromIntegral count) c of
  (front, back)
    | S.null back -> onFront c (splitAt (count - chunkLength c) rest)
    | otherwise -> (Chunk front Empty, Chunk back rest)

onFront :: S.SEQ -> (SEQ, a) -> (SEQ, a)
onFront c ~(front, back) = (Chunk c front, back)

-- | Cuts in the first chunk that a function leaves something of.
cutBy :: (S.SEQ -> (S.SEQ, S.SEQ)) -> SEQ -> (SEQ, SEQ)
cutBy cut = go
  where
    go Empty = (Empty, Empty)
    go (Chunk c rest) = case cut c of
      (front, back)
        | S.null back -> onFront c (go rest)
        | otherwise -> let !first = fromStrict front in (first, Chunk back rest)
{-# INLINE cutBy #-}

tail, init :: SEQ -> SEQ
tail Empty = emptyFailure "tail"
tail (Chunk c rest) = chunk (S.drop 1 c) rest
init Empty = emptyFailure "init"
init (Chunk c Empty) = fromStrict (S.init c)
init (Chunk c rest) = Chunk c (init rest)

inits, tails :: SEQ -> [SEQ]
inits s = Empty : foldrChunks extend [] s
  where
    extend c later = List.map fromStrict (List.tail (S.inits c)) ++ List.map (Chunk c) later
tails Empty = [Empty]
tails s = s : tails (tail s)

-- | The parts between separators, given how to cut a chunk before its first.
fieldsBy, linesBy :: (S.SEQ -> (S.SEQ, S.SEQ)) -> SEQ -> [SEQ]
fieldsBy cut = go
  where
    go s = case cutBy cut s of (field, rest) -> field : if null rest then [] else go (tail rest)
linesBy cut = go
  where
    go Empty = []
    go s = case cutBy cut s of (line, rest) -> line : if null rest then [] else go (tail rest)
{-# INLINE fieldsBy #-}
{-# INLINE linesBy #-}

-- Input

-- | Reads chunks as they are needed, and closes the handle after the last.
readChunks :: (Handle -> IO S.SEQ) -> Handle -> IO SEQ
readChunks readChunk handle = unsafeInterleaveIO $ do
  c <- readChunk handle
  if S.null c then Empty <$ hClose handle else Chunk c <$> readChunks readChunk handle
