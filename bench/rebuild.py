#!/usr/bin/env python3
"""Times a clean build of a project, a build with nothing changed, and one after a one-line edit.

The project's modules are the benchmark programs, the examples and the tests of threads. An edit
adds a binding near the top of one module, and uses it. Its time is the median over several modules.
"""

import argparse
import os
import re
import shutil
import sys
import tempfile
from pathlib import Path
from statistics import median

from compare import GHC, SOURCE, Broken, execute, print_table

TESTS = SOURCE / "tests" / "programs"
FOLDERS = [SOURCE / "bench" / "programs", SOURCE / "examples", *(TESTS / name for name in ("threads", "contention"))]
EDITS = 5
IMPORTS = re.compile(r"(?:^import .*\n(?:[ \t]+.*\n)*)+", re.MULTILINE)


def as_module(name: str, program: str, note: str) -> str:
    """Its `run` prints the note before it does what the program did."""
    imports = list(IMPORTS.finditer(program))
    start, end = imports[0].start(), imports[-1].end()
    added = f'note :: String\nnote = "{note}"\n' if note else ""
    run = f"run :: IO ()\nrun = {'putStrLn note >> ' if note else ''}main\n"
    header = f"module {name} (run) where\n"
    return program[:start] + header + program[start:end] + added + run + program[end:]


def find_programs() -> list[str]:
    texts = [path.read_text() for folder in FOLDERS for path in sorted(folder.glob("*.hs"))]
    texts = [re.sub(r"(?m)^module Main\b.*where\n", "", text) for text in texts]
    taken = re.compile(r"^(module|run|note)\b", re.MULTILINE)
    return [text for text in texts if IMPORTS.search(text) and not taken.search(text)]


def write_project(folder: Path, modules: dict[str, str]) -> None:
    folder.mkdir()
    for name, program in modules.items():
        (folder / f"{name}.hs").write_text(as_module(name, program, ""))
    lines = ["import System.Environment", *(f"import qualified {name}" for name in modules)]
    lines += ["main :: IO ()", "main = getArgs >>= \\(name : rest) -> withArgs rest $ case name of"]
    lines += [f'  "{name}" -> {name}.run' for name in modules]
    (folder / "Main.hs").write_text("\n".join(lines) + "\n")


def measure(compiler: list[str], folder: Path, modules: dict[str, str], timeout: float) -> list[float]:
    """The three times, and the peak memory of the clean build in megabytes."""
    write_project(folder, modules)
    command = ["time", "--format=%M", "--output=peak", *compiler, "Main.hs", "-o", "main"]

    def build() -> float:
        return execute(command, folder, b"", timeout)[1]

    clean = build()
    memory = int((folder / "peak").read_text()) / 1024
    unchanged = median(build() for _ in range(EDITS))
    edits = []
    for name in list(modules)[:: max(1, len(modules) // EDITS)][:EDITS]:
        (folder / f"{name}.hs").write_text(as_module(name, modules[name], f"edited {name}"))
        edits.append(build())
    return [clean, unchanged, median(edits), memory]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--kerr", type=Path, default=SOURCE / "build" / "kerr")
    add("--copies", type=int, default=1, help="how many modules each program becomes")
    add("--no-ghc", action="store_true", help="measure Kerr alone")
    add("--timeout", type=float, default=900, help="seconds for one build")
    options = parser.parse_args()
    if not options.no_ghc and not shutil.which("ghc"):
        parser.error("GHC is missing; use --no-ghc, or: apt install ghc libghc-parallel-dev")
    modules = {f"Part{i}": text for i, text in enumerate(find_programs() * options.copies)}
    compilers = {"Kerr": [str(options.kerr.resolve()), "build"]}
    if not options.no_ghc:
        compilers["GHC"] = [*GHC, "--make"]
    with tempfile.TemporaryDirectory(prefix="kerr-bench-") as scratch:
        os.environ["XDG_CACHE_HOME"] = scratch
        try:
            columns = [
                measure(compiler, Path(scratch) / name, modules, options.timeout)
                for name, compiler in compilers.items()
            ]
        except Broken as error:
            sys.exit(str(error))
    names = ["clean build, s", "nothing changed, s", "one-line edit, s", "clean build, MB"]
    rows = []
    for name, *figures in zip(names, *columns):
        ratio = [] if options.no_ghc else [figures[0] / figures[1]]
        rows.append([name, *(f"{figure:.2f}" for figure in [*figures, *ratio])])
    lines = sum(text.count("\n") for text in modules.values())
    header = ["", *compilers] + ([] if options.no_ghc else ["ratio"])
    print_table(f"A project of {len(modules)} modules and {lines} lines", header, rows)
    return 0


if __name__ == "__main__":
    sys.exit(main())
