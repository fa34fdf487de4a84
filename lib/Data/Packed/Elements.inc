-- The functions of a strict sequence that look at elements. See Note [Packed sequences].
-- The module has all of Slices.inc in scope, and defines ELEM and these:
--   next s i, previous s i    the Step that starts, or ends, at a unit
--   width x                   the units that an element takes
--   store buffer i x
--   stored x                  what an element becomes by being stored
-- It defines SECOND_VIEW if another module has the functions whose types do not mention ELEM.

infixr 5 `cons`

-- Folding

foldr :: (ELEM -> a -> a) -> a -> SEQ -> a
foldr f end = \ !s ->
  let from !i = if i >= units s then end else case next s i of Step x j -> f x (from j)
  in from 0
{-# INLINE foldr #-}

foldl :: (a -> ELEM -> a) -> a -> SEQ -> a
foldl f start = \ !s ->
  let upTo !i = if i <= 0 then start else case previous s i of Step x j -> f (upTo j) x
  in upTo (units s)
{-# INLINE foldl #-}

foldl' :: (a -> ELEM -> a) -> a -> SEQ -> a
foldl' f start = \ !s ->
  let from !i !acc = if i >= units s then acc else case next s i of Step x j -> from j (f acc x)
  in from 0 start
{-# INLINE foldl' #-}

foldr' :: (ELEM -> a -> a) -> a -> SEQ -> a
foldr' f end = \ !s ->
  let upTo !i !acc = if i <= 0 then acc else case previous s i of Step x j -> upTo j (f x acc)
  in upTo (units s) end
{-# INLINE foldr' #-}

foldl1, foldl1', foldr1, foldr1' :: (ELEM -> ELEM -> ELEM) -> SEQ -> ELEM
foldl1 f = maybe (emptyFailure "foldl1") (uncurry (foldl (storing f))) . uncons
foldl1' f = maybe (emptyFailure "foldl1'") (uncurry (foldl' (storing f))) . uncons
foldr1 f = maybe (emptyFailure "foldr1") (\(s, x) -> foldr (storing f) x s) . unsnoc
foldr1' f = maybe (emptyFailure "foldr1'") (\(s, x) -> foldr' (storing f) x s) . unsnoc

storing :: (ELEM -> ELEM -> ELEM) -> ELEM -> ELEM -> ELEM
storing f x y = stored (f x y)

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
uncons s
  | null s = Nothing
  | otherwise = case next s 0 of Step x i -> let !rest = slice i (units s - i) s in Just (x, rest)
{-# INLINE uncons #-}

unsnoc :: SEQ -> Maybe (SEQ, ELEM)
unsnoc s
  | null s = Nothing
  | otherwise = case previous s (units s) of Step x i -> let !rest = slice 0 i s in Just (rest, x)
{-# INLINE unsnoc #-}

head, last :: SEQ -> ELEM
head = maybe (emptyFailure "head") fst . uncons
last = maybe (emptyFailure "last") snd . unsnoc

-- Searching

-- | Where the run of elements that pass a test ends, from a unit on.
runEnd :: (ELEM -> Bool) -> SEQ -> Int -> Int
runEnd passes !s = from
  where
    from !i = if i >= units s then i else case next s i of
      Step x j -> if passes x then from j else i
{-# INLINE runEnd #-}

-- | Where the last such run starts.
lastRunStart :: (ELEM -> Bool) -> SEQ -> Int
lastRunStart passes !s = upTo (units s)
  where
    upTo !i = if i <= 0 then i else case previous s i of
      Step x j -> if passes x then upTo j else i
{-# INLINE lastRunStart #-}

all, any :: (ELEM -> Bool) -> SEQ -> Bool
all passes s = runEnd passes s 0 == units s
any passes s = not (all (not . passes) s)
{-# INLINE all #-}
{-# INLINE any #-}

find :: (ELEM -> Bool) -> SEQ -> Maybe ELEM
find passes s = fst <$> uncons (dropWhile (not . passes) s)
{-# INLINE find #-}

findIndex :: (ELEM -> Bool) -> SEQ -> Maybe Int
findIndex passes s = case runEnd (not . passes) s 0 of
  i -> if i < units s then Just $! length (slice 0 i s) else Nothing
{-# INLINE findIndex #-}

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, dropAround :: (ELEM -> Bool) -> SEQ -> SEQ
takeWhile passes s = before (runEnd passes s 0) s
dropWhile passes s = after (runEnd passes s 0) s
takeWhileEnd passes s = after (lastRunStart passes s) s
dropWhileEnd passes s = before (lastRunStart passes s) s
dropAround passes = dropWhile passes . dropWhileEnd passes
{-# INLINE takeWhile #-}
{-# INLINE dropWhile #-}
{-# INLINE takeWhileEnd #-}
{-# INLINE dropWhileEnd #-}
{-# INLINE dropAround #-}

span, break, spanEnd, breakEnd :: (ELEM -> Bool) -> SEQ -> (SEQ, SEQ)
span passes s = cutAt (runEnd passes s 0) s
break stops = span (not . stops)
spanEnd passes s = cutAt (lastRunStart passes s) s
breakEnd stops = spanEnd (not . stops)
{-# INLINE span #-}
{-# INLINE break #-}
{-# INLINE spanEnd #-}

-- Splitting

-- | The parts between separators, given how to find the next one from a unit on.
fieldsBy :: (Int -> Int) -> SEQ -> [SEQ]
fieldsBy separatorFrom !s = build $ \more done ->
  let from !start =
        let !end = separatorFrom start
            !field = slice start (end - start) s
        in more field (if end >= units s then done else case next s end of Step _ i -> from i)
  in from 0
{-# INLINE fieldsBy #-}

-- | The same for separators of one unit that end each part. The last may be missing.
linesBy :: (Int -> Int) -> SEQ -> [SEQ]
linesBy separatorFrom !s = build $ \more done ->
  let from !start
        | start >= units s = done
        | otherwise =
            let !end = separatorFrom start
                !line = slice start (end - start) s
            in more line (from (end + 1))
  in from 0
{-# INLINE linesBy #-}

wordsBy :: (ELEM -> Bool) -> SEQ -> [SEQ]
wordsBy isBlank !s = build $ \more done ->
  let from !i = case runEnd isBlank s i of
        start
          | start >= units s -> done
          | otherwise ->
              let !end = runEnd (not . isBlank) s start
                  !word = slice start (end - start) s
              in more word (from end)
  in from 0
{-# INLINE wordsBy #-}

groupBy :: (ELEM -> ELEM -> Bool) -> SEQ -> [SEQ]
groupBy same s = if null s then [] else run : groupBy same rest
  where
    (run, rest) = case next s 0 of Step x i -> cutAt (runEnd (same x) s i) s

-- Making

emit :: Sink -> ELEM -> IO Sink
emit sink@(Sink _ used) !x = do
  buffer <- reserve (width x) sink
  store buffer used x
  return (Sink buffer (used + width x))
{-# INLINE emit #-}

-- | Feeds each element in turn to an action.
pour :: (a -> ELEM -> IO a) -> SEQ -> a -> IO a
pour step !s = from 0
  where
    from !i !acc = if i >= units s then return acc else case next s i of
      Step x j -> step acc x >>= from j
{-# INLINE pour #-}

singleton :: ELEM -> SEQ
singleton x = made (width x) (\sink -> emit sink x)

cons :: ELEM -> SEQ -> SEQ
cons x s = made (width x + units s) (\sink -> emit sink x >>= \begun -> emitSlice begun s)

snoc :: SEQ -> ELEM -> SEQ
snoc s x = made (units s + width x) (\sink -> emitSlice sink s >>= \begun -> emit begun x)

pack :: [ELEM] -> SEQ
pack items = made 16 (List.foldr put return items)
  where
    put x rest = oneShot (\ !sink -> emit sink x >>= rest)
{-# INLINE pack #-}

unfoldr :: (a -> Maybe (ELEM, a)) -> a -> SEQ
unfoldr step = fst . unfoldUpTo maxBound step
{-# INLINE unfoldr #-}

-- | It also gives the seed, if it stopped at the limit.
unfoldUpTo :: Int -> (a -> Maybe (ELEM, a)) -> a -> (SEQ, Maybe a)
unfoldUpTo limit step start = pureIO (newSink size >>= from 0 start)
  where
    size = if limit > 2 ^ (24 :: Int) then 16 else max 0 limit
    from !count !seed !sink
      | count >= limit = end sink (Just seed)
      | otherwise = case step seed of
          Nothing -> end sink Nothing
          Just (x, later) -> emit sink x >>= from (count + 1) later
    end sink seed = finish sink >>= \s -> return (s, seed)
{-# INLINE unfoldUpTo #-}

map :: (ELEM -> ELEM) -> SEQ -> SEQ
map f = \s -> made (units s) (pour (\sink x -> emit sink (f x)) s)
{-# INLINE map #-}

filter :: (ELEM -> Bool) -> SEQ -> SEQ
filter passes = \s -> made (units s) (pour keep s)
  where
    keep sink x = if passes x then emit sink x else return sink
{-# INLINE filter #-}

partition :: (ELEM -> Bool) -> SEQ -> (SEQ, SEQ)
partition passes s = (filter passes s, filter (not . passes) s)

concatMap :: (ELEM -> SEQ) -> SEQ -> SEQ
concatMap f s = made (units s) (pour (\sink x -> emitSlice sink (f x)) s)
{-# INLINE concatMap #-}

intersperse :: ELEM -> SEQ -> SEQ
intersperse gap s
  | null s || null (drop 1 s) = s
  | otherwise = drop 1 (made (2 * units s) (pour (\sink x -> emit sink gap >>= (`emit` x)) s))

mapAccumL, mapAccumR :: (a -> ELEM -> (a, ELEM)) -> a -> SEQ -> (a, SEQ)
mapAccumL f start !s = pureIO (newSink (units s) >>= from 0 start)
  where
    from !i !acc !sink
      | i >= units s = finish sink >>= \result -> return (acc, result)
      | Step x j <- next s i, (later, y) <- f acc x = emit sink y >>= from j later
mapAccumR f start s = case mapAccumL f start (reverse s) of (acc, r) -> (,) acc $! reverse r
{-# INLINE mapAccumL #-}

scanStep :: (ELEM -> ELEM -> ELEM) -> ELEM -> ELEM -> (ELEM, ELEM)
scanStep f acc x = let y = f (stored acc) x in (y, y)

scanl, scanr :: (ELEM -> ELEM -> ELEM) -> ELEM -> SEQ -> SEQ
scanl f start s = cons start (snd (mapAccumL (scanStep f) start s))
scanr f end = reverse . scanl (flip f) end . reverse

scanl1, scanr1 :: (ELEM -> ELEM -> ELEM) -> SEQ -> SEQ
scanl1 f = maybe empty (uncurry (scanl f)) . uncons
scanr1 f = maybe empty (\(s, x) -> scanr f x s) . unsnoc

#ifndef SECOND_VIEW
instance Exts.IsList SEQ where
  type Item SEQ = ELEM
  fromList items = pack items
  toList s = unpack s

reverse :: SEQ -> SEQ
reverse !s = made (units s) (upTo (units s))
  where
    upTo !i !sink = if i <= 0 then return sink else case previous s i of
      Step x j -> emit sink x >>= upTo j

group :: SEQ -> [SEQ]
group = groupBy (==)

transpose :: [SEQ] -> [SEQ]
transpose = List.map pack . List.transpose . List.map unpack
#endif
