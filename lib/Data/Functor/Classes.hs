-- | Eq, Ord, Read and Show for type constructors of one and of two arguments.
module Data.Functor.Classes
  ( Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1
  , Read1 (..), readsPrec1, readPrec1, liftReadListDefault, liftReadListPrecDefault
  , Eq2 (..), eq2, Ord2 (..), compare2, Show2 (..), showsPrec2
  , Read2 (..), readsPrec2, readPrec2, liftReadList2Default, liftReadListPrec2Default
  , readsData, readData, readsUnaryWith, readUnaryWith, readsBinaryWith, readBinaryWith
  , showsUnaryWith, showsBinaryWith
  , readsUnary, readsUnary1, readsBinary1, showsUnary, showsUnary1, showsBinary1
  ) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord (Down (..))
import Data.Proxy
import Kerr.NonEmpty
import Kerr.Read
import Kerr.Show (showListWith, showTuple)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one list = showListWith (liftShowsPrec one list 0)

class Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
  liftReadsPrec one list = at (liftReadPrec (ReadPrec one) (anywhere list))
  liftReadList one list = readListWith (liftReadsPrec one list 0)
  liftReadPrec one list = ReadPrec (liftReadsPrec (at one) (at list 0))
  liftReadListPrec one list = anywhere (liftReadList (at one) (at list 0))

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class Show2 f where
  liftShowsPrec2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS)
    -> Int -> f a b -> ShowS
  liftShowList2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS)
    -> [f a b] -> ShowS
  liftShowList2 a as b bs = showListWith (liftShowsPrec2 a as b bs 0)

class Read2 f where
  liftReadsPrec2
    :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b)
  liftReadList2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
  liftReadsPrec2 a as b bs =
    at (liftReadPrec2 (ReadPrec a) (anywhere as) (ReadPrec b) (anywhere bs))
  liftReadList2 a as b bs = readListWith (liftReadsPrec2 a as b bs 0)
  liftReadPrec2 a as b bs = ReadPrec (liftReadsPrec2 (at a) (at as 0) (at b) (at bs 0))
  liftReadListPrec2 a as b bs = anywhere (liftReadList2 (at a) (at as 0) (at b) (at bs 0))

at :: ReadPrec a -> Int -> ReadS a
at (ReadPrec parse) = parse

anywhere :: ReadS a -> ReadPrec a
anywhere = ReadPrec . const

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 = liftReadsPrec readsPrec readList

