-- | The lazy interface to IntMap, and some older names.
module Data.IntMap (module Data.IntMap, module Data.IntMap.Lazy) where

import Data.IntMap.Lazy
import Prelude hiding (foldr)

fold :: (a -> b -> b) -> b -> IntMap a -> b
fold = foldr

foldWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldWithKey = foldrWithKey

insertWith' :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith' f = insertWithKey' (const f)

insertWithKey' :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey' f key new = alter (\old -> Just $! maybe new (f key new) old) key
