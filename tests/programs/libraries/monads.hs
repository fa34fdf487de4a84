{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving #-}

-- Stacks of transformers through the mtl classes, and the laziness of each variant.
import Control.Applicative
import Control.Exception
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import qualified Control.Monad.Writer.Strict as Strict

data Term = Number Int | Variable String | Divide Term Term | Bind String Term Term | Try Term Term

newtype Run a = Run (ReaderT [(String, Int)] (ExceptT String (StateT Int (WriterT [String] IO))) a)
  deriving ( Functor, Applicative, Monad, MonadIO, MonadReader [(String, Int)], MonadError String
           , MonadState Int, MonadWriter [String] )

count :: MonadState Int m => m ()
count = modify' (+ 1)

eval :: Term -> Run Int
eval (Number n) = count >> return n
eval (Variable name) = asks (lookup name) >>= maybe (throwError ("unbound " ++ name)) return
eval (Divide a b) = do
  (x, y) <- liftA2 (,) (eval a) (eval b)
  when (y == 0) (throwError "zero")
  writer (x `div` y, [show x ++ "/" ++ show y])
eval (Bind name value body) = eval value >>= \x -> local ((name, x) :) (censor (name :) (eval body))
eval (Try first second) = eval first `catchError` \reason -> liftIO (putStrLn reason) >> eval second

run :: Run a -> IO ((Either String a, Int), [String])
run (Run action) = runWriterT (runStateT (runExceptT (runReaderT action [])) 0)

item :: StateT String [] Char
item = do
  c : rest <- get
  put rest
  return c

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  let x = Variable "x"
  run (listen (eval (Bind "x" (Number 12) (Try (Divide x (Number 0)) (Divide x (Number 5)))))) >>= print
  run (eval (Divide (Divide (Number 4) (Number 2)) x)) >>= print
  print (runStateT (many (mfilter (< 'c') item)) "abc")
  print (runState (runMaybeT (count >> (empty <|> gets show) >>= \s -> put 9 >> guard (null s))) 0)
  print (runExcept (throwError "a" <|> throwError "b" :: Except String ()))
  print (runState (runExceptT (count >> throwError 'e' :: ExceptT Char (State Int) ())) 0)
  print (runExcept (runStateT ((count >> throwError 'e') `catchError` const count) 0))
  print (runReader (withReader length (mapReader (* 2) ask)) "abc", local (+ 1) (asks show) (1 :: Int))
  print (take 3 (evalState (mapM (\n -> state (\s -> (s, s + n))) [1 ..]) (0 :: Int)))
  print (take 3 (execWriter (mapM_ (tell . show) [1 :: Int ..])))
  print (take 3 (evalState (mfix (\xs -> gets (: xs))) 'm'))
  attempt (evalState (error "lazy state" >> return 1) () :: Int)
  attempt (Strict.evalState (error "strict state" >> return 1) () :: Int)
  attempt (fst (Strict.runWriter (error "strict writer" >> tell "" >> return 'w')))
  print (Strict.execState (replicateM_ 100000 count) 0)
