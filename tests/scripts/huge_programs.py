"""Programs far bigger, in one dimension each, than people write by hand."""

from harness.support import Sandbox


def check(box: Sandbox, lines: list[str], expected: object) -> None:
    source = box.write("huge.hs", "\n".join(lines) + "\n")
    for level in box.settings.levels:
        box.kerr("run", f"-O{level}", source).exits(0).prints(f"{expected}\n")


def numbered(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{i}" for i in range(count)]


def test_long_list_literal(box: Sandbox) -> None:
    numbers = [i * 7919 % 10007 for i in range(100_000)]
    check(box, ["xs :: [Int]", f"xs = {numbers}", "main = print (sum xs)"], sum(numbers))


def test_long_list_of_thunks(box: Sandbox) -> None:
    count = 300
    items = ", ".join(f"f {i}" for i in range(count))
    lines = ["{-# NOINLINE table #-}", "table :: (Int -> Int) -> [Int]", f"table f = [{items}]"]
    check(box, [*lines, "main = print (sum (table (* 2)))"], count * (count - 1))


def test_many_constructors(box: Sandbox) -> None:
    """The derived parser is a list of partial applications, each with a thunk of its own."""
    lines = [f"data T = {' | '.join(numbered('C', 2100))} deriving (Read, Enum)"]
    lines += ['main = print (map fromEnum (read "[C0, C2099]" :: [T]))']
    box.kerr("build", "--dump-c", box.write("huge.hs", "\n".join(lines))).exits(0)
    box.kerr("run", "-O0", "huge.hs").exits(0).prints("[0,2099]\n")


def test_many_live_variables(box: Sandbox) -> None:
    """They make big frames, and then a closure that needs a heap check of its own."""
    names = numbered("x", 300)
    lines = ["{-# NOINLINE go #-}", "go :: (Int -> IO Int) -> IO [Int]", "go next = do"]
    lines += [f"  {name} <- next {i}" for i, name in enumerate(names)]
    lines += [f"  return (reverse [{', '.join(names)}])", "main = go return >>= print . sum"]
    check(box, lines, sum(range(len(names))))


def test_many_arguments(box: Sandbox) -> None:
    names = numbered("x", 200)
    lines = ["{-# NOINLINE f #-}", "f :: " + "Int -> " * len(names) + "Int"]
    lines += [f"f {' '.join(names)} = {' - '.join(names)}"]
    lines += [f"main = print (f {' '.join(numbered('', len(names)))})"]
    check(box, lines, -sum(range(len(names))))


def test_big_recursive_group(box: Sandbox) -> None:
    count = 400
    lines = ["{-# NOINLINE ring #-}", "ring :: Int -> [Int]", "ring n = c0", "  where"]
    lines += [f"    c{i} = (n + {i}) : c{(i + 1) % count}" for i in range(count)]
    lines += [f"main = print (sum (take {2 * count} (ring 1)))"]
    check(box, lines, count * (count + 1))
