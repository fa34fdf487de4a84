-- | Adds to an applicative functor a pure computation that can be told from the others.
module Control.Applicative.Lift
  (Lift (..), unLift, mapLift, elimLift, Errors, runErrors, failure, eitherToErrors) where

import Control.Applicative
import Data.Functor.Classes
import Data.Functor.Constant

data Lift f a = Pure a | Other (f a)
  deriving (Functor, Foldable, Traversable)

elimLift :: (a -> r) -> (f a -> r) -> Lift f a -> r
elimLift ifPure _ (Pure x) = ifPure x
elimLift _ ifOther (Other action) = ifOther action

unLift :: Applicative f => Lift f a -> f a
unLift = elimLift pure id

mapLift :: (f a -> g a) -> Lift f a -> Lift g a
mapLift f = elimLift Pure (Other . f)

instance Applicative f => Applicative (Lift f) where
  pure = Pure
  Pure f <*> second = fmap f second
  Other first <*> second = elimLift (\x -> Other (($ x) <$> first)) (Other . (first <*>)) second

instance Alternative f => Alternative (Lift f) where
  empty = Other empty
  Other first <|> second = mapLift (first <|>) second
  success <|> _ = success

instance Eq1 f => Eq1 (Lift f) where
  liftEq same (Pure x) = elimLift (same x) (const False)
  liftEq same (Other x) = elimLift (const False) (liftEq same x)

instance Ord1 f => Ord1 (Lift f) where
  liftCompare order (Pure x) = elimLift (order x) (const LT)
  liftCompare order (Other x) = elimLift (const GT) (liftCompare order x)

instance Show1 f => Show1 (Lift f) where
  liftShowsPrec one list context = elimLift
    (showsUnaryWith one "Pure" context)
    (showsUnaryWith (liftShowsPrec one list) "Other" context)

instance Read1 f => Read1 (Lift f) where
  liftReadsPrec one list = readsData $
    readsUnaryWith one "Pure" Pure <> readsUnaryWith (liftReadsPrec one list) "Other" Other

instance (Eq1 f, Eq a) => Eq (Lift f a) where (==) = eq1
instance (Ord1 f, Ord a) => Ord (Lift f a) where compare = compare1
instance (Show1 f, Show a) => Show (Lift f a) where showsPrec = showsPrec1
instance (Read1 f, Read a) => Read (Lift f a) where readsPrec = readsPrec1

-- | Goes on after a failure, and collects them all.
type Errors e = Lift (Constant e)

runErrors :: Errors e a -> Either e a
runErrors = elimLift Right (Left . getConstant)

failure :: e -> Errors e a
failure = Other . Constant

eitherToErrors :: Either e a -> Errors e a
eitherToErrors = either failure Pure
