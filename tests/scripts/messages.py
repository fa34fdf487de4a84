"""Errors and warnings: how many, in what order, and in what form."""

import json
import re

from harness.support import Sandbox, require


def messages(box, text, *flags, status=0):
    box.write("T.hs", re.sub(r" *--!.*", "", text))
    result = box.kerr("check", "--json", *flags, "T.hs")
    require(result.status == status, f"exit status {result.status}\n{result.stdout}{result.stderr}")
    require(result.stderr == "", f"--json wrote to standard error: {result.stderr}")
    return [json.loads(line) for line in result.stdout.splitlines()]


def expect_marked(box, text, *flags, status=0):
    """A line that ends in `--! A --! B` must have just one message that holds A, then one with B."""
    wanted = [
        (number, part.strip())
        for number, line in enumerate(text.splitlines(), 1)
        for part in line.split("--!")[1:]
    ]
    found = messages(box, text, *flags, status=status)
    shown = "\n".join(f"{each['line']}: {each['message']}" for each in found)
    require([each["line"] for each in found] == [line for line, _ in wanted], shown)
    for each, (line, part) in zip(found, wanted):
        require(part in each["message"], f"line {line} lacks: {part}\n{shown}")


def test_each_mistake_gets_one_message(box: Sandbox) -> None:
    text = """\
import Data.List (sortt) --! does not export `sortt`
data Shape = Circle Doubel | Square Double deriving Show --! `Doubel` is not in scope
data Scene = Scene [Shape]
instance Shwo Bool --! `Shwo` is not in scope
area :: Shape -> Double
area (Circle r) = r * r
name :: Int -> Strng --! `Strng` is not in scope
name n = show n
greeting = "hello --! not closed
half :: Int -> Int
half 0 = 0
half n = n `div` ) --! expected an expression
less y = let a = 1
           b = 2 --! not aligned with the others of the 'let' at line 13
         in a + b + y
more = do
  let a = 1
       b = 2 --! not aligned with the others of the 'let' at line 17
  print a
first (Jsut x) = x + lenght [] --! `Jsut` is not in scope --! `lenght` is not in scope
twice = 1
twice = 2 --! defined twice
size = lenght "abc" --! `lenght`
report = print size
letter :: Int
letter = 'x' --! Char
main = print (Scene [], name 1, greeting, half 2, less 1, sortt [twice] <+> 2) --! `<+>`
"""
    expect_marked(box, text, status=1)


def test_a_broken_import_blames_no_importer(box: Sandbox) -> None:
    box.write("A.hs", "module A where\nfine = 1\nlost = (\n")
    box.write("B.hs", "module B where\nb = nowhere\n")
    found = messages(box, "import A\nimport B\nimport C\nimport D\nmain = lost b c\n", status=1)
    places = [(each["file"], each["line"]) for each in found]
    require(places == [("A.hs", 3), ("B.hs", 2), ("T.hs", 3), ("T.hs", 4)], str(found))


def test_features_that_stay_out_are_named(box: Sandbox) -> None:
    programs = [
        "{-# LANGUAGE TemplateHaskell #-}\nmain = print $(power 2) --! Template Haskell splices",
        "{-# LANGUAGE TemplateHaskell #-}\nmakeLenses ''T --! Template Haskell splices\nmain = pure ()",
        "{-# LANGUAGE QuasiQuotes #-}\nmain = putStr [r|it's|] --! QuasiQuotes",
        "{-# LANGUAGE Arrows #-} --! Arrows\nmain = (proc x -> print -< x) 1",
        "{-# LANGUAGE LinearTypes #-} --! LinearTypes\nf :: a %1 -> a",
        "signature Str where --! Backpack\ndata Str",
    ]
    for text in programs:
        expect_marked(box, text + "\n", status=1)


def test_pattern_synonyms_are_checked(box: Sandbox) -> None:
    text = """\
{-# LANGUAGE PatternSynonyms #-}
module T (Bool (.., Head)) where --! cannot be exported as a part of `Bool`
pattern Head x <- x : _
pattern Some x = x : _ --! cannot be made from the parameters
pattern Loose x y <- Just x --! `y` is not in scope
pattern Ping <- Pong --! defined by itself
pattern Pong <- Ping
pattern Absent :: Int --! no pattern synonym beside it
built = Head 1 --! only for matching
wide (Head a b) = a --! has 1 field
"""
    expect_marked(box, text, status=1)


def test_self_dependence(box: Sandbox) -> None:
    text = """\
import qualified Data.Map as Map
import Data.Function (fix)
total, tax :: Double
total = 100 + tax --! tax at T.hs:5:1
tax = total / 5
count :: Int -> Int
count n = let n = n + 1 in n --! shadows the one at line 7
insert k table = let table = Map.insert (k :: Int) () table in table --! `table` needs
choose c = let x = if c then x + 1 else x * 2 :: Integer in x --! `x` needs
(left, right) = (right + 1, left + 1 :: Int) --! right at T.hs:10:8
data Strict = Strict !Strict
tower = Strict tower --! `tower` needs
newtype Box = Box Int
instance Show Box where
  show _ = let text = text ++ "!" in text --! `text` needs
ones = 1 : ones :: [Int]
fibs = 0 : 1 : zipWith (+) fibs (tail fibs) :: [Integer]
sometimes c = let x = if c then 1 else x + 1 :: Int in x
(first, second) = (1 :: Int, first + 1)
memo = Map.fromList [(n, if n < 1 then 1 else memo Map.! (n - 1)) | n <- [0 .. 9 :: Int]]
ignored = const (1 :: Int) ignored
short = True || short
cycled = "ab" ++ cycled
unknown f = let x = f x in x
main = print (Box 1, fix (const 'x')) >> main
"""
    expect_marked(box, text)
    require(messages(box, text, "-w") == [], "-w left a warning")


