"""Makes a small problem from a seed.

Most random constraints have no solution together. So each variable has a secret value, its *witness*, and a
constraint is made from integers that satisfy it, which are then replaced by variables with those witnesses.
Where two integers are equal, one variable may stand for both. Now and then a wrong variable is slipped in.
"""

import math
from dataclasses import dataclass
from functools import cached_property, partial, reduce
from random import Random
from typing import Callable, Iterator, Sequence

import judge
from terms import Term, Variable, substituted, variables_in

# Where the solver changes how it keeps a domain or an integer.
EDGES = (63, 64, -64, 128, 2**26, -(2**26), 2**31, 2**32, 2**62, 2**63, -(2**63), 2**64, -(2**64))

# How many combinations of values a problem may have, roughly.
MOST_COMBINATIONS = 1200

FUNCTIONS = {
    "times": ("*", 2),
    "power": ("^", 2),
    "quotient": ("//", 2),
    "div": ("div", 2),
    "mod": ("mod", 2),
    "rem": ("rem", 2),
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

SICSTUS_CONNECTIVES = ("#<=>", "#=>")
ORDERS = ["<", "=", ">"]


@dataclass
class Problem:
    goals: list[Term]
    values: dict[Variable, list]  # those to try; one of the goals gives an integer variable just these

    @cached_property
    def variables(self) -> list[Variable]:
        used = set(variables_in(self.goals))
        return [variable for variable in self.values if variable in used]

    @cached_property
    def integers(self) -> list[Variable]:
        """The variables but those for the order of zcompare/3."""
        return [variable for variable in self.variables if self.values[variable] != ORDERS]

    @cached_property
    def solutions(self) -> list[dict[Variable, Term]]:
        """Every value is tried. A goal is judged as soon as its variables have theirs."""
        places = {variable: place for place, variable in enumerate(self.variables, 1)}
        due: list[list[Term]] = [[] for _ in range(len(places) + 1)]
        for goal in self.goals:
            due[max((places.get(variable, 0) for variable in variables_in(goal)), default=0)].append(goal)

        def extended(chosen: dict[Variable, Term]) -> Iterator[dict[Variable, Term]]:
            if not all(judge.holds(substituted(goal, chosen)) for goal in due[len(chosen)]):
                return
            if len(chosen) == len(places):
                yield chosen
                return
            variable = self.variables[len(chosen)]
            for value in self.values[variable]:
                yield from extended({**chosen, variable: value})

        return list(extended({}))


def domain_of(values: Sequence[int]) -> Term:
    runs: list[list[int]] = []
    for value in values:
        if runs and runs[-1][1] == value - 1:
            runs[-1][1] = value
        else:
            runs.append([value, value])
    parts = [low if low == high else ("..", low, high) for low, high in runs]
    return reduce(lambda left, right: ("\\/", left, right), parts)


class Maker:
    """The variables of a problem in the making, and the parts that constraints are made of."""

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
        return (relation, right, left) if relation in ("#=", "#\\=") and self.chance(0.5) else (relation, left, right)

    def formula(self, depth: int, connectives: Sequence[str]) -> Term:
        if depth > 0:
            parts = [self.formula(self.random.randrange(depth), connectives) for _ in range(2)]
            return ("#\\", parts[0]) if self.chance(0.15) else (self.random.choice(connectives), *parts)
        if self.chance(0.3):
            return self.operand(self.random.randint(0, 1), -1, 2)
        if self.chance(0.2):
            return ("in", self.operand(self.value()), self.domain())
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


# ---- Each of these makes a constraint


def function(name: str, maker: Maker) -> Term:
    return maker.comparison(maker.application(FUNCTIONS[name], maker.random.choice((0, 0, 1))))


def comparison(maker: Maker) -> Term:
    return maker.comparison(maker.expression(maker.random.choice((0, 1, 2, 3))))


def membership(maker: Maker) -> Term:
    xs = maker.any_operands(3)
    domain = reduce(lambda left, x: ("\\/", left, x), maker.witness(xs), maker.domain())
    return ("in", xs[0], domain) if xs and maker.chance(0.5) else ("ins", xs, domain)


def domain(maker: Maker) -> Term:
    xs = maker.any_operands(3)
    values = maker.witness(xs) or [0]
    return ("domain", xs, maker.random.choice(("inf", min(values))), maker.random.choice(("sup", max(values))))


def reification(connectives: Sequence[str], maker: Maker) -> Term:
    formula = maker.formula(maker.random.choice((0, 1, 1, 2, 3)), connectives)
    is_true = judge.is_true(maker.witness(formula))
    if not isinstance(formula, tuple) or maker.chance(0.4):
        return ("#<==>", *maker.random.sample([formula, maker.operand(int(is_true), -1, 2)], 2))
    return formula if is_true else ("#\\", formula)


def zcompare(maker: Maker) -> Term:
    x, y = maker.operands([maker.value(), maker.value()])
    order = judge.order_of(*maker.witness([x, y]))
    return ("zcompare", order if maker.chance(0.2) else maker.new_variable(order, ORDERS), x, y)


def dif(maker: Maker) -> Term:
    return ("dif", *maker.operands([maker.value(), maker.value()]))


def distinct(name: str, maker: Maker) -> Term:
    return (name, maker.operands(list(dict.fromkeys(maker.value() for _ in maker.count(8)))))


def total(maker: Maker) -> Term:
    xs = maker.any_operands(5)
    return ("sum", xs, *maker.relation_to(sum(maker.witness(xs))))


def scalar_product(maker: Maker) -> Term:
    xs = maker.any_operands(5)
    coefficients = [maker.coefficient() for _ in xs]
    value = sum(coefficient * x for coefficient, x in zip(coefficients, maker.witness(xs)))
    return ("scalar_product", coefficients, xs, *maker.relation_to(value))


def count(maker: Maker) -> Term:
    xs, value = maker.any_operands(5), maker.value()
    times = maker.witness(xs).count(value)
    limit = times + maker.random.choice((0, 0, 1, -1))
    true = [name for name, relation in judge.RELATIONS.items() if relation(times, limit)]
    return ("count", value, xs, maker.random.choice(true), maker.operand(limit))


def chain(maker: Maker) -> Term:
    relation = maker.random.choice(("#=", "#<", "#>", "#=<", "#>="))
    values = sorted((maker.value() for _ in maker.count(4)), reverse=">" in relation)
    if relation == "#=":
        values = values[:1] * len(values)
    return ("chain", maker.operands(values if "=" in relation else list(dict.fromkeys(values))), relation)


def rows(maker: Maker, most: int) -> list[list[int]]:
    width = maker.random.randint(1, 3)
    values = [maker.value() for _ in range(maker.random.randint(2, 4))]
    return [maker.random.choices(values, k=width) for _ in maker.count(most)]


def lex_chain(maker: Maker) -> Term:
    return ("lex_chain", [maker.operands(row) for row in sorted(rows(maker, 3))])


def table(name: str, maker: Maker) -> Term:
    relation = rows(maker, maker.random.choice((4, 12, 80)))
    chosen = maker.random.choices(relation or [[0]], k=maker.random.randint(1, 2))
    return (name, [maker.operands(row) for row in chosen], relation)


def element(maker: Maker) -> Term:
    values = [maker.value() for _ in maker.count(5)]
    index = maker.random.randint(1, max(1, len(values)))
    place, x = maker.operands([index, values[index - 1] if values else 0])
    return ("element", place, values if maker.chance(0.4) else maker.operands(values), x)


def global_cardinality(maker: Maker) -> Term:
    keys = list(dict.fromkeys(maker.value() for _ in range(maker.random.randint(1, 4))))
    values = [maker.random.choice(keys) for _ in maker.count(4)]
    matrix = [[maker.coefficient() for _ in keys] for _ in values]
    cost = sum(row[keys.index(value)] for value, row in zip(values, matrix))
    operands = maker.operands(values + [values.count(key) for key in keys])
    goal = ("global_cardinality", operands[: len(values)], [*zip("-" * 4, keys, operands[len(values):])])
    if maker.chance(0.5):
        return goal
    options: list[Term] = [("consistency", "value")] if maker.chance(0.5) else []
    return (*goal, options + [("cost", maker.operand(cost), matrix)] if maker.chance(0.6) else options)


def circuit(maker: Maker) -> Term:
    nodes = [place + 1 for place in maker.count(6)]
    tour = maker.random.sample(nodes, len(nodes))
    return ("circuit", maker.operands([tour[(tour.index(node) + 1) % len(tour)] for node in nodes]))


def cumulative(maker: Maker) -> Term:
    origin, tasks = maker.value(), []
    for name in maker.count(4):
        start, length = origin + maker.random.randint(0, 5), maker.random.randint(1, 3)
        tasks.append(("task", start, length, start + length, maker.random.choice((0, 1, 1, 1, 2, 3)), name))
    limit = judge.peak_use(tasks) + maker.random.choice((0, 0, 0, 1))
    for place, (_, start, length, end, use, name) in enumerate(tasks):
        start, end = maker.operand(start), maker.operand(end)
        length, use = (maker.operand(x) if maker.chance(0.25) else x for x in (length, use))
        tasks[place] = ("task", start, length, end, use, name)
    return ("cumulative", tasks) if limit == 1 else ("cumulative", tasks, [("limit", limit)])


def serialized(maker: Maker) -> Term:
    time, tasks = maker.value(), []
    for _ in maker.count(4):
        tasks.append((time, maker.random.choice((0, 1, 1, 2, 2, 3))))
        time += tasks[-1][1] + maker.random.choice((0, 0, 1))
    maker.random.shuffle(tasks)
    return ("serialized", maker.operands([start for start, _ in tasks]), [length for _, length in tasks])


def disjoint2(maker: Maker) -> Term:
    left, bottom, between = maker.value(), maker.value(), maker.random.randint
    placed: list[Term] = []
    for _ in maker.count(5):
        rectangle = ("r", left + between(0, 3), between(1, 3), bottom + between(0, 3), between(1, 3))
        if judge.disjoint2([*placed, rectangle]):
            placed.append(rectangle)

    def side(length: int) -> Term:
        return maker.operand(length, 1) if maker.chance(0.25) else length

    return ("disjoint2", [("r", maker.operand(x), side(w), maker.operand(y), side(h)) for _, x, w, y, h in placed])


def automaton(maker: Maker) -> Term:
    """It may have several arcs for a symbol, unless it has counters."""
    choice, states = maker.random.choice, "abc"
    symbols = [maker.value() for _ in range(3)]
    word = [choice(symbols) for _ in maker.count(4)]
    moves = {(choice(states), choice(symbols)): choice(states) for _ in range(maker.random.randint(1, 8))}
    state = "a"
    for symbol in word:
        state = moves.setdefault((state, symbol), choice(states))
    nodes = [("source", "a"), *(("sink", sink) for sink in sorted({state, choice(states)}))]
    arcs: list[Term] = [("arc", *move, target) for move, target in moves.items()]
    signature = maker.operands(word)
    if maker.chance(0.5):
        arcs += [("arc", choice(states), choice(symbols), choice(states)) for _ in range(choice((0, 2)))]
        return ("automaton", signature, nodes + [("source", "b")] * choice((0, 0, 1)), arcs)

    suffix = maker.random.randrange(10**6)
    template, *counters = (Variable(f"{name}{suffix}") for name in choice(("TC", "TCD")))

    def update(counter: Variable) -> Term:
        return choice((0, counter, ("+", counter, 1), ("+", counter, template), ("-", counters[0], counter)))

    arcs = [(*arc, list(map(update, counters))) if maker.chance(0.6) else arc for arc in arcs]
    sequence = signature if maker.chance(0.5) else maker.operands([maker.value() for _ in word])
    initials = [choice((0, maker.operand(1))) for _ in counters]
    arguments = (sequence, template, signature, nodes, arcs, counters, initials)
    finals = min(judge.final_counters(*maker.witness(arguments)), default=[0] * len(counters))
    return ("automaton", *arguments, maker.operands(finals))


SICSTUS_CONSTRAINTS: dict[str, Callable[[Maker], Term]] = {
    "domain": domain,
    "count": count,
    "table": partial(table, "table"),
    "sicstus_reification": partial(reification, SICSTUS_CONNECTIVES),
}

CONSTRAINTS: dict[str, Callable[[Maker], Term]] = {
    "comparison": comparison,
    "in": membership,
    "sum": total,
    "scalar_product": scalar_product,
    "chain": chain,
    "dif": dif,
    **{name: partial(function, name) for name in FUNCTIONS},
    "reification": partial(reification, [name for name in judge.CONNECTIVES if name not in SICSTUS_CONNECTIVES]),
    "zcompare": zcompare,
    "all_different": partial(distinct, "all_different"),
    "all_distinct": partial(distinct, "all_distinct"),
    "global_cardinality": global_cardinality,
    "circuit": circuit,
    "element": element,
    "tuples_in": partial(table, "tuples_in"),
    "lex_chain": lex_chain,
    "automaton": automaton,
    "cumulative": cumulative,
    "serialized": serialized,
    "disjoint2": disjoint2,
    **SICSTUS_CONSTRAINTS,
}


def generate(seed: int, names: Sequence[str]) -> Problem:
    """A problem of the constraints in NAMES. Seeds take turns at which of them comes for certain."""
    random = Random(seed)
    maker = Maker(random, names)
    others = names if maker.chance(0.6) else [name for name in names if name not in FUNCTIONS] or names
    chosen = [names[seed % len(names)], *random.choices(others, k=random.choice((0, 0, 1, 1, 2, 3)))]
    goals = [CONSTRAINTS[name](maker) for name in chosen]
    if maker.integers():
        goals += [maker.binding() for _ in range(random.choice((0, 0, 0, 1, 1, 2)))]
    used = set(variables_in(goals))
    goals += [("=", x, maker.witnesses[x]) for x in maker.values if maker.values[x] == ORDERS and maker.chance(0.3)]
    random.shuffle(goals)

    placing = random.choice(("before", "between", "between", "after"))
    for variable in filter(used.__contains__, maker.integers()):
        # cumulative/2 wants its variables to have bounds.
        needs = [goal[0] == "cumulative" and variable in variables_in(goal) for goal in goals]
        last = [*needs, True].index(True)
        place = {"before": 0, "between": random.randint(0, last), "after": last}[placing]
        goals.insert(place, ("in", variable, domain_of(maker.values[variable])))
    return Problem(goals, maker.values)
