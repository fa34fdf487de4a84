-- | As much of Template Haskell as it takes to define Lift instances. Kerr runs no splice.
module Language.Haskell.TH.Syntax
  ( Lift (..), liftString, Quote (..), Q, runQ, runIO
  , TExp (..), unTypeQ, unsafeTExpCoerce, Code (..), CodeQ, unTypeCode, unsafeCodeCoerce, liftCode
  , module Language.Haskell.TH.Tree
  ) where

import Data.Int
import Data.List.NonEmpty (NonEmpty (..))
import Data.Ratio (Ratio)
import Data.Text (Text, unpack)
import qualified Data.Text.Lazy as Lazy
import Data.Void (Void, absurd)
import Data.Word
import Kerr.Quote
import Language.Haskell.TH.Tree
import Numeric.Natural (Natural)

type CodeQ = Code Q

runQ :: Q a -> IO a
runQ (Q action) = action

runIO :: IO a -> Q a
runIO = Q

unTypeQ :: Quote m => m (TExp a) -> m Exp
unTypeQ = fmap unType

unsafeTExpCoerce :: Quote m => m Exp -> m (TExp a)
unsafeTExpCoerce = fmap TExp

liftCode :: m (TExp a) -> Code m a
liftCode = Code

liftString :: Quote m => String -> m Exp
liftString = pure . LitE . StringL

liftWhole :: (Integral a, Quote m) => a -> m Exp
liftWhole = pure . LitE . IntegerL . toInteger

liftFraction :: (Real a, Quote m) => a -> m Exp
liftFraction = pure . LitE . RationalL . toRational

liftTuple :: Quote m => [m Exp] -> m Exp
liftTuple components = TupE . map Just <$> sequence components

instance Lift Integer where lift = liftWhole
instance Lift Natural where lift = liftWhole
instance Lift Int where lift = liftWhole
instance Lift Int8 where lift = liftWhole
instance Lift Int16 where lift = liftWhole
instance Lift Int32 where lift = liftWhole
instance Lift Int64 where lift = liftWhole
instance Lift Word where lift = liftWhole
instance Lift Word8 where lift = liftWhole
instance Lift Word16 where lift = liftWhole
instance Lift Word32 where lift = liftWhole
instance Lift Word64 where lift = liftWhole
instance Lift Float where lift = liftFraction
instance Lift Double where lift = liftFraction
instance Integral a => Lift (Ratio a) where lift = liftFraction
instance Lift Char where lift = pure . LitE . CharL
instance Lift Void where lift = pure . absurd
instance Lift () where lift () = liftConstructor "GHC.Tuple.()" []
instance Lift Bool where lift truth = liftConstructor ("GHC.Types." ++ show truth) []
instance Lift a => Lift [a] where lift items = ListE <$> traverse lift items

instance Lift Text where
  lift text = AppE (VarE (mkName "Data.Text.pack")) <$> liftString (unpack text)

instance Lift Lazy.Text where
  lift text = AppE (VarE (mkName "Data.Text.Lazy.pack")) <$> liftString (Lazy.unpack text)

instance Lift a => Lift (NonEmpty a) where
  lift (x :| xs) = joined <$> lift x <*> lift xs
    where joined first rest = InfixE (Just first) (ConE (mkName "GHC.Base.:|")) (Just rest)

instance Lift a => Lift (Maybe a) where
  lift Nothing = liftConstructor "GHC.Maybe.Nothing" []
  lift (Just x) = liftConstructor "GHC.Maybe.Just" [lift x]

instance (Lift a, Lift b) => Lift (Either a b) where
  lift (Left x) = liftConstructor "Data.Either.Left" [lift x]
  lift (Right y) = liftConstructor "Data.Either.Right" [lift y]

instance (Lift a, Lift b) => Lift (a, b) where
  lift (a, b) = liftTuple [lift a, lift b]

instance (Lift a, Lift b, Lift c) => Lift (a, b, c) where
  lift (a, b, c) = liftTuple [lift a, lift b, lift c]

instance (Lift a, Lift b, Lift c, Lift d) => Lift (a, b, c, d) where
  lift (a, b, c, d) = liftTuple [lift a, lift b, lift c, lift d]

instance (Lift a, Lift b, Lift c, Lift d, Lift e) => Lift (a, b, c, d, e) where
  lift (a, b, c, d, e) = liftTuple [lift a, lift b, lift c, lift d, lift e]

instance (Lift a, Lift b, Lift c, Lift d, Lift e, Lift f) => Lift (a, b, c, d, e, f) where
  lift (a, b, c, d, e, f) = liftTuple [lift a, lift b, lift c, lift d, lift e, lift f]

instance (Lift a, Lift b, Lift c, Lift d, Lift e, Lift f, Lift g) => Lift (a, b, c, d, e, f, g) where
  lift (a, b, c, d, e, f, g) = liftTuple [lift a, lift b, lift c, lift d, lift e, lift f, lift g]
