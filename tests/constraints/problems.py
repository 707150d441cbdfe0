"""Makes a small problem from a seed, and solves it by trying every value."""

from dataclasses import dataclass
from functools import cached_property, reduce
from random import Random
from typing import Iterator, Sequence

import judge
from constraints import CONSTRAINTS
from maker import FUNCTIONS, ORDERS, Maker
from terms import Term, Variable, substituted, variables_in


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
    orders = [x for x, values in maker.values.items() if values == ORDERS]
    goals += [("=", order, maker.witnesses[order]) for order in orders if maker.chance(0.3)]
    random.shuffle(goals)

    placing = random.choice(("before", "between", "between", "after"))
    for variable in filter(used.__contains__, maker.integers()):
        # cumulative/2 wants its variables to have bounds.
        needs = [goal[0] == "cumulative" and variable in variables_in(goal) for goal in goals]
        last = [*needs, True].index(True)
        place = {"before": 0, "between": random.randint(0, last), "after": last}[placing]
        goals.insert(place, ("in", variable, domain_of(maker.values[variable])))
    return Problem(goals, maker.values)
