"""What each constraint means when all its operands are known. Nothing here knows of domains that narrow."""

import operator
from itertools import combinations
from typing import Callable, Optional

from terms import Term, Variable, substituted


class Undefined(Exception):
    """A function has no value there, as 1 // 0. That makes the nearest comparison false."""


def defined_if(condition: bool, value: int) -> int:
    if not condition:
        raise Undefined
    return value


def quotient(x: int, y: int) -> int:
    size = abs(x) // abs(defined_if(y != 0, y))
    return size if (x < 0) == (y < 0) else -size


def power(x: int, y: int) -> int:
    return defined_if(y >= 0 or abs(x) == 1, x) ** abs(y)


def shift_left(x: int, y: int) -> int:
    return x << y if y >= 0 else x >> -y


# By name and arity.
FUNCTIONS: dict[tuple[str, int], Callable[..., int]] = {
    ("?", 1): lambda x: x,
    ("-", 1): operator.neg,
    ("+", 2): operator.add,
    ("-", 2): operator.sub,
    ("*", 2): operator.mul,
    ("^", 2): power,
    ("//", 2): quotient,
    ("div", 2): lambda x, y: x // defined_if(y != 0, y),
    ("mod", 2): lambda x, y: x % defined_if(y != 0, y),
    ("rem", 2): lambda x, y: x - y * quotient(x, y),
    ("rdiv", 2): lambda x, y: defined_if(y != 0 and x % y == 0, x) // y,
    ("min", 2): min,
    ("max", 2): max,
    ("abs", 1): abs,
    ("/\\", 2): operator.and_,
    ("\\/", 2): operator.or_,
    ("xor", 2): operator.xor,
    ("\\", 1): operator.invert,
    ("<<", 2): shift_left,
    (">>", 2): lambda x, y: shift_left(x, -y),
    ("msb", 1): lambda x: defined_if(x > 0, x.bit_length() - 1),
    ("lsb", 1): lambda x: defined_if(x > 0, (x & -x).bit_length() - 1),
    ("popcount", 1): lambda x: defined_if(x >= 0, bin(x).count("1")),
}

RELATIONS: dict[str, Callable[[Term, Term], bool]] = {
    "#=": operator.eq,
    "#\\=": operator.ne,
    "#<": operator.lt,
    "#>": operator.gt,
    "#=<": operator.le,
    "#>=": operator.ge,
}

CONNECTIVES: dict[str, Callable[..., bool]] = {
    "#<==>": operator.eq,
    "#<=>": operator.eq,
    "#==>": operator.le,
    "#=>": operator.le,
    "#<==": operator.ge,
    "#<=": operator.ge,
    "#\\/": operator.or_,
    "#/\\": operator.and_,
    "#\\": lambda p, q=True: p != q,
}


def value_of(expression: Term) -> int:
    if isinstance(expression, int):
        return expression
    name, *arguments = expression
    return FUNCTIONS[name, len(arguments)](*map(value_of, arguments))


def compares(relation: str, left: Term, right: Term) -> bool:
    try:
        return RELATIONS[relation](value_of(left), value_of(right))
    except Undefined:
        return False


def is_in(x: int, domain: Term) -> bool:
    if isinstance(domain, int):
        return x == domain
    name, left, right = domain
    if name == "\\/":
        return is_in(x, left) or is_in(x, right)
    return (left == "inf" or left <= x) and (right == "sup" or x <= right)


def order_of(x: int, y: int) -> str:
    return "<" if x < y else ">" if x > y else "="


def are_distinct(xs: list[int]) -> bool:
    return len(set(xs)) == len(xs)


def scalar_product(coefficients: list[int], xs: list[int], relation: str, expression: Term) -> bool:
    return compares(relation, sum(map(operator.mul, coefficients, xs)), expression)


def lex_chain(lists: list[list[int]], options: Term = (("op", "#=<"),)) -> bool:
    return all(map(RELATIONS[options[0][1]], lists, lists[1:]))


def table(tuples: list[list[int]], rows: list[list[Term]]) -> bool:
    return all(any(all(map(is_in, xs, row)) for row in rows) for xs in tuples)


def global_cardinality(xs: list[int], pairs: list[Term], options: Term = ()) -> bool:
    keys = [key for _, key, _ in pairs]
    if not set(xs) <= set(keys) or any(xs.count(key) != count for _, key, count in pairs):
        return False
    costs = [option[1:] for option in options if option[0] == "cost"]
    return all(cost == sum(row[keys.index(x)] for x, row in zip(xs, matrix)) for cost, matrix in costs)


def is_permutation(xs: list[int]) -> bool:
    return sorted(xs) == list(range(1, len(xs) + 1))


def inverse(permutation: list[int]) -> list[int]:
    return [permutation.index(x) + 1 for x in sorted(permutation)]


def assignment(xs: list[int], ys: list[int]) -> bool:
    return is_permutation(xs) and inverse(xs) == ys


