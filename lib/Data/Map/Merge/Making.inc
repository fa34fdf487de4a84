-- The tactics that make new values, lazy and strict, for Map and for IntMap. See Tactics.inc.
#include "../Strictness.inc"

mapMissing :: Applicative f => (KEY -> x -> y) -> WhenMissing OF x y
mapMissing f =
  WhenMissing (\tree -> pure $! Map.mapWithKey f tree) (\k x -> pure $! STORE(Just, f k x))

mapMaybeMissing :: Applicative f => (KEY -> x -> Maybe y) -> WhenMissing OF x y
mapMaybeMissing f =
  WhenMissing (\tree -> pure $! Map.mapMaybeWithKey f tree) (\k x -> pure $! KEPT(f k x))

traverseMissing :: Applicative f => (KEY -> x -> f y) -> WhenMissing OF x y
traverseMissing f = WhenMissing (Map.traverseWithKey f) (\k x -> (\y -> STORE(Just, y)) <$> f k x)

traverseMaybeMissing :: Applicative f => (KEY -> x -> f (Maybe y)) -> WhenMissing OF x y
traverseMaybeMissing f = eachMissing (\k x -> (\y -> KEPT(y)) <$> f k x)

mapWhenMissing :: Functor f => (a -> b) -> WhenMissing OF x a -> WhenMissing OF x b
mapWhenMissing f tactic = WhenMissing
  (fmap (Map.map f) . missingTree tactic)
  (\k x -> (\y -> KEPT(fmap f y)) <$> missingKey tactic k x)

zipWithMatched :: Applicative f => (KEY -> x -> y -> z) -> WhenMatched OF x y z
zipWithMatched f = WhenMatched (\k x y -> pure $! STORE(Just, f k x y))

zipWithMaybeMatched :: Applicative f => (KEY -> x -> y -> Maybe z) -> WhenMatched OF x y z
zipWithMaybeMatched f = WhenMatched (\k x y -> STORE(pure, KEPT(f k x y)))

zipWithAMatched :: Applicative f => (KEY -> x -> y -> f z) -> WhenMatched OF x y z
zipWithAMatched f = WhenMatched (\k x y -> (\z -> STORE(Just, z)) <$> f k x y)

#if IS_STRICT
zipWithMaybeAMatched :: Applicative f => (KEY -> x -> y -> f (Maybe z)) -> WhenMatched OF x y z
zipWithMaybeAMatched f = WhenMatched (\k x y -> strictMaybe <$> f k x y)
#else
zipWithMaybeAMatched :: (KEY -> x -> y -> f (Maybe z)) -> WhenMatched OF x y z
zipWithMaybeAMatched = WhenMatched
#endif

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched OF x y a -> WhenMatched OF x y b
mapWhenMatched f (WhenMatched both) = WhenMatched (\k x y -> (\z -> KEPT(fmap f z)) <$> both k x y)
