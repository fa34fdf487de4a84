"""kerr fetch, with stand-ins for apt-get and cabal that copy from a folder."""

import os
import signal
import subprocess
from pathlib import Path

from harness.support import Sandbox, require

APT = """#!/bin/sh
echo "$*" >>"$ARCHIVE/calls"
for last; do :; done
case " $* " in
*" indextargets "*) printf 'file:/main stable main\\nfile:/vendor nodistro main\\n' ;;
*" update "*) for word; do case $word in *sourcelist=*) cp "${word#*=}" "$ARCHIVE/list";; esac; done ;;
*) [ -p "$ARCHIVE/$last" ] && echo >"$ARCHIVE/$last" && exec sleep 1000
   cp -r "$ARCHIVE/$last" . ;;
esac
"""
CABAL = '#!/bin/sh\necho "cabal $*" >>"$ARCHIVE/calls"\ncp -r "$ARCHIVE/hackage-${2%% *}" .\n'

APP = """name: app
version: 1
executable app
  main-is: Main.hs
  build-depends: base, containers, Top >= 2
test-suite slow
  main-is: Main.hs
  build-depends: nowhere
"""

# What the first release of kerr.lock looked like. Every later Kerr must read it.
FORMAT_1 = """\
-- What `kerr fetch` put in vendor/. It will fetch the same again.
format: 1

package leaf
  version: 2.0
  client: cabal
  sha256: SUM
"""


def publish(box: Sandbox, folder: str, name: str, depends: str = "base") -> None:
    module = name.capitalize()
    cabal = f"name: {name}\nversion: 2.0\nlibrary\n  exposed-modules: {module}\n"
    box.write(f"archive/{folder}/{name}.cabal", f"{cabal}  build-depends: {depends}\n")
    box.write(f"archive/{folder}/{module}.hs", f'module {module} where\n{name.lower()} = "{name}"\n')


def clients(box: Sandbox) -> dict[str, str]:
    for name, script in (("apt-get", APT), ("dpkg-source", "#!/bin/sh\n"), ("cabal", CABAL)):
        box.write(f"bin/{name}", script).chmod(0o755)
    publish(box, "haskell-top", "Top", "inner, leaf < 3")
    publish(box, "ghc/libraries/inner", "inner")
    publish(box, "hackage-leaf", "leaf")
    return {"PATH": f"{box.folder / 'bin'}:{os.environ['PATH']}", "ARCHIVE": str(box.folder / "archive")}


def checksum(box: Sandbox, folder: Path) -> str:
    script = "find . -type f | LC_ALL=C sort | xargs sha256sum | sha256sum"
    return box.run("sh", "-c", script, cwd=folder).stdout.split()[0]


def test_a_project(box: Sandbox) -> None:
    setting = clients(box)
    box.write("app.cabal", APP)
    box.write("Main.hs", "import Top\nmain = putStrLn top\n")
    fetched = box.kerr("fetch", **setting).exits(0).complains("test:slow cannot be built", "nowhere")
    fetched.prints("vendor/Top-2.0\nvendor/inner-2.0\nvendor/leaf-2.0\n")
    calls = (box.folder / "archive/calls").read_text()
    require("cabal get leaf < 3\n" in calls and "containers" not in calls, calls)
    require((box.folder / "archive/list").read_text() == "deb-src file:/main stable main\n", "sources")
    record = (box.folder / "kerr.lock").read_text()
    entry = f"package Top\n  version: 2.0\n  client: apt\n  sha256: {checksum(box, box.folder / 'vendor/Top-2.0')}\n"
    require("format: 1\n" in record and entry in record, record)

    (box.folder / "archive/calls").unlink()
    box.kerr("run", "-O0", ".", **setting).exits(0).prints("Top\n")
    box.kerr("fetch", "Top", "base", **setting).exits(0).prints("base 4.15.1.0 comes with Kerr\n")
    require(not (box.folder / "archive/calls").exists(), "a client was run with nothing to fetch")


def test_the_record_is_kept_to(box: Sandbox) -> None:
    setting = clients(box)
    record = FORMAT_1.replace("SUM", checksum(box, box.folder / "archive/hackage-leaf"))
    box.write("kerr.lock", record.replace("format: 1", "format: 2"))
    box.kerr("fetch", **setting).exits(1).complains("kerr.lock:2:", "only format 1")
    box.write("kerr.lock", record)
    extra = box.write("archive/hackage-leaf/Extra.hs", "")
    box.kerr("fetch", **setting).exits(1).complains("not what kerr.lock records")
    require(not (box.folder / "vendor").exists(), "a changed package was kept")
    extra.unlink()
    box.kerr("fetch", **setting).exits(0).prints("vendor/leaf-2.0\n")
    require("cabal get leaf == 2.0" in (box.folder / "archive/calls").read_text(), "not pinned")
    require((box.folder / "kerr.lock").read_text() == record, "the record changed")


def test_failure_changes_nothing(box: Sandbox) -> None:
    setting = clients(box)
    project = box.folder / "project"
    project.mkdir()
    for name in ("../up", "a b", "a;b", "x-"):
        box.run(box.executable, "fetch", name, cwd=project, **setting).exits(2)
    box.run(box.executable, "fetch", "Top", "nowhere", cwd=project, **setting).exits(1).complains("nowhere")
    require(not any(project.iterdir()), "a failed fetch left something")

    os.mkfifo(box.folder / "archive/haskell-leaf")
    words = [box.executable, "fetch", "Top"]
    with subprocess.Popen(words, cwd=project, env=box.environment(**setting), stderr=subprocess.DEVNULL) as kerr:
        (box.folder / "archive/haskell-leaf").read_text()
        kerr.terminate()
    require(kerr.returncode == -signal.SIGTERM, "kerr did not end by the signal")
    require(not any(project.iterdir()), "an interrupted fetch left something")
