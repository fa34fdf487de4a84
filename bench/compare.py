#!/usr/bin/env python3
"""Measures a folder of Haskell programs under Kerr and under GHC.

Each NAME.hs runs with NAME.bench.args and must print NAME.bench.stdout. Without them it uses
NAME.args and NAME.stdout; without those, every run must print what the first one did. NAME.stdin
and NAME.flags are used if they exist. The contenders take turns, so that a change in the
machine's load falls on all of them.
"""

import argparse
import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import asdict, dataclass, field
from pathlib import Path
from statistics import geometric_mean, median
from typing import Optional

SOURCE = Path(__file__).resolve().parents[1]
LARGE_HEAP_MB = 20
GHC = ["ghc", "-v0", "-O2", "-threaded", "-rtsopts"]

# name: (compiler, runtime options). GHC's time is the better of its two entries.
CONTENDERS = {
    "kerr": (["kerr", "build"], []),
    "ghc": (GHC, []),
    "ghc-tuned": ([*GHC, "-feager-blackholing"], ["-A32m"]),
}


class Broken(Exception):
    """A program could not be built, or went wrong when run."""


@dataclass
class Samples:
    seconds: list[float] = field(default_factory=list)
    memory: float = 0  # The peak, in MB.

    @property
    def time(self) -> float:
        return median(self.seconds)

    def show_time(self) -> str:
        spread = (max(self.seconds) - min(self.seconds)) / 2 / self.time
        return f"{self.time:.3f} ±{spread:.0%}"


@dataclass
class Measurement:
    name: str
    compile_seconds: dict[str, float] = field(default_factory=dict)
    runs: dict[int, dict[str, Samples]] = field(default_factory=dict)  # By workers, then contender.
    statistics: dict = field(default_factory=dict)  # Kerr's own, from one more run.

    def best_ghc(self, workers: int) -> Samples:
        return min((self.runs[workers][name] for name in ("ghc", "ghc-tuned")), key=lambda s: s.time)


def companion(source: Path, suffix: str, small: bool = False) -> Optional[bytes]:
    large = not small and source.with_suffix(".bench.args").exists()
    prefix = ".bench" if large and suffix in (".args", ".stdout") else ""
    path = source.with_suffix(prefix + suffix)
    return path.read_bytes() if path.exists() else None


def execute(command: list[str], folder: Path, stdin: bytes, timeout: float) -> tuple[bytes, float]:
    """Starts no other process, since that would add milliseconds to the time."""
    pipes = {name: subprocess.PIPE for name in ("stdin", "stdout", "stderr")}
    start = time.perf_counter()
    with subprocess.Popen(command, cwd=folder, start_new_session=True, **pipes) as process:
        alarm = threading.Timer(timeout, os.killpg, (process.pid, signal.SIGKILL))
        alarm.start()
        try:
            output, errors = process.communicate(stdin)
            seconds = time.perf_counter() - start
        finally:
            alarm.cancel()
            if process.returncode is None:
                os.killpg(process.pid, signal.SIGKILL)
    if process.returncode != 0:
        problem = "timed out" if seconds >= timeout else f"exit status {process.returncode}"
        raise Broken(f"{shlex.join(command)}: {problem}\n{errors.decode(errors='replace')}")
    return output, seconds


def build(source: Path, name: str, scratch: Path, options: argparse.Namespace) -> float:
    compiler = CONTENDERS[name][0]
    if name == "kerr":
        command = [str(options.kerr.resolve()), *compiler[1:], *shlex.split(options.flags)]
    else:
        command = [*compiler, "-outputdir", str(scratch / f"{name}.objects")]
    command += shlex.split((companion(source, ".flags") or b"").decode())
    command += [source.name, "-o", str(scratch / name)]
    return execute(command, source.parent, b"", options.timeout)[1]


