"""The ways to ask Prolog about a problem. Each gives a trial: a goal, and what its answers must be."""

from dataclasses import dataclass
from functools import partial
from itertools import product
from random import Random
from typing import Callable, Optional, Sequence

import judge
from maker import EDGES
from problems import Problem, domain_of
from terms import Term, Variable, substituted, text

Answers = list[list]


@dataclass
class Trial:
    goal: str  # its answers are the values of Vs
    fault_in: Callable[[Answers], Optional[str]]


def posting(problem: Problem, goals: Optional[Sequence[Term]] = None) -> str:
    return ", ".join(
        [f"Vs = {text(problem.variables)}", *map(text, problem.goals if goals is None else goals)]
    )


def labeling(problem: Problem) -> str:
    return f"label({text(problem.integers)})"


def rows(solutions: Sequence[dict[Variable, Term]]) -> Answers:
    return [list(solution.values()) for solution in solutions]


def in_any_order(expected: Answers, answers: Answers) -> Optional[str]:
    wanted, given = set(map(tuple, expected)), set(map(tuple, answers))
    if lost := wanted - given:
        return f"the solution Vs = {text(list(min(lost)))} is lost"
    if wrong := given - wanted:
        return f"Vs = {text(list(min(wrong, key=str)))} is no solution"
    return None if len(answers) == len(expected) else f"{len(answers)} answers come, not {len(expected)}"


def in_order(expected: Answers, answers: Answers) -> Optional[str]:
    if answers == expected:
        return None
    return in_any_order(expected, answers) or f"the order should be {text(expected)}, not {text(answers)}"


def solved_by(problem: Problem, goal: str, times: int = 1) -> Trial:
    return Trial(goal, partial(in_any_order, rows(problem.solutions) * times))


# ---- Search


def plain(problem: Problem, random: Random) -> Trial:
    """The values are chosen by member/2, so that this does without labeling and the domains."""
    order = random.sample(problem.integers, len(problem.integers))
    choices = [f"member({text(x)}, {text(problem.values[x])})" for x in order]
    return solved_by(problem, ", ".join([posting(problem), *choices]))


def objective(problem: Problem, random: Random) -> Term:
    x, y = random.choices(problem.integers, k=2)
    return random.choice((x, x, ("+", x, y), ("-", x, ("*", 2, y)), ("*", x, y), ("abs", ("-", x, y))))


def strategy(problem: Problem, random: Random) -> Trial:
    order = random.sample(problem.integers, len(problem.integers))
    choice = random.choice(("", "", "leftmost", "ff", "ffc", "min", "max"))
    direction = random.choice(("", "up", "down", "down"))
    options: list[Term] = [choice, direction, random.choice(("", "step", "enum", "bisect"))]
    options = list(filter(None, options))
    for _ in range(random.choice((0, 0, 1, 2)) if order else 0):
        options.append((random.choice(("min", "max")), objective(problem, random)))
    random.shuffle(options)

    def rank(solution: dict[Variable, Term]) -> list[int]:
        aims = [substituted(option, solution) for option in options if isinstance(option, tuple)]
        costs = [judge.value_of(cost) * (1 if aim == "min" else -1) for aim, cost in aims]
        is_fixed = choice in ("", "leftmost")
        return costs + [solution[x] * (-1 if direction == "down" else 1) for x in order if is_fixed]

    def fault_in(answers: Answers) -> Optional[str]:
        if fault := in_any_order(rows(problem.solutions), answers):
            return fault
        return in_order(
            sorted(answers, key=lambda answer: rank(dict(zip(problem.variables, answer)))), answers
        )

    return Trial(f"{posting(problem)}, labeling({text(options)}, {text(order)})", fault_in)


# Of the variables that are left, the first with the least of these is labeled next.
SELECTIONS: dict[str, Callable[[list[int]], int]] = {
    "ff": len,
    "ffc": len,
    "min": min,
    "max": lambda xs: -max(xs),
}