readsPrec2 :: (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readsPrec2 = liftReadsPrec2 readsPrec readList readsPrec readList

readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
readPrec1 = ReadPrec readsPrec1

readPrec2 :: (Read2 f, Read a, Read b) => ReadPrec (f a b)
readPrec2 = ReadPrec readsPrec2

liftReadListDefault :: Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListDefault one list = at (liftReadListPrec (ReadPrec one) (anywhere list)) 0

liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
liftReadListPrecDefault one list = anywhere (readListWith (at (liftReadPrec one list) 0))

liftReadList2Default
  :: Read2 f => (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
liftReadList2Default a as b bs =
  at (liftReadListPrec2 (ReadPrec a) (anywhere as) (ReadPrec b) (anywhere bs)) 0

liftReadListPrec2Default
  :: Read2 f => ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
liftReadListPrec2Default a as b bs = anywhere (readListWith (at (liftReadPrec2 a as b bs) 0))

-- Constructors with one or two fields

-- | The parser is given the name of the constructor.
readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData parse context = readParen (context > 10) (concatMap (uncurry parse) . lex)

readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith field name construct found text =
  [(construct x, rest) | found == name, (x, rest) <- field 11 text]

readsBinaryWith
  :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith first second name construct found text =
  [ (finish y, rest)
  | (finish, after) <- readsUnaryWith first name construct found text
  , (y, rest) <- second 11 after
  ]

readData :: ReadPrec a -> ReadPrec a
readData parser = ReadPrec (inParens (\context -> if context > 10 then mempty else at parser 10))

readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readUnaryWith field name construct = named (readsUnaryWith (at field) name construct)

readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t
readBinaryWith first second name construct =
  named (readsBinaryWith (at first) (at second) name construct)

named :: (String -> ReadS t) -> ReadPrec t
named parse = anywhere (concatMap (uncurry parse) . lex)

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name context x =
  showParen (context > 10) (showString name . showChar ' ' . field 11 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name context x y =
  showsUnaryWith (\level _ -> first level x . showChar ' ' . second level y) name context ()

readsUnary :: Read a => String -> (a -> t) -> String -> ReadS t
readsUnary = readsUnaryWith readsPrec

readsUnary1 :: (Read1 f, Read a) => String -> (f a -> t) -> String -> ReadS t
readsUnary1 = readsUnaryWith readsPrec1

readsBinary1 :: (Read1 f, Read1 g, Read a) => String -> (f a -> g a -> t) -> String -> ReadS t
readsBinary1 = readsBinaryWith readsPrec1 readsPrec1

showsUnary :: Show a => String -> Int -> a -> ShowS
showsUnary = showsUnaryWith showsPrec

showsUnary1 :: (Show1 f, Show a) => String -> Int -> f a -> ShowS
showsUnary1 = showsUnaryWith showsPrec1

showsBinary1 :: (Show1 f, Show1 g, Show a) => String -> Int -> f a -> g a -> ShowS
showsBinary1 = showsBinaryWith showsPrec1 showsPrec1

-- Lists

instance Eq1 [] where
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ xs ys = null xs == null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Show1 [] where liftShowsPrec _ list _ = list

instance Read1 [] where
  liftReadsPrec _ list _ = list
  liftReadPrec _ list = list

instance Eq1 NonEmpty where
  liftEq same (x :| xs) (y :| ys) = liftEq same (x : xs) (y : ys)

instance Ord1 NonEmpty where
  liftCompare order (x :| xs) (y :| ys) = liftCompare order (x : xs) (y : ys)

instance Show1 NonEmpty where
  liftShowsPrec one list context (x :| xs) =
    showParen (context > 5) (one 6 x . showString " :| " . list xs)

instance Read1 NonEmpty where
  liftReadsPrec one list context = readParen (context > 5) $ \text ->
    [(x :| xs, rest) | (x, after) <- one 6 text, (":|", end) <- lex after, (xs, rest) <- list end]

-- Maybe and Either

instance Eq1 Maybe where
  liftEq same (Just x) (Just y) = same x y
  liftEq _ xs ys = null xs == null ys

instance Ord1 Maybe where
  liftCompare order (Just x) (Just y) = order x y
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Show1 Maybe where
  liftShowsPrec one _ context = maybe (showString "Nothing") (showsUnaryWith one "Just" context)

instance Read1 Maybe where
  liftReadsPrec one _ context =
    readNamed [("Nothing", Nothing)] <> readsData (readsUnaryWith one "Just" Just) context

instance Eq2 Either where
  liftEq2 same _ (Left x) (Left y) = same x y
  liftEq2 _ same (Right x) (Right y) = same x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 order _ (Left x) = either (order x) (const LT)
  liftCompare2 _ order (Right x) = either (const GT) (order x)

instance Show2 Either where
  liftShowsPrec2 a _ b _ context =
    either (showsUnaryWith a "Left" context) (showsUnaryWith b "Right" context)

instance Read2 Either where
  liftReadsPrec2 a _ b _ =
    readsData (readsUnaryWith a "Left" Left <> readsUnaryWith b "Right" Right)

instance Eq a => Eq1 (Either a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 (Either a) where liftCompare = liftCompare2 compare
instance Show a => Show1 (Either a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Read a => Read1 (Either a) where liftReadsPrec = liftReadsPrec2 readsPrec readList

-- Pairs

instance Eq2 (,) where
  liftEq2 left right (a, b) (c, d) = left a c && right b d

instance Ord2 (,) where
  liftCompare2 left right (a, b) (c, d) = left a c <> right b d

instance Show2 (,) where
  liftShowsPrec2 a _ b _ _ (x, y) = showTuple [a 0 x, b 0 y]

instance Read2 (,) where
  liftReadsPrec2 a _ b _ _ = readTuple $ \text ->
    [((x, y), rest) | (x, after) <- a 0 text, more <- afterMark ',' after, (y, rest) <- b 0 more]

instance Eq a => Eq1 ((,) a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 ((,) a) where liftCompare = liftCompare2 compare
instance Show a => Show1 ((,) a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Read a => Read1 ((,) a) where liftReadsPrec = liftReadsPrec2 readsPrec readList

-- Wrappers

instance Eq1 Identity where liftEq same (Identity x) (Identity y) = same x y
instance Ord1 Identity where liftCompare order (Identity x) (Identity y) = order x y
instance Show1 Identity where liftShowsPrec one _ d = showsUnaryWith one "Identity" d . runIdentity
instance Read1 Identity where
  liftReadsPrec one _ = readsData (readsUnaryWith one "Identity" Identity)

-- As in base 4.15, liftCompare does not reverse the order.
instance Eq1 Down where liftEq same (Down x) (Down y) = same x y
instance Ord1 Down where liftCompare order (Down x) (Down y) = order x y
instance Show1 Down where liftShowsPrec one _ d = showsUnaryWith one "Down" d . getDown
instance Read1 Down where liftReadsPrec one _ = readsData (readsUnaryWith one "Down" Down)

instance Eq2 Const where liftEq2 same _ (Const x) (Const y) = same x y
instance Ord2 Const where liftCompare2 order _ (Const x) (Const y) = order x y
instance Show2 Const where liftShowsPrec2 one _ _ _ d = showsUnaryWith one "Const" d . getConst
instance Read2 Const where liftReadsPrec2 one _ _ _ = readsData (readsUnaryWith one "Const" Const)

instance Eq a => Eq1 (Const a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 (Const a) where liftCompare = liftCompare2 compare
instance Show a => Show1 (Const a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Read a => Read1 (Const a) where liftReadsPrec = liftReadsPrec2 readsPrec readList

instance Eq1 Proxy where liftEq _ _ _ = True
instance Ord1 Proxy where liftCompare _ _ _ = EQ
instance Show1 Proxy where liftShowsPrec _ _ _ _ = showString "Proxy"
instance Read1 Proxy where liftReadsPrec _ _ = readsPrec
