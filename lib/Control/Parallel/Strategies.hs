-- | Strategies say how far, and on which workers, a lazy value is evaluated.
module Control.Parallel.Strategies
  ( Eval, runEval, runEvalIO, parEval
  , Strategy, using, withStrategy, usingIO, withStrategyIO, dot
  , r0, rseq, rdeepseq, rpar, rparWith, SeqStrategy, evalSeq, NFData
  , evalTraversable, parTraversable, evalList, parList, evalListN, parListN
  , evalListNth, parListNth, evalListSplitAt, parListSplitAt, parListChunk, parMap
  , evalBuffer, parBuffer
  , evalTuple2, evalTuple3, evalTuple4, evalTuple5
  , evalTuple6, evalTuple7, evalTuple8, evalTuple9
  , parTuple2, parTuple3, parTuple4, parTuple5
  , parTuple6, parTuple7, parTuple8, parTuple9
  , ($|), ($||), (.|), (.||), (-|), (-||)
  , Done, demanding, sparking, (>|), (>||), rwhnf, unEval
  , seqTraverse, parTraverse, seqList, seqPair, parPair, seqTriple, parTriple
  ) where

import Control.DeepSeq (NFData, rnf)
import Control.Monad.Fix
import Control.Parallel
import Kerr.IO (evaluate)

infixr 9 `dot`
infixl 9 .|, .||, -|, -||
infixl 0 `using`, `usingIO`

-- | Evaluating the box does the work. The value inside stays lazy.
data Eval a = Evaluated a

instance Functor Eval where
  fmap f action = action >>= \x -> Evaluated (f x)
  {-# INLINE fmap #-}

instance Applicative Eval where
  pure = Evaluated
  first <*> second = first >>= \f -> fmap f second
  {-# INLINE (<*>) #-}

instance Monad Eval where
  action >>= next = action `pseq` case action of Evaluated x -> next x
  {-# INLINE (>>=) #-}

instance MonadFix Eval where
  mfix f = fix (f . runEval)

runEval :: Eval a -> a
runEval (Evaluated x) = x

runEvalIO :: Eval a -> IO a
runEvalIO action = evaluate action >>= \(Evaluated x) -> return x

-- | Does the work in a spark. The result refers to the spark, and so keeps it alive.
parEval :: Eval a -> Eval a
parEval action = action `par` Evaluated (runEval action)
{-# INLINE parEval #-}

type Strategy a = a -> Eval a
type SeqStrategy a = a -> ()

using :: a -> Strategy a -> a
x `using` strategy = runEval (strategy x)

withStrategy :: Strategy a -> a -> a
withStrategy strategy x = x `using` strategy

usingIO :: a -> Strategy a -> IO a
x `usingIO` strategy = runEvalIO (strategy x)

withStrategyIO :: Strategy a -> a -> IO a
withStrategyIO strategy x = x `usingIO` strategy

dot :: Strategy a -> Strategy a -> Strategy a
dot second first x = second (x `using` first)

r0, rseq, rpar :: Strategy a
r0 x = Evaluated x
rseq x = x `pseq` Evaluated x
rpar x = x `par` Evaluated x

rdeepseq :: NFData a => Strategy a
rdeepseq x = evalSeq rnf x

rparWith :: Strategy a -> Strategy a
rparWith strategy x = parEval (strategy x)

evalSeq :: SeqStrategy a -> Strategy a
evalSeq strategy x = strategy x `pseq` Evaluated x

-- Containers

evalTraversable, parTraversable :: Traversable t => Strategy a -> Strategy (t a)
evalTraversable strategy = traverse strategy
parTraversable strategy = traverse (rparWith strategy)

evalList, parList :: Strategy a -> Strategy [a]
evalList strategy = go []
  where
    go done [] = Evaluated (reverse done)
    go done (x : xs) = strategy x >>= \y -> go (y : done) xs
parList strategy = evalList (rparWith strategy)

evalListSplitAt, parListSplitAt :: Int -> Strategy [a] -> Strategy [a] -> Strategy [a]
evalListSplitAt n onFront onBack xs = (++) <$> onFront front <*> onBack back
  where
    (front, back) = splitAt n xs
parListSplitAt n onFront onBack = evalListSplitAt n (rparWith onFront) (rparWith onBack)

evalListN, parListN, evalListNth, parListNth :: Int -> Strategy a -> Strategy [a]
evalListN n strategy = evalListSplitAt n (evalList strategy) r0
parListN n strategy = evalListN n (rparWith strategy)
evalListNth n strategy = evalListSplitAt n r0 (evalListN 1 strategy)
parListNth n strategy = evalListNth n (rparWith strategy)

parListChunk :: Int -> Strategy a -> Strategy [a]
parListChunk size strategy list
  | size <= 1 = parList strategy list
  | otherwise = concat <$> parList (evalList strategy) (chunks list)
  where
    chunks [] = []
    chunks xs = case splitAt size xs of (chunk, rest) -> chunk : chunks rest

parMap :: Strategy b -> (a -> b) -> [a] -> [b]
parMap strategy f xs = map f xs `using` parList strategy

-- | These keep a number of elements under way ahead of the consumer, so the list may be infinite.
evalBuffer, parBuffer :: Int -> Strategy a -> Strategy [a]
evalBuffer = buffered pseq
parBuffer = buffered par

buffered :: (a -> [a] -> [a]) -> Int -> Strategy a -> Strategy [a]
buffered start size strategy list = Evaluated (roll results (startFirst size results))
  where
    results = map (withStrategy strategy) list
    startFirst n (x : xs) | n > 0 = x `start` startFirst (n - 1) xs
    startFirst _ xs = xs
    roll (x : xs) (ahead : further) = ahead `start` (x : roll xs further)
    roll xs _ = xs
{-# INLINE buffered #-}

-- Tuples

evalTuple2, parTuple2 :: Strategy a -> Strategy b -> Strategy (a, b)
evalTuple2 sa sb (a, b) = (,) <$> sa a <*> sb b
parTuple2 sa sb = evalTuple2 (rparWith sa) (rparWith sb)

evalTuple3, parTuple3 :: Strategy a -> Strategy b -> Strategy c -> Strategy (a, b, c)
evalTuple3 sa sb sc (a, b, c) = (,,) <$> sa a <*> sb b <*> sc c
parTuple3 sa sb sc = evalTuple3 (rparWith sa) (rparWith sb) (rparWith sc)

evalTuple4, parTuple4 ::
  Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy (a, b, c, d)
evalTuple4 sa sb sc sd (a, b, c, d) = (,,,) <$> sa a <*> sb b <*> sc c <*> sd d
parTuple4 sa sb sc sd = evalTuple4 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd)

evalTuple5, parTuple5 ::
  Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy (a, b, c, d, e)
evalTuple5 sa sb sc sd se (a, b, c, d, e) = (,,,,) <$> sa a <*> sb b <*> sc c <*> sd d <*> se e
parTuple5 sa sb sc sd se =
  evalTuple5 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd) (rparWith se)

evalTuple6, parTuple6 ::
  Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f
    -> Strategy (a, b, c, d, e, f)
evalTuple6 sa sb sc sd se sf (a, b, c, d, e, f) =
  (,,,,,) <$> sa a <*> sb b <*> sc c <*> sd d <*> se e <*> sf f
parTuple6 sa sb sc sd se sf =
  evalTuple6 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd) (rparWith se) (rparWith sf)

evalTuple7, parTuple7 ::
  Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f -> Strategy g
    -> Strategy (a, b, c, d, e, f, g)
evalTuple7 sa sb sc sd se sf sg (a, b, c, d, e, f, g) =
  (,,,,,,) <$> sa a <*> sb b <*> sc c <*> sd d <*> se e <*> sf f <*> sg g
parTuple7 sa sb sc sd se sf sg =
  evalTuple7 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd) (rparWith se) (rparWith sf)
    (rparWith sg)

evalTuple8, parTuple8 ::
  Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f -> Strategy g
    -> Strategy h -> Strategy (a, b, c, d, e, f, g, h)
evalTuple8 sa sb sc sd se sf sg sh (a, b, c, d, e, f, g, h) =
  (,,,,,,,) <$> sa a <*> sb b <*> sc c <*> sd d <*> se e <*> sf f <*> sg g <*> sh h
parTuple8 sa sb sc sd se sf sg sh =
  evalTuple8 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd) (rparWith se) (rparWith sf)
    (rparWith sg) (rparWith sh)

