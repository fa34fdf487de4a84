"""What GHC's libraries and Kerr's export, and the differences between them that are meant."""

import argparse
import hashlib
import json
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Iterable, Iterator

HERE = Path(__file__).resolve().parent
LIBRARY = HERE.parent.parent / "lib"

# A head and its arguments, as Describe.hs prints it. The head of a type constructor is its
# defining module, a space and its name.
Type = tuple


@dataclass(frozen=True)
class Export:
    module: str
    name: str
    is_type: bool
    origin: str
    parent: str
    fixity: str
    sort: str = ""
    type: Type = ()

    @property
    def key(self) -> tuple[str, str, bool]:
        return (self.module, self.name, self.is_type)

    @property
    def source(self) -> str:
        return qualify(self.module, self.name)


@dataclass(frozen=True)
class Instance:
    home: str
    type: Type


class Inexpressible(Exception):
    """A type mentions something that no module of both libraries exports."""


def qualify(module: str, name: str) -> str:
    return f"{module}.{name}" if re.match(r"\w", name) else f"({module}.{name})"


def short(head: str) -> str:
    return head.split(" ")[-1]


def is_variable(head: str) -> bool:
    return " " not in head and head not in ("->", "=>", "forall", "*")


def heads(tree: Type) -> Iterator[str]:
    yield tree[0]
    for part in tree[3:] if tree[0] == "forall" else tree[1:]:
        yield from heads(part)


def unquantify(tree: Type) -> tuple[dict[str, Type], list[Type], Type]:
    """The leading variables with their kinds, the constraints, and the rest."""
    kinds: dict[str, Type] = {}
    context: list[Type] = []
    while tree[0] in ("forall", "=>"):
        if tree[0] == "forall":
            kinds[tree[1][0]] = tree[2]
        else:
            context.append(tree[1])
        tree = tree[-1]
    return kinds, context, tree


def render(tree: Type, spell=short) -> str:
    """Haskell source for a type, with no parentheses outside. `spell` names constructors."""
    head, arguments = tree[0], tree[1:]
    name = short(head)
    if head in ("forall", "=>"):
        kinds, context, body = unquantify(tree)
        return quantify(kinds, context, render(body, spell), spell)
    if head == "*":
        return "Data.Kind.Type"
    atoms = [render(part, spell) for part in arguments]
    if re.fullmatch(r"\(,+\)", name) and len(atoms) == len(name) - 1:
        return f"({', '.join(atoms)})"
    if name.startswith("(#") or name == "Solo#":
        return f"(# {', '.join(atoms)} #)"
    if name == "[]" and atoms:
        return f"[{atoms[0]}]"
    atoms = [text if is_atom(part) else f"({text})" for part, text in zip(arguments, atoms)]
    if name in ("->", "~") and len(atoms) == 2:
        return f"{atoms[0]} {name} {atoms[1] if name == '~' else render(tree[2], spell)}"
    is_syntax = is_variable(head) or name[0] in "(["
    return " ".join(["(->)" if head == "->" else name if is_syntax else spell(head), *atoms])


def quantify(kinds: dict[str, Type], context: list[Type], body: str, spell) -> str:
    def binder(name: str) -> str:
        try:
            return f"({name} :: {render(kinds[name], spell)})"
        except Inexpressible:
            return name

    binders = f"forall {' '.join(map(binder, kinds))}. " if kinds else ""
    constraints = ", ".join(render(constraint, spell) for constraint in context)
    return binders + (f"({constraints}) => {body}" if context else body)


def is_atom(tree: Type) -> bool:
    name = short(tree[0])
    return len(tree) == 1 or name == "[]" or (name[:2] == "(," and len(tree) == len(name))


def describe_instance(instance: Instance) -> str:
    return render(unquantify(instance.type)[2])


def as_tuple(value: list | str) -> Type | str:
    return value if isinstance(value, str) else tuple(as_tuple(part) for part in value)


def output_of(*command: str | Path) -> str:
    run = subprocess.run(command, check=False, stdout=subprocess.PIPE, text=True)
    if run.returncode != 0:
        sys.exit(f"{command[0]} failed")
    return run.stdout


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:24]


def kerr_modules() -> set[str]:
    paths = (path.relative_to(LIBRARY).with_suffix("") for path in LIBRARY.rglob("*.hs"))
    return {".".join(path.parts) for path in paths}


def ghc_packages(wanted: set[str]) -> dict[str, list[str]]:
    """The modules of each installed package that has one of those wanted."""
    packages = {}
    for record in output_of("ghc-pkg", "dump").split("\n---\n"):
        name = re.search(r"^name:\s*(\S+)", record, re.M)
        listed = re.search(r"^exposed-modules:(.*(?:\n .*)*)", record, re.M)
        if name and listed and re.search(r"^exposed:\s*True", record, re.M):
            modules = re.sub(r"\S+\s+from\s+\S+|,", " ", listed[1]).split()
            if wanted.intersection(modules):
                packages[name[1]] = modules
    return packages


