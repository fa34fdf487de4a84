"""The cache of executables."""

import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness.support import Sandbox, require


def compiles(box: Sandbox, expected: str, *flags: str, **environment: str) -> bool:
    """Runs app.hs, and says whether the C compiler was needed."""
    result = box.kerr("run", "-O0", "-v", *flags, "app.hs", **environment)
    return "compiling C" in result.exits(0).prints(f"{expected}\n").stderr


def executables(box: Sandbox) -> list[Path]:
    return sorted((box.folder / "cache" / "kerr").glob("*.exe"))


def test_key_covers_every_input(box: Sandbox) -> None:
    box.write("app.hs", "{-# LANGUAGE CPP #-}\nimport Part\nmain = print (part + N)\n")
    part = box.write("far/Part.hs", "module Part where\npart = 10 :: Int\n")
    require(compiles(box, "11", "-ifar", "-DN=1"), "an empty cache gave a hit")
    require(not compiles(box, "11", "-ifar", "-DN=1"), "an unchanged program was compiled again")
    require(compiles(box, "12", "-ifar", "-DN=2"), "a flag is not in the key")

    old = part.stat()
    part.write_text("module Part where\npart = 20 :: Int\n")
    os.utime(part, ns=(old.st_atime_ns, old.st_mtime_ns))
    require(compiles(box, "21", "-ifar", "-DN=1"), "an import is not in the key")

    box.write("Part.hs", "module Part where\npart = 30 :: Int\n")
    require(compiles(box, "31", "-ifar", "-DN=1"), "a failed search is not in the key")


def test_build_reuses_an_executable(box: Sandbox) -> None:
    def builds(expected: str) -> bool:
        log = box.kerr("build", "-O0", "-v", "app.hs").exits(0).stderr
        box.run("./app").exits(0).prints(f"{expected}\n")
        return "compiling C" in log

    box.write("app.hs", "main = print 1\n")
    require(builds("1"), "an empty cache gave a hit")
    first = (box.folder / "app").read_bytes()
    (box.folder / "app").unlink()
    require(not builds("1"), "an unchanged program was compiled again")
    require((box.folder / "app").read_bytes() == first, "the copy differs from the original")
    box.write("app.hs", "main = print 2\n")
    require(builds("2"), "an edit was missed")


def test_key_covers_the_c_compiler(box: Sandbox) -> None:
    box.write("app.hs", "main = print 1\n")
    for version in ("first", "second"):
        script = f'#!/bin/sh\n# {version}\nexec {box.settings.configured("CC")} "$@"\n'
        wrapper = box.write("wrapper", script)
        wrapper.chmod(0o755)
        require(compiles(box, "1", KERR_CC=str(wrapper)), "the C compiler is not in the key")


def test_runs_at_once_and_damage(box: Sandbox) -> None:
    box.write("app.hs", "main = print 1\n")
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda _: compiles(box, "1"), range(3)))
    folder = box.folder / "cache" / "kerr"
    require(folder.stat().st_mode & 0o077 == 0, "the cache is not private")
    require(len(list(folder.iterdir())) == 2, "expected one executable and one list of inputs")

    for listing in folder.glob("*.inputs"):
        listing.write_text("")
    box.write("app.hs", "main = print 2\n")
    require(compiles(box, "2"), "a damaged list gave a hit")


def test_damaged_executable(box: Sandbox) -> None:
    box.write("app.hs", "main = print 1\n")
    compiles(box, "1")
    [entry] = executables(box)
    box.write("app.hs", "main = print 2\n")
    compiles(box, "2")
    [other] = set(executables(box)) - {entry}
    box.write("app.hs", "main = print 1\n")
    whole = entry.read_bytes()
    half = len(whole) // 2
    damages = {
        "zeros": whole[:4096] + bytes(len(whole) - 4096),
        "a flipped bit": whole[:half] + bytes([whole[half] ^ 1]) + whole[half + 1 :],
        "a cut": whole[:half],
        "another program": other.read_bytes(),
    }
    for name, damaged in damages.items():
        entry.write_bytes(damaged)
        require(compiles(box, "1"), f"an entry with {name} was trusted")
    require(not compiles(box, "1"), "the entry was not mended")


def test_unusable_cache(box: Sandbox) -> None:
    box.write("app.hs", "main = print 1\n")
    compiles(box, "1", XDG_CACHE_HOME=str(box.write("a-file", "")))
    shared = box.folder / "cache" / "kerr"
    shared.mkdir(parents=True)
    shared.chmod(0o777)
    compiles(box, "1")
    require(not executables(box), "a cache that others can write to was used")


def test_size_is_bounded(box: Sandbox) -> None:
    box.write("app.hs", "main = print 1\n")
    compiles(box, "1")
    [first] = executables(box)
    os.utime(first, (0, 0))
    room_for_one = str(1.5 * first.stat().st_size / 2**20)
    box.write("app.hs", "main = print 2\n")
    compiles(box, "2", KERR_CACHE_MB=room_for_one)
    require(len(executables(box)) == 1 and not first.exists(), "the older entry was not evicted")
    box.write("app.hs", "main = print 3\n")
    compiles(box, "3", KERR_CACHE_MB="0")
    require(not executables(box), "a cache of size 0 holds something")
