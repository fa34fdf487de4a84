{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | What runs around main. Every program holds all of this, so it stays small.
module Kerr.Main (runMain, runCallback, reportUncaught, programName) where

import Kerr.Classes
import Kerr.IO
import Kerr.IO.Error
import Kerr.IO.Handle
import Kerr.List.Build
import Kerr.Monad
import Kerr.Num
import Kerr.Prim
import Kerr.Prim.Control
import Kerr.Raise
import Kerr.Types

foreign import prim "base_name" baseName# :: Addr# -> Addr#
foreign import prim "output_was_closed" outputWasClosed# :: World -> (# World, Int# #)
foreign import prim "worker report_failed_site" reportFailedSite# :: World -> World
foreign import prim "restore_terminal" restoreTerminal# :: World -> World

runMain :: IO a -> IO ()
runMain main = do
  effect (\s -> setFaultMaker# (\fault -> raisedFault (faultKind# fault)) s)
  catchRaised (main >> exitWithStatus 0) finish

-- | An exception cannot pass through C, so one that leaves a callback ends the program.
runCallback :: IO () -> IO ()
runCallback action = catchRaised action finish

raisedFault :: Int# -> Raised
raisedFault kind = Raised (FromRuntime (I# kind)) []

-- | Ends the program after an exception. Showing one may raise another, which takes its place.
finish :: Raised -> IO ()
finish raised@(Raised cause _) = catchRaised respond finish
  where
    respond = case cause of
      Exited status -> exitWithStatus (if status < -127 || status > 255 then 255 else status)
      FromRuntime 4 -> flushAll >> exitNow (-2)
      _ -> do
        _ <- flushAll
        closed <- intEffect (\s -> outputWasClosed# s)
        case cause of
          FailedIO _ | closed /= 0 -> exitNow 0
          FromRuntime 2 -> reportUncaught raised >> exitNow 2
          FromRuntime 3 -> reportUncaught raised >> exitNow 251
          _ -> reportUncaught raised >> exitNow 1

-- | Output that cannot be written, as on a full disk, is a failure of the program.
exitWithStatus :: Int -> IO ()
exitWithStatus status = do
  flushed <- flushAll
  if flushed < 0 && status == 0 then fileFailure "hFlush"# stdout flushed else exitNow status
{-# NOINLINE exitWithStatus #-}

flushAll :: IO Int
flushAll = fileCall FlushAll stdout 0

exitNow :: Int -> IO ()
exitNow (I# status) = IO (\s -> case restoreTerminal# s of s' -> exit# status s')

reportUncaught :: Raised -> IO ()
reportUncaught (Raised (FromRuntime (I# kind)) _) = effect (\s -> reportFault# kind s)
reportUncaught (Raised cause message) = do
  name <- programName
  catchRaised (writeDiagnostic (name ++ ':' : ' ' : message)) $ \raised -> case raised of
    Raised (FailedIO _) _ -> return ()
    _ -> raiseIO raised
  if lacksPlace cause message then effect (\s -> reportFailedSite# s) else return ()
{-# NOINLINE reportUncaught #-}

-- | A call of error in the user's code adds its place to its text. One in a library adds nothing.
lacksPlace :: Cause -> String -> Bool
lacksPlace cause message = case cause of
  CalledError text -> endTogether text message
  DividedByZero -> True
  Overflowed -> True
  ZeroDenominator -> True
  _ -> False
  where
    endTogether (_ : xs) (_ : ys) = endTogether xs ys
    endTogether [] [] = True
    endTogether _ _ = False

programName :: IO String
programName = IO (\s -> case argument# 0# s of
  (# s', path #) -> (# s', unpackString (baseName# path) #))
