"""Writes the Haskell that makes values of a type, and that looks at them; see Probe.hs.

A type's exported constructors serve for both. Without them, values come from the functions that
return the type, and are seen through Show or through a function that takes the type.
"""

import re
from collections import defaultdict
from contextlib import suppress
from typing import Callable, Iterator

from libraries import Export, Inexpressible, Libraries, Type, digest, heads, render, unquantify
from solver import CHAR, INT, LIST, STRING, Solver, match

BOOL = ("GHC.Types Bool",)
READY_MADE = {
    INT: "anInt",
    CHAR: "aChar",
    STRING: "aString",
    ("->", INT, ("->", INT, ("GHC.Types Ordering",))): "anOrder",
    ("->", INT, ("->", INT, BOOL)): "anEquivalence",
}

# Random arguments must never reach a file, a process or raw memory.
EFFECTFUL = re.compile(r" (IO|ST|STM|Ptr|FunPtr|ForeignPtr|StablePtr|Handle|SomeException|.*#)$")
UNSAFE = re.compile(r"^(GHC|Debug|Unsafe)\.|\.(Internal|Unsafe|Base)\b|[uU]nsafe|#")


def split_function(tree: Type) -> tuple[list[Type], Type]:
    parameters = []
    while tree[0] == "->" and len(tree) == 3:
        parameters.append(tree[1])
        tree = tree[2]
    return parameters, tree


def quote(text: str) -> str:
    return '"' + text.replace("\\", "\\\\") + '"'


