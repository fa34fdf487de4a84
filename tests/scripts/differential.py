"""Generated programs must print the same optimised, unoptimised, and under GHC if it is installed.

KERR_TEST_SEEDS=FIRST-LAST chooses the programs. KERR_TEST_KEEP=FOLDER saves those that disagree.
"""

import os
import shutil
from pathlib import Path

from differential import generator
from harness.support import SOURCE, Failure, Result, Sandbox, require

SUPPORT = SOURCE / "tests" / "differential"
PROGRAMS_PER_EXECUTABLE = 50
GHC = ("ghc", "-v0", "-w", "-ignore-dot-ghci", "-package", "parallel", "-package", "transformers")


def has_ghc(box: Sandbox) -> bool:
    return bool(shutil.which("ghc")) and box.run(*GHC, "-e", "()").status == 0


def run_with_kerr(box: Sandbox, level: str, workers: str) -> Result:
    box.kerr("build", level, "--check-core", f"-i{SUPPORT}", "batch.hs", "-o", "batch").exits(0)
    return box.run("./batch", "+RTS", workers, *box.settings.runtime_options, "-RTS").exits(0)


def compare(box: Sandbox, seeds: range, with_ghc: bool) -> None:
    plain = run_with_kerr(box, "-O0", "-N1")
    labels = [line.split(":")[0] for line in plain.stdout.splitlines()]
    expected = [str(seed) for seed in seeds for _ in generator.ARGUMENTS]
    require(labels == expected, f"lines are missing or extra: {set(labels) ^ set(expected)}")
    run_with_kerr(box, "-O2", "-N2").prints(plain.stdout)
    if with_ghc:
        box.run(*GHC, f"-i{SUPPORT}", "-e", "main", "batch.hs").exits(0).prints(plain.stdout)


def test_generated_programs(box: Sandbox) -> int:
    first, last = map(int, os.environ.get("KERR_TEST_SEEDS", "1-20").split("-"))
    with_ghc = has_ghc(box)
    failures = []
    for start in range(first, last + 1, PROGRAMS_PER_EXECUTABLE):
        seeds = range(start, min(start + PROGRAMS_PER_EXECUTABLE, last + 1))
        source = box.write("batch.hs", generator.module(seeds))
        try:
            compare(box, seeds, with_ghc)
        except Failure as failure:
            failures.append(f"seeds {seeds[0]}-{seeds[-1]}: {failure}")
            if folder := os.environ.get("KERR_TEST_KEEP"):
                shutil.copy(source, Path(folder) / f"seeds_{start}.hs")
    require(not failures, "\n".join(failures))
    return last - first + 1