def measure(source: Path, scratch: Path, options: argparse.Namespace) -> Measurement:
    names = ["kerr"] if options.no_ghc else list(CONTENDERS)
    result = Measurement(source.stem)
    result.compile_seconds = {name: build(source, name, scratch, options) for name in names}
    result.runs = {count: {name: Samples() for name in names} for count in options.workers}

    arguments = shlex.split((companion(source, ".args", options.small) or b"").decode())
    stdin = companion(source, ".stdin") or b""
    expected = companion(source, ".stdout", options.small)
    # A child starts with its parent's peak memory, so a small parent measures that, in a first run.
    peak = scratch / "peak"
    gauge = ["time", "--format=%M", f"--output={peak}"]
    turns = [(count, name) for count in options.workers for name in names]
    for count, name in turns * (1 + options.runs):
        samples = result.runs[count][name]
        extra = shlex.split(options.rts) if name == "kerr" else CONTENDERS[name][1]
        command = [str(scratch / name), "+RTS", f"-N{count}", *extra, "-RTS", *arguments]
        command = command if samples.memory else gauge + command
        output, seconds = execute(command, source.parent, stdin, options.timeout)
        expected = output if expected is None else expected
        if output != expected:
            raise Broken(f"wrong output from {name} at -N{count}")
        if samples.memory:
            samples.seconds.append(seconds)
        else:
            samples.memory = int(peak.read_text()) / 1024

    report = scratch / "statistics.json"
    runtime = ["+RTS", *shlex.split(options.rts), f"--stats-json={report}", "-RTS"]
    execute([str(scratch / "kerr"), *runtime, *arguments], source.parent, stdin, options.timeout)
    result.statistics = json.loads(report.read_text())
    return result


