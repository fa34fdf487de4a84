#!/usr/bin/env python3
"""Measures what statistics and traces cost, when they are on and when they are off."""

import argparse
import os
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True

from calls import TIMEOUT, medians, workload
from compare import SOURCE, Broken, execute, find_programs, print_table

MODES = {
    "off": [],
    "-l": ["-l"],
    "--trace": ["--trace=trace.json"],
    "-s": ["-s"],
}


def measure(source: Path, options: argparse.Namespace, scratch: Path) -> list[object]:
    for kerr, executable in ((options.kerr, "usual"), (options.baseline, "baseline")):
        execute([kerr, "build", str(source), "-o", executable], scratch, b"", TIMEOUT)
    arguments, expected = workload(source, small=False)
    commands = [["./baseline", *arguments]]
    commands += [["./usual", *arguments, "+RTS", *flags] for flags in MODES.values()]
    baseline, *others = medians(commands, scratch, expected, options.runs)
    return [source.stem, f"{baseline:.3f}", *(seconds / baseline for seconds in others)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kerr", type=os.path.abspath)
    parser.add_argument("baseline", type=os.path.abspath, help="a kerr built with KERR_NO_EVENTS")
    parser.add_argument("--runs", type=int, default=9)
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    sources = find_programs(SOURCE / "bench" / "programs")
    with tempfile.TemporaryDirectory(prefix="kerr-bench-") as scratch:
        rows = [measure(source, options, Path(scratch)) for source in sources]
    title = f"Every core: median of {options.runs} runs, as ratios to a runtime with no event hooks"
    print_table(title, ["program", "no hooks s", *MODES], rows)


if __name__ == "__main__":
    try:
        main()
    except Broken as error:
        sys.exit(str(error))
