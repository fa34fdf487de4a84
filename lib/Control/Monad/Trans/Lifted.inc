-- Eq, Ord, Show and Read, plain and lifted, for a newtype around `m (layer a)`. It needs:
--
--   TYPE           the type, without its last argument
--   WRAP, NAME     its constructor, and that as a string
--   NEEDS(C, C1)   the context, given a class and its lifted form
--   INNER, OUTER   functions from the layer to a type with the lifted classes, and back

instance (NEEDS(Eq, Eq1)) => Eq1 (TYPE) where
  liftEq same (WRAP x) (WRAP y) = liftEq (\p q -> liftEq same (INNER p) (INNER q)) x y

instance (NEEDS(Ord, Ord1)) => Ord1 (TYPE) where
  liftCompare order (WRAP x) (WRAP y) =
    liftCompare (\p q -> liftCompare order (INNER p) (INNER q)) x y

instance (NEEDS(Show, Show1)) => Show1 (TYPE) where
  liftShowsPrec one list context (WRAP x) =
    showsUnaryWith (liftShowsPrec layer layers) NAME context x
    where
      layer level = liftShowsPrec one list level . INNER
      layers = liftShowList one list . map INNER

instance (NEEDS(Read, Read1)) => Read1 (TYPE) where
  liftReadsPrec one list = readsData (readsUnaryWith (liftReadsPrec layer layers) NAME WRAP)
    where
      layer level text = [(OUTER x, rest) | (x, rest) <- liftReadsPrec one list level text]
      layers text = [(map OUTER xs, rest) | (xs, rest) <- liftReadList one list text]

instance (NEEDS(Eq, Eq1), Eq a) => Eq (TYPE a) where (==) = eq1
instance (NEEDS(Ord, Ord1), Ord a) => Ord (TYPE a) where compare = compare1
instance (NEEDS(Show, Show1), Show a) => Show (TYPE a) where showsPrec = showsPrec1
instance (NEEDS(Read, Read1), Read a) => Read (TYPE a) where readsPrec = readsPrec1
