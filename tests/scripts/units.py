"""A large program is compiled in units, and an edit recompiles few of them."""

import re

from harness.support import Sandbox, require

PARTS = 6
FUNCTIONS = 30


def write_part(box: Sandbox, part: int, step: int, preface: str = "") -> None:
    lines = [f"module Part{part} (total) where", preface, "f0 :: Int -> [Int]", "f0 _ = []"]
    for i in range(1, FUNCTIONS + 1):
        lines += [f"{{-# NOINLINE f{i} #-}}", f"f{i} :: Int -> [Int]"]
        lines += [f"f{i} x = if x < 0 then f{i // 2} {i} else x : f{i - 1} (x + {part})"]
    lines += ["{-# NOINLINE total #-}", "total :: Int -> Int"]
    lines += [f"total x = length (f{FUNCTIONS} x) * {step}"]
    box.write(f"Part{part}.hs", "\n".join(lines) + "\n")


def build(box: Sandbox, expected: int) -> tuple[int, int]:
    """How many units were compiled, out of how many."""
    result = box.kerr("run", "-v", "-O", "Main.hs").exits(0).prints(f"{expected}\n")
    found = re.search(r"compiling (\d+) of (\d+) units", result.stderr)
    result.require(found, "the program was not cut into units")
    return int(found[1]), int(found[2])


def test_an_edit_recompiles_few_units_and_damage_is_noticed(box: Sandbox) -> None:
    for part in range(PARTS):
        write_part(box, part, 1)
    imports = "".join(f"import qualified Part{part}\n" for part in range(PARTS))
    totals = " + ".join(f"Part{part}.total 1" for part in range(PARTS))
    box.write("Main.hs", f"{imports}main = print ({totals})\n")
    compiled, total = build(box, PARTS * FUNCTIONS)
    require(compiled == total >= 6, f"an empty cache left {compiled} of {total} units to compile")

    write_part(box, 2, 2, preface="-- Every later line moves.\n")
    compiled, total = build(box, (PARTS + 1) * FUNCTIONS)
    require(1 <= compiled <= total // 2, f"one edit recompiled {compiled} of {total} units")

    write_part(box, 2, 1)
    for executable in (box.folder / "cache" / "kerr").glob("*.exe"):
        executable.unlink()
    for entry in (box.folder / "cache" / "kerr").glob("*.o"):
        whole = entry.read_bytes()
        entry.write_bytes(whole[:100] + bytes([whole[100] ^ 1]) + whole[101:])
    compiled, total = build(box, PARTS * FUNCTIONS)
    require(compiled == total, "a damaged object was trusted")


def test_debugging_marks_haskell_lines(box: Sandbox) -> None:
    lines = ["main = print (double 21)", "{-# NOINLINE double #-}", "double :: Int -> Int"]
    box.write("app.hs", "\n".join([*lines, "double n = n + n"]) + "\n")
    marked = box.kerr("build", "-g", "--dump-c", "app.hs").exits(0).stdout
    require(re.search(r'#line 4 "app.hs"\n.*int_add', marked), "the addition is not on line 4")
    require("#line" not in box.kerr("build", "--dump-c", "app.hs").stdout, "lines without -g")
    box.kerr("run", "-g", "-O0", "app.hs").exits(0).prints("42\n")
