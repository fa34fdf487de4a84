-- | Layers for Lifted.inc. Each looks exactly like what it holds.
module Control.Monad.Trans.Layers where

import Data.Functor.Classes

newtype Bare a = Bare { unBare :: a }

instance Eq1 Bare where liftEq same (Bare x) (Bare y) = same x y
instance Ord1 Bare where liftCompare order (Bare x) (Bare y) = order x y

instance Show1 Bare where
  liftShowsPrec one _ context = one context . unBare
  liftShowList _ list = list . map unBare

instance Read1 Bare where
  liftReadsPrec one _ context text = [(Bare x, rest) | (x, rest) <- one context text]
  liftReadList _ list text = [(map Bare xs, rest) | (xs, rest) <- list text]

newtype Logged w a = Logged { unLogged :: (a, w) }

instance Eq w => Eq1 (Logged w) where
  liftEq same (Logged x) (Logged y) = liftEq2 same (==) x y

instance Ord w => Ord1 (Logged w) where
  liftCompare order (Logged x) (Logged y) = liftCompare2 order compare x y

instance Show w => Show1 (Logged w) where
  liftShowsPrec one list context = liftShowsPrec2 one list showsPrec showList context . unLogged

instance Read w => Read1 (Logged w) where
  liftReadsPrec one list context text =
    [(Logged x, rest) | (x, rest) <- liftReadsPrec2 one list readsPrec readList context text]