class Libraries:
    """Both sides, and the command line that the two checks share."""

    def __init__(self, purpose: str) -> None:
        parser = argparse.ArgumentParser(description=purpose)
        parser.add_argument("--build", type=Path, required=True, help="Kerr's build folder")
        parser.add_argument("modules", nargs="*", help="only these, and the modules below them")
        options = parser.parse_args()
        self.prefixes: list[str] = options.modules
        self.compiler = options.build.resolve() / "kerr"
        self.folder = options.build.resolve() / "tests" / "conformance"
        self.modules = kerr_modules()
        self.packages = ghc_packages(self.modules)
        self.ghc: dict[tuple[str, str, bool], Export] = {}
        self.instances: list[Instance] = []
        self.read_ghc(sorted({name for names in self.packages.values() for name in names}))
        self.modules &= {name for names in self.packages.values() for name in names}
        self.kerr = {export.key: export for export in self.read_kerr()}
        self.shared = self.choose_exporters()
        self.allowed = read_differences()

    def read_ghc(self, modules: list[str]) -> None:
        script = HERE / "Describe.hs"
        cached = self.folder / f"{digest(script.read_text() + ' '.join(modules))}.json"
        if not cached.exists():
            folder = output_of("ghc", "--print-libdir").strip()
            cached.write_text(
                output_of("runghc", "--ghc-arg=-package=ghc", script, folder, *modules)
            )
        for line in cached.read_text().splitlines():
            record = json.loads(line)
            if "instance" in record:
                self.instances.append(Instance(record["home"], as_tuple(record["instance"])))
                continue
            record["type"] = as_tuple(record.get("type", []))
            export = Export(is_type=record["sort"] in ("type", "class"), **record)
            self.ghc[export.key] = export
        self.instances.sort(key=repr)

    def read_kerr(self) -> Iterator[Export]:
        for line in output_of(self.folder / "exports", LIBRARY, *self.modules).splitlines():
            module, name, space, origin, parent, fixity = line.split("\t")
            if module in self.modules:
                yield Export(module, name, space == "type", f"{origin} {name}", parent, fixity)

    def choose_exporters(self) -> dict[tuple[str, bool], Export]:
        """For each definition that both sides have, the most ordinary module that exports it."""

        def oddness(export: Export) -> tuple:
            module = export.module
            is_internal = re.search(r"^GHC\.|\.Internal|\.Unsafe", module) is not None
            is_origin = export.origin.startswith(module + " ")
            is_near = export.origin.startswith(module + ".")
            return (is_internal, module != "Prelude", not is_origin, not is_near, module)

        both = sorted((self.ghc[key] for key in self.kerr if key in self.ghc), key=oddness)
        return {(export.origin, export.is_type): export for export in reversed(both)}

    def spell(self, head: str) -> str:
        if (head, True) not in self.shared:
            raise Inexpressible(head)
        return self.shared[head, True].source

    def is_wanted(self, module: str) -> bool:
        return not self.prefixes or any(f"{module}.".startswith(f"{p}.") for p in self.prefixes)

    def instance_is_wanted(self, instance: Instance) -> bool:
        """Nearly every type has instances of the Prelude's classes, so those do not count."""
        named = (self.shared.get((head, True)) for head in heads(unquantify(instance.type)[2]))
        counted = (e for e in named if e and (e.module, e.sort) != ("Prelude", "class"))
        modules = [instance.home, *(export.module for export in counted)]
        return any(self.is_wanted(module) for module in modules)

    def is_allowed(self, finding: str) -> bool:
        return self.allowed.fullmatch(finding) is not None

    def report(self, findings: dict[str, str]) -> int:
        """Prints each finding that is not meant, with its details. Gives the exit status."""
        unexplained = sorted(finding for finding in findings if not self.is_allowed(finding))
        for finding in unexplained:
            print(f"{finding}{findings[finding]}")
        deliberate = len(findings) - len(unexplained)
        print(f"{len(unexplained)} unexplained differences, and {deliberate} deliberate ones")
        return 1 if unexplained else 0


def read_differences() -> re.Pattern:
    """In a line of differences.txt, * stands for any text, and {a,b} for a choice."""
    patterns = []
    for line in (HERE / "differences.txt").read_text().splitlines():
        if line and not line.startswith("#"):
            pattern = re.escape(line).replace(r"\*", ".*")
            patterns.append(
                re.sub(r"\\\{(.*?)\\\}", lambda m: f"(?:{m[1].replace(',', '|')})", pattern)
            )
    return re.compile("|".join(patterns))


def module_text(header: Iterable[str], lines: list[str]) -> tuple[str, int]:
    """A module that imports what its lines mention, and the number of the first of them."""
    mentioned = re.findall(r"(?<![\w.])((?:[A-Z]\w*\.)+)", re.sub(r'".*?"', "", "\n".join(lines)))
    top = [*header, *(f"import qualified {name[:-1]}" for name in sorted(set(mentioned)))]
    return "\n".join([*top, *lines, ""]), len(top) + 1


def errors_in(report: str, path: Path) -> dict[int, str]:
    """The start of a compiler's message for each line that it refuses."""
    pattern = re.escape(path.name) + r":(\d+):[-\d]+: error:\s*(.*)"
    return {int(line): message for line, message in re.findall(pattern, report)}