def circuit(successors: list[int], predecessors: Optional[list[int]] = None) -> bool:
    if not is_permutation(successors) or predecessors not in (None, inverse(successors)):
        return False
    visited = [1]
    for _ in successors[1:]:
        visited.append(successors[visited[-1] - 1])
    return are_distinct(visited)


def peak_use(tasks: list[Term]) -> int:
    """The use of the resource rises only where a task starts."""
    starts = [task[1] for task in tasks]
    uses = [sum(use for _, start, _, end, use, _ in tasks if start <= time < end) for time in starts]
    return max(uses, default=0)


def cumulative(tasks: list[Term], options: Term = (("limit", 1),)) -> bool:
    are_tasks = all(
        length > 0 and use >= 0 and start + length == end for _, start, length, end, use, _ in tasks
    )
    return are_tasks and peak_use(tasks) <= options[0][1]


def are_apart(start: int, length: int, other_start: int, other_length: int) -> bool:
    return start + length <= other_start or other_start + other_length <= start


def serialized(starts: list[int], lengths: list[int]) -> bool:
    return all(are_apart(*a, *b) for a, b in combinations(zip(starts, lengths), 2))


def disjoint2(rectangles: list[Term]) -> bool:
    pairs = combinations(rectangles, 2)
    return all(are_apart(*a[1:3], *b[1:3]) or are_apart(*a[3:5], *b[3:5]) for a, b in pairs)


def final_counters(
    sequence: list[Term],
    template: Variable,
    signature: list[int],
    nodes: list[Term],
    arcs: list[Term],
    counters: list[Variable],
    initials: list[int],
) -> set[tuple[int, ...]]:
    """The counters at the end of each run that the automaton accepts."""
    states = {(node, tuple(initials)) for kind, node in nodes if kind == "source"}
    for element, symbol in zip(sequence, signature):
        following = set()
        for node, counts in states:
            values = {template: element, **dict(zip(counters, counts))}
            for arc in arcs:
                if arc[1:3] == (node, symbol):
                    updates = arc[4] if len(arc) > 4 else counters
                    following.add((arc[3], tuple(map(value_of, substituted(updates, values)))))
        states = following
    return {counts for node, counts in states if ("sink", node) in nodes}


def automaton(*arguments: Term) -> bool:
    if len(arguments) == 3:
        arguments = (arguments[0], Variable("_"), *arguments, [], [], [])
    return tuple(arguments[-1]) in final_counters(*arguments[:-1])


AGGREGATES: dict[str, Callable[[list[int]], Optional[int]]] = {
    "nvalue": lambda xs: len(set(xs)),
    "minimum": lambda xs: min(xs, default=None),
    "maximum": lambda xs: max(xs, default=None),
}

PREDICATES: dict[str, Callable[..., bool]] = {
    "=": operator.eq,
    "dif": operator.ne,
    "in": is_in,
    "ins": lambda xs, domain: all(is_in(x, domain) for x in xs),
    "domain": lambda xs, low, high: all(is_in(x, ("..", low, high)) for x in xs),
    "zcompare": lambda order, x, y: order == order_of(x, y),
    "all_different": are_distinct,
    "all_distinct": are_distinct,
    "sum": lambda xs, relation, expression: compares(relation, sum(xs), expression),
    "scalar_product": scalar_product,
    "count": lambda value, xs, relation, count: compares(relation, xs.count(value), count),
    "chain": lambda xs, relation: all(map(RELATIONS[relation], xs, xs[1:])),
    "lex_chain": lex_chain,
    "element": lambda index, xs, x: 1 <= index <= len(xs) and xs[index - 1] == x,
    "tuples_in": lambda tuples, rows: all(row in rows for row in tuples),
    "table": table,
    "global_cardinality": global_cardinality,
    "circuit": circuit,
    "assignment": assignment,
    "cumulative": cumulative,
    "serialized": serialized,
    "disjoint1": lambda lines: serialized([line[1] for line in lines], [line[2] for line in lines]),
    "disjoint2": disjoint2,
    "automaton": automaton,
}


def are_truths(formula: Term) -> bool:
    """Whether each integer that stands for a truth value is 0 or 1."""
    if isinstance(formula, int):
        return formula in (0, 1)
    return formula[0] not in CONNECTIVES or all(map(are_truths, formula[1:]))


def is_true(formula: Term) -> bool:
    if isinstance(formula, int):
        return formula == 1
    name, *arguments = formula
    if name in RELATIONS:
        return compares(name, *arguments)
    if name in CONNECTIVES:
        return CONNECTIVES[name](*map(is_true, arguments))
    if name in AGGREGATES:
        return arguments[0] == AGGREGATES[name](arguments[1])
    return PREDICATES[name](*arguments)


def holds(goal: Term) -> bool:
    return are_truths(goal) and is_true(goal)