def selection(problem: Problem, random: Random) -> Trial:
    """Which variable comes next depends on how much is pruned, so only bare domains fix the order."""
    name = random.choice(list(SELECTIONS))
    direction, branching = random.choice(("up", "down")), random.choice(("step", "enum"))

    def answers(domains: list[list[int]]) -> Answers:
        unknown = [place for place, values in enumerate(domains) if len(values) > 1]
        if not unknown:
            return [[values[0] for values in domains]]
        place = min(unknown, key=lambda place: SELECTIONS[name](domains[place]))
        values = sorted(domains[place], reverse=direction == "down")
        parts = [values[:1], values[1:]] if branching == "step" else [[value] for value in values]
        return [row for part in parts for row in answers([*domains[:place], part, *domains[place + 1:]])]

    chosen = problem.integers[:3]
    goals = [("in", x, domain_of(problem.values[x])) for x in chosen]
    search = ("labeling", [name, direction, branching], chosen)
    goal = ", ".join([f"Vs = {text(chosen)}", *map(text, [*goals, search])])
    return Trial(goal, partial(in_order, answers([problem.values[x] for x in chosen])))


def indomain(problem: Problem, random: Random) -> Trial:
    goal = f"{posting(problem)}, maplist(indomain, {text(problem.integers)})"
    expected = sorted(problem.solutions, key=lambda solution: [solution[x] for x in problem.integers])
    return Trial(goal, partial(in_order, rows(expected)))


def sicstus_strategy(problem: Problem, random: Random) -> Trial:
    selections = (
        "first_fail",
        "anti_first_fail",
        "most_constrained",
        "occurrence",
        "smallest",
        "largest",
        "max_regret",
    )
    options = [random.choice(selections), random.choice(("step", "enum", "bisect", "median", "middle"))]
    return solved_by(problem, f"{posting(problem)}, labeling({text(options)}, {text(problem.integers)})")


def optimum(problem: Problem, random: Random) -> Trial:
    """As in SICStus, there is one answer."""
    if not problem.integers:
        return plain(problem, random)
    cost, (aim, best_of) = random.choice(problem.integers), random.choice(
        (("minimize", min), ("maximize", max))
    )
    searches = (
        f"{aim}({labeling(problem)}, {cost.name})",
        f"labeling([{aim}({cost.name})], {text(problem.integers)})",
    )
    best = best_of((solution[cost] for solution in problem.solutions), default=None)
    optimal = rows([solution for solution in problem.solutions if solution[cost] == best])

    def fault_in(answers: Answers) -> Optional[str]:
        is_right = len(answers) == 1 and answers[0] in optimal if optimal else not answers
        return None if is_right else f"the answers are {text(answers)}, and the best are {text(optimal)}"

    return Trial(f"{posting(problem)}, {random.choice(searches)}", fault_in)


def clause(problem: Problem, random: Random) -> Trial:
    """The goals are the body of a clause, which is called often, with some operands known."""
    known = random.sample(problem.integers, len(problem.integers))
    while len(list(product(*(problem.values[x] for x in known)))) > 60:
        known.pop()
    head = f"model({', '.join(map(text, ['x', *known, problem.variables]))})"
    body = ", ".join(map(text, problem.goals or ["true"]))
    choices = [f"member({text(x)}, {text(problem.values[x])})" for x in known]
    call = f"catch({head}, error(domain_error(clpfd_reifiable_expression, _), _), fail)"
    definition = [f"retractall({head})", f"assertz(({head} :- {body}))"]
    return solved_by(
        problem, ", ".join([posting(problem, []), *definition, *choices, call, labeling(problem)])
    )


def wide(problem: Problem, random: Random) -> Trial:
    """The constraints meet wide domains before the real ones. Bounds may creep through those for years, and
    then the problem is posted as it stands."""
    width = random.choice([5, 300, *(abs(edge) - 4 for edge in EDGES)])
    early, late = [], []
    for x in problem.integers:
        values = problem.values[x]
        domain = ("in", x, domain_of(values))
        if values[-1] - values[0] < 100:
            low, high = values[0] - random.choice((0, width)), values[-1] + random.choice((0, width))
            early.append(("in", x, ("..", low, high)))
            late.append(domain)
        else:
            early.append(domain)
    goals = early + [goal for goal in problem.goals if goal not in late] + late
    attempt = f"call_with_inference_limit(({posting(problem, goals)}), 20000, Result)"
    instead = f"(Result == inference_limit_exceeded -> {posting(problem)} ; true)"
    return solved_by(problem, f"{attempt}, {instead}, {labeling(problem)}")


