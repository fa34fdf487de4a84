"""The generated C grows in proportion to the source. bench/growth.py measures time and memory."""

import re
import sys
from functools import partial

from harness.support import SOURCE, Sandbox, require

sys.path.append(str(SOURCE / "bench"))
from growth_inputs import INPUTS  # noqa: E402

# Four times the source gives sixteen times the C, if the growth is quadratic.
MOST_GROWTH = 5.5
MOST_LINES_IN_A_FUNCTION = 5000
LARGEST = 600

FUNCTION = re.compile(r"^static (?:KERR_CODE|inline|KerrWord d)[^;\n]*\{\n.*?^\}", re.MULTILINE | re.DOTALL)


def check_growth(name: str, box: Sandbox) -> None:
    size = min(INPUTS[name].size, LARGEST)
    texts = []
    for program in map(INPUTS[name].make, (size // 4, size)):
        source = box.write("grown.hs", program.text)
        texts.append(box.kerr("build", "--dump-c", "--check-core", source).exits(0).stdout)
    growth = len(texts[1]) / len(texts[0])
    require(growth < MOST_GROWTH, f"four times the source makes {growth:.1f} times the C")
    longest = max(function.count("\n") for function in FUNCTION.findall(texts[1]))
    require(longest < MOST_LINES_IN_A_FUNCTION, f"a C function has {longest} lines")
    box.kerr("run", "-O0", "--check-core", source).exits(0).prints(f"{program.prints}\n")


for input_name in INPUTS:
    globals()[f"test_{input_name}"] = partial(check_growth, input_name)
