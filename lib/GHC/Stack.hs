-- | Enough for signatures that ask for a call stack. Kerr passes none: `error` reports only the
-- place where it is called.
module GHC.Stack (HasCallStack) where

class HasCallStack
instance HasCallStack