# ---- Copies


def copying(ways: Sequence[str], problem: Problem, random: Random, times: int = 1) -> Trial:
    """Some goals are posted on Os. One of WAYS makes Cs from those, and the other goals are posted on Cs."""
    early = random.choice((len(problem.goals), random.randint(0, len(problem.goals))))
    originals = {x: Variable(f"O{x.name}") for x in problem.variables}
    before = [
        f"Os = {text(list(originals.values()))}",
        *map(text, substituted(problem.goals[:early], originals)),
    ]
    copy = random.choice(ways).replace("POSTING", ", ".join(before))
    after = posting(problem, problem.goals[early:])
    return solved_by(problem, f"{copy}, Vs = Cs, {after}, {labeling(problem)}", times)


RESIDUAL_GOALS = (
    "POSTING, copy_term(Os, Cs, Gs), maplist(call, Gs)",
    "POSTING, copy_term(Os, Ds, Gs), format(atom(A), '~q', [Ds-Gs]), "
    "term_to_atom(Cs-Hs, A), maplist(call, Hs)",
)

COPIES = (
    "POSTING, copy_term(Os, Cs)",
    "POSTING, copy_term(Os, _), Cs = Os",
    "POSTING, copy_term(Os, _, _), Cs = Os",
    "POSTING, copy_term(Os, Cs), Cs = Os",
    "findall(Os, (POSTING), [Cs])",
    "catch((POSTING, throw(ball(Os))), ball(Cs), true)",
)

KEPT_COPIES = (
    r"\+ \+ (POSTING, nb_setval(kept, Os)), between(1, 2, _), nb_getval(kept, Cs)",
    "findall(Os, (POSTING), [Cs]), between(1, 2, _)",
)


# ---- Pruning


def domains(problem: Problem, is_exact: bool) -> Trial:
    """The answer lists, for each variable, those of its values that fd_dom/2 still has."""
    pairs = text([("-", x, problem.values[x]) for x in problem.integers])
    kept = f"member(X-Xs, {pairs}), fd_dom(X, D), findall(Y, (member(Y, Xs), Y in D), Ys)"
    needed = [sorted({solution[x] for solution in problem.solutions}) for x in problem.integers]

    def fault_in(answers: Answers) -> Optional[str]:
        if len(answers) != 1:
            return f"{len(answers)} answers come, not 1" if answers or problem.solutions else None
        for variable, values, left in zip(problem.integers, needed, answers[0]):
            if not set(values) <= set(left) or (is_exact and values != left):
                return f"{variable.name} keeps {text(left)}, and the solutions have {text(values)}"
        return None

    return Trial(", ".join([*map(text, problem.goals), f"findall(Ys, ({kept}), Vs)"]), fault_in)


def pruning(problem: Problem, random: Random) -> Trial:
    """No domain loses a solution. A single all_distinct/1 leaves no value that is in none."""
    names = [goal[0] for goal in problem.goals if goal[0] not in ("in", "ins", "=")]
    return domains(problem, is_exact=names == ["all_distinct"])


Check = Callable[[Problem, Random], Trial]

SICSTUS_CHECKS: dict[str, Check] = {"sicstus_strategy": sicstus_strategy, "optimum": optimum}

CHECKS: dict[str, Check] = {
    "plain": plain,
    "pruning": pruning,
    "strategy": strategy,
    "selection": selection,
    "indomain": indomain,
    "wide": wide,
    "clause": clause,
    "residual_goals": partial(copying, RESIDUAL_GOALS),
    "copy": partial(copying, COPIES),
    "kept_copy": partial(copying, KEPT_COPIES, times=2),
    **SICSTUS_CHECKS,
}
