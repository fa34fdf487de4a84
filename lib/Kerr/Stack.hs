{-# LANGUAGE ImplicitParams, MagicHash #-}

-- | Call stacks. The type checker extends one at each call of a function that asks for it, so a
-- program that does not load this module passes none.
module Kerr.Stack where

import Kerr.Kind
import Kerr.List.Build (unpackString)
import Kerr.Prim
import Kerr.Raise (Cause (CalledError), raise)
import Kerr.Types (Int (I#))

type HasCallStack = (?callStack :: CallStack)

data CallStack
  = EmptyCallStack
  | PushCallStack String SrcLoc CallStack
  | FreezeCallStack CallStack -- ^ Further calls leave it as it is.

data SrcLoc = SrcLoc
  { srcLocPackage, srcLocModule, srcLocFile :: String
  , srcLocStartLine, srcLocStartCol, srcLocEndLine, srcLocEndCol :: Int
  }
  deriving (Eq, Show)

instance Show CallStack where
  showsPrec _ = shows . getCallStack

getCallStack :: CallStack -> [(String, SrcLoc)]
getCallStack EmptyCallStack = []
getCallStack (PushCallStack name place earlier) = (name, place) : getCallStack earlier
getCallStack (FreezeCallStack stack) = getCallStack stack

pushCallStack :: (String, SrcLoc) -> CallStack -> CallStack
pushCallStack _ frozen@(FreezeCallStack _) = frozen
pushCallStack (name, place) stack = PushCallStack name place stack

prettySrcLoc :: SrcLoc -> String
prettySrcLoc (SrcLoc package home file line column _ _) =
  concat [file, ":", show line, ":", show column, " in ", package, ":", home]

prettyCallStack :: CallStack -> String
prettyCallStack stack = case getCallStack stack of
  [] -> ""
  calls -> "CallStack (from HasCallStack):" ++ concatMap entry calls
  where
    entry (name, place) = "\n  " ++ name ++ ", called at " ++ prettySrcLoc place

-- | What `error` and `undefined` become where a call stack is at hand.
errorWithStack :: HasCallStack => String -> a
errorWithStack message = raiseWithStack ?callStack message

undefinedWithStack :: HasCallStack => a
undefinedWithStack = raiseWithStack ?callStack "Prelude.undefined"

raiseWithStack :: CallStack -> String -> a
raiseWithStack stack message = raise (CalledError message) (message ++ location)
  where
    location = if null (getCallStack stack) then "" else '\n' : prettyCallStack stack
{-# NOINLINE raiseWithStack #-}

-- What the compiler builds evidence from

noCallsWitness :: Witness CallStack
noCallsWitness = Witness EmptyCallStack

callWitness :: Addr# -> Addr# -> Addr# -> Addr# -> Int# -> Int# -> Witness CallStack -> Witness CallStack
callWitness function package home file line column (Witness earlier) =
  Witness (pushCallStack (name, place) earlier)
  where
    name = unpackString function
    place =
      SrcLoc (unpackString package) (unpackString home) (unpackString file)
        (I# line) (I# column) (I# line) (I# column + length name)
{-# NOINLINE callWitness #-}
