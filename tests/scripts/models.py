"""Checks each Spin model exhaustively, and that each of its BROKEN_ variants fails."""

import re
import shutil

from harness.support import SOURCE, Sandbox, require


def search(box: Sandbox, model: str, *defines: str) -> str:
    shutil.copy(SOURCE / "stress" / "models" / model, box.folder)
    box.run("spin", *defines, "-a", model).exits(0)
    level = "-O0" if defines else "-O1"  # A broken variant fails early in its search.
    box.run("cc", level, "-w", "-DSAFETY", "-DCOLLAPSE", "-DNOFAIR", "pan.c", "-o", "pan").exits(0)
    return box.run("./pan", "-m3000000", "-w22", "-n").stdout


def check(box: Sandbox, model: str) -> None:
    report = search(box, model)
    complete = "too small" not in report and "not completed" not in report
    require("errors: 0" in report and complete, f"{model} fails:\n{report}")
    text = (box.folder / model).read_text()
    variants = sorted(set(re.findall(r"\bBROKEN_\w+", text)))
    require(variants, f"{model} has no broken variant")
    for variant in variants:
        report = search(box, model, f"-D{variant}")
        found = re.search(r"pan:1: (assertion violated|invalid end state)", report)
        require(found, f"{model} passes with {variant}:\n{report}")


def test_world(box: Sandbox) -> None:
    check(box, "world.pml")


def test_claim(box: Sandbox) -> None:
    check(box, "claim.pml")


def test_cycle(box: Sandbox) -> None:
    check(box, "cycle.pml")


def test_bias(box: Sandbox) -> None:
    check(box, "bias.pml")


def test_wait(box: Sandbox) -> None:
    check(box, "wait.pml")


def test_search(box: Sandbox) -> None:
    check(box, "search.pml")


def test_call(box: Sandbox) -> None:
    check(box, "call.pml")


def test_collector(box: Sandbox) -> None:
    check(box, "collector.pml")


def test_selector(box: Sandbox) -> None:
    check(box, "selector.pml")


def test_stm(box: Sandbox) -> None:
    check(box, "stm.pml")
