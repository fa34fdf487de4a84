#!/usr/bin/env python3
"""Measures how blackholes and cycle detection scale, and says whether each goal is met."""

import argparse
import json
import shlex
import shutil
import sys
import tempfile
from pathlib import Path
from statistics import median

sys.dont_write_bytecode = True

from compare import SOURCE, Broken, companion, execute, find_programs, print_table

TIMEOUT = 600


def row(measure: str, value: float, limit: float) -> list[object]:
    return [measure, f"{value:.3f}", f"{limit:g}", "met" if value <= limit else "MISSED"]


def stress(kerr: str, shape: str, size: int, graphs: int, prefix: tuple[str, ...] = ()) -> dict:
    options = f"--json --workers 2 --shape {shape} --size {size} --graphs {graphs}".split()
    output, _ = execute([*prefix, kerr, "stress", *options], SOURCE, b"", TIMEOUT)
    return json.loads(output)["shapes"][shape]


def detection(kerr: str, tasks: int) -> list[object]:
    microseconds = stress(kerr, "ring", tasks, 200)["detection_microseconds"]["p50"]
    return row(f"cycle of {tasks} tasks: median ms to the report", microseconds / 1000, 1)


def crowd_memory(kerr: str, scratch: Path) -> list[object]:
    peak = scratch / "peak"
    stress(kerr, "hot", 100_000, 1, ("time", "--format=%M", f"--output={peak}"))
    return row("100,000 tasks waiting at once: peak MB", int(peak.read_text()) / 1024, 256)


def growth(kerr: str, shape: str, runs: int) -> list[object]:
    pairs = [[stress(kerr, shape, n, 1)["seconds"] for n in (10_000, 100_000)] for _ in range(runs)]
    short, long = map(median, zip(*pairs))
    return row(f"{shape} of 100,000 against 10,000: time ratio", long / short, 15)


def slowdown(kerr: str, source: Path, scratch: Path, runs: int) -> list[object]:
    executable = str(scratch / source.stem)
    execute([kerr, "build", str(source), "-o", executable], scratch, b"", TIMEOUT)
    arguments = shlex.split((companion(source, ".args") or b"").decode())

    def seconds(workers: int) -> float:
        command = [executable, *arguments, "+RTS", f"-N{workers}"]
        output, elapsed = execute(command, scratch, b"", TIMEOUT)
        if output != companion(source, ".stdout"):
            raise Broken(f"wrong output from {shlex.join(command)}")
        return elapsed

    one, two = map(median, zip(*[(seconds(1), seconds(2)) for _ in range(runs)]))
    return row(f"{source.stem} at -N2 against -N1: time ratio", two / one, 2)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kerr", type=Path, default=SOURCE / "build" / "kerr")
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    if not shutil.which("time"):
        parser.error("GNU time is missing; on Debian: apt install time")
    kerr = str(options.kerr.resolve())
    with tempfile.TemporaryDirectory(prefix="kerr-bench-") as folder:
        rows = [detection(kerr, tasks) for tasks in (2, 10, 100)]
        rows += [crowd_memory(kerr, Path(folder))]
        rows += [growth(kerr, shape, options.runs) for shape in ("convoy", "ring")]
        for source in find_programs(SOURCE / "tests" / "programs" / "contention"):
            rows += [slowdown(kerr, source, Path(folder), options.runs)]
    header = ["measure", "value", "at most", "goal"]
    print_table(f"Two workers; ratios are of the medians of {options.runs} runs", header, rows)
    return 1 if any("MISSED" in cells for cells in rows) else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except Broken as error:
        sys.exit(str(error))
