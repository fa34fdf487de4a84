module GHC.Ix (Ix (..), indexError) where

import Kerr.Ix hiding (indexError)
import qualified Kerr.Ix

indexError :: Show a => (a, a) -> a -> String -> b
indexError limits i name = Kerr.Ix.indexError name (shows limits) (shows i)
