"""A function for each constraint, which makes a random goal of it. judge.py has its meaning."""

from functools import partial, reduce
from typing import Callable, Sequence

import judge
from maker import FUNCTIONS, ORDERS, Maker
from terms import Term, Variable

SICSTUS_CONNECTIVES = ("#<=>", "#=>", "#<=")


def function(name: str, maker: Maker) -> Term:
    return maker.comparison(maker.application(FUNCTIONS[name], maker.random.choice((0, 0, 1))))


def comparison(maker: Maker) -> Term:
    return maker.comparison(maker.expression(maker.random.choice((0, 1, 2, 3))))


def distance(maker: Maker) -> Term:
    """The solver has propagators of their own for some of these."""
    left = ("abs", ("-", *maker.operands([maker.value(), maker.value()])))
    right = judge.value_of(maker.witness(left)) + maker.random.randint(-2, 1)
    sides = maker.random.sample([left, maker.operand(right) if maker.chance(0.3) else right], 2)
    true = [name for name in judge.RELATIONS if judge.holds(maker.witness((name, *sides)))]
    return (maker.random.choice(true), *sides)


def membership(maker: Maker) -> Term:
    xs = maker.any_operands(3)
    domain = reduce(lambda left, x: ("\\/", left, x), maker.witness(xs), maker.domain())
    return ("in", xs[0], domain) if xs and maker.chance(0.5) else ("ins", xs, domain)


def domain(maker: Maker) -> Term:
    xs = maker.any_operands(3)
    values = maker.witness(xs) or [0]
    return (
        "domain",
        xs,
        maker.random.choice(("inf", min(values))),
        maker.random.choice(("sup", max(values))),
    )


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


def strict_lex_chain(maker: Maker) -> Term:
    different = sorted({tuple(row) for row in rows(maker, 3)})
    return ("lex_chain", [maker.operands(row) for row in different], [("op", "#<")])


def table(name: str, maker: Maker) -> Term:
    relation = rows(maker, maker.random.choice((4, 12, 80)))
    chosen = maker.random.choices(relation or [[0]], k=maker.random.randint(1, 2))
    tuples = [maker.operands(row) for row in chosen]
    if name == "table":
        relation = [[maker.domain() if maker.chance(0.1) else item for item in row] for row in relation]
    return (name, tuples, relation)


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


def tour(maker: Maker, most: int) -> list[int]:
    """The successor of each node."""
    nodes = [place + 1 for place in maker.count(most)]
    order = maker.random.sample(nodes, len(nodes))
    return [order[(order.index(node) + 1) % len(order)] for node in nodes]


def inverses(name: str, maker: Maker) -> Term:
    successors = tour(maker, 4)
    if name == "assignment":
        maker.random.shuffle(successors)
    operands = maker.operands(successors + judge.inverse(successors))
    return (name, operands[: len(successors)], operands[len(successors):])


def aggregate(name: str, maker: Maker) -> Term:
    values = [maker.value() for _ in maker.count(5)]
    result, *xs = maker.operands([judge.AGGREGATES[name](values) or 0, *values])
    return (name, result, xs)


def circuit(maker: Maker) -> Term:
    return ("circuit", maker.operands(tour(maker, 6)))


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


def disjoint1(maker: Maker) -> Term:
    _, starts, lengths = serialized(maker)
    return (
        "disjoint1",
        [("line", start, maker.operand(length, 0)) for start, length in zip(starts, lengths)],
    )


def disjoint2(maker: Maker) -> Term:
    left, bottom, between = maker.value(), maker.value(), maker.random.randint
    placed: list[Term] = []
    for _ in maker.count(5):
        rectangle = ("r", left + between(0, 3), between(1, 3), bottom + between(0, 3), between(1, 3))
        if judge.disjoint2([*placed, rectangle]):
            placed.append(rectangle)

    def side(length: int) -> Term:
        return maker.operand(length, 1) if maker.chance(0.25) else length

    return (
        "disjoint2",
        [("r", maker.operand(x), side(w), maker.operand(y), side(h)) for _, x, w, y, h in placed],
    )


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
    "strict_lex_chain": strict_lex_chain,
    "disjoint1": disjoint1,
    "assignment": partial(inverses, "assignment"),
    "two_way_circuit": partial(inverses, "circuit"),
    **{name: partial(aggregate, name) for name in judge.AGGREGATES},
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
    "reification": partial(
        reification, [name for name in judge.CONNECTIVES if name not in SICSTUS_CONNECTIVES]
    ),
    "distance": distance,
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
