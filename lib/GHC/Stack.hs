{-# LANGUAGE ImplicitParams, TypeFamilies #-}

module GHC.Stack
  ( HasCallStack, CallStack, callStack, getCallStack, emptyCallStack, freezeCallStack
  , fromCallSiteList, popCallStack, pushCallStack, withFrozenCallStack, prettyCallStack
  , SrcLoc (..), prettySrcLoc, currentCallStack, whoCreated
  ) where

import qualified GHC.IsList as Exts
import Kerr.Generics (Generic)
import Kerr.NFData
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

instance NFData SrcLoc where
  rnf (SrcLoc package home file a b c d) = rnf [package, home, file] `seq` rnf [a, b, c, d]

instance NFData CallStack where
  rnf = rnf . map (\(name, place) -> rnf name `seq` rnf place) . getCallStack

instance Exts.IsList CallStack where
  type Item CallStack = (String, SrcLoc)
  fromList = foldr pushCallStack EmptyCallStack
  toList = getCallStack

deriving instance Generic SrcLoc
