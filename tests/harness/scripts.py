"""Tests written in Python: each test_* function in tests/scripts/ is given a Sandbox."""

import importlib

from harness.support import SOURCE, Case


def find() -> list[Case]:
    cases = []
    for path in sorted((SOURCE / "tests" / "scripts").glob("*.py")):
        module = importlib.import_module(f"scripts.{path.stem}")
        for name, function in vars(module).items():
            if name.startswith("test_"):
                cases.append(Case(f"{path.stem}/{name.removeprefix('test_')}", function))
    return cases
