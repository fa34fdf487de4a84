#!/usr/bin/env python3
"""Measures the collector on the programs in tests/programs/space.

table1   peak live words with and without blackholing, beside Table 1 of Jones's paper
limits   leaks under a small heap, deep structures on small C stacks, and a nearly full heap
order    the time of two programs with each copying order
ghc      time and peak memory against GHC, on two programs with big heaps
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from compare import SOURCE, Broken, execute, print_table

PROGRAMS = SOURCE / "tests" / "programs" / "space"
BENCHMARKS = SOURCE / "bench" / "programs"
TIMEOUT = 900
WORD_BYTES = 8

# program: (size, the paper's words without blackholing and with it, a size to show the growth at)
# Ten times the size is out of reach for queens, so it gets ten times the work.
TABLE_1 = {
    "last": (1000, 5211, 223, 10000),
    "reverse": (2000, 28252, 22245, 20000),
    "tree_sort": (200, 6481, 4475, 2000),
    "insert_sort": (200, 6063, 4457, 2000),
    "nth_prime": (100, 3689, 2903, 1000),
    "queens": (8, 996, 837, 10),
    "digits_of_e": (100, 8555, 7689, 1000),
}
# As in the paper's machine, a redex points to its arguments, and nothing is made strict.
GRAPH_REDUCER = ("-O0", "--build-graphs")
LEAKY = ["last", "selector_leak", "big_caf", "mutual_tail"]
DEEP = ["deep_foldr", "thunk_chain", "live_list", "live_left_spine"]


@dataclass
class Run:
    output: bytes
    seconds: float
    live_words: int
    megabytes: int


@dataclass
class Builder:
    kerr: Path
    scratch: Path

    def build(self, name: str, flags: tuple[str, ...] = ()) -> Path:
        program = self.scratch / "".join([name, *flags])
        if not program.exists():
            command = [str(self.kerr), "build", *flags, f"{name}.hs", "-o", str(program)]
            execute(command, PROGRAMS, b"", TIMEOUT)
        return program


def run(program: Path, size: int, options: list[str], launcher: tuple[str, ...] = ()) -> Run:
    report = program.with_suffix(".stats")
    # A child starts with its parent's peak memory, so the program needs a small parent.
    command = ["timeout", str(TIMEOUT), *launcher, str(program)]
    command += ["+RTS", *options, f"-s{report}", "-RTS", str(size)]
    output, seconds = execute(command, program.parent, b"", TIMEOUT)
    text = report.read_text().replace(",", "")
    words = re.search(r"peak live words: (\d+)", text)
    memory = re.search(r"(\d+) MiB total memory", text)
    if not words or not memory:
        raise Broken(f"{program.name} wrote no statistics")
    return Run(output, seconds, int(words[1]), int(memory[1]))


def census(program: Path, size: int) -> tuple[int, int]:
    """Peak live words without blackholing, then with it."""
    kept = run(program, size, ["-N1", "--census", "--keep-redexes"])
    blackholed = run(program, size, ["-N1", "--census"])
    if kept.output != blackholed.output:
        raise Broken(f"{program.name} prints something else with --keep-redexes")
    return kept.live_words, blackholed.live_words


def table1(builder: Builder) -> bool:
    header = ["program", "paper without", "paper with", "Kerr without", "Kerr with"]
    header += ["bigger size", "growth without", "growth with"]
    growth = {}
    for flags in (GRAPH_REDUCER, ("-O2",)):
        rows: list[list[object]] = []
        for name, (size, paper_without, paper_with, bigger) in TABLE_1.items():
            program = builder.build(name, flags)
            small, big = census(program, size), census(program, bigger)
            growth[name, flags] = [after / max(before, 1) for before, after in zip(small, big)]
            ratios = [f"{ratio:.1f}" for ratio in growth[name, flags]]
            rows.append([f"{name} {size}", paper_without, paper_with, *small, bigger, *ratios])
        title = f"Peak live words without and with blackholing; kerr build {' '.join(flags)}"
        print_table(title, header, rows)
    without, with_blackholing = growth["last", GRAPH_REDUCER]
    return without > 5 and with_blackholing < 1.5


def leaks(builder: Builder) -> None:
    rows: list[list[object]] = []
    for name in LEAKY:
        result = run(builder.build(name), 30_000_000, ["-N2", "-M32m"])
        rows.append([name, f"{result.seconds:.2f}", result.megabytes])
    print_table("Size 30,000,000 under -M32m", ["program", "s", "resident MiB"], rows)


def deep_structures(builder: Builder) -> bool:
    # A thread's stack is this size too, unless its creator asks for another.
    launcher = ("prlimit", f"--stack={256 * 1024}")
    rows: list[list[object]] = []
    linear = True
    for name in DEEP:
        program = builder.build(name)
        sizes = [1_000_000, 10_000_000]
        runs = [run(program, size, ["-N2"], launcher) for size in sizes * 3]
        small, big = (median(r.seconds for r in runs[i::2]) for i in range(2))
        linear &= big <= 15 * small
        rows.append([name, f"{small:.3f}", f"{big:.3f}", f"{big / small:.1f}", runs[-1].megabytes])
    header = ["program", "1,000,000: s", "10,000,000: s", "ratio", "MiB"]
    print_table("With 256 KiB C stacks; median of 3", header, rows)
    return linear


def tight_heap(builder: Builder) -> None:
    rows: list[list[object]] = []
    for name, size in [("live_list", 10_000_000), ("live_left_spine", 3_000_000)]:
        program = builder.build(name)
        # A census at full size would take hours, and the live data is in proportion to the size.
        live = run(program, size // 100, ["-N1", "--census"]).live_words * WORD_BYTES * 100
        limit = live * 13 // 10
        tight = run(program, size, ["-N2", f"-M{limit}"])
        seconds = f"{tight.seconds:.2f}"
        rows.append([f"{name} {size}", live >> 20, limit >> 20, tight.megabytes, seconds])
    header = ["program", "live MiB", "-M MiB", "resident MiB", "s"]
    print_table("With -M at 1.3 times the peak of live data", header, rows)


def limits(builder: Builder) -> bool:
    leaks(builder)
    linear = deep_structures(builder)
    tight_heap(builder)
    return linear


def compare(builder: Builder, arguments: list[str]) -> bool:
    command = [sys.executable, str(SOURCE / "bench" / "compare.py"), "--kerr", str(builder.kerr)]
    sys.stdout.flush()
    return subprocess.run(command + arguments).returncode == 0


def order(builder: Builder) -> bool:
    programs = [str(BENCHMARKS / name) for name in ("merge_sort.hs", "binary_trees.hs")]
    worked = True
    for option in ("--copy=clark", "--copy=cheney"):
        print(f"\nWith {option}")
        worked &= compare(builder, ["--no-ghc", "--workers", "1", f"--rts={option}", *programs])
    return worked


def ghc(builder: Builder) -> bool:
    spine = Path(shutil.copy(PROGRAMS / "live_left_spine.hs", builder.scratch))
    spine.with_suffix(".args").write_text("3000000\n")
    return compare(builder, ["--workers", "2", str(spine), str(BENCHMARKS / "binary_trees.hs")])


def main() -> int:
    parts = {"table1": table1, "limits": limits, "order": order, "ghc": ghc}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("parts", nargs="+", choices=parts)
    parser.add_argument("--kerr", type=Path, default=SOURCE / "build" / "kerr")
    options = parser.parse_args()
    failed = False
    with tempfile.TemporaryDirectory(prefix="kerr-space-") as scratch:
        for part in options.parts:
            try:
                if not parts[part](Builder(options.kerr.resolve(), Path(scratch))):
                    raise Broken("the figures above miss their goal")
            except Broken as error:
                print(f"{part} FAILED: {error}", file=sys.stderr)
                failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
