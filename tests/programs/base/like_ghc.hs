-- Values that once differed from GHC's, and a sample of the newer modules. The output is GHC's.
{-# LANGUAGE DataKinds, MagicHash #-}
import Control.Applicative.Lift
import Control.Concurrent
import Control.DeepSeq
import Control.Exception
import Control.Monad
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.Writer.CPS as CPS
import Data.Bifoldable
import Data.Bits
import Data.Dynamic
import Data.Fixed
import Data.Functor.Compose
import Data.Functor.Identity
import qualified Data.Map as Map
import qualified Data.Map.Merge.Strict as Merge
import Data.Monoid
import Data.Ord
import Data.Semigroup (Arg (..), stimes)
import qualified Data.Sequence as Seq
import Data.Version
import GHC.Word
import Numeric
import Numeric.Natural
import System.Console.GetOpt
import Text.ParserCombinators.ReadP
import Text.Printf
import Text.Read (Lexeme (..), lexP, readPrec_to_S)

data Shape = Point | Square { size :: Int }

newtype Percent = Percent Double

instance PrintfArg Percent where
  formatArg (Percent x) field = formatRealFloat (100 * x) (vFmt 'f' field) . ('%' :)

attempt :: Show a => a -> IO ()
attempt x = try (evaluate (length (show x))) >>= either failed (const (print x))
  where
    failed (ErrorCallWithLocation message _) = putStrLn ("error: " ++ message)

-- A small request passes a large one that waits.
semaphore :: IO ()
semaphore = do
  units <- newQSemN 1
  done <- newEmptyMVar
  _ <- forkIO (waitQSemN units 3 >> putMVar done "large")
  yield
  waitQSemN units 1 >> putStrLn "small"
  signalQSemN units 3
  takeMVar done >>= putStrLn

main :: IO ()
main = do
  semaphore
  print (stimes 0 (Sum 3), stimes 0 (Any True), stimes 0 (Map.singleton 1 2), stimes 0 ("a", [1], "b"))
  attempt (stimes (-1) (Just "x"))
  print (popCount (255 :: Natural), Down 5 .&. Down (3 :: Int), shiftL (Identity 1) 4 :: Identity Int)
  print (1 `unsafeShiftL` 2 ^ 2 :: Int, bitReverse16 0x1234, case 200 + 100 of W8# w -> W# w)
  print (Map.adjustWithKey (\(Arg _ name) _ -> name) (Arg 1 "asked") (Map.singleton (Arg 1 "stored") ""))
  print (Merge.merge Merge.dropMissing (Merge.mapMissing (+)) (Merge.zipWithMatched (\_ -> (*)))
    (Map.fromList [(1, 2), (2, 3)]) (Map.fromList [(2, 5), (7, 1)]))
  print (Seq.index (Seq.mapWithIndex (+) (Seq.fromFunction (10 ^ 15) id)) (10 ^ 14))
  print [Seq.mapWithIndex (-) (Seq.fromFunction n id) == Seq.replicate n 0 | n <- [0, 7 .. 70]]
  print (3.14159 :: Milli, read "-2.5" / 3 :: Centi, mod' 7.5 2, showFixed True (1.5 :: Pico))
  print (Compose [Just 1], MaybeT [Just 'x'], read "MaybeT [Nothing]" :: MaybeT [] Int)
  print (runErrors (traverse (\n -> if odd n then failure [n] else pure n) [1 .. 5]))
  print (CPS.runWriter (mapM_ (CPS.tell . Sum) [1 .. 100000]), bisum (1, 2), rnf1 [Just ()])
  print (readP_to_S parseVersion "1.2-rc")
  print (map fst (take 3 (readP_to_S (gather (skipMany get)) ['a' ..])))
  print (readPrec_to_S (replicateM 2 lexP) 0 "0x1F 2.5e3")
  putStrLn (showHFloat (212.21 :: Double) " " ++ show (log1pexp 1000, log1mexp (-1e-20)))
  printf "%.1v|%-5hhx|%+*d|%c\n" (Percent 0.256) (-1 :: Int) (6 :: Int) (7 :: Natural) 'z'
  let options = [Option "v" ["verbose"] (NoArg "v") "say more", Option "o" ["out"] (ReqArg id "F") ""]
  print (getOpt Permute options ["-vofile", "rest", "--verb", "--out", "x", "-q", "--", "-v"])
  putStr (usageInfo "Usage:" options)
  print (readFloat "0x1F" :: [(Double, String)], readSigned readDec "1.5" :: [(Int, String)])
  print (readP_to_S (option "none" (munch (== 'a'))) "b", toRational (1 / 0 :: Float))
  print (1.239 :: Fixed 100, fromDynamic (dynApp (toDyn not) (toDyn True)) :: Maybe Bool, toDyn "")
  print (testBit (-1 :: Integer) (-1), properFraction (1 / 0) == (2 ^ 1024, 0), Deadlock)
  try (evaluate (size Point)) >>= either (\(RecSelError _) -> putStrLn "no such field") print
