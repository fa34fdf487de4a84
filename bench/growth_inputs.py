"""Programs that are large in one dimension each, for growth.py and tests/scripts/growth.py."""

from dataclasses import dataclass
from typing import Callable


@dataclass
class Program:
    lines: list[str]
    prints: object  # One line.

    @property
    def text(self) -> str:
        return "\n".join(self.lines) + "\n"


@dataclass
class Input:
    make: Callable[[int], Program]
    size: int  # The larger of the two that are measured.


INPUTS: dict[str, Input] = {}


def at_size(size: int) -> Callable:
    def register(make: Callable[[int], Program]) -> Callable[[int], Program]:
        INPUTS[make.__name__] = Input(make, size)
        return make

    return register


def names(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{i}" for i in range(count)]


def opaque(name: str, signature: str) -> list[str]:
    return [f"{{-# NOINLINE {name} #-}}", f"{name} :: {signature}"]


@at_size(2000)
def live_results(n: int) -> Program:
    lines = ["import Data.IORef", *opaque("next", "IORef Int -> IO Int")]
    lines += ["next ref = modifyIORef ref (+ 1) >> readIORef ref", "main = do", "  ref <- newIORef 0"]
    lines += [f"  x{i} <- next ref" for i in range(n)]
    return Program([*lines, f"  print (sum [{', '.join(names('x', n))}])"], n * (n + 1) // 2)


@at_size(2000)
def live_results_in_any_monad(n: int) -> Program:
    """The monad is not known, so each statement is a closure. The results are used out of order."""
    lines = ["{-# LANGUAGE RankNTypes #-}"]
    lines += ["newtype Any = Any (forall m. Monad m => (Int -> m Int) -> m Int)"]
    lines += [*opaque("action", "Any"), "action = Any (\\next -> do"]
    lines += [f"  x{i} <- next {i}" for i in range(n)]
    total = " + ".join(f"x{i * 7919 % n}" for i in range(n))
    lines += [f"  return ({total}))", "main = case action of Any run -> print (run Just)"]
    return Program(lines, f"Just {n * (n - 1) // 2}")


@at_size(2000)
def many_statements(n: int) -> Program:
    lines = ["import Data.IORef", "main = do", "  ref <- newIORef (0 :: Int)"]
    lines += [f"  readIORef ref >>= \\x -> if x < 0 then print {i} else writeIORef ref (x + {i})" for i in range(n)]
    return Program([*lines, "  readIORef ref >>= print"], n * (n - 1) // 2)


@at_size(500)
def many_loops(n: int) -> Program:
    lines = ["import Control.Monad", "import Data.IORef", "main = do", "  ref <- newIORef (0 :: Int)"]
    lines += [f"  forM_ [1 .. {i}] $ \\k -> modifyIORef' ref (+ k)" for i in range(n)]
    return Program([*lines, "  readIORef ref >>= print"], (n - 1) * n * (n + 1) // 6)


@at_size(200)
def derived_record(n: int) -> Program:
    fields = ", ".join(f"field{i} :: {('Int', 'String')[i % 2]}" for i in range(n))
    values = " ".join((str(i), '"s"')[i % 2] for i in range(n))
    lines = [f"data R = R {{{fields}}} deriving (Eq, Ord, Show, Read)"]
    lines += [f"main = let r = R {values}; s = read (show r) in print (r == s, compare r s, r < s)"]
    return Program(lines, "(True,EQ,False)")


@at_size(5000)
def derived_enumeration(n: int) -> Program:
    lines = [f"data T = {' | '.join(names('C', n))} deriving (Eq, Ord, Show, Read, Enum, Bounded)"]
    lines += ["main = print (succ (read (show (minBound :: T))) :: T, maximum [C0 ..], C0 == C1)"]
    return Program(lines, f"(C1,C{n - 1},False)")


@at_size(500)
def derived_sum(n: int) -> Program:
    constructors = " | ".join(f"C{i} Int T" for i in range(n))
    lines = [f"data T = End | {constructors} deriving (Eq, Ord, Show, Read)"]
    lines += [f"main = let t = C{n - 1} 1 (C0 2 End); u = read (show t) in print (t == u, compare t u)"]
    return Program(lines, "(True,EQ)")


@at_size(1000)
def derived_contexts(n: int) -> Program:
    """Each type's context follows from that of the next."""
    lines = [f"data T{i} a = Stop{i} | Next{i} (T{i + 1} a) deriving Eq" for i in range(n)]
    lines += [f"data T{n} a = Last a deriving Eq", f"main = print (Last 'a' == Last 'b')"]
    return Program(lines, False)


@at_size(1000)
def string_clauses(n: int) -> Program:
    lines = [*opaque("code", "String -> Int"), *(f'code "word{i}" = {i}' for i in range(n))]
    lines += ["code _ = -1", f'main = print (map code ["word0", "word{n - 1}", "word"])']
    return Program(lines, f"[0,{n - 1},-1]")


@at_size(2000)
def nested_lets(n: int) -> Program:
    lines = [*opaque("f", "Int -> Int"), "f x0 ="]
    lines += [f"  let x{i + 1} = (x{i} * 3 + x{i // 2}) `mod` 1009 in" for i in range(n)]
    values = [1]
    for i in range(n):
        values.append((values[i] * 3 + values[i // 2]) % 1009)
    return Program([*lines, f"  x{n}", "main = print (f 1)"], values[n])


@at_size(2000)
def long_where(n: int) -> Program:
    """The bindings are lazy, and each is used twice."""
    lines = [*opaque("f", "Integer -> [Integer]"), f"f x0 = [{', '.join(names('x', n + 1))}]", "  where"]
    lines += [f"    x{i + 1} = x{i} + 1" for i in range(n)]
    return Program([*lines, "main = print (sum (f 0))"], n * (n + 1) // 2)


@at_size(2000)
def many_guards(n: int) -> Program:
    lines = [*opaque("f", "Int -> Maybe Int -> Int"), "f x m"]
    lines += [f"  | x < {i}, Just y <- m, y > {i} = x + y + {i}" for i in range(n)]
    lines += ["  | otherwise = 0", f"main = print (f {n - 2} (Just {n}))"]
    return Program(lines, 3 * n - 3)


@at_size(5000)
def wide_case(n: int) -> Program:
    lines = [*opaque("f", "Int -> Int -> Int"), *(f"f {3 * i} y = y * {i} + 1" for i in range(n))]
    lines += ["f _ _ = 0", f"main = print (sum [f x 2 | x <- [-1 .. {3 * n}]])"]
    return Program(lines, n * n)


@at_size(5000)
def list_of_tuples(n: int) -> Program:
    items = ", ".join(f'("name{i}", {i}.5, Just {i})' for i in range(n))
    lines = ["table :: [(String, Double, Maybe Int)]", f"table = [{items}]"]
    lines += ["main = print (sum [k | (_ : _, x, Just k) <- table, x > 0])"]
    return Program(lines, n * (n - 1) // 2)


@at_size(2000)
def list_of_calls(n: int) -> Program:
    items = ", ".join(f"g (x + {i})" for i in range(n))
    lines = [*opaque("table", "(Int -> Int) -> Int -> [Int]"), f"table g x = [{items}]"]
    return Program([*lines, "main = print (sum (table (* 2) 0))"], n * (n - 1))


@at_size(1000)
def many_instances(n: int) -> Program:
    lines = ["class Sized a where size :: a -> Int"]
    for i in range(n):
        lines += [f"data T{i} = T{i} Int", f"instance Sized T{i} where size (T{i} x) = x + {i}"]
    items = ", ".join(f"size (T{i} 1)" for i in range(n))
    return Program([*lines, f"main = print (sum [{items}])"], n * (n + 1) // 2)


@at_size(3000)
def many_functions(n: int) -> Program:
    lines = ["f0 :: Int -> [Int]", "f0 _ = []"]
    for i in range(1, n + 1):
        lines += [f"f{i} :: Int -> [Int]", f"f{i} x = if x < 0 then f{i // 2} {i} else x : f{i - 1} (x + 1)"]
    return Program([*lines, f"main = print (sum (f{n} 1))"], n * (n + 1) // 2)


@at_size(200)
def record_update(n: int) -> Program:
    fields = ", ".join(f"field{i} :: Int" for i in range(n))
    updates = ", ".join(f"field{i} = field{(i + 1) % n} r + 1" for i in range(n))
    lines = [f"data R = R {{{fields}}}", *opaque("step", "R -> R"), f"step r = r {{{updates}}}"]
    lines += [f"main = print (field0 (step (step (R {' '.join(names('', n))}))))"]
    return Program(lines, 4)
