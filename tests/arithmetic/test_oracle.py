"""Integer arithmetic and conversion to floats against Python's, around the edges of 64 bits."""

import math
import operator
import random

import support

PROGRAM = """
run :-
    repeat,
    read(Expression),
    (   Expression == end_of_file
    ->  !
    ;   catch(Value is Expression, error(evaluation_error(Value), _), true),
        print(Value),
        nl,
        fail
    ).
"""

EDGES = sorted({sign * (2**bits + step) for bits in (0, 1, 31, 53, 62, 63, 64, 128)
                for step in (-1, 0, 1) for sign in (1, -1)})


def quotient(x, y):
    return abs(x) // abs(y) * (1 if (x < 0) == (y < 0) else -1)


BINARY = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "//": quotient,
    "rem": lambda x, y: x - quotient(x, y) * y,
    "div": operator.floordiv,
    "mod": operator.mod,
    "/\\": operator.and_,
    "\\/": operator.or_,
    "xor": operator.xor,
    "min": min,
    "max": max,
    "gcd": math.gcd,
    "/": lambda x, y: float(x) / float(y),
}

UNARY = {"-": operator.neg, "\\": operator.invert, "abs": abs, "float": float}

ROUNDING = {"floor": math.floor, "ceiling": math.ceil, "truncate": math.trunc}


def outcome(function, *operands):
    try:
        return function(*operands)
    except ZeroDivisionError:
        return "zero_divisor"
    except OverflowError:
        return "float_overflow"


class Oracle(support.TestCase):
    def check(self, cases):
        """Each case is an expression and its value."""
        program = self.write("run.pl", PROGRAM)
        lines = self.output("run", program, input="".join(f"{text}.\n" for text, _ in cases)).split()
        self.assertEqual(len(lines), len(cases))
        for (text, expected), line in zip(cases, lines):
            self.assertEqual(float(line) if isinstance(expected, float) else line,
                             expected if isinstance(expected, float) else str(expected), text)

    def test_binary_operations(self):
        self.check([(f"{name}({x}, {y})", outcome(function, x, y))
                    for name, function in BINARY.items() for x in EDGES for y in EDGES])

    def test_unary_operations(self):
        self.check([(f"{name}({x})", function(x)) for name, function in UNARY.items() for x in EDGES])

    def test_shifts_and_powers(self):
        cases = []
        for x in EDGES + [3, -7, 10]:
            for n in (0, 1, 2, 19, 39, 40, 62, 63, 64, 65):
                cases += [(f"<<({x}, {n})", x << n), (f">>({x}, {n})", x >> n), (f"<<({x}, -{n})", x >> n),
                          (f">>({x}, -{n})", x << n), (f"^({x}, {n})", x**n)]
        self.check(cases)

    def test_an_integer_becomes_the_nearest_float(self):
        chance = random.Random(1)
        numbers = [2**1024 - 2**970 - 1, 2**1024 - 2**970, 2**1024]
        for _ in range(500):
            tie = (chance.getrandbits(53) * 2 + 1) << chance.randrange(10, 960)
            numbers += [tie, tie + 1, tie - 1, -tie, -tie - 1]
        self.check([(f"float({n})", outcome(float, n)) for n in numbers])

    def test_a_float_becomes_an_exact_integer(self):
        reals = [float(n) for n in EDGES] + [0.5, -0.5, 1.5, -1.5, 1e300, -1e300]
        self.check([(f"{name}({x:.17e})", function(x)) for name, function in ROUNDING.items() for x in reals])