def print_table(title: str, header: list[str], rows: list[list[object]]) -> None:
    """Prints Markdown. The floats are ratios, and each column of them gets a geometric mean."""
    means = [
        geometric_mean(column) if isinstance(column[0], float) else "" for column in zip(*rows)
    ]
    if any(means):
        rows = [*rows, ["geometric mean", *means[1:]]]
    cells = [[f"{c:.2f}" if isinstance(c, float) else str(c) for c in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(header, *cells)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    print(f"\n{title}\n")
    for row in [header, rule, *cells]:
        padded = [row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]
        print(f"| {' | '.join(padded)} |")


def print_runs(results: list[Measurement], workers: int, options: argparse.Namespace) -> None:
    header = ["program", "Kerr s", "Kerr MB"]
    if not options.no_ghc:
        header += ["GHC s", "GHC MB", "time ratio", "memory ratio"]
    base = max((count for count in options.workers if count < workers), default=workers)
    if workers != base:
        header += [f"Kerr speed-up on -N{base}"]
    rows = []
    for result in results:
        kerr = result.runs[workers]["kerr"]
        row: list[object] = [result.name, kerr.show_time(), f"{kerr.memory:.0f}"]
        if not options.no_ghc:
            best, default = result.best_ghc(workers), result.runs[workers]["ghc"]
            row += [best.show_time(), f"{default.memory:.0f}"]
            row += [kerr.time / best.time, kerr.memory / default.memory]
        if workers != base:
            row += [result.runs[base]["kerr"].time / kerr.time]
        rows.append(row)
    print_table(f"-N{workers}: median of {options.runs} runs ± half their range", header, rows)
    if not options.no_ghc:
        print_large_heap_ratio(results, workers)


def print_large_heap_ratio(results: list[Measurement], workers: int) -> None:
    """The peak of a program with little live data is mostly its nurseries."""
    large = {
        result.name: result.runs[workers]["kerr"].memory / result.runs[workers]["ghc"].memory
        for result in results
        if result.statistics["peak_live_bytes"] > LARGE_HEAP_MB * 10**6
    }
    if large:
        ratio = geometric_mean(large.values())
        print(f"\nMemory ratio with over {LARGE_HEAP_MB} MB live ({', '.join(large)}): {ratio:.2f}")


def print_model(results: list[Measurement]) -> None:
    rows = []
    for result in results:
        stats = result.statistics
        keys = ("work_seconds", "critical_path_seconds", "gc_elapsed_seconds", "gc_serial_seconds")
        bounds = [stats[f"modelled_speed_up_{cores}"] for cores in (16, 64)]
        live = f"{stats['peak_live_bytes'] / 10**6:.0f}"
        rows.append([result.name, live, *(f"{stats[key]:.3f}" for key in keys), *bounds])
    header = ["program", "live MB", "work s", "path s", "GC s", "serial GC s", "16 cores", "64 cores"]
    print_table("A model: the most speed-up that one run on every core allows", header, rows)


def print_compile_times(results: list[Measurement], with_ghc: bool) -> None:
    rows = []
    for result in results:
        seconds = result.compile_seconds
        row: list[object] = [result.name, f"{seconds['kerr']:.2f}"]
        if with_ghc:
            row += [f"{seconds['ghc']:.2f}", seconds["kerr"] / seconds["ghc"]]
        rows.append(row)
    header = ["program", "Kerr s", "GHC s", "ratio"]
    print_table("Compile time, one run", header[: len(rows[0])], rows)


def parse_options() -> argparse.Namespace:
    def counts(text: str) -> list[int]:
        return [int(count) for count in text.split(",")]

    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("paths", nargs="*", type=Path, default=[SOURCE / "bench" / "programs"])
    add("--kerr", type=Path, default=SOURCE / "build" / "kerr")
    add("--runs", type=int, default=5)
    add("--workers", type=counts, default=[1, 2], help="worker counts (default 1,2)")
    add("--flags", default="", help="for kerr build, as in --flags=-O0")
    add("--rts", default="", help="runtime options for Kerr, as in --rts=-A4m")
    add("--small", action="store_true", help="use NAME.args even if NAME.bench.args exists")
    add("--no-ghc", action="store_true", help="measure Kerr alone")
    add("--timeout", type=float, default=600, help="seconds for one command")
    add("--json", type=Path, help="also write every sample to this file")
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    for path in options.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")
    if not shutil.which("time"):
        parser.error("GNU time is missing; on Debian: apt install time")
    if not options.no_ghc and not shutil.which("ghc"):
        parser.error("GHC is missing; use --no-ghc, or: apt install ghc libghc-parallel-dev")
    return options


def find_programs(path: Path) -> list[Path]:
    """A file with a capitalised name and no expected output is a module, unless it is Main."""
    if not path.is_dir():
        return [path.resolve()]
    found = sorted([*path.glob("*.hs"), *path.glob("*.lhs")])
    return [
        source.resolve()
        for source in found
        if source.stem == "Main" or not source.stem[0].isupper() or companion(source, ".stdout")
    ]


def main() -> int:
    options = parse_options()
    sources = [source for path in options.paths for source in find_programs(path)]
    if not sources:
        sys.exit("there is no Haskell program there")
    os.environ.pop("GHCRTS", None)
    results = []
    for source in sources:
        print(f"measuring {source.stem}", file=sys.stderr)
        with tempfile.TemporaryDirectory(prefix="kerr-bench-") as scratch:
            os.environ["XDG_CACHE_HOME"] = f"{scratch}/cache"  # So that each build is clean.
            try:
                results.append(measure(source, Path(scratch), options))
            except Broken as error:
                print(f"{source.stem} FAILED: {error}", file=sys.stderr)
    if results:
        for workers in options.workers:
            print_runs(results, workers, options)
        print_model(results)
        print_compile_times(results, not options.no_ghc)
    if not options.no_ghc:
        print("\nGHC's time is the better of its defaults and -feager-blackholing +RTS -A32m.")
        print("Its peak memory is with its defaults. A ratio is Kerr over GHC.")
    if options.json:
        options.json.write_text(json.dumps([asdict(result) for result in results], indent=1))
    if len(results) < len(sources):
        print(f"\n{len(sources) - len(results)} programs failed, and are not in the tables.")
    return 0 if len(results) == len(sources) else 1


if __name__ == "__main__":
    sys.exit(main())
