-- Strategies change what is evaluated, never the value.
import Control.DeepSeq
import Control.Exception
import Control.Parallel
import Control.Parallel.Strategies
import qualified Control.Seq as Seq
import Data.Array
import qualified Data.Map as Map

data Tree = Leaf | Fork Tree Int Tree

instance NFData Tree where
  rnf Leaf = ()
  rnf (Fork l x r) = rnf (l, x, r)

collatz :: Int -> Int
collatz = length . takeWhile (/= 1) . iterate (\n -> if even n then n `div` 2 else 3 * n + 1)

reaches :: a -> IO Bool
reaches x = (evaluate x >> return False) `catch` \(ErrorCall _) -> return True

main :: IO ()
main = do
  let steps = map collatz [1 .. 2000]
      bomb = error "reached" :: Int
  print [ sum (map collatz [1 .. 2000] `using` strategy) == sum steps
        | strategy <- [parList rseq, parListChunk 64 rdeepseq, parBuffer 8 rseq, parListN 9 rpar
                      , evalBuffer 3 rseq, parListSplitAt 900 rdeepseq (parList r0), rpar `dot` rdeepseq] ]
  print (take 5 (map collatz [1 ..] `using` parBuffer 4 rdeepseq), parMap rpar collatz [27, 97])
  print (runEval (do { a <- rpar (collatz 871); b <- rseq (collatz 6171); _ <- rseq a; return (a, b) }))
  print (Map.fromList (zip "ab" steps) `using` parTraversable rdeepseq, (sum $|| rdeepseq) steps)
  print (bomb `par` 'p', fst ((1 :: Int, bomb) `using` parTuple2 rseq rseq))
  mapM reaches
    [ [1, bomb] `using` rseq, [1, bomb] `using` evalList rseq, [1, bomb] `using` evalListN 1 rseq
    , [1, bomb] `using` evalListNth 1 rseq, [1, bomb] `using` parList rseq, force [1, bomb]
    , [1, bomb] `Seq.using` Seq.seqList Seq.r0, [1, bomb] `Seq.using` Seq.seqFoldable Seq.rseq ] >>= print
  mapM reaches
    [ rnf (Fork Leaf 1 (Fork Leaf bomb Leaf)), rnf (Just (Right bomb :: Either () Int)), [bomb] `seq` ()
    , rnf (listArray (0, 1 :: Int) [1, bomb]), rnf (Map.singleton 'k' bomb), rnf (const bomb :: () -> Int)
    , Seq.seqMap Seq.rseq Seq.r0 (Map.singleton 'k' bomb) ] >>= print
