-- | Values on their way into a Map or an IntMap.
module Data.Map.Values (strictMaybe, lazyRuns, strictRuns) where

strictMaybe :: Maybe a -> Maybe a
strictMaybe result = maybe result (`seq` result) result

-- | Each makes one entry of a run of equal keys. The function takes the later value first.
lazyRuns, strictRuns :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
lazyRuns = combineRuns (\_ rest -> rest)
strictRuns = combineRuns seq

combineRuns :: Eq k => (a -> [(k, a)] -> [(k, a)]) -> (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
combineRuns before f = go
  where
    go ((k, x) : (next, y) : rest)
      | k == next = let combined = f next y x in combined `before` go ((next, combined) : rest)
    go (entry@(_, x) : rest) = x `before` (entry : go rest)
    go [] = []
