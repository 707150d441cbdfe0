"""What all_distinct/1, global_cardinality/2 and their kin leave of random domains, without any search."""

import json
from itertools import product
from operator import contains
from pathlib import Path
from random import Random

import support

TRIALS = Path(__file__).with_name("trials.pl")

# The first value and the step: bit sets, across their edges, far apart, and beyond 64 bits.
SCALES = [(first, 1) for first in (0, 1, 57, 60, -3, 2**63 - 3, -(2**63))] + [(5, 1000), (-(2**70), 2**68)]

HELPERS = """
values(X, Values) :- findall(X, value(X), Values).
value(X) :- fd_inf(X, Low), ( X = Low ; X #> Low, value(X) ).
"""


def can_differ(domains: list[list[int]]) -> bool:
    owners: dict[int, int] = {}

    def place(index: int, seen: set[int]) -> bool:
        for value in sorted(domains[index], key=owners.__contains__):
            if value not in seen:
                seen.add(value)
                if value not in owners or place(owners[value], seen):
                    owners[value] = index
                    return True
        return False

    return all(place(index, set()) for index in range(len(domains)))


def supported(domains: list[list[int]]) -> list[list[int]]:
    return [
        [value for value in domain if can_differ([[value], *domains[:index], *domains[index + 1:]])]
        for index, domain in enumerate(domains)
    ]


def some(random: Random, values: list[int], most: int) -> list[int]:
    return sorted(random.sample(values, random.randint(1, min(most, len(values)))))


def scaled(random: Random, count: int) -> list[int]:
    first, step = random.choice(SCALES)
    return [first + step * index for index in range(count)]


def names(places) -> str:
    return "[" + ",".join(f"X{place}" for place in places) + "]"


def query(domains: list[list[int]], goal: str, answer: str) -> str:
    """It has the variables X0, X1 and so on, and their list Xs."""
    members = [f"X{place} in " + r" \/ ".join(map(str, domain)) for place, domain in enumerate(domains)]
    return f"Answer-(Xs = {names(range(len(domains)))}, {', '.join(members)}, {goal}, {answer}).\n"


def left_by(domains: list[list[int]], goal: str) -> str:
    return query(domains, goal, "maplist(values, Xs, Answer)")


class Pruning(support.TestCase):
    def check(self, trials: list[tuple[str, list]]):
        helpers = self.write("helpers.pl", ":- use_module(library(clpfd)).\n" + HELPERS)
        queries = "".join(text for text, _ in trials)
        lines = self.output("run_trials(60)", TRIALS, helpers, input=queries).splitlines()
        self.assertEqual(len(lines), len(trials))
        self.assertGreater(sum(bool(expected) for _, expected in trials), len(trials) // 10)
        for line, (text, expected) in zip(lines, trials):
            self.assertEqual(line, json.dumps(expected, separators=(",", ":")), text)

    def check_all_distinct(self, problems: list[list[list[int]]]):
        self.check([(left_by(ds, "all_distinct(Xs)"), [supported(ds)] * can_differ(ds)) for ds in problems])

    def test_all_distinct_leaves_just_the_values_of_solutions(self):
        random, problems = Random(1), []
        for _ in range(600):
            count = random.randint(2, 8)
            values = scaled(random, count + random.randint(0, 2))
            problems.append([some(random, values, random.choice((3, 4, 10))) for _ in range(count)])
        self.check_all_distinct(problems)

    def test_all_distinct_with_runs_of_values_far_apart(self):
        random, problems = Random(2), []
        for _ in range(200):
            bases = random.choices((0, 10**6, 10**30), k=random.randint(5, 11))
            starts = [base + random.randint(0, 2) for base in bases]
            problems.append([list(range(start, start + random.randint(2, 4))) for start in starts])
        self.check_all_distinct(problems)

    def test_all_distinct_with_more_values_than_a_word_has_bits(self):
        random, problems = Random(3), []
        for count in (63, 64, 65, 70, 128, 130):
            values = scaled(random, count + random.randint(0, 1))
            solution = random.sample(values, count)
            problems.append([sorted({x, *random.sample(values, random.randint(1, 2))}) for x in solution])
        self.check_all_distinct(problems)

    def test_global_cardinality_leaves_just_the_values_that_fit_the_counts(self):
        random, trials = Random(4), []
        for _ in range(500):
            keys = some(random, scaled(random, 5), 5)
            domains = [some(random, keys, 3) for _ in range(random.randint(1, 6))]
            lows = random.choices((0, 0, 1, 1, 2), k=len(keys))
            limits = [range(low, low + random.randint(1, 3)) for low in lows]
            solutions = [xs for xs in product(*domains) if all(map(contains, limits, map(xs.count, keys)))]
            counts = "".join(f"C{place} in {limit[0]}..{limit[-1]}, " for place, limit in enumerate(limits))
            pairs = [f"({key})-C{place}" for place, key in enumerate(keys)]
            random.shuffle(pairs)
            goal = f"{counts}global_cardinality(Xs, [{','.join(pairs)}])"
            left = [sorted(set(column)) for column in zip(*solutions)]
            trials.append((left_by(domains, goal), [left] * bool(left)))
        self.check(trials)

    def check_solutions(self, make, can_scale: bool):
        """MAKE takes the places of variables, which may repeat, and gives a goal and its judge."""
        random, trials = Random(5), []
        for _ in range(300):
            values = scaled(random, 4) if can_scale else [0, 1, 2, 3, 4]
            domains = [sorted({*random.sample(values, 3), random.randint(1, 3)}) for _ in range(4)]
            goal, holds = make(random.choices(range(4), k=2 * random.randint(1, 3)))
            solutions = [list(xs) for xs in product(*domains) if holds(xs)]
            trials.append((query(domains, goal, "maplist(value, Xs), Answer = Xs"), solutions))
        self.check(trials)

    def check_function(self, name: str, function):
        def make(places):
            result, *items = places
            goal = f"{name}(X{result}, {names(items)})"
            return goal, lambda xs: xs[result] == function([xs[at] for at in items])

        self.check_solutions(make, can_scale=True)

    def test_minimum(self):
        self.check_function("minimum", min)

    def test_maximum(self):
        self.check_function("maximum", max)

    def test_nvalue(self):
        self.check_function("nvalue", lambda items: len(set(items)))

    def test_assignment(self):
        def make(places):
            there, back = places[::2], places[1::2]

            def holds(xs):
                inverse = {number: xs[at] for number, at in enumerate(back, 1)}
                return all(inverse.get(xs[at]) == number for number, at in enumerate(there, 1))

            return f"assignment({names(there)}, {names(back)})", holds

        self.check_solutions(make, can_scale=False)
