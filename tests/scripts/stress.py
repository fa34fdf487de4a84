"""A quick, seeded share of `make stress`."""

import json

from harness.support import Sandbox


def passes(box: Sandbox, options: str, graphs: int) -> None:
    result = box.kerr("stress", *options.split()).exits(0)
    result.require(result.stdout.endswith(f"\n{graphs} graphs passed\n"), result.stdout)


def test_every_shape(box: Sandbox) -> None:
    for workers in (1, 2, 8):
        passes(box, f"--workers {workers} --graphs 10 --size 200", 70)
    passes(box, "--graphs 2 --size 1", 14)


def test_random_graphs_with_yields(box: Sandbox) -> None:
    passes(box, "--shape random,cyclic --workers 4 --size 50 --graphs 150 --yields", 300)


def test_constant_collection(box: Sandbox) -> None:
    passes(box, "--workers 3 --size 30 --graphs 3 --collect-every 1 --verify --yields", 21)


def test_json(box: Sandbox) -> None:
    result = box.kerr(*"stress --shape ring --size 20 --graphs 5 --json".split()).exits(0)
    ring = json.loads(result.stdout)["shapes"]["ring"]
    # Twenty nodes, the gate and the gate's field; and nearly every task blocks twice.
    result.require(ring["claims"] == 5 * 22 and ring["blocks"] >= 5 * 20, result.stdout)
    result.require(ring["detection_microseconds"]["samples"] == 5, result.stdout)


def test_failure_prints_its_command(box: Sandbox) -> None:
    options = ["--shape", "hot", "--size", "100000", "--seed", "7", "--rts", "-M2m"]
    box.kerr("stress", *options).exits(1).complains(
        "FAILED", "kerr stress --shape hot --size 100000", "--seed 7 --graphs 1", "--rts '-M2m'"
    )


def test_bad_options(box: Sandbox) -> None:
    mistakes = {
        "--shape blob": "no shape 'blob'",
        "--size 0": "--size takes a number from 1",
        "--workers": "a value must follow",
        "--duration soon": "--duration",
        "--rts -Q": "cannot start a runtime",
    }
    for options, complaint in mistakes.items():
        box.kerr("stress", *options.split()).exits(2).complains(complaint)
