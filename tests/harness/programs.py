"""Tests that are Haskell files: programs to run, programs to reject, and the libraries."""

import re
import shlex
from functools import partial
from pathlib import Path

from harness.support import SOURCE, Case, Result, Sandbox, decode, require

EXPECTATIONS = (".stdout", ".stderr", ".status", ".cycle")


def companion(source: Path, suffix: str) -> bytes:
    path = source.with_suffix(suffix)
    return path.read_bytes() if path.exists() else b""


def words(source: Path, suffix: str) -> list[str]:
    return shlex.split(decode(companion(source, suffix)))


def lines(source: Path, suffix: str) -> list[str]:
    return [line for line in decode(companion(source, suffix)).splitlines() if line]


def has_expectation(source: Path) -> bool:
    return any(source.with_suffix(suffix).exists() for suffix in EXPECTATIONS)


def check_cycle(source: Path, result: Result) -> None:
    result.complains(f"{source.stem}: <<loop>>")
    for row in lines(source, ".cycle"):
        binding, line = row.split()
        place = re.compile(rf"{re.escape(source.name)}:{line}\b")
        name = re.compile(rf"(?<![\w']){re.escape(binding)}(?![\w'])")
        found = any(
            place.search(text) and name.search(place.sub("", text))
            for text in result.stderr.splitlines()
        )
        result.require(found, f"no line of the report has {binding} and {source.name}:{line}")


def check_run(source: Path, result: Result) -> None:
    loops = source.with_suffix(".cycle").exists()
    status = companion(source, ".status")
    result.exits(int(status) if status else 1 if loops else 0)
    if not loops or source.with_suffix(".stdout").exists():
        result.prints(decode(companion(source, ".stdout")))
    result.complains(*lines(source, ".stderr"))
    if loops:
        check_cycle(source, result)
    elif not source.with_suffix(".stderr").exists():
        result.require("<<loop>>" not in result.stderr, "a sound program got a cycle report")


def run_program(source: Path, sandbox: Sandbox) -> None:
    require(has_expectation(source), f"it has none of {', '.join(EXPECTATIONS)}")
    settings = sandbox.settings
    (sandbox.folder / source.name).symlink_to(source)  # Reports quote the source.
    if settings.emit_optimised:
        flags = ["--dump-c", "--check-core", *words(source, ".flags")]
        sandbox.run(sandbox.executable, "build", *flags, source.name, cwd=source.parent).exits(0)
    for level in settings.levels:
        executable = sandbox.folder / f"O{level}" / source.stem
        executable.parent.mkdir()
        flags = [f"-O{level}", "--check-core", *words(source, ".flags")]
        flags += [f"--calls={settings.calls}"] if settings.calls else []
        build = [sandbox.executable, "build", *flags, source.name, "-o", executable]
        sandbox.run(*build, cwd=source.parent).exits(0)
        for workers in settings.workers * settings.repeat:
            runtime = ["+RTS", f"-N{workers}", *settings.runtime_options, "-RTS"]
            command = [executable, *runtime, *words(source, ".args")]
            check_run(source, sandbox.run(*command, stdin=companion(source, ".stdin")))


def reject_program(source: Path, sandbox: Sandbox) -> None:
    expected = lines(source, ".stderr")
    require(expected, "it has no .stderr file")
    command = [sandbox.executable, "check", *words(source, ".flags"), source.name]
    sandbox.run(*command, cwd=source.parent).exits(1).complains("error: ", *expected)


def check_library(source: Path, sandbox: Sandbox) -> None:
    """A compilation checks only the library code that it reaches, so check it all here."""
    sandbox.kerr("check", source).exits(0)


def sources(folder: Path) -> list[Path]:
    """A file with a capitalised name and no expectation is a module that a test imports."""
    found = [*folder.rglob("*.hs"), *folder.rglob("*.lhs")]
    return sorted(path for path in found if has_expectation(path) or not path.name[0].isupper())


def find() -> list[Case]:
    kinds = [
        ("lib", "lib", check_library),
        ("errors", "tests/errors", reject_program),
        ("programs", "tests/programs", run_program),
        ("bench", "bench/programs", run_program),
        ("examples", "examples", run_program),
    ]
    cases = []
    for prefix, place, action in kinds:
        folder = SOURCE / place
        for path in sorted(folder.rglob("*.hs")) if action is check_library else sources(folder):
            name = f"{prefix}/{path.relative_to(folder).with_suffix('')}"
            cases.append(Case(name, partial(action, path)))
    return cases
