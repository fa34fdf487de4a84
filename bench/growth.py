#!/usr/bin/env python3
"""Checks that cost grows in proportion to the input: each one is measured at n and at 10 n.

The programs of growth_inputs.py are timed as they compile, beside GHC, and then run to check them.
Those in growth/ are timed as they run. The exit status is 1 if any ratio is over its bound.
"""

import argparse
import shutil
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from compare import GHC, SOURCE, Broken, execute, print_table
from growth_inputs import INPUTS, Program

MOST_GROWTH = 20
MOST_TO_GHC = 2
RUNS = 3


@dataclass
class Cost:
    seconds: float
    megabytes: float


class Bench:
    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        self.options = options
        self.scratch = scratch
        self.misses: list[str] = []

    def measure(self, command: list[str], limits: list[str]) -> tuple[bytes, Cost]:
        """The limits bind every process that the command starts, even if this script is killed."""
        peak = self.scratch / "peak"
        caps = ["prlimit", f"--cpu={self.options.timeout}", *limits]
        gauge = ["time", "--format=%M", f"--output={peak}"]
        output, seconds = execute([*caps, *gauge, *command], self.scratch, b"", self.options.timeout)
        return output, Cost(seconds, int(peak.read_text()) / 1024)

    def compile(self, compiler: list[str], source: Path) -> Cost:
        limit = f"--as={self.options.memory * 2**20}"
        return self.measure([*compiler, str(source), "-o", "program"], [limit])[1]

    def compile_with_kerr(self, source: Path) -> Cost:
        shutil.rmtree(self.scratch / "cache", ignore_errors=True)
        no_cache = ["env", f"XDG_CACHE_HOME={self.scratch / 'cache'}"]
        return self.compile([*no_cache, str(self.options.kerr.resolve()), "build"], source)

    def run(self, arguments: list[str], expected: bytes) -> Cost:
        runtime = ["+RTS", f"-M{self.options.memory}m", "-RTS"]
        output, cost = self.measure(["./program", *runtime, *arguments], [])
        if output != expected:
            raise Broken("wrong output")
        return cost

    def build_and_check(self, program: Program) -> Cost:
        source = self.scratch / "program.hs"
        source.write_text(program.text)
        cost = self.compile_with_kerr(source)
        self.run([], f"{program.prints}\n".encode())
        return cost

    def bounded(self, name: str, ratio: float, bound: float) -> float:
        if ratio > bound:
            self.misses.append(f"{name} is {ratio:.1f}, over {bound}")
        return ratio

    def growth(self, name: str, small: Cost, large: Cost) -> list[object]:
        return [
            f"{large.seconds:.2f}",
            f"{large.megabytes:.0f}",
            self.bounded(f"{name}: time", large.seconds / small.seconds, MOST_GROWTH),
            self.bounded(f"{name}: memory", large.megabytes / small.megabytes, MOST_GROWTH),
        ]

    def beside_ghc(self, name: str, seconds: float) -> list[object]:
        """Where GHC passes a cap, the time that it took is not known."""
        ghc = [*GHC, "-fforce-recomp", "-outputdir", "objects"]
        try:
            took = self.compile(ghc, self.scratch / "program.hs").seconds
        except Broken:
            return ["failed", ""]
        return [f"{took:.2f}", f"{self.bounded(f'{name}: to GHC', seconds / took, MOST_TO_GHC):.2f}"]

    def compiling_row(self, name: str) -> list[object]:
        size = INPUTS[name].size
        small, large = (self.build_and_check(INPUTS[name].make(n)) for n in (size // 10, size))
        row = [name, size, *self.growth(name, small, large)]
        return row if self.options.no_ghc else row + self.beside_ghc(name, large.seconds)

    def running_row(self, name: str) -> list[object]:
        source = SOURCE / "bench" / "growth" / f"{name}.hs"
        self.compile_with_kerr(source)
        costs = []
        for size in ("", ".bench"):
            arguments = source.with_suffix(f"{size}.args").read_text().split()
            expected = source.with_suffix(f"{size}.stdout").read_bytes()
            runs = [self.run(arguments, expected) for _ in range(RUNS)]
            costs.append(min(runs, key=lambda cost: cost.seconds))
        return [name, " ".join(arguments), *self.growth(name, *costs)]


def parse_options(names: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("names", nargs="*", help=f"the default is all of: {' '.join(names)}")
    add("--kerr", type=Path, default=SOURCE / "build" / "kerr")
    add("--no-ghc", action="store_true", help="measure Kerr alone")
    add("--timeout", type=int, default=90, help="seconds for one command")
    add("--memory", type=int, default=4096, help="megabytes for one process")
    options = parser.parse_args()
    for name in set(options.names) - set(names):
        parser.error(f"there is no input named {name}")
    for tool in ["time", "prlimit"] + ([] if options.no_ghc else ["ghc"]):
        if not shutil.which(tool):
            parser.error(f"{tool} is missing")
    return options


def main() -> int:
    names = [*INPUTS, *sorted(path.stem for path in (SOURCE / "bench" / "growth").glob("*.hs"))]
    options = parse_options(names)
    compiling, running = [], []
    with tempfile.TemporaryDirectory(prefix="kerr-bench-") as scratch:
        bench = Bench(options, Path(scratch))
        for name in options.names or names:
            print(f"measuring {name}", file=sys.stderr)
            try:
                if name in INPUTS:
                    compiling.append(bench.compiling_row(name))
                else:
                    running.append(bench.running_row(name))
            except Broken as error:
                bench.misses.append(f"{name} failed: {error}")
    header = ["input", "size", "s", "MB", "time growth", "memory growth"]
    if compiling:
        beside = [] if options.no_ghc else ["GHC s", "to GHC"]
        print_table("Compiling, against a tenth of the size", header + beside, compiling)
    if running:
        print_table("Running, against a tenth of the size", header, running)
    print("", *bench.misses, sep="\n")
    return 1 if bench.misses else 0


if __name__ == "__main__":
    sys.exit(main())
