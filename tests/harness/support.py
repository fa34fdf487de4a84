"""What every test uses: a scratch folder, a way to run commands, and assertions."""

import difflib
import os
import re
import shlex
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional, Union

SOURCE = Path(__file__).resolve().parents[2]
SANITIZER_REPORT = re.compile(r"(Thread|Address|Leak|UndefinedBehavior)Sanitizer|: runtime error: ")

Word = Union[str, Path]


class Failure(Exception):
    """A test's expectation was not met."""


def require(condition: object, message: str) -> None:
    if not condition:
        raise Failure(message)


def shorten(text: str, limit: int = 60) -> str:
    lines = [line[:300] for line in text.splitlines()]
    if len(lines) > limit:
        lines[limit:] = [f"... and {len(lines) - limit} more lines"]
    return "\n".join(lines)


@dataclass
class Settings:
    build: Path
    levels: list[str]
    emit_optimised: bool
    calls: Optional[str]
    workers: list[str]
    repeat: int
    runtime_options: list[str]
    timeout: float

    def configured(self, variable: str) -> str:
        """The value that configure gave to a Makefile variable."""
        makefile = (self.build / "Makefile").read_text()
        found = re.search(rf"^{variable} =(.*)$", makefile, re.MULTILINE)
        return found[1].strip() if found else ""


@dataclass
class Result:
    command: str
    status: int
    stdout: str
    stderr: str

    def require(self, condition: object, message: str) -> "Result":
        require(condition, f"{self.command}\n{message}\n{shorten(self.stderr)}")
        return self

    def exits(self, status: int) -> "Result":
        return self.require(self.status == status, f"exit status {self.status}, not {status}")

    def prints(self, expected: str) -> "Result":
        if self.stdout == expected:
            return self
        lines = [text.splitlines(keepends=True) for text in (expected, self.stdout)]
        difference = "".join(difflib.unified_diff(lines[0], lines[1], "expected", "printed", n=1))
        return self.require(False, shorten(difference))

    def complains(self, *parts: str) -> "Result":
        for part in parts:
            self.require(part in self.stderr, f"standard error lacks: {part}")
        return self


@dataclass
class Sandbox:
    """One test's own folder, which also holds its cache of executables."""

    settings: Settings
    folder: Path

    @property
    def executable(self) -> Path:
        return self.settings.build / "kerr"

    def environment(self, **changes: str) -> dict[str, str]:
        return {**os.environ, "XDG_CACHE_HOME": str(self.folder / "cache"), **changes}

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def run(
        self, *words: Word, cwd: Optional[Path] = None, stdin: bytes = b"", **environment: str
    ) -> Result:
        """Runs a command. A hang or a sanitizer's report fails the test."""
        command = shlex.join(map(str, words))
        try:
            done = subprocess.run(
                words,
                cwd=cwd or self.folder,
                env=self.environment(**environment),
                input=stdin,
                capture_output=True,
                timeout=self.settings.timeout,
            )
        except subprocess.TimeoutExpired as error:
            raise Failure(f"{command}\nstill running after {error.timeout:.0f} s") from None
        result = Result(command, done.returncode, decode(done.stdout), decode(done.stderr))
        return result.require(not SANITIZER_REPORT.search(result.stderr), "a sanitizer reported:")

    def kerr(self, *words: Word, **environment: str) -> Result:
        return self.run(self.executable, *words, cwd=None, stdin=b"", **environment)


def decode(data: bytes) -> str:
    return data.decode("utf-8", "backslashreplace")


@dataclass
class Case:
    name: str
    # Raises Failure, or returns how many tests passed: None for one, and 0 if a tool is missing.
    action: Callable[[Sandbox], Optional[int]]
