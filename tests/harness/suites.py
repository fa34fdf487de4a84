"""The Criterion suites."""

import re
from functools import partial

from harness.support import Case, Sandbox, require, shorten


def run_suite(name: str, sandbox: Sandbox) -> int:
    executable = sandbox.settings.build / "tests" / name
    require(executable.exists(), f"{executable} is not built; 'make check' builds it")
    result = sandbox.run(executable, "--jobs=1", "--color=never")
    result.exits(0)
    counts = re.search(r"Tested: (\d+) \| Passing: (\d+)", result.stderr)
    require(counts and counts[1] == counts[2] != "0", shorten(result.stderr))
    return int(counts[2])


def find() -> list[Case]:
    return [
        Case(f"unit/{part}", partial(run_suite, f"{part}_tests"))
        for part in ("runtime", "compiler")
    ]
