"""Rewrite rules. These ones change results, which real rules must not, to show where they fire."""

from harness.support import Sandbox

PROGRAM = """
{-# LANGUAGE ScopedTypeVariables #-}

wrap, unwrap, late, early :: String -> String
wrap s = "wrap " ++ s
{-# INLINE [1] wrap #-}
unwrap s = "unwrap " ++ s
{-# INLINE [1] unwrap #-}
late = ("late " ++)
{-# NOINLINE late #-}
early = ("early " ++)
{-# NOINLINE early #-}

stage :: String -> String
stage = wrap . reverse . unwrap
{-# INLINE stage #-}

hidden :: String -> String
hidden s = early s
{-# INLINE [0] hidden #-}

describe :: Show a => a -> String
describe x = "any " ++ show x

both :: Show a => a -> a -> String
both x y = show x ++ show y

size :: [a] -> Int
size = length
{-# NOINLINE size #-}

{-# RULES
"unwrap/wrap" forall s. unwrap (wrap s) = s
"late" [0] forall s. late s = "phase 0"
"early" [~1] forall s.
   early (late s) = "phase 2"; "never" [~] forall s. early s = "never"
"describe/Int" describe = \\(n :: Int) -> "Int " ++ show n
"both/same" forall x. both x x = "same " ++ show x
"needs a type that Core cannot see" forall (s :: String). size s = 1000
"ill typed" forall s. late s = True
"not in scope" forall s. missing s = s
"no parse" forall = (
  #-}

main :: IO ()
main = do
  putStrLn (stage (stage (stage "abc")))
  let shared = wrap "x"
  putStrLn (unwrap shared ++ ", " ++ shared)
  putStrLn (early (late "a") ++ ", " ++ late "b" ++ ", " ++ hidden (late "c"))
  putStrLn (describe (1 :: Int) ++ ", " ++ describe True)
  word <- getContents
  putStrLn (both word word ++ ", " ++ both word "!")
  print (size [True])
"""

REWRITTEN = '''wrap cba parwnu
unwrap wrap x, wrap x
phase 2, phase 0, early phase 0
Int 1, any True
same "", """!"
1
'''


def test_rules_fire_in_their_phases_and_only_where_they_are_safe(box: Sandbox) -> None:
    source = box.write("rules.hs", PROGRAM)
    box.kerr("run", "-O", "--check-core", source).exits(0).prints(REWRITTEN)


def test_rules_are_ignored_when_not_optimising(box: Sandbox) -> None:
    result = box.kerr("run", "-O0", box.write("rules.hs", PROGRAM)).exits(0)
    result.require("early late a, late b, early late c\n" in result.stdout, result.stdout)
