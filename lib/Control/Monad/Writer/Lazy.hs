-- | The lazy Writer monad and its class.
module Control.Monad.Writer.Lazy (module Exported) where

import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Writer.Class as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.Writer.Lazy as Exported
  hiding (censor, liftCallCC, liftCatch, listen, listens, pass, tell, writer)
import Data.Monoid as Exported
