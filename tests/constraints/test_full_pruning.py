"""That element/3 and its kin leave just the values of solutions, and cases that the generator lacks."""

from itertools import combinations, permutations, product
from operator import le, lt
from random import Random

import support
import test_distinct
from test_distinct import left_by, names, query, scaled, some


def exactly(domains: list[list[int]], goal: str, holds, random: Random) -> tuple[str, list]:
    """Some values are taken away after the goal, so that it also runs on what it has stored."""
    removals = [(place, random.choice(domain)) for place, domain in enumerate(domains) if len(domain) > 2]
    goal += "".join(f", X{place} #\\= {value}" for place, value in removals)
    rest = [[x for x in domain if (place, x) not in removals] for place, domain in enumerate(domains)]
    left = [sorted(set(column)) for column in zip(*filter(holds, product(*rest)))]
    return left_by(domains, goal), [left] * bool(left)


def all_solutions(domains: list[list[int]], goal: str, holds) -> tuple[str, list]:
    solutions = [list(xs) for xs in product(*domains) if holds(xs)]
    return query(domains, goal, "maplist(value, Xs), Answer = Xs"), solutions


class FullPruning(support.TestCase):
    def check(self, trial, count: int = 200):
        random = Random(1)
        test_distinct.Pruning.check(self, [trial(random) for _ in range(count)])

    def test_element_of_a_long_list_of_integers(self):
        def trial(random):
            values = scaled(random, 12)
            items = random.choices(values, k=random.choice((5, 63, 64, 90)))
            domains = [some(random, list(range(-1, len(items) + 3)), 70), some(random, values, 9)]
            pairs = set(enumerate(items, 1))
            return exactly(domains, f"element(X0, {items}, X1)", pairs.__contains__, random)

        self.check(trial)

    def test_element_of_variables(self):
        def trial(random):
            values = scaled(random, 7)
            domains = [some(random, [0, 1, 2, 3, 4], 5), *(some(random, values, 4) for _ in range(4))]
            goal = "element(X0, [X1,X2,X3], X4)"
            return exactly(domains, goal, lambda xs: 1 <= xs[0] <= 3 and xs[xs[0]] == xs[4], random)

        self.check(trial)

    def test_tuples_in_with_many_rows_and_a_variable_twice(self):
        def trial(random):
            values = scaled(random, 9)
            places = random.choices(range(3), k=random.randint(2, 4))
            rows = [random.choices(values, k=len(places)) for _ in range(random.choice((10, 64, 65, 200)))]
            domains = [some(random, values, 6) for _ in range(3)]
            goal = f"tuples_in([{names(places)}], {rows})"
            return exactly(domains, goal, lambda xs: [xs[place] for place in places] in rows, random)

        self.check(trial)

    def table(self, random: Random, places: list[int]):
        values = scaled(random, 12)

        def span():
            first = random.randrange(12)
            return values[first], values[min(11, first + random.choice((0, 0, 1, 3)))]

        rows = [[span() for _ in places] for _ in range(random.choice((3, 20, 70)))]
        text = ",".join("[" + ",".join(f"({low})..({high})" for low, high in row) + "]" for row in rows)

        def holds(xs):
            return any(all(low <= xs[at] <= high for at, (low, high) in zip(places, row)) for row in rows)

        return [some(random, values, 6) for _ in range(3)], f"table([{names(places)}], [{text}])", holds

    def test_table_with_ranges(self):
        self.check(lambda random: exactly(*self.table(random, [0, 1, 2]), random), 100)

    def test_the_solutions_of_a_table_with_ranges_and_a_variable_twice(self):
        self.check(lambda random: all_solutions(*self.table(random, random.choices(range(3), k=4))), 100)

    def test_a_nondeterministic_automaton(self):
        def trial(random):
            arcs = [tuple(random.choices(range(3), k=3)) for _ in range(random.randint(4, 9))]

            def accepts(word):
                nodes = {0}
                for symbol in word:
                    nodes = {end for start, label, end in arcs if start in nodes and label == symbol}
                return 1 in nodes

            goal = f"automaton(Xs, [source(0),sink(1)], [{','.join(f'arc{arc}' for arc in arcs)}])"
            return exactly([some(random, [0, 1, 2, 3], 4) for _ in range(4)], goal, accepts, random)

        self.check(trial)

    def test_two_lists_in_order(self):
        def trial(random):
            values, strict = scaled(random, 4), random.random() < 0.5
            goal = f"lex_chain([[X0,X1,X2],[X3,X4,X5]], [op({'#<' if strict else '#=<'})])"
            domains = [some(random, values, 3) for _ in range(6)]
            return exactly(domains, goal, lambda xs: (lt if strict else le)(xs[:3], xs[3:]), random)

        self.check(trial)

    def test_the_solutions_of_rectangles_whose_sides_may_be_zero_or_less(self):
        def trial(random):
            shapes = [(2 * n, random.choice((6, 7)), 2 * n + 1, random.choice((6, 7))) for n in range(3)]
            values = scaled(random, 4)
            domains = [some(random, values, 2) for _ in range(6)]
            domains += [some(random, [-1, 0, 1, 2, 3], 2) for _ in range(2)]

            def holds(xs):
                return all(
                    any(xs[p[at]] + xs[p[at + 1]] <= xs[q[at]] for p, q in permutations(two) for at in (0, 2))
                    for two in combinations(shapes, 2)
                )

            text = ",".join(f"r({names(shape)[1:-1]})" for shape in shapes)
            return all_solutions(domains, f"disjoint2([{text}])", holds)

        self.check(trial, 100)

    def test_the_solutions_of_a_tight_schedule(self):
        def trial(random):
            origin, limit = scaled(random, 1)[0], random.randint(2, 3)
            shapes = [(random.randint(1, 3), random.randint(1, 2)) for _ in range(5)]
            domains = [some(random, list(range(origin, origin + 5)), 4) for _ in shapes]

            def holds(xs):
                return all(sum(h for s, (d, h) in zip(xs, shapes) if s <= t < s + d) <= limit for t in xs)

            tasks = ",".join(f"task(X{place},{d},_,{h},_)" for place, (d, h) in enumerate(shapes))
            return all_solutions(domains, f"cumulative([{tasks}], [limit({limit})])", holds)

        self.check(trial)
