{-# LANGUAGE ImplicitParams #-}

module GHC.Stack
  ( HasCallStack, CallStack, callStack, getCallStack, emptyCallStack, freezeCallStack
  , fromCallSiteList, popCallStack, pushCallStack, withFrozenCallStack, prettyCallStack
  , SrcLoc (..), prettySrcLoc, currentCallStack, whoCreated
  ) where

import Kerr.Stack

-- | The calls that led to the code that asks.
callStack :: HasCallStack => CallStack
callStack = popCallStack ?callStack

emptyCallStack :: CallStack
emptyCallStack = EmptyCallStack

freezeCallStack :: CallStack -> CallStack
freezeCallStack = FreezeCallStack

fromCallSiteList :: [(String, SrcLoc)] -> CallStack
fromCallSiteList = foldr pushCallStack EmptyCallStack

popCallStack :: CallStack -> CallStack
popCallStack (PushCallStack _ _ earlier) = earlier
popCallStack stack = stack

withFrozenCallStack :: HasCallStack => (HasCallStack => a) -> a
withFrozenCallStack code = let ?callStack = freezeCallStack (popCallStack ?callStack) in code

-- | These two give the stacks of a profiled GHC program. As without profiling, they are empty.
currentCallStack :: IO [String]
currentCallStack = pure []

whoCreated :: a -> IO [String]
whoCreated _ = pure []
