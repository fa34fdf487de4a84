{-# LANGUAGE FlexibleContexts #-}
-- Data.Sequence against lists, Data.Graph, and the Cont, RWS and Identity transformers.
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.RWS
import qualified Control.Monad.RWS.Strict as Strict
import Control.Monad.State (runStateT)
import Control.Monad.Trans.Cont (evalCont, reset, shift)
import Control.Parallel.Strategies
import Data.Foldable
import Data.Graph
import Data.Sequence (Seq, ViewL (..), ViewR (..), (<|), (><), (|>))
import qualified Data.Sequence as Seq

-- | One edit, chosen by the number, made to both a sequence and its model.
edit :: (Seq Int, [Int]) -> Int -> (Seq Int, [Int])
edit (xs, model) n = case n `mod` 11 of
  0 -> (n <| xs, n : model)
  1 -> (xs |> n, model ++ [n])
  2 -> (Seq.drop i xs >< Seq.take i xs, drop i model ++ take i model)
  3 | length model < 300 -> (xs >< fmap (+ 1) xs, model ++ map (+ 1) model)
  4 -> (Seq.reverse xs, reverse model)
  5 -> (Seq.insertAt i n xs, take i model ++ n : drop i model)
  6 -> (Seq.deleteAt i xs, take i model ++ drop (i + 1) model)
  7 -> (Seq.adjust' negate i xs, [if k == i then -x else x | (k, x) <- zip [0 ..] model])
  8 | _ :< rest <- Seq.viewl xs -> (rest, tail model)
  9 | rest :> _ <- Seq.viewr xs -> (rest, init model)
  _ -> (Seq.drop (i `div` 2) xs, drop (i `div` 2) model)
  where
    i = n `div` 11 `mod` (length model + 2)

agrees :: (Seq Int, [Int]) -> Bool
agrees (xs, model) =
  toList xs == model && map (Seq.index xs) [0 .. Seq.length xs - 1] == model

sequences :: IO ()
sequences = do
  let numbers = take 1500 (iterate (\n -> n * 48271 `mod` 2147483647) 1)
      history = scanl edit (Seq.empty, []) numbers
      xs = Seq.fromList [3, 1, 4, 1, 5, 9, 2, 6 :: Int]
  print (all agrees history, maximum (map (length . fst) history))
  print (Just xs, Seq.viewl xs, Seq.viewr xs, read "fromList [1,2]" :: Seq Int)
  print (Seq.index (Seq.replicate (10 ^ 15) 'x') (10 ^ 14), Seq.cycleTaking 11 xs)
  print (Seq.spanl odd xs, Seq.spanr even xs, Seq.breakr (> 9) xs, Seq.partition even xs)
  print (Seq.findIndicesR odd xs, Seq.elemIndexL 1 xs, xs Seq.!? 8, Seq.update (-1) 0 xs)
  print (Seq.sortOn negate xs, Seq.chunksOf 3 xs, Seq.inits (Seq.take 2 xs), Seq.scanl1 (+) xs)
  print (Seq.zip xs (Seq.fromList "ab"), Seq.foldrWithIndex (\i x s -> i * x - s) 0 xs)
  print (Seq.unfoldl (\n -> if n > 3 then Nothing else Just (n + 1, n)) (1 :: Int))
  print (traverse (\x -> ([x], x)) (xs >< xs), Seq.take 2 xs >>= \x -> Seq.replicate x x)

graphs :: IO ()
graphs = do
  let graph = buildG (1, 9) [(1, 2), (2, 3), (3, 1), (3, 4), (4, 5), (5, 6), (6, 4), (2, 7), (8, 8)]
  print (graph, edges (transposeG graph), indegree graph)
  print (topSort graph, reachable graph 3, path graph 4 1)
  mapM_ (print . map toList) [dff graph, scc graph, components graph]
  print (bcc graph)
  print (stronglyConnComp [(c, c, cs) | c : cs <- words "db ab bca cz ee"])

monads :: IO ()
monads = do
  let step :: MonadRWS Int [String] Int m => m Int
      step = do
        (n, said) <- listen (local (* 2) (ask <* tell ["asked"]))
        modify (+ n)
        censor (++ said) (tell ["again"])
        asks (+ n)
  print (runRWS step 3 4, Strict.execRWS (runIdentityT step) 3 4)
  print (take 3 (snd (evalRWS (forever (tell "x")) () ())))
  print (runRWST ((put 1 >> throwError "no") `catchError` tell) () (0 :: Int) :: Either String ((), Int, String))
  print (runCont (runStateT (callCC (\out -> put 'b' >> out 1 >> return 2)) 'a') id :: (Int, Char))
  print (evalCont (reset ((+ 1) <$> shift (\k -> return (k (k 5))))) :: Int)
  print (runContT ((,) <$> local (+ 1) ask <*> ask) return (1 :: Int))
  print (take 3 (runEval (mfix (\ones -> rpar (1 : ones)))) :: [Int])

main :: IO ()
main = sequences >> graphs >> monads