def test_warnings_about_names(box: Sandbox) -> None:
    text = """\
{-# OPTIONS_GHC -Wall -Wno-missing-signatures #-}
module T (area, Sized (..), Point (..), origin, shift) where
import Data.Char --! Data.Char is not needed
import Data.List (sort, nub) --! `nub`
import Data.Maybe ()
import qualified Data.Map as Map
data Point = Point {x, y :: Int}
data Spare = Spare --! `Spare` is defined but --! `Spare` is defined but
class Sized a where
  size, weight, bulk :: a -> Int
  weight = bulk
  bulk = weight
  {-# MINIMAL size, (weight | bulk) #-}
instance Sized Point where --! `weight`, or else `bulk`
  size Point {..} = x
instance Semigroup Point --! `<>`
origin = Point {x = Map.size Map.empty} --! without `y`
area width height _depth = go width --! `height`
  where
    go width = sort [width :: Int] --! shadows the one at line 18
    idle n = idle (n + 1 :: Int) --! `idle`
shift id Point {x} = id x --! shadows an imported one
orphan = helper --! `orphan`
helper = 'h' --! `helper`
"""
    expect_marked(box, text)


def test_warnings_about_matches(box: Sandbox) -> None:
    text = """\
{-# LANGUAGE DataKinds, GADTs, PatternSynonyms, TypeFamilies, ViewPatterns #-}
module T where
import Data.Sequence (Seq (..), ViewL (..), viewl)
import Data.Void
data Nat = Z | S Nat
data Vec n a where { Nil :: Vec 'Z a; Cons :: a -> Vec n a -> Vec ('S n) a }
type family Next n where Next n = 'S n
data Tag a where { Number :: Tag Int; Truth :: Tag Bool }
data Some where Some :: Tag a -> Tag a -> Some
data Rare = Never !Void | Always
pairs :: Vec n a -> Vec n b -> [(a, b)]
pairs Nil Nil = []
pairs (Cons a as) (Cons b bs) = (a, b) : pairs as bs
top :: Vec (Next n) a -> a
top (Cons a _) = a
same :: Tag a -> Tag a -> Int
same Number other = case other of Number -> 1
same _ Truth = 2
both :: Some -> ()
both (Some Number b) = case b of Number -> ()
both (Some Truth Truth) = ()
number :: Tag a -> Int
number Number = 1 --! Truth
rare Always = ()
absurdly v = case v :: Void of {}
emptily b = case b :: Bool of {} --! True
ends Empty = 0 :: Int
ends (_ :|> _) = 1
front (x :<| _) = x --! Empty
viewed (viewl -> EmptyL) = 0 :: Int
viewed (viewl -> _ :< _) = 1
deep (Just [], _) = 'a' --! (Just (_ : _), False)
deep (_, True) = 'b'
deep (Nothing, _) = 'c'
word "yes" = True --! may miss
word "no" = False
word ('n' : "o") = False --! no value reaches
sign n | n < (0 :: Int) = -1 :: Int | n > 0 = 1 --! may miss
sure n | n < (0 :: Int) = 'a' | otherwise = 'b' | n > 1 = 'c' --! never reached
sides e | Left _ <- e = 'l' | Right _ <- e = 'r'
late x = case x of { _ -> 'a'; Nothing -> 'b' } --! no value reaches
lazily = \\(Just x) -> x
"""
    expect_marked(box, text, "-Wincomplete-patterns", "-Woverlapping-patterns")
    unsigned = "module T where\ntwice f = f . f --! (t -> t) -> t -> t\n"
    expect_marked(box, unsigned, "-Wall")


def test_warnings_fail_only_when_asked(box: Sandbox) -> None:
    box.write("T.hs", "import Data.Char\nmain :: IO ()\nmain = putStrLn \"ran\"\n")
    require(box.kerr("check", "T.hs").exits(0).stderr == "", "a warning by default")
    box.kerr("check", "-Wall", "-Werror", "T.hs").exits(0).complains("T.hs:1:8: warning: ")
    box.kerr("check", "-Wall", "--fatal-warnings", "T.hs").exits(1).complains("[-Wunused-imports]")
    box.kerr("check", "-Wall", "-Wno-unused-imports", "--fatal-warnings", "T.hs").exits(0)
    box.kerr("run", "-O0", "-Wall", "T.hs").exits(0).prints("ran\n").complains("warning: ")
    cached = box.kerr("run", "-O0", "-Wall", "T.hs", TMPDIR="/nonexistent")
    cached.exits(0).prints("ran\n").complains("warning: ")


def test_json_holds_any_text(box: Sandbox) -> None:
    name = 'é "q" \\.hs'
    box.write(name, "main = λ\n")
    found = json.loads(box.kerr("check", "--json", name).exits(1).stdout)
    wanted = {"version": 1, "severity": "error", "file": name, "line": 1, "column": 8}
    require(wanted.items() <= found.items() and "`λ`" in found["message"], str(found))
