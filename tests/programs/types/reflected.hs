-- A type's representation is taken apart and rebuilt, as a serialiser does.
{-# LANGUAGE GADTs, PolyKinds, TypeApplications #-}
import Data.Proxy
import Type.Reflection
import Type.Reflection.Unsafe

rebuild :: SomeTypeRep -> SomeTypeRep
rebuild (SomeTypeRep (Con' con hidden)) = SomeTypeRep (mkTrCon copy hidden :: TypeRep ())
  where
    copy = mkTyCon (tyConPackage con) (tyConModule con) (tyConName con) (tyConKindArgs con) (tyConKindRep con)
rebuild other = other

-- Matching Fun refines the kind of `con`, which must still find its Show instance.
describe :: SomeTypeRep -> String
describe (SomeTypeRep con) = case typeRepKind con of
  Fun parameter _ -> show con ++ " takes " ++ show parameter
  _ -> show con

main :: IO ()
main = do
  let types = [SomeTypeRep (typeRep @Maybe), SomeTypeRep (typeRep @Int), someTypeRep (Proxy @Either)]
  print (map rebuild types == types)
  mapM_ (putStrLn . describe . rebuild) types
