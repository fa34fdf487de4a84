"""Finds types for the variables of a signature, such that GHC's instances meet its context."""

from collections import defaultdict
from itertools import islice
from typing import Iterator

from libraries import Instance, Type, heads, is_variable, short, unquantify

Bindings = dict[str, Type]

INT = ("GHC.Types Int",)
CHAR = ("GHC.Types Char",)
LIST = ("GHC.Types []",)
STRING = (*LIST, CHAR)
MAYBE = ("GHC.Maybe Maybe",)
EITHER = ("Data.Either Either",)
PAIR = ("GHC.Tuple (,)",)


def transformer(name: str, *arguments: Type) -> Type:
    return (f"Control.Monad.Trans.{name}", *arguments, MAYBE)


# The types to try, best first, by the number of arguments that they still take.
CANDIDATES: dict[int, list[Type]] = {
    0: [INT, STRING, ("GHC.Types Double",), CHAR, ("GHC.Types Bool",), ("GHC.Tuple ()",)],
    1: [
        LIST,
        (*PAIR, STRING),
        (*EITHER, INT),
        ("->", INT),
        transformer("State.Lazy StateT", INT),
        transformer("Cont ContT", INT),
        transformer("RWS.Lazy RWST", INT, STRING, INT),
        ("Data.Functor.Contravariant Predicate",),
        ("GHC.Arr Array", INT),
    ],
    2: [PAIR, ("->",), ("Control.Arrow Kleisli", LIST), ("GHC.Arr Array",)],
}


def substitute(tree: Type, bindings: Bindings) -> Type:
    return (*bindings.get(tree[0], tree[:1]), *(substitute(part, bindings) for part in tree[1:]))


def match(pattern: Type, target: Type, bindings: Bindings) -> bool:
    """Extends the bindings, so that the pattern becomes the target."""
    spare = len(target) - len(pattern)
    if not is_variable(pattern[0]):
        if spare != 0 or pattern[0] != target[0]:
            return False
    elif spare < 0 or bindings.setdefault(pattern[0], target[: spare + 1]) != target[: spare + 1]:
        return False
    return all(match(p, t, bindings) for p, t in zip(pattern[1:], target[spare + 1 :]))


def variables(*trees: Type) -> list[str]:
    return list(dict.fromkeys(head for tree in trees for head in heads(tree) if is_variable(head)))


def arity(kind: Type) -> int:
    return 1 + arity(kind[2]) if kind[0] == "->" else 0


class Solver:
    def __init__(self, instances: list[Instance]) -> None:
        self.rules: dict[str, list[tuple[list[Type], Type]]] = defaultdict(list)
        self.known: dict[Type, bool] = {}
        for instance in instances:
            _, context, head = unquantify(instance.type)
            self.rules[head[0]].append((context, head))

    def holds(self, constraint: Type) -> bool:
        if short(constraint[0]) == "~":
            return constraint[1] == constraint[2]
        if constraint not in self.known:
            self.known[constraint] = False
            self.known[constraint] = any(
                match(head, constraint, bindings := {})
                and all(self.holds(substitute(needed, bindings)) for needed in context)
                for context, head in self.rules[constraint[0]]
            )
        return self.known[constraint]

    def search(self, kinds: Bindings, context: list[Type], bound: Bindings) -> Iterator[Bindings]:
        for constraint in context:
            is_ready = all(name in bound for name in variables(constraint))
            if is_ready and not self.holds(substitute(constraint, bound)):
                return
        free = [name for name in kinds if name not in bound]
        if not free:
            yield bound
            return
        # Constrained variables come first, so that a failure is found early.
        name = next((name for name in variables(*context) if name in free), free[0])
        for candidate in CANDIDATES.get(arity(kinds[name]), []):
            yield from self.search(kinds, context, bound | {name: candidate})

    def instantiate(self, scheme: Type, bound: Bindings) -> list[Type]:
        """The type with no variables left, if there is one."""
        kinds, context, body = unquantify(scheme)
        if {"forall", "=>"}.intersection(heads(body)):
            return []
        solutions = islice(self.search(kinds, context, bound), 1)
        return [substitute(body, bindings) for bindings in solutions]
