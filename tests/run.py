#!/usr/bin/env python3
"""Runs Kerr's tests. docs/contributing.md describes each kind."""

import argparse
import os
import sys
import tempfile
import time
import traceback
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from pathlib import Path

sys.dont_write_bytecode = True

from harness import programs, scripts, suites
from harness.support import SOURCE, Case, Failure, Sandbox, Settings


@dataclass
class Outcome:
    name: str
    passed: int
    failure: str
    seconds: float


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("names", nargs="*", help="run only the tests whose names contain one of these")
    add("--build", type=Path, default=SOURCE / "build", help="the build folder")
    add("--skip", action="append", default=[], help="leave out tests whose names start so")
    add("--list", action="store_true", help="print the names of the tests, and run none")
    add("-j", "--jobs", type=int, default=len(os.sched_getaffinity(0)))
    add("-v", "--verbose", action="store_true", help="also print each test that passes")
    add("--levels", default="0,2", help="optimisation levels for programs (default 0,2)")
    add("--emit-optimised", action="store_true", help="also optimise programs, as far as C")
    add("--calls", help="the scheme of tail calls for programs: jump, trampoline, appel or mta")
    add("--workers", default="1,2,8", help="worker counts for programs (default 1,2,8)")
    add("--repeat", type=int, default=1, help="runs of a program at each worker count")
    add("--rts", default="", help="further runtime options, as in --rts='-A64k -c'")
    add("--timeout", type=float, default=300, help="seconds before a command counts as hung")
    return parser.parse_args()


def select(arguments: argparse.Namespace) -> list[Case]:
    def is_wanted(name: str) -> bool:
        named = not arguments.names or any(part in name for part in arguments.names)
        return named and not name.startswith(tuple(arguments.skip))

    cases = [*suites.find(), *scripts.find(), *programs.find()]
    return [case for case in cases if is_wanted(case.name)]


def perform(case: Case, settings: Settings) -> Outcome:
    start = time.monotonic()
    passed, failure = 0, ""
    with tempfile.TemporaryDirectory(prefix="kerr-test-") as folder:
        try:
            count = case.action(Sandbox(settings, Path(folder)))
            passed = 1 if count is None else count
        except Failure as error:
            failure = str(error)
        except Exception:
            failure = traceback.format_exc()
    return Outcome(case.name, passed, failure, time.monotonic() - start)


def report(outcome: Outcome, verbose: bool) -> None:
    if outcome.failure:
        details = outcome.failure.rstrip().replace("\n", "\n    ")
        print(f"FAIL {outcome.name}\n    {details}", flush=True)
    elif outcome.passed == 0:
        print(f"skip {outcome.name}: it needs ./bootstrap packages viewers", flush=True)
    elif verbose:
        print(f"ok   {outcome.name} ({outcome.seconds:.1f} s)", flush=True)


def main() -> int:
    arguments = parse_arguments()
    cases = select(arguments)
    if not cases:
        sys.exit("no test has such a name; try --list")
    if arguments.list:
        print("\n".join(case.name for case in cases))
        return 0
    settings = Settings(
        build=arguments.build.resolve(),
        levels=arguments.levels.split(","),
        emit_optimised=arguments.emit_optimised,
        calls=arguments.calls,
        workers=arguments.workers.split(","),
        repeat=arguments.repeat,
        runtime_options=arguments.rts.split(),
        timeout=arguments.timeout,
    )
    passed = failed = 0
    pool = ThreadPoolExecutor(arguments.jobs)
    try:
        for future in as_completed([pool.submit(perform, case, settings) for case in cases]):
            outcome = future.result()
            report(outcome, arguments.verbose)
            passed += outcome.passed
            failed += bool(outcome.failure)
    finally:
        pool.shutdown(cancel_futures=True)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
