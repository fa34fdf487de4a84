{-# LANGUAGE ScopedTypeVariables #-}

-- | Prints, as one JSON object a line, what GHC's interface files say of the modules named.
-- GHC runs this, with its own library folder as the first argument.
--
-- A type is a list of its head and its arguments. Synonyms are expanded, and kind arguments and
-- call stacks are left out. ["forall", [NAME], KIND, BODY] and ["=>", CONSTRAINT, BODY] bind.
module Main (main) where

import Control.Monad
import Control.Monad.IO.Class (liftIO)
import Data.List (intercalate)
import GHC
import GHC.Core.ConLike (ConLike (..))
import GHC.Core.DataCon (dataConDisplayType)
import GHC.Core.InstEnv (instEnvElts, is_dfun)
import GHC.Core.Predicate (isIPLikePred)
import GHC.Core.TyCo.Rep
import GHC.Core.Type
import GHC.Driver.Main (hscGetModuleInterface)
import GHC.Driver.Types (eps_inst_env, hscEPS, mi_fix, tyThingParent_maybe)
import GHC.Types.Basic (Fixity (..), FixityDirection (..))
import GHC.Types.Name
import GHC.Types.Var (binderVar)
import System.Environment (getArgs)

main :: IO ()
main = do
  libraryFolder : names <- getArgs
  runGhc (Just libraryFolder) $ do
    _ <- getSessionDynFlags >>= setSessionDynFlags
    mapM_ describeModule names
    loaded <- getSession >>= liftIO . hscEPS
    forM_ (instEnvElts (eps_inst_env loaded)) $ \found ->
      emit [("instance", closedType (idType (is_dfun found))), ("home", show (home found))]

describeModule :: String -> Ghc ()
describeModule name = do
  found <- lookupModule (mkModuleName name) Nothing >>= getModuleInfo
  forM_ (maybe [] modInfoExports found) (lookupName >=> mapM_ (describeExport name))

describeExport :: String -> TyThing -> Ghc ()
describeExport exporter thing = do
  session <- getSession
  interface <- liftIO (hscGetModuleInterface session (nameModule (getName thing)))
  flags <- getSessionDynFlags
  let details = case thing of
        AnId x -> [("sort", show "value"), ("type", closedType (idType x))]
        AConLike (RealDataCon c) ->
          [("sort", show "constructor"), ("type", closedType (dataConDisplayType flags c))]
        ATyCon t -> [("sort", show (if isClassTyCon t then "class" else "type"))]
        _ -> [("sort", show "pattern")]
  emit $
    [ ("module", show exporter), ("name", show (getOccString thing))
    , ("origin", show (qualified thing))
    , ("parent", show (maybe "" qualified (tyThingParent_maybe thing)))
    , ("fixity", show (fixity (mi_fix interface (getOccName thing))))
    ] ++ details

fixity :: Fixity -> String
fixity (Fixity _ precedence direction) = keyword ++ " " ++ show precedence
  where
    keyword = case direction of { InfixL -> "infixl"; InfixR -> "infixr"; InfixN -> "infix" }

home, qualified :: NamedThing a => a -> String
home = moduleNameString . moduleName . nameModule . getName
qualified thing = home thing ++ " " ++ getOccString thing

closedType :: Type -> String
closedType = tree . tidyTopType . expandTypeSynonyms

tree :: Type -> String
tree t = case t of
  ForAllTy binder body -> let v = binderVar binder in
    node "forall" [node (getOccString v) [], tree (expandTypeSynonyms (tyVarKind v)), tree body]
  FunTy { ft_arg = from, ft_res = to }
    | isIPLikePred from -> tree to
    | otherwise -> node (if isPredTy from then "=>" else "->") [tree from, tree to]
  TyConApp c arguments
    | isFunTyCon c -> node "->" (map tree (drop 3 arguments))
    | isLiftedTypeKind t -> node "*" []
    | otherwise -> node (qualified c) (map tree (filterOutInvisibleTypes c arguments))
  AppTy {} | (TyVarTy v, arguments) <- splitAppTys t -> node (getOccString v) (map tree arguments)
  TyVarTy v -> node (getOccString v) []
  CastTy inner _ -> tree inner
  _ -> node "unknown type" []

node :: String -> [String] -> String
node first others = "[" ++ intercalate "," (show first : others) ++ "]"

emit :: [(String, String)] -> Ghc ()
emit fields =
  liftIO (putStrLn ("{" ++ intercalate "," [show key ++ ":" ++ text | (key, text) <- fields] ++ "}"))
