module GHC.Weak (Weak (..), mkWeak, deRefWeak, finalize) where

import Kerr.Weak
