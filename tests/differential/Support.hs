{-# LANGUAGE ExistentialQuantification, RankNTypes, ScopedTypeVariables #-}
{-# LANGUAGE DeriveTraversable #-}

-- | The types, classes and monads that generated programs use, and the way they report.
module Support where

import Control.Exception
import Control.Monad
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import Data.IORef
import Data.Word
import System.IO.Unsafe

-- | Has more constructors than a pointer's tag can tell apart.
data Shape
  = Dot | Ring | Line Int | Bar !Int | Arc !Word8 Bool
  | Star | Cross Integer !Integer | Grid !(Int, Int) | Blank
  deriving (Eq, Ord, Show)

data Point = Point {across :: !Int, down :: Int, weight :: !Double} deriving (Eq, Show)

data Both a b = Both !a !b deriving (Eq, Ord, Show)

newtype Wrap a = Wrap {unwrap :: a} deriving (Eq, Ord, Show)

data Tree a = Leaf | Fork !(Tree a) a (Tree a)
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

insertTree :: Ord a => a -> Tree a -> Tree a
insertTree x Leaf = Fork Leaf x Leaf
insertTree x tree@(Fork left y right) = case compare x y of
  LT -> Fork (insertTree x left) y right
  EQ -> tree
  GT -> Fork left y (insertTree x right)

class Show a => Score a where
  score :: a -> Int
  score = length . show
  boost :: Int -> a -> Int
  boost n x = n * 3 + score x

instance Score Bool
instance Score Double
instance Score Shape
instance Score Integer where
  score = fromInteger
instance Score Word8 where
  boost n _ = n
instance Score Int where
  score = id
instance Score Point where
  score = across
instance Score a => Score [a] where
  score = foldr (flip boost) 1
instance Score a => Score (Maybe a) where
  score = maybe 0 score
instance Score a => Score (Wrap a) where
  score (Wrap x) = boost 2 x
instance Score a => Score (Tree a) where
  score = sum . fmap score
instance (Score a, Score b) => Score (a, b) where
  score (x, y) = boost (score x) y
  boost n ~(x, _) = if even n then n else score x
instance (Score a, Score b) => Score (Both a b) where
  score (Both _ y) = score y

data Scored = forall a. Score a => Scored a

-- | Polymorphic recursion, which builds dictionaries at run time.
nested :: Score a => Int -> a -> Int
nested n x = if n <= 0 then score x else nested (n - 1) (Wrap x)

withScorer :: (forall a. Score a => a -> Int) -> Int -> Bool -> Int
withScorer scorer n flag = scorer n - scorer [flag]

newtype Cps a = Cps {runCps :: (a -> Int) -> Int}

instance Functor Cps where
  fmap = liftM

instance Applicative Cps where
  pure x = Cps ($ x)
  (<*>) = ap

instance Monad Cps where
  action >>= next = Cps (\k -> runCps action (\x -> runCps (next x) k))

type Counter = Lazy.State Int
type Fallible = Strict.StateT Int (Either Int)
type Ref = IORef Int

-- | Thrown only by throwIO, so every compiler must raise it at the same point.
newtype Stop = Stop Int deriving Show

instance Exception Stop

-- | A bound for loops.
small :: Int -> Int
small n = n `mod` 5

-- | Hides a value from the optimiser.
opaque :: a -> a
opaque x = x
{-# NOINLINE opaque #-}

newtype Token = Token (IORef Bool)

-- | With @once@, detects lost sharing: a token must be spent at most once.
withToken :: (Token -> a) -> a
withToken body = unsafePerformIO (body . Token <$> newIORef False)
{-# NOINLINE withToken #-}

once :: Token -> a -> a
once (Token spent) x = unsafePerformIO $ do
  again <- atomicModifyIORef spent (\old -> (True, old))
  when again (putStrLn "a shared value was computed twice")
  return x
{-# NOINLINE once #-}

-- | Pure code may raise any one of its exceptions, so this does not say which.
orElse :: IO a -> IO a -> IO a
orElse action fallback = action `catch` \(_ :: SomeException) -> fallback

report :: Int -> IO String -> IO ()
report seed action = do
  text <- (action >>= \text -> text <$ evaluate (length text)) `orElse` return "failed"
  putStrLn (show seed ++ ": " ++ text)
{-# NOINLINE report #-}
