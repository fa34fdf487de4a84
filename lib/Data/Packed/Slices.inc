-- The functions of a strict sequence that need not look at elements. See Note [Packed sequences].
-- The module defines SEQ, MODULE, EMPTY and these:
--   units, length, empty, unitBytes
--   slice start count s       not checked
--   skip n s, skipEnd n s     the units in the first, or last, n elements
--   sameUnits a b             for two of one size
--   search needle s           the index of the first match, or -1
--   newBuffer, putSlice, fromBuffer

failure :: String -> String -> a
failure function problem = errorWithoutStackTrace (MODULE ++ "." ++ function ++ ": " ++ problem)
{-# NOINLINE failure #-}

emptyFailure :: String -> a
emptyFailure function = failure function EMPTY

null :: SEQ -> Bool
null s = units s <= 0

-- | An empty part does not keep the whole alive.
before, after :: Int -> SEQ -> SEQ
before end s = if end <= 0 then empty else slice 0 end s
after start s = if start >= units s then empty else slice start (units s - start) s
{-# INLINE before #-}
{-# INLINE after #-}

cutAt :: Int -> SEQ -> (SEQ, SEQ)
cutAt i s = let !front = before i s; !back = after i s in (front, back)
{-# INLINE cutAt #-}

-- Making

-- | A buffer, and how many of its units are filled.
data Sink = Sink !Buffer !Int

capacity :: Buffer -> Int
capacity (Buffer bytes) = I# (sizeofMutableByteArray# bytes) `quot` unitBytes
{-# INLINE capacity #-}

-- | Makes room for that many more units.
reserve :: Int -> Sink -> IO Buffer
reserve count (Sink buffer used)
  | used + count <= capacity buffer = return buffer
  | otherwise = resized (2 * (used + count)) buffer used
{-# INLINE reserve #-}

resized :: Int -> Buffer -> Int -> IO Buffer
resized size old used = do
  new <- newBuffer size
  fromBuffer old used >>= putSlice new 0
  return new
{-# NOINLINE resized #-}

emitSlice :: Sink -> SEQ -> IO Sink
emitSlice sink@(Sink _ used) s = do
  buffer <- reserve (units s) sink
  putSlice buffer used s
  return (Sink buffer (used + units s))
{-# INLINE emitSlice #-}

-- | It starts with room for that many units.
newSink :: Int -> IO Sink
newSink size = newBuffer size >>= \buffer -> return (Sink buffer 0)
{-# INLINE newSink #-}

finish :: Sink -> IO SEQ
finish (Sink buffer used)
  | used == 0 = return empty
  | capacity buffer > 2 * used + 16 = resized used buffer used >>= \tight -> fromBuffer tight used
  | otherwise = fromBuffer buffer used

made :: Int -> (Sink -> IO Sink) -> SEQ
made size fill = pureIO (newSink size >>= fill >>= finish)
{-# INLINE made #-}

copy :: SEQ -> SEQ
copy s = made (units s) (\sink -> emitSlice sink s)

append :: SEQ -> SEQ -> SEQ
append a b
  | null a = b
  | null b = a
  | otherwise = made (units a + units b) (\sink -> emitSlice sink a >>= \half -> emitSlice half b)

concat :: [SEQ] -> SEQ
concat parts = case List.filter (not . null) parts of
  [] -> empty
  [only] -> only
  many -> made (List.sum (List.map units many)) (\sink -> foldM emitSlice sink many)

intercalate :: SEQ -> [SEQ] -> SEQ
intercalate separator = concat . List.intersperse separator

-- | Each step doubles what has been written.
times :: Int -> SEQ -> SEQ
times count !s
  | count <= 0 || null s = empty
  | otherwise = made total (\sink -> emitSlice sink s >>= double)
  where
    total = checkedSize (MODULE ++ ".replicate") (toInteger count * toInteger (units s))
    double sink@(Sink buffer used)
      | used == total = return sink
      | otherwise = fromBuffer buffer (min used (total - used)) >>= emitSlice sink >>= double

instance Eq SEQ where
  a == b = units a == units b && sameUnits a b

instance Semigroup SEQ where
  (<>) = append
  sconcat (first :| rest) = concat (first : rest)
  stimes count s
    | count < 0 = errorWithoutStackTrace "stimes: positive multiplier expected"
    | otherwise = times (fromInteger (min (toInteger count) (toInteger (maxBound :: Int)))) s

instance Monoid SEQ where
  mempty = empty
  mconcat = concat

instance NFData SEQ where
  rnf s = s `seq` ()

-- Parts

take, drop, takeEnd, dropEnd :: Int -> SEQ -> SEQ
take count s = before (skip count s) s
drop count s = after (skip count s) s
takeEnd count s = after (units s - skipEnd count s) s
dropEnd count s = before (units s - skipEnd count s) s

splitAt :: Int -> SEQ -> (SEQ, SEQ)
splitAt count s = cutAt (skip count s) s

tail, init :: SEQ -> SEQ
tail s = if null s then emptyFailure "tail" else drop 1 s
init s = if null s then emptyFailure "init" else dropEnd 1 s

inits, tails :: SEQ -> [SEQ]
inits !s = List.map (\rest -> before (units s - units rest) s) (tails s)
tails !s = s : if null s then [] else tails (drop 1 s)

-- Searching

isPrefixOf, isSuffixOf, isInfixOf :: SEQ -> SEQ -> Bool
isPrefixOf part s = units part <= units s && sameUnits part (slice 0 (units part) s)
isSuffixOf part s =
  units part <= units s && sameUnits part (slice (units s - units part) (units part) s)
isInfixOf part s = null part || search part s >= 0

stripPrefix, stripSuffix :: SEQ -> SEQ -> Maybe SEQ
stripPrefix part s = if isPrefixOf part s then Just $! after (units part) s else Nothing
stripSuffix part s = if isSuffixOf part s then Just $! before (units s - units part) s else Nothing

breakSubstring :: SEQ -> SEQ -> (SEQ, SEQ)
breakSubstring needle s
  | null needle = (empty, s)
  | otherwise = case search needle s of
      -1 -> (s, empty)
      found -> cutAt found s