class Values:
    def __init__(self, libraries: Libraries) -> None:
        self.libraries = libraries
        self.solver = Solver([i for i in libraries.instances if self.kerr_has(i)])
        self.definitions: dict[str, str] = {}
        self.impossible: set[str] = set()
        self.callable = sorted(filter(self.may_call, libraries.shared.values()), key=repr)
        self.producers: dict[str, list[Export]] = defaultdict(list)
        self.consumers: dict[str, list[Export]] = defaultdict(list)
        for export in self.callable:
            parameters, result = split_function(unquantify(export.type)[2])
            self.producers[result[0]].append(export)
            if parameters:
                self.consumers[parameters[0][0]].append(export)

    def kerr_has(self, instance) -> bool:
        head = unquantify(instance.type)[2]
        return not self.libraries.is_allowed(f"instance {render(head)}")

    def may_call(self, export: Export) -> bool:
        name = f"{export.module}.{export.name}"
        return (
            bool(export.type)
            and not UNSAFE.search(name)
            and not any(EFFECTFUL.search(head) for head in heads(export.type))
            and not self.libraries.is_allowed(f"skip {name}")
            and not self.libraries.is_allowed(f"type {name}")
        )

    def make(self, tree: Type) -> str:
        return self.define("Make", tree, lambda: f"sometimesBottom ({self.maker(tree)})")

    def see(self, tree: Type) -> str:
        return self.define("See", tree, lambda: self.viewer(tree))

    def define(self, sort: str, tree: Type, body: Callable[[], str]) -> str:
        """The name of a definition. One that is being written may already be used."""
        name = f"{sort.lower()}_{digest(repr(tree))[:10]}"
        if name in self.impossible or EFFECTFUL.search(tree[0]) or len(repr(tree)) > 2000:
            raise Inexpressible(tree)
        if name not in self.definitions:
            earlier = len(self.definitions)
            self.definitions[name] = ""
            try:
                signature = f"{name} :: {sort} ({render(tree, self.libraries.spell)})"
                self.definitions[name] = f"{signature}; {name} = {body()}"
            except Inexpressible:
                self.impossible.add(name)
                while len(self.definitions) > earlier:
                    self.definitions.popitem()
                raise
        return name

    def has(self, class_name: str, tree: Type) -> bool:
        return self.solver.holds((class_name, tree))

    def uses(self, exports: list[Export], tree: Type, place: Callable) -> Iterator[tuple]:
        """Each export that has the type at that place, with its parameters and result there."""
        for export in exports:
            pattern = place(*split_function(unquantify(export.type)[2]))
            if match(pattern, tree, bindings := {}):
                for found in self.solver.instantiate(export.type, bindings):
                    yield export, *split_function(found)

    def constructors(self, tree: Type) -> list[tuple[str, list[Type]]]:
        if re.search(r"\(,*\)$", tree[0]):
            return [(tree[0].split(" ")[1], list(tree[1:]))]
        exports = [export for export in self.producers[tree[0]] if export.sort == "constructor"]
        found = self.uses(exports, tree, lambda _, result: result)
        return [(export.source, fields) for export, fields, _ in found]

    def functions_making(self, tree: Type) -> list[tuple[str, list[Type]]]:
        """Only the type's own package counts, so that a new one changes no test of an old one."""
        home = self.libraries.shared.get((tree[0], True))
        packages = self.libraries.packages.values()
        kin = next((modules for modules in packages if home and home.module in modules), [])
        exports = [export for export in self.producers[tree[0]] if export.module in kin]
        exports = [e for e in exports if e.name in ("fromList", "pack", "listArray")][:1] or exports
        found = self.uses(exports, tree, lambda _, result: result)
        return [(export.source, parameters) for export, parameters, _ in found][:12]

    def maker(self, tree: Type) -> str:
        if tree in READY_MADE:
            return READY_MADE[tree]
        if tree[0] == "->":
            return f"functionTo {self.see(tree[1])} {self.make(tree[2])}"
        if tree[:1] == LIST:
            return f"listOf {self.make(tree[1])}"
        ways = self.constructors(tree)
        if not ways and self.has("GHC.Real Fractional", tree):
            return "aFraction"
        if not ways and self.has("GHC.Num Num", tree):
            return "aBounded" if self.has("GHC.Enum Bounded", tree) else "aWhole"
        choices = []
        ways = ways or self.functions_making(tree)
        for source, parameters in sorted(ways, key=lambda way: repr(way[1]).count(tree[0])):
            with suppress(Inexpressible):
                start = f"from {quote(source)} {source}"
                choices.append(" <:> ".join([start, *map(self.make, parameters)]))
        if not choices:
            raise Inexpressible(tree)
        return f"oneOf [{', '.join(choices)}]"

    def viewer(self, tree: Type) -> str:
        if tree[0] == "->":
            return f"seeFunction {self.make(tree[1])} {self.see(tree[2])}"
        if tree[:1] == LIST and tree != STRING:
            return f"seeList {self.see(tree[1])}"
        if tree == STRING:
            return "\\_ text -> text `seq` Shape text []"
        if constructors := self.constructors(tree):
            cases = (self.alternative(*constructor) for constructor in constructors)
            return f"\\plan x -> case x of {{ {'; '.join(cases)} }}"
        if self.has("GHC.Show Show", tree):
            return "seeShown"
        found = self.uses(self.consumers[tree[0]], tree, lambda parameters, _: parameters[0])
        for export, parameters, result in found:
            for parameter in reversed(parameters[1:]):
                result = ("->", parameter, result)
            with suppress(Inexpressible):
                if tree[0] not in heads(result):
                    return f"\\plan x -> {self.see(result)} plan ({export.source} x)"
        raise Inexpressible(tree)

    def alternative(self, source: str, fields: list[Type]) -> str:
        names = "".join(f" x{i}" for i in range(len(fields)))
        parts = ", ".join(f"{self.see(field)} plan x{i}" for i, field in enumerate(fields))
        label = re.sub(r"([A-Z]\w*\.)+", "", source)
        return f"{source}{names} -> Shape {quote(label)} [{parts}]"

    def needed_by(self, line: str) -> set[str]:
        """The definitions that a line uses, directly or not."""
        found: set[str] = set()
        pending = [line]
        while pending:
            fresh = set(re.findall(r"\b(?:make|see)_[0-9a-f]+", pending.pop())) - found
            found |= fresh
            pending += [self.definitions[name] for name in fresh]
        return found
