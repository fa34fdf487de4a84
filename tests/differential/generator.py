"""Makes well-typed Haskell programs from the grammar in forms.txt. A seed fixes its program."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random

from differential.typings import DATA, Bindings, Type
from differential.typings import fill, invent, is_built_from, match, parse, show

HEADER = """\
{-# LANGUAGE BangPatterns, ScopedTypeVariables #-}
import Control.Exception
import Control.Monad
import Control.Monad.ST
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import Control.Parallel
import Control.Parallel.Strategies
import Data.Bits
import Data.IORef
import Data.List
import Data.Maybe
import Data.STRef
import Data.Word
import Support
"""

HOLE = re.compile(r"\{\{(!?)([^|}]*)\|?([^}]*)\}\}")
REF = ("Ref",)
ARGUMENTS = (0, 3, 7, -6)  # Each program runs on all of these, to take different branches.
DEFINITION_SIZE = 12
PROGRAM_SIZE = 30

# The variables that an expression may use, innermost last.
Scope = list[tuple[str, Type]]


@dataclass
class Form:
    weight: int
    result: Type
    text: str


@cache
def section(name: str) -> list[Form]:
    text = Path(__file__).with_name("forms.txt").read_text()
    body = text.split(f"\n[{name}]\n")[1].split("\n[")[0]
    rows = re.findall(r"^(\d+) (.*?) = (.*)$", re.sub(r"\n +", " ", body), re.MULTILINE)
    return [Form(int(weight), parse(result), text) for weight, result, text in rows]


@cache
def forms_of_type(name: str, wanted: Type) -> list[tuple[Form, Bindings]]:
    matches = [(form, match(form.result, wanted, {})) for form in section(name)]
    return [(form, bindings) for form, bindings in matches if bindings is not None]


def uses_of(scope: Scope, wanted: Type) -> list[tuple[str, list[Type]]]:
    """The variables that give the wanted type, each with the arguments that it needs first."""
    has_ref = any(type_ == REF for _, type_ in scope)
    uses = []
    for name, type_ in scope:
        arguments = []
        while type_ != wanted and type_[0] == "->":
            arguments.append(type_[1])
            type_ = type_[2]
        if type_ == wanted and (has_ref or REF not in arguments):
            uses.append((name, arguments))
    return uses


class Generator:
    def __init__(self, seed: int) -> None:
        self.seed = seed
        self.random = Random(seed)
        self.names_made = 0

    def pick_recent(self, items: list):
        return self.random.choices(items, [(i + 1) ** 2 for i in range(len(items))])[0]

    def pick_form(self, forms: list[Form]) -> Form:
        return self.random.choices(forms, [form.weight for form in forms])[0]

    def expression(self, wanted: Type, scope: Scope, size: float) -> str:
        uses = [use for use in uses_of(scope, wanted) if size >= 1 or not use[1]]
        calls = [use for use in uses if use[1]]
        if size > 1 and wanted != REF:
            uses = calls if self.random.random() < 0.35 else []
        elif wanted != REF and self.random.random() < 0.1:
            uses = []
        if uses:
            name, types = self.pick_recent(uses)
            share = (size - 1) / max(len(types), 1)
            arguments = [self.expression(type_, scope, share) for type_ in types]
            return f"({' '.join([name, *arguments])})" if arguments else name

        has_ref = any(type_ == REF for _, type_ in scope)
        fitting = forms_of_type("forms" if size > 1 else "leaves", wanted)
        fitting = [pair for pair in fitting if has_ref or "{{Ref}}" not in pair[0].text]
        form, bindings = self.random.choices(fitting, [form.weight for form, _ in fitting])[0]
        return f"({self.expand(form.text, dict(bindings), scope, size - 1)})"

    def expand(self, text: str, bindings: Bindings, scope: Scope, size: float) -> str:
        """Fills a form's holes, which share `size`. Adds the types that it chose to `bindings`."""
        self.names_made += 1
        suffix = f"{self.seed}_{self.names_made}"
        shares = [self.random.random() ** 2 + 0.05 for _ in HOLE.findall(text)]
        sizes = iter([size * share / sum(shares) for share in shares])

        def lookup(variable: str) -> Type:
            if variable not in bindings:
                bindings[variable] = invent(self.random, variable)
            return bindings[variable]

        def fill_hole(hole: re.Match) -> str:
            pattern = parse(hole[2])
            inner = [item for item in scope if not hole[1] or is_built_from(DATA, item[1])]
            self.prefer_types_in_scope(pattern, bindings, inner)
            for name, type_text in re.findall(r"(\w+): ([^;]*)", hole[3]):
                inner.append((name + suffix, fill(parse(type_text), lookup)))
            return self.expression(fill(pattern, lookup), inner, next(sizes))

        text = re.sub(r"\$([a-z]+)", rf"\g<1>{suffix}", text)
        text = re.sub("LITERAL", lambda _: self.literal(), text)
        text = HOLE.sub(fill_hole, text)
        return re.sub(r"%([a-z])", lambda found: show(lookup(found[1])), text)

    def prefer_types_in_scope(self, pattern: Type, bindings: Bindings, scope: Scope) -> None:
        """Often gives a hole a type that some variable has or returns, so that few go unused."""
        options = []
        for _, type_ in scope:
            while type_[0] == "->" and pattern[0] != "->":
                type_ = type_[2]
            options.append(match(pattern, type_, bindings))
        options = [option for option in options if option]
        if options and self.random.random() < 0.6:
            bindings.update(self.pick_recent(options))

    def literal(self) -> str:
        return self.random.choice(["0", "1", "1", "2", "3", "4", "7", "100", "(-1)", "(-5)"])

    def definition(self, scope: Scope) -> str:
        """A top-level definition, which is added to the scope."""
        form = self.pick_form(section("definitions"))
        bindings: Bindings = {}
        # Its signature is written outside its own type variables, so settle that type first.
        type_ = fill(form.result, lambda name: bindings.setdefault(name, invent(self.random, name)))
        text = self.expand(form.text, bindings, scope, DEFINITION_SIZE)
        name = text.split()[0]
        scope.append((f"({name} :: {show(type_)})", type_))
        pragma = self.random.choice(["", "", "INLINE", "NOINLINE"])
        return f"{text}\n{{-# {pragma} {name} #-}}" if pragma else text

    def program(self) -> str:
        scope: Scope = []
        lines = [self.definition(scope) for _ in range(self.random.randint(0, 2))]
        scope.append(("input", ("Int",)))
        body = self.expand(self.pick_form(section("programs")).text, {}, scope, PROGRAM_SIZE)
        name = f"program{self.seed}"
        lines += [f"{name} :: Int -> IO String", f"{name} input = {body}"]
        return "\n".join(lines)


def module(seeds: range) -> str:
    """One main module that runs the programs in turn. Each prints lines that start `SEED: `."""
    programs = [Generator(seed).program() for seed in seeds]
    table = ", ".join(f"({seed}, program{seed})" for seed in seeds)
    main = f"main = sequence_ [report seed (run n) | (seed, run) <- opaque [{table}],"
    return "\n\n".join([HEADER, *programs, f"main :: IO ()\n{main} n <- {list(ARGUMENTS)}]\n"])
