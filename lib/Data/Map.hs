-- | The lazy interface to Map, and some older names.
module Data.Map (module Data.Map, module Data.Map.Lazy) where

import Data.Map.Lazy
import Prelude hiding (foldr, lookup)

fold :: (a -> b -> b) -> b -> Map k a -> b
fold = foldr

foldWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldWithKey = foldrWithKey

insertWith' :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith' f = insertWithKey' (const f)

insertWithKey' :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey' f key new = alter (\old -> Just $! maybe new (f key new) old) key

insertLookupWithKey' :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey' f key new m = (,) (lookup key m) $! insertWithKey' f key new m
