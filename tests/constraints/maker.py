"""The variables of a random problem, and the parts that its constraints are made of.

Most random constraints have no solution together. So each variable has a secret value, its *witness*, and a
constraint is made from integers that satisfy it, which are then replaced by variables with those witnesses.
Where two integers are equal, one variable may stand for both. Now and then a wrong variable is slipped in.
"""

import math
from random import Random
from typing import Sequence

import judge
from terms import Term, Variable, substituted

# Where the solver changes how it keeps a domain or an integer.
EDGES = (
    63,
    64,
    -64,
    128,
    2**26,
    -(2**26),
    2**31,
    2**32,
    2**62,
    2**63,
    -(2**63),
    2**64,
    -(2**64),
)

# How many combinations of values a problem may have, roughly.
MOST_COMBINATIONS = 1200

FUNCTIONS = {
    "times": ("*", 2),
    "power": ("^", 2),
    "quotient": ("//", 2),
    "div": ("div", 2),
    "mod": ("mod", 2),
    "rem": ("rem", 2),
    "rdiv": ("rdiv", 2),
    "min": ("min", 2),
    "max": ("max", 2),
    "abs": ("abs", 1),
    "and": ("/\\", 2),
    "or": ("\\/", 2),
    "xor": ("xor", 2),
    "complement": ("\\", 1),
    "shift_left": ("<<", 2),
    "shift_right": (">>", 2),
    "msb": ("msb", 1),
    "lsb": ("lsb", 1),
    "popcount": ("popcount", 1),
}

# The values of the first argument of zcompare/3.
ORDERS = ["<", "=", ">"]


