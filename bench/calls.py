#!/usr/bin/env python3
"""Measures how soon a program starts, and compares the four schemes of tail calls."""

import argparse
import os
import shlex
import shutil
import sys
import tempfile
from pathlib import Path
from statistics import median

sys.dont_write_bytecode = True

from compare import SOURCE, Broken, companion, execute, find_programs, print_table

TIMEOUT = 1800
SCHEMES = ["jump", "trampoline", "appel", "mta"]
CALL_FLAGS = {
    "C call and return": ["-DPLAIN_CALLS"],
    "jump": ["-DKERR_TAIL_CALLS"],
    "trampoline": [],
    "stack check (appel)": ["-DKERR_CALLS_APPEL"],
}


def timed(command: list[str], folder: Path, expected: bytes) -> float:
    output, seconds = execute(command, folder, b"", TIMEOUT)
    if output != expected:
        raise Broken(f"wrong output from {shlex.join(command)}")
    return seconds


def medians(commands: list[list[str]], folder: Path, expected: bytes, runs: int) -> list[float]:
    """The commands take turns, so that a change in the machine's load falls on all of them."""
    rounds = [[timed(command, folder, expected) for command in commands] for _ in range(runs)]
    return [median(samples) for samples in zip(*rounds)]


def workload(source: Path, small: bool) -> tuple[list[str], bytes]:
    arguments = shlex.split((companion(source, ".args", small) or b"").decode())
    return arguments, companion(source, ".stdout", small) or b""


def with_cache(cache: Path, *command: str) -> list[str]:
    return ["env", f"XDG_CACHE_HOME={cache}", *command]


def measure_start(options: argparse.Namespace, scratch: Path) -> None:
    (scratch / "hello.hs").write_text('main = putStrLn "hello"\n')
    warm = with_cache(scratch / "warm", options.kerr, "run", "hello.hs")
    timed(warm, scratch, b"hello\n")
    execute([options.kerr, "build", "hello.hs"], scratch, b"", TIMEOUT)
    rounds = []
    for run in range(4 * options.runs):
        cold = with_cache(scratch / f"cold{run}", options.kerr, "run", "-O0", "hello.hs")
        commands = [cold, ["env", "runghc", "hello.hs"], warm, ["env", "./hello"]]
        rounds.append([1000 * timed(command, scratch, b"hello\n") for command in commands])
    empty, runghc, cached, alone = map(median, zip(*rounds))
    rows: list[list[object]] = [
        ["kerr run -O0, empty cache", f"{empty:.1f}", f"{empty / runghc:.2f} of runghc"],
        ["runghc", f"{runghc:.1f}", ""],
        ["kerr run, cached", f"{cached:.1f}", f"{cached - alone:.1f} ms over the executable"],
        ["the executable", f"{alone:.1f}", ""],
    ]
    print_table("A one-line program", ["command", "ms", "comparison"], rows)


def measure_unoptimised(options: argparse.Namespace, scratch: Path) -> None:
    rows: list[list[object]] = []
    for source in find_programs(SOURCE / "bench" / "programs"):
        arguments, expected = workload(source, options.small)
        cache = scratch / f"{source.stem}.cache"
        command = with_cache(cache, options.kerr, "run", "-O0", "+RTS", "-N1", "-RTS", str(source))
        kerr = timed([*command, *arguments], scratch, expected)
        runghc = timed(["runghc", str(source), *arguments], scratch, expected)
        rows.append([source.stem, f"{kerr:.2f}", f"{runghc:.2f}", runghc / kerr])
    header = ["program", "kerr run -O0 s", "runghc s", "times faster"]
    print_table("Compiled and run once, on one worker, with an empty cache", header, rows)


def measure_schemes(options: argparse.Namespace, scratch: Path) -> None:
    tables: dict[str, list[list[object]]] = {count: [] for count in options.workers.split(",")}
    sources = [*find_programs(SOURCE / "bench" / "programs"), SOURCE / "bench/calls/rewriter.hs"]
    for source in sources:
        print(f"measuring {source.stem}", file=sys.stderr)
        for scheme in SCHEMES:
            build = [options.kerr, "build", f"--calls={scheme}", str(source), "-o", scheme]
            execute(build, scratch, b"", TIMEOUT)
        arguments, expected = workload(source, options.small)
        for count, rows in tables.items():
            commands = [[f"./{s}", "+RTS", f"-N{count}", "-RTS", *arguments] for s in SCHEMES]
            jump, *others = medians(commands, scratch, expected, options.runs)
            rows.append([source.stem, f"{jump:.3f}", *(seconds / jump for seconds in others)])
    for count, rows in tables.items():
        title = f"-N{count}: median of {options.runs} runs, as ratios to jump"
        print_table(title, ["program", "jump s", *SCHEMES[1:]], rows)


def measure_call_cost(options: argparse.Namespace, scratch: Path) -> None:
    calls = SOURCE / "reducer" / "calls"
    files = [SOURCE / "bench/calls/call_cost.c", calls / "trampoline.c", calls / "appel.c"]
    compiler = ["cc", "-O2", "-fno-pie", "-no-pie", f"-I{SOURCE}", f"-I{SOURCE / 'include'}"]
    for number, flags in enumerate(CALL_FLAGS.values()):
        execute([*compiler, *flags, *map(str, files), "-o", f"cost{number}"], scratch, b"", TIMEOUT)
    rounds = [
        [float(execute([f"./cost{n}"], scratch, b"", TIMEOUT)[0]) for n in range(len(CALL_FLAGS))]
        for _ in range(options.runs)
    ]
    costs = [median(samples) for samples in zip(*rounds)]
    rows: list[list[object]] = [
        [name, f"{cost:.2f}", f"{cost / costs[0]:.2f}"] for name, cost in zip(CALL_FLAGS, costs)
    ]
    print_table("One call with six arguments", ["kind", "ns", "ratio to a C call"], rows)


PARTS = {
    "start": measure_start,
    "schemes": measure_schemes,
    "cost": measure_call_cost,
    "unoptimised": measure_unoptimised,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("parts", nargs="*", default=list(PARTS), help=f"some of: {', '.join(PARTS)}")
    add("--kerr", default=str(SOURCE / "build" / "kerr"), type=os.path.abspath)
    add("--runs", type=int, default=5)
    add("--workers", default="1,2", help="worker counts for the schemes (default 1,2)")
    add("--small", action="store_true", help="use NAME.args, not NAME.bench.args")
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    for part in options.parts:
        if part not in PARTS:
            parser.error(f"there is no part '{part}'")
        if part in ("start", "unoptimised") and not shutil.which("runghc"):
            parser.error(f"'{part}' needs runghc; on Debian: apt install ghc libghc-parallel-dev")
    for part in options.parts:
        with tempfile.TemporaryDirectory(prefix="kerr-bench-") as scratch:
            try:
                PARTS[part](options, Path(scratch))
            except Broken as error:
                sys.exit(f"{part} FAILED: {error}")


if __name__ == "__main__":
    main()
