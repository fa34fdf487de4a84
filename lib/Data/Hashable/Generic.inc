-- The default methods of Hashable and Hashable1, which Class.hs includes.

-- | Whether a representation is that of Generic or of Generic1.
data Zero
data One

data family HashArgs arity a
data instance HashArgs Zero a = HashArgs0
newtype instance HashArgs One a = HashArgs1 (Int -> a -> Int)

genericHashWithSalt :: (Generic a, GHashable Zero (Rep a)) => Int -> a -> Int
genericHashWithSalt salt x = ghashWithSalt HashArgs0 salt (from x)
{-# INLINE genericHashWithSalt #-}

genericLiftHashWithSalt
  :: (Generic1 t, GHashable One (Rep1 t)) => (Int -> a -> Int) -> Int -> t a -> Int
genericLiftHashWithSalt each salt x = ghashWithSalt (HashArgs1 each) salt (from1 x)
{-# INLINE genericLiftHashWithSalt #-}

class GHashable arity f where
  ghashWithSalt :: HashArgs arity a -> Int -> f a -> Int

instance GHashable arity V1 where
  ghashWithSalt _ salt _ = salt <+ ()

instance GHashable arity U1 where
  ghashWithSalt _ salt U1 = salt <+ ()
  {-# INLINE ghashWithSalt #-}

instance Hashable a => GHashable arity (K1 i a) where
  ghashWithSalt _ salt (K1 x) = salt <+ x
  {-# INLINE ghashWithSalt #-}

instance GHashable arity f => GHashable arity (M1 i c f) where
  ghashWithSalt args salt (M1 x) = ghashWithSalt args salt x
  {-# INLINE ghashWithSalt #-}

instance (GHashable arity f, GHashable arity g) => GHashable arity (f :*: g) where
  ghashWithSalt args salt (x :*: y) = ghashWithSalt args (ghashWithSalt args salt x) y
  {-# INLINE ghashWithSalt #-}

instance (Choice arity f, Choice arity g) => GHashable arity (f :+: g) where
  ghashWithSalt args salt x = hashChoice args salt 0 x
  {-# INLINE ghashWithSalt #-}

instance GHashable One Par1 where
  ghashWithSalt (HashArgs1 each) salt (Par1 x) = each salt x

instance Hashable1 f => GHashable One (Rec1 f) where
  ghashWithSalt (HashArgs1 each) salt (Rec1 x) = liftHashWithSalt each salt x

instance (Hashable1 f, GHashable One g) => GHashable One (f :.: g) where
  ghashWithSalt args salt (Comp1 x) = liftHashWithSalt (ghashWithSalt args) salt x

-- | Some of a type's constructors. The position of the chosen one goes before its fields.
class Choice arity f where
  constructorCount :: HashArgs arity a -> Proxy (f a) -> Int

  -- | It takes the salt, and then the position of the first of them.
  hashChoice :: HashArgs arity a -> Int -> Int -> f a -> Int

instance GHashable arity f => Choice arity (M1 i c f) where
  constructorCount _ _ = 1
  hashChoice args salt position x = ghashWithSalt args (mix salt position) x
  {-# INLINE hashChoice #-}

instance (Choice arity f, Choice arity g) => Choice arity (f :+: g) where
  constructorCount args both = leftCount args both + constructorCount args (rightOf both)
  hashChoice args salt position choice = case choice of
    L1 x -> hashChoice args salt position x
    R1 x -> hashChoice args salt (position + leftCount args (choice <$ Proxy)) x
  {-# INLINE hashChoice #-}

leftCount :: forall arity f g a. Choice arity f => HashArgs arity a -> Proxy ((f :+: g) a) -> Int
leftCount args _ = constructorCount args (Proxy :: Proxy (f a))

rightOf :: Proxy ((f :+: g) a) -> Proxy (g a)
rightOf _ = Proxy
