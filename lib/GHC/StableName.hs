{-# LANGUAGE MagicHash, UnboxedTuples #-}

module GHC.StableName (StableName (..), makeStableName, hashStableName, eqStableName) where

import Kerr.Prim.Weak
import Kerr.Types (IO (..), Int (..), isTrue#)

data StableName a = StableName (StableName# a)

instance Eq (StableName a) where
  (==) = eqStableName

-- | Does not evaluate its argument, which may get another name once it is evaluated.
makeStableName :: a -> IO (StableName a)
makeStableName x =
  IO (\s -> case makeStableName# x s of (# s', name #) -> (# s', StableName name #))

hashStableName :: StableName a -> Int
hashStableName (StableName name) = I# (stableNameToInt# name)

eqStableName :: StableName a -> StableName b -> Bool
eqStableName (StableName a) (StableName b) = isTrue# (eqStableName# a b)
