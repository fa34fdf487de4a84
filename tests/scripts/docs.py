"""Runs the commands that the manual shows.

In a `console` block, a line that starts with "$ " is a command and what follows is its output, in
which "..." stands for anything. A `haskell` block whose first line is "-- NAME.hs" is that file.
"""

import os
import re

from harness.support import SOURCE, Sandbox, require

PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]


def blocks(page: str, language: str) -> list[str]:
    return re.findall(rf"^```{language}\n(.*?)^```$", page, re.MULTILINE | re.DOTALL)


def check_command(box: Sandbox, command: str, expected: str) -> None:
    path = f"{box.settings.build}{os.pathsep}{os.environ['PATH']}"
    result = box.run("sh", "-c", f"exec 2>&1; {command}", PATH=path)
    pattern = ".*".join(map(re.escape, expected.strip().split("...")))
    matches = re.fullmatch(pattern, result.stdout.strip(), re.DOTALL)
    result.require(matches, f"the manual shows:\n{expected}but it printed:\n{result.stdout}")


def test_commands(box: Sandbox) -> None:
    (box.folder / "examples").symlink_to(SOURCE / "examples")
    commands = 0
    for page in (path.read_text(encoding="utf-8") for path in PAGES):
        for block in blocks(page, "haskell"):
            if named := re.match(r"-- (\w+\.hs)\n", block):
                box.write(named[1], block)
        for block in blocks(page, "console"):
            for exchange in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
                check_command(box, *exchange.split("\n", 1))
                commands += 1
    require(commands > 0, "the manual shows no command")


def test_runtime_options_are_listed(box: Sandbox) -> None:
    box.write("idle.hs", "main = return ()\n")
    listing = box.kerr("run", "-O0", "idle.hs", "+RTS", "--help").exits(0).stdout
    options = re.findall(r"^  (--[\w-]+|-[A-Z]|-[a-z]+[A-Z]?\b)", listing, re.MULTILINE)
    manual = "".join(path.read_text(encoding="utf-8") for path in PAGES)
    missing = [option for option in options if f"`{option}" not in manual]
    require(options and not missing, f"the manual lacks {missing}")


def test_links(_: Sandbox) -> None:
    for path in PAGES:
        prose = re.sub(r"```.*?```|`.*?`", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
        for target in re.findall(r"\]\(([^):#]+)[#)]", prose):
            require((path.parent / target).exists(), f"{path.name} links to missing {target}")
