"""Compares the names, fixities, types and instances of lib/ with GHC's interface files.

Names and fixities are compared as lists. For types and instances, GHC's side is written out as
modules that `kerr check` must accept, so Kerr's type may be the more general.
"""

import subprocess
import sys
from collections import defaultdict
from contextlib import suppress

from libraries import (
    Inexpressible,
    Instance,
    Libraries,
    describe_instance,
    errors_in,
    is_atom,
    module_text,
    quantify,
    render,
    short,
    unquantify,
)

EXTENSIONS = "MagicHash, UnboxedTuples, ScopedTypeVariables, PolyKinds, DataKinds"


def compare_names(libraries: Libraries) -> dict[str, str]:
    findings = {}
    for key, theirs in libraries.ghc.items():
        if theirs.module not in libraries.modules or not libraries.is_wanted(theirs.module):
            continue
        name = f"{theirs.module}.{theirs.name}"
        ours = libraries.kerr.get(key)
        if ours is None:
            if not theirs.module.startswith("GHC."):
                findings[f"missing {name}"] = f": a {theirs.sort}"
            continue
        elsewhere = libraries.shared[theirs.origin, theirs.is_type]
        if ours.fixity != theirs.fixity:
            findings[f"fixity {name}"] = f": {ours.fixity}, and not {theirs.fixity}"
        # A data instance's own name starts with R:, and a pattern is only bundled.
        has_true_parent = theirs.sort != "pattern" and " R:" not in theirs.parent
        if has_true_parent and ours.parent != short(theirs.parent):
            findings[f"parent {name}"] = f": '{ours.parent}', and not '{short(theirs.parent)}'"
        if ours.origin != libraries.kerr[elsewhere.key].origin:
            findings[f"clash {name}"] = f": it is not the same as {elsewhere.source}"
    for key, ours in libraries.kerr.items():
        if key not in libraries.ghc and libraries.is_wanted(ours.module):
            findings[f"extra {ours.module}.{ours.name}"] = ""
    return findings


def refused(libraries: Libraries, probes: dict[str, str], imports: list[str]) -> dict[str, str]:
    """The probes, of one line each, that Kerr does not accept, with its messages."""
    path = libraries.folder / "Probes.hs"
    header = [f"{{-# LANGUAGE {EXTENSIONS} #-}}", "module Probes where", "import Prelude"]
    header += [f"import {module} ()" for module in imports]
    names = list(probes)
    text, first = module_text(header, list(probes.values()))
    path.write_text(text)
    run = subprocess.run(
        [libraries.compiler, "check", path], capture_output=True, text=True, check=False
    )
    if run.returncode == 0:
        return {}
    errors = errors_in(run.stderr, path)
    findings = {names[line - first]: f": {text}" for line, text in errors.items() if line >= first}
    if not findings and len(names) <= 1:
        return {name: f": {run.stderr.strip()}" for name in names}
    # A message may hide later ones. One that names no probe is tracked down by halves.
    left = [name for name in names if name not in findings]
    for part in [left] if findings else [left[::2], left[1::2]]:
        findings |= refused(libraries, {name: probes[name] for name in part}, imports)
    return findings


def compare_types(libraries: Libraries) -> dict[str, str]:
    groups: dict[str, dict[str, str]] = defaultdict(dict)
    for number, export in enumerate(libraries.shared.values()):
        if export.type and libraries.is_wanted(export.module):
            with suppress(Inexpressible):
                signature = render(export.type, libraries.spell)
                probe = f"x{number} :: {signature}; x{number} = {export.source}"
                groups[export.module][f"type {export.module}.{export.name}"] = probe
    print(f"{sum(map(len, groups.values()))} types compared")
    return {k: v for probes in groups.values() for k, v in refused(libraries, probes, []).items()}


def instance_probe(libraries: Libraries, number: int, instance: Instance) -> str:
    """An instance of a subclass, which is accepted only if the instance itself is there."""
    kinds, context, head = unquantify(instance.type)
    variables = " ".join(f"a{i}" for i in range(1, len(head)))
    texts = [(render(part, libraries.spell), is_atom(part)) for part in head[1:]]
    arguments = " ".join(text if atom else f"({text})" for text, atom in texts)
    subclass = f"class {libraries.spell(head[0])} {variables} => C{number} {variables}"
    claim = quantify(kinds, context, f"C{number} {arguments}", libraries.spell)
    return f"{subclass}; instance {claim}"


def compare_instances(libraries: Libraries) -> dict[str, str]:
    groups: dict[str, dict[str, str]] = defaultdict(dict)
    for number, instance in enumerate(libraries.instances):
        if libraries.instance_is_wanted(instance):
            with suppress(Inexpressible):
                probe = instance_probe(libraries, number, instance)
                groups[instance.home][f"instance {describe_instance(instance)}"] = probe
    print(f"{sum(map(len, groups.values()))} instances compared")
    findings = {}
    for home, probes in groups.items():
        wanted = {name: probe for name, probe in probes.items() if not libraries.is_allowed(name)}
        findings.update({name: "" for name in probes if name not in wanted})
        findings.update(refused(libraries, wanted, [home] if home in libraries.modules else []))
    return findings


def print_shares(libraries: Libraries) -> None:
    """A name counts once for each module that exports it."""
    for package, modules in sorted(libraries.packages.items()):
        public = {m for m in modules if not m.startswith("GHC.") and ".Internal" not in m}
        names = [key for key in libraries.ghc if key[0] in public]
        if names and any(map(libraries.is_wanted, public)):
            present = sum(key in libraries.kerr for key in names)
            absent = " ".join(sorted(public - libraries.modules))
            share = f"{package}: {present} of {len(names)} names, {present / len(names):.1%}"
            print(f"{share}; lacks {absent}" if absent else share)


def main() -> int:
    libraries = Libraries(__doc__)
    findings = compare_names(libraries) | compare_types(libraries) | compare_instances(libraries)
    print_shares(libraries)
    return libraries.report(findings)


if __name__ == "__main__":
    sys.exit(main())