class Maker:
    def __init__(self, random: Random, names: Sequence[str]) -> None:
        self.random = random
        self.functions = [FUNCTIONS[name] for name in names if name in FUNCTIONS]
        self.centres = [0, 2] + random.sample(EDGES, random.choice((0, 0, 0, 1, 1, 2)))
        if len(self.centres) > 2 and self.chance(0.4):
            del self.centres[:2]
        self.values: dict[Variable, list] = {}
        self.witnesses: dict[Variable, Term] = {}

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def count(self, most: int) -> range:
        """The places of a list, which is seldom very short."""
        return range(self.random.randint(0 if self.chance(0.1) else 2, most))

    def integers(self) -> list[Variable]:
        return [variable for variable, witness in self.witnesses.items() if isinstance(witness, int)]

    def value(self) -> int:
        if self.integers() and self.chance(0.5):
            return self.witnesses[self.random.choice(self.integers())]
        return self.random.choice(self.centres) + self.random.randint(-3, 3)

    def values_around(self, witness: int) -> list[int]:
        room = MOST_COMBINATIONS / math.prod(map(len, self.values.values()))
        size = self.random.choice((2, 3, 3, 4, 4, 5, 7, 12, 70) if room > 300 else (2, 2, 3, 3, 4))
        low = witness - self.random.randrange(size)
        values = set(range(low, low + size))
        if self.chance(0.4):
            values.remove(self.random.choice(sorted(values)))
            values.add(self.random.choice((self.value(), -witness, low - 2, low + size + 1)))
        return sorted(values | {witness})

    def new_variable(self, witness: Term, values: list) -> Variable:
        variable = Variable(f"V{len(self.values)}")
        self.values[variable], self.witnesses[variable] = values, witness
        return variable

    def operand(self, value: int, low: float = -math.inf, high: float = math.inf) -> Term:
        """VALUE, or a variable that stands for it and has no value outside LOW..HIGH."""
        fitting = [x for x in self.integers() if low <= self.values[x][0] and self.values[x][-1] <= high]
        equal = [x for x in fitting if self.witnesses[x] == value]
        is_full = math.prod(map(len, self.values.values())) * 2 > MOST_COMBINATIONS
        if fitting and self.chance(0.03):
            return self.random.choice(fitting)
        if equal and (is_full or self.chance(0.6)):
            return self.random.choice(equal)
        if is_full or self.chance(0.12):
            return value
        return self.new_variable(value, [x for x in self.values_around(value) if low <= x <= high])

    def operands(self, values: Sequence[int]) -> list[Term]:
        """They are chosen in any order, so that the last is not the most likely to be an integer."""
        places = self.random.sample(range(len(values)), len(values))
        chosen = {place: self.operand(values[place]) for place in places}
        return [chosen[place] for place in range(len(values))]

    def any_operands(self, most: int) -> list[Term]:
        return self.operands([self.value() for _ in self.count(most)])

    def witness(self, term: Term) -> Term:
        return substituted(term, self.witnesses)

    def coefficient(self) -> int:
        return self.value() if self.chance(0.15) else self.random.choice((-3, -2, -1, -1, 0, 1, 1, 2, 3, 5))

    def domain(self) -> Term:
        if self.chance(0.3):
            return ("\\/", self.domain(), self.domain())
        low = self.value() - self.random.randint(0, 2)
        high = low + self.random.randint(-1, 5)
        return self.random.choice((low, ("..", "inf", high), ("..", low, "sup"), *[("..", low, high)] * 3))

    def application(self, function: tuple[str, int], depth: int) -> Term:
        name, arity = function
        if name in ("^", "<<", ">>"):
            exponent = self.random.choice((-2, -1, 0, 1, 2, 2, 2, 3, 3, 4, 5, 63, 64)[: 11 if depth else 13])
            return (name, self.expression(depth), self.operand(exponent, -70, 70 if depth == 0 else 6))
        if arity == 2 and self.chance(0.1):
            return (name, *[self.expression(depth)] * 2)
        return (name, *(self.expression(depth) for _ in range(arity)))

    def expression(self, depth: int) -> Term:
        if depth == 0 or self.chance(0.3):
            return self.operand(self.value())
        if self.functions and self.chance(0.5):
            return self.application(self.random.choice(self.functions), depth - 1)
        if self.chance(0.3):
            factors = [self.coefficient(), self.expression(depth - 1)]
            return ("*", *self.random.sample(factors, 2))
        return self.application(self.random.choice((("+", 2), ("-", 2)) * 3 + (("-", 1),)), depth - 1)

    def relation_to(self, left: Term) -> tuple[str, Term]:
        """A relation and a right side that the witnesses satisfy, if both sides have a value."""
        right = self.expression(self.random.choice((0, 1, 2))) if self.chance(0.4) else None
        try:
            value = judge.value_of(self.witness(left))
            offset = self.random.choice((0, 0, 0, 0, 1, -1, 2))
            if right is None:
                right = self.operand(value + offset)
            elif self.chance(0.6):
                right = ("+", right, value - judge.value_of(self.witness(right)) + offset)
        except judge.Undefined:
            right = self.expression(0)
        true = [name for name in judge.RELATIONS if judge.holds(self.witness((name, left, right)))]
        return "#=" if not true or ("#=" in true and self.chance(0.5)) else self.random.choice(true), right

    def comparison(self, left: Term) -> Term:
        relation, right = self.relation_to(left)
        return (
            (relation, right, left)
            if relation in ("#=", "#\\=") and self.chance(0.5)
            else (relation, left, right)
        )

    def formula(self, depth: int, connectives: Sequence[str]) -> Term:
        if depth > 0:
            parts = [self.formula(self.random.randrange(depth), connectives) for _ in range(2)]
            return ("#\\", parts[0]) if self.chance(0.15) else (self.random.choice(connectives), *parts)
        if self.chance(0.3):
            return self.operand(self.random.randint(0, 1), -1, 2)
        if self.chance(0.2):
            return ("in", self.operand(self.value()), self.domain())
        if self.chance(0.1):
            x = self.operand(self.value())
            return ("#\\/", ("#=", x, self.value()), ("#=", self.value(), x))
        if self.chance(0.1):
            rows = [[self.value(), self.value()] for _ in range(self.random.randint(1, 4))]
            return ("tuples_in", [self.operands(row) for row in rows[: self.random.randint(1, 2)]], rows)
        _, *sides = self.comparison(self.expression(self.random.choice((0, 0, 1, 1, 2))))
        return (self.random.choice(list(judge.RELATIONS)), *sides)

    def binding(self) -> Term:
        """A unification of one pair or of several."""
        lefts = self.random.choices(self.integers(), k=self.random.choice((1, 1, 2, 3)))
        rights = []
        for left in lefts:
            others = [x for x in self.integers() if x != left and self.witnesses[x] in self.values[left]]
            equal = [x for x in others if self.witnesses[x] == self.witnesses[left]]
            if equal or (others and self.chance(0.5)):
                rights.append(self.random.choice(equal or others))
            else:
                rights.append(self.witnesses[left])
        return ("=", lefts[0], rights[0]) if len(lefts) == 1 else ("=", lefts, rights)
