"""The types of generated expressions, and the patterns that forms.txt writes over them."""

import re
from random import Random
from typing import Callable, Optional

# A name and its arguments, as in ("Maybe", ("Int",)). A monad with no argument is its name alone.
Type = tuple
Bindings = dict[str, Type]

# `num` and `mon` are the type variables of an overloaded definition, inside that definition.
INTEGRAL = {"Int", "Integer", "Word8", "num"}
NUMERIC = INTEGRAL | {"Double"}
FLAT = NUMERIC | {"Bool", "Point", "Shape", "Maybe", ",", "Both", "Wrap"}
DATA = FLAT | {"[]", "Tree"}
ORDERED = DATA - {"Double", "Point"}
MONADS = {"Maybe", "Counter", "Fallible", "Cps", "Eval", "IO", "mon"}
ANY = DATA | MONADS | {"->"}

# For each variable of a pattern, the names that its type may be built from.
RANGES = {
    **dict.fromkeys("abc", ANY),
    **dict.fromkeys("de", DATA),
    **dict.fromkeys("st", FLAT),
    **dict.fromkeys("ij", INTEGRAL),
    "n": NUMERIC,
    "o": ORDERED,
    "m": MONADS,
}

SIMPLE = {"Int": 12, "Bool": 2, "Integer": 2, "Double": 2, "Word8": 1, "Point": 2, "Shape": 1}
COMPOUND = {"[]": 6, ",": 6, "Maybe": 3, "Both": 2, "Wrap": 1, "Tree": 1, "->": 4, "Counter": 1}


def parse(text: str) -> Type:
    tokens = re.findall(r"->|\w+|\S", text)[::-1]

    def function() -> Type:
        left = atom()
        while tokens and tokens[-1] not in ("->", ",", ")", "]"):
            left += (atom(),)
        if tokens and tokens[-1] == "->":
            return (tokens.pop(), left, function())
        return left

    def atom() -> Type:
        token = tokens.pop()
        if token not in "([":
            return (token,)
        inner = function()
        if tokens[-1] == ",":
            inner = (tokens.pop(), inner, function())
        tokens.pop()
        return ("[]", inner) if token == "[" else inner

    return function()


def show(type_: Type) -> str:
    name, parts = type_[0], [show(argument) for argument in type_[1:]]
    if name == "[]":
        return f"[{parts[0]}]"
    if name in ("->", ","):
        return f"({parts[0]} {name} {parts[1]})"
    return f"({' '.join([name, *parts])})" if parts else name


def is_built_from(names: set[str], type_: Type) -> bool:
    return type_[0] in names and all(is_built_from(names, argument) for argument in type_[1:])


def match(pattern: Type, type_: Type, bindings: Bindings) -> Optional[Bindings]:
    """Extends the bindings so that the pattern stands for the type, if that can be done."""
    name = pattern[0]
    if name in RANGES:
        value = type_[:1] if name == "m" else type_
        if bindings.get(name, value) != value or not is_built_from(RANGES[name], value):
            return None
        bindings = {**bindings, name: value}
    elif name != type_[0]:
        return None
    for part, argument in zip(pattern[1:], type_[1:]):
        extended = match(part, argument, bindings)
        if extended is None:
            return None
        bindings = extended
    return bindings


def fill(pattern: Type, lookup: Callable[[str], Type]) -> Type:
    head = lookup(pattern[0]) if pattern[0] in RANGES else pattern[:1]
    return head + tuple(fill(part, lookup) for part in pattern[1:])


def invent(random: Random, variable: str, depth: int = 2) -> Type:
    """A random type in the variable's range."""
    if variable == "m":
        return (random.choice(sorted(MONADS - {"mon"})),)
    weights = {**SIMPLE, **COMPOUND} if depth > 0 and random.random() < 0.7 else SIMPLE
    names = [name for name in weights if name in RANGES[variable]]
    name = random.choices(names, [weights[name] for name in names])[0]
    if name == "Both" and RANGES[variable] is ANY:
        variable = "d"  # Its fields are strict, and nothing may force a function.
    count = 0 if name in SIMPLE else 2 if name in (",", "->", "Both") else 1
    return (name, *(invent(random, variable, depth - 1) for _ in range(count)))
