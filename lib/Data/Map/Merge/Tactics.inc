-- The tactics that make no new values, for Map and for IntMap. It needs MAP, the map's type
-- without that of its values; KEY; and OF, the first arguments of a tactic's type.

-- | What to do with a whole subtree that only one side has, and with one such entry.
data WhenMissing OF x y = WhenMissing
  { missingTree :: MAP x -> f (MAP y)
  , missingKey :: KEY -> x -> f (Maybe y)
  }

newtype WhenMatched OF x y z = WhenMatched (KEY -> x -> y -> f (Maybe z))

type SimpleWhenMissing = WhenMissing Identity
type SimpleWhenMatched = WhenMatched Identity

runWhenMissing :: WhenMissing OF x y -> KEY -> x -> f (Maybe y)
runWhenMissing = missingKey

runWhenMatched :: WhenMatched OF x y z -> KEY -> x -> y -> f (Maybe z)
runWhenMatched (WhenMatched both) = both

eachMissing :: Applicative f => (KEY -> x -> f (Maybe y)) -> WhenMissing OF x y
eachMissing f = WhenMissing (Map.traverseMaybeWithKey f) f

dropMissing :: Applicative f => WhenMissing OF x y
dropMissing = WhenMissing (\_ -> pure Map.empty) (\_ _ -> pure Nothing)

preserveMissing :: Applicative f => WhenMissing OF x x
preserveMissing = WhenMissing pure (\_ x -> pure (Just x))

filterMissing :: Applicative f => (KEY -> x -> Bool) -> WhenMissing OF x x
filterMissing keep = WhenMissing
  (\tree -> pure $! Map.filterWithKey keep tree)
  (\k x -> pure $! if keep k x then Just x else Nothing)

filterAMissing :: Applicative f => (KEY -> x -> f Bool) -> WhenMissing OF x x
filterAMissing keep = eachMissing (\k x -> (\kept -> if kept then Just x else Nothing) <$> keep k x)

lmapWhenMissing :: (b -> a) -> WhenMissing OF a x -> WhenMissing OF b x
lmapWhenMissing f tactic =
  WhenMissing (missingTree tactic . fmap f) (\k -> missingKey tactic k . f)

contramapFirstWhenMatched :: (b -> a) -> WhenMatched OF a y z -> WhenMatched OF b y z
contramapFirstWhenMatched f (WhenMatched both) = WhenMatched (\k -> both k . f)

contramapSecondWhenMatched :: (b -> a) -> WhenMatched OF x a z -> WhenMatched OF x b z
contramapSecondWhenMatched f (WhenMatched both) = WhenMatched (\k x -> both k x . f)

-- | As in MaybeT.
andThen :: Monad f => f (Maybe a) -> (a -> f (Maybe b)) -> f (Maybe b)
andThen first next = first >>= maybe (pure Nothing) next

instance Monad f => Functor (WhenMissing OF x) where
  fmap f tactic = WhenMissing
    (\tree -> missingTree tactic tree >>= \done -> pure $! fmap f done)
    (\k x -> missingKey tactic k x >>= \done -> pure $! fmap f done)

instance Monad f => Applicative (WhenMissing OF x) where
  pure y = eachMissing (\_ _ -> pure (Just y))
  (<*>) = ap

instance Monad f => Monad (WhenMissing OF x) where
  tactic >>= next =
    eachMissing (\k x -> missingKey tactic k x `andThen` \y -> missingKey (next y) k x)

instance Monad f => Category.Category (WhenMissing OF) where
  id = preserveMissing
  second . first = eachMissing (\k x -> missingKey first k x `andThen` missingKey second k)

instance Functor f => Functor (WhenMatched OF x y) where
  fmap f (WhenMatched both) = WhenMatched (\k x y -> fmap f <$> both k x y)

instance Monad f => Applicative (WhenMatched OF x y) where
  pure z = WhenMatched (\_ _ _ -> pure (Just z))
  (<*>) = ap

instance Monad f => Monad (WhenMatched OF x y) where
  WhenMatched both >>= next =
    WhenMatched (\k x y -> both k x y `andThen` \z -> runWhenMatched (next z) k x y)

instance Monad f => Category.Category (WhenMatched OF x) where
  id = WhenMatched (\_ _ y -> pure (Just y))
  WhenMatched second . WhenMatched first = WhenMatched (\k x y -> first k x y `andThen` second k x)
