-- The functions of a lazy sequence that look at elements. See Note [Packed sequences].
-- The module has all of Chunks.inc in scope, imports the strict twin as S, and defines ELEM.
-- It defines SECOND_VIEW if another module has the functions whose types do not mention ELEM.

infixr 5 `cons`

-- Folding

foldr :: (ELEM -> a -> a) -> a -> SEQ -> a
foldr f = foldrChunks (\c later -> S.foldr f later c)
{-# INLINE foldr #-}

foldl, foldl' :: (a -> ELEM -> a) -> a -> SEQ -> a
foldl f start = List.foldl (S.foldl f) start . toChunks
foldl' f = foldlChunks (S.foldl' f)
{-# INLINE foldl' #-}

foldl1, foldl1', foldr1 :: (ELEM -> ELEM -> ELEM) -> SEQ -> ELEM
foldl1 f = maybe (emptyFailure "foldl1") (uncurry (foldl (S.storing f))) . uncons
foldl1' f = maybe (emptyFailure "foldl1'") (uncurry (foldl' (S.storing f))) . uncons
foldr1 _ Empty = emptyFailure "foldr1"
foldr1 f (Chunk c Empty) = S.foldr1 f c
foldr1 f (Chunk c rest) = S.foldr (S.storing f) (foldr1 f rest) c

maximum, minimum :: SEQ -> ELEM
maximum s = if null s then emptyFailure "maximum" else foldl' max minBound s
minimum s = if null s then emptyFailure "minimum" else foldl' min maxBound s

unpack :: SEQ -> [ELEM]
unpack s = build (\more done -> foldr more done s)
{-# INLINE unpack #-}

zip :: SEQ -> SEQ -> [(ELEM, ELEM)]
zip a b = List.zip (unpack a) (unpack b)

-- The ends

uncons :: SEQ -> Maybe (ELEM, SEQ)
uncons Empty = Nothing
uncons (Chunk c rest) = fmap (\(x, others) -> (x, chunk others rest)) (S.uncons c)
{-# INLINE uncons #-}

unsnoc :: SEQ -> Maybe (SEQ, ELEM)
unsnoc s = if null s then Nothing else Just (init s, last s)

head, last :: SEQ -> ELEM
head = maybe (emptyFailure "head") fst . uncons
last s = if null s then emptyFailure "last" else S.last (List.last (toChunks s))

index :: SEQ -> Int64 -> ELEM
index s i
  | i < 0 = failure "index" ("negative index: " ++ show i)
  | otherwise = maybe (failure "index" ("index too large: " ++ show i)) fst (uncons (drop i s))

-- Searching

all, any :: (ELEM -> Bool) -> SEQ -> Bool
all passes = foldrChunks (\c later -> S.all passes c && later) True
any passes = not . all (not . passes)
{-# INLINE all #-}
{-# INLINE any #-}

elem :: ELEM -> SEQ -> Bool
elem x = List.any (S.elem x) . toChunks

find :: (ELEM -> Bool) -> SEQ -> Maybe ELEM
find passes = fmap fst . uncons . dropWhile (not . passes)
{-# INLINE find #-}

takeWhile, dropWhile :: (ELEM -> Bool) -> SEQ -> SEQ
takeWhile passes = foldrChunks keep Empty
  where
    keep c later = case S.span passes c of
      (front, back) -> if S.null back then Chunk c later else fromStrict front
dropWhile passes = go
  where
    go Empty = Empty
    go (Chunk c rest) = case S.dropWhile passes c of
      back -> if S.null back then go rest else Chunk back rest
{-# INLINE takeWhile #-}
{-# INLINE dropWhile #-}

span, break :: (ELEM -> Bool) -> SEQ -> (SEQ, SEQ)
span passes = cutBy (S.span passes)
break stops = span (not . stops)
{-# INLINE span #-}
{-# INLINE break #-}

-- Splitting

wordsBy :: (ELEM -> Bool) -> SEQ -> [SEQ]
wordsBy isBlank = go
  where
    go s = case dropWhile isBlank s of
      Empty -> []
      start -> case break isBlank start of (word, rest) -> word : go rest
{-# INLINE wordsBy #-}

groupBy :: (ELEM -> ELEM -> Bool) -> SEQ -> [SEQ]
groupBy _ Empty = []
groupBy same s@(Chunk c _) = Chunk (S.take 1 c) run : groupBy same rest
  where
    (run, rest) = span (same (S.head c)) (tail s)

-- Making

singleton :: ELEM -> SEQ
singleton x = cons x Empty

cons :: ELEM -> SEQ -> SEQ
cons x = Chunk (S.singleton x)

snoc :: SEQ -> ELEM -> SEQ
snoc s x = append s (singleton x)

-- | Chunks start small, so that little is computed for a consumer who wants little.
unfoldr :: (a -> Maybe (ELEM, a)) -> a -> SEQ
unfoldr step = from 32
  where
    from size seed = case S.unfoldUpTo size step seed of
      (c, later) -> chunk c (maybe Empty (from (min smallChunkSize (2 * size))) later)
{-# INLINE unfoldr #-}

pack :: [ELEM] -> SEQ
pack = unfoldr List.uncons

repeat :: ELEM -> SEQ
repeat x = cycle (Chunk (S.times smallChunkSize (S.singleton x)) Empty)

map :: (ELEM -> ELEM) -> SEQ -> SEQ
map f = mapChunks (S.map f)
{-# INLINE map #-}

filter :: (ELEM -> Bool) -> SEQ -> SEQ
filter passes = mapChunks (S.filter passes)
{-# INLINE filter #-}

partition :: (ELEM -> Bool) -> SEQ -> (SEQ, SEQ)
partition passes s = (filter passes s, filter (not . passes) s)

concatMap :: (ELEM -> SEQ) -> SEQ -> SEQ
concatMap f = foldr (append . f) Empty

intersperse :: ELEM -> SEQ -> SEQ
intersperse _ Empty = Empty
intersperse gap (Chunk c rest) =
  Chunk (S.intersperse gap c) (mapChunks (S.cons gap . S.intersperse gap) rest)

mapAccumL, mapAccumR :: (a -> ELEM -> (a, ELEM)) -> a -> SEQ -> (a, SEQ)
mapAccumL f start = fmap fromChunks . List.mapAccumL (S.mapAccumL f) start . toChunks
mapAccumR f start = fmap fromChunks . List.mapAccumR (S.mapAccumR f) start . toChunks

scanl :: (ELEM -> ELEM -> ELEM) -> ELEM -> SEQ -> SEQ
scanl f start = cons start . snd . mapAccumL (S.scanStep f) start

#ifndef SECOND_VIEW
instance Exts.IsList SEQ where
  type Item SEQ = ELEM
  fromList items = pack items
  toList s = unpack s

reverse :: SEQ -> SEQ
reverse = foldlChunks (\earlier c -> Chunk (S.reverse c) earlier) Empty

group :: SEQ -> [SEQ]
group = groupBy (==)

transpose :: [SEQ] -> [SEQ]
transpose = List.map pack . List.transpose . List.map unpack
#endif
