-- | The lazy interface to Map.
module Data.Map (module Data.Map.Lazy) where

import Data.Map.Lazy
