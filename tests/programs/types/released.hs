{-# LANGUAGE MonoLocalBinds, ScopedTypeVariables #-}
-- What the first release accepted with these pragmas alone must keep its meaning.
import Control.Exception
import Data.Functor.Compose
import Data.Functor.Const
import Data.Proxy
import Data.Sequence (Seq (..))
import Data.Typeable
import GHC.Stack
import System.IO

-- Kinds that nothing decides are open at a use, and `*` in the definition.
data Tag (a :: k) = Tag
data Holder f = Holder (f Int)
data Some = forall a. Some (Proxy a)

ignore :: p a -> Int
ignore _ = 1

constant :: Const Int a -> Int
constant = getConst

nameOf :: Typeable a => Proxy a -> String
nameOf = show . typeRep

nameOfValue :: forall a. Typeable a => Proxy a -> String
nameOfValue _ = show (typeOf (undefined :: a))

tagged :: forall (a :: k). Tag a -> Int
tagged _ = 2

class Applied a where
  applied :: a -> Int

instance Applied (p a) where
  applied _ = 3

kinds :: IO ()
kinds = do
  print (ignore (Holder [1]), constant (Const 4 :: Const Int Maybe), applied (Holder [1]))
  print (nameOf (Proxy :: Proxy Maybe), nameOfValue (Proxy :: Proxy Bool))
  print (tagged @Maybe (Tag @Maybe))
  case Some (Proxy :: Proxy Maybe) of Some p -> print (const 5 (undefined `asProxyTypeOf` p))

-- Instances that are undecidable, uncovered or ambiguous.
newtype Fix f = In (f (Fix f))

instance Show (f (Fix f)) => Show (Fix f) where
  show (In x) = "<" ++ show x ++ ">"

class Scale a b c | a b -> c where
  scale :: a -> b -> c

instance Scale Int Int Int where
  scale = (*)

instance Scale a b c => Scale a [b] [c] where
  scale x = map (scale x)

instance Num n => Applied Bool where
  applied _ = 6

data Unused = forall a. Show a => Unused Int

unused :: (forall a. Show a => Int) -> Int
unused _ = case Unused @Bool 9 of Unused n -> n

-- Names and an instance that the libraries have gained since.
data Ending = Empty | LF | NoMethodError deriving Show

eqT, callStack :: Int
eqT = 7
callStack = 8

instance Show (f (g a)) => Show (Compose f g a) where
  show (Compose x) = "own " ++ show x

-- Words that are keywords under other extensions.
data Words family role via = Words family role via deriving Show

pattern :: Int -> Words Int Int Int
pattern rec = let { mdo = 1; proc = 2 } in Words rec mdo proc

pairs x = let with y = (x, y) in (with 'a', with True)

main :: IO ()
main = do
  kinds
  print (In (Just (In Nothing)), scale (2 :: Int) [3 :: Int], applied True)
  print ([Empty, LF, NoMethodError], eqT, callStack, Compose [Just 'c'])
  print (pattern 0, pairs (), unused 0)
