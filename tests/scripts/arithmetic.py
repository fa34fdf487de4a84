"""What the optimiser and the C compilers may not do to numbers."""

import shutil

from harness.support import SOURCE, Sandbox

SAME_BITS = SOURCE / "tests" / "programs" / "codegen" / "same_bits.hs"

HOISTED = """
import Debug.Trace

{-# NOINLINE ones #-}
ones :: String -> Int -> Integer
ones name n = if n < 0 then ones name (negate n) else trace name (2 ^ n - 1)

{-# NOINLINE residues #-}
residues :: String -> Int -> [Integer]
residues name n = map (\\k -> ones name n `mod` k) [3, 5, 7]

main = print (residues "small" 1000, residues "huge" 10000000)
"""


def test_clang_gives_the_same_bits(box: Sandbox) -> int:
    if not shutil.which("clang") or "-fsanitize" in box.settings.configured("SANITIZER_CFLAGS"):
        return 0
    expected = SAME_BITS.with_suffix(".stdout").read_text()
    box.kerr("run", "-O", SAME_BITS, KERR_CC="clang").exits(0).prints(expected)
    return 1


def test_a_loop_keeps_a_small_integer_but_not_a_huge_one(box: Sandbox) -> None:
    result = box.kerr("run", "-O", box.write("hoisted.hs", HOISTED))
    result.exits(0).prints("([0,0,1],[0,0,1])\n")
    result.require(result.stderr.count("small") == 1, "the small one was not shared")
    result.require(result.stderr.count("huge") >= 3, "the huge one was kept")