evalTuple9, parTuple9 ::
  Strategy a -> Strategy b -> Strategy c -> Strategy d -> Strategy e -> Strategy f -> Strategy g
    -> Strategy h -> Strategy i -> Strategy (a, b, c, d, e, f, g, h, i)
evalTuple9 sa sb sc sd se sf sg sh si (a, b, c, d, e, f, g, h, i) =
  (,,,,,,,,) <$> sa a <*> sb b <*> sc c <*> sd d <*> se e <*> sf f <*> sg g <*> sh h <*> si i
parTuple9 sa sb sc sd se sf sg sh si =
  evalTuple9 (rparWith sa) (rparWith sb) (rparWith sc) (rparWith sd) (rparWith se) (rparWith sf)
    (rparWith sg) (rparWith sh) (rparWith si)

-- Application and composition. One bar evaluates the argument first, and two in parallel.

($|), ($||) :: (a -> b) -> Strategy a -> a -> b
(f $| strategy) x = let y = x `using` strategy in y `pseq` f y
(f $|| strategy) x = let y = x `using` strategy in y `par` f y

(.|), (.||) :: (b -> c) -> Strategy b -> (a -> b) -> a -> c
(f .| strategy) g = (f $| strategy) . g
(f .|| strategy) g = (f $|| strategy) . g

(-|), (-||) :: (a -> b) -> Strategy b -> (b -> c) -> a -> c
(f -| strategy) g = (g .| strategy) f
(f -|| strategy) g = (g .|| strategy) f

-- Older names

type Done = ()

demanding, sparking :: a -> Done -> a
demanding x done = done `pseq` x
sparking x done = done `par` x

(>|), (>||) :: Done -> Done -> Done
first >| second = first `seq` second
first >|| second = first `par` second

rwhnf :: Strategy a
rwhnf = rseq

unEval :: Eval a -> a
unEval = runEval

seqTraverse, parTraverse :: Traversable t => Strategy a -> Strategy (t a)
seqTraverse = evalTraversable
parTraverse = parTraversable

seqList :: Strategy a -> Strategy [a]
seqList = evalList

seqPair, parPair :: Strategy a -> Strategy b -> Strategy (a, b)
seqPair = evalTuple2
parPair = parTuple2

seqTriple, parTriple :: Strategy a -> Strategy b -> Strategy c -> Strategy (a, b, c)
seqTriple = evalTuple3
parTriple = parTuple3
