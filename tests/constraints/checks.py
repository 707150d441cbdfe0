"""The ways to ask Prolog about a problem. Each gives a trial: a goal, and what its answers must be."""

from dataclasses import dataclass
from functools import partial
from itertools import product
from random import Random
from typing import Callable, Optional, Sequence

import judge
from problems import Problem
from terms import Term, Variable, substituted, text

Answers = list[list]


@dataclass
class Trial:
    goal: str  # its answers are the values of Vs
    fault_in: Callable[[Answers], Optional[str]]


def posting(problem: Problem, goals: Optional[Sequence[Term]] = None) -> str:
    return ", ".join([f"Vs = {text(problem.variables)}", *map(text, problem.goals if goals is None else goals)])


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
    selection = random.choice(("", "", "leftmost", "ff", "ffc", "min", "max"))
    direction = random.choice(("", "up", "down", "down"))
    options: list[Term] = [selection, direction, random.choice(("", "step", "enum", "bisect"))]
    options += [(random.choice(("min", "max")), objective(problem, random)) for _ in order[: random.choice((0, 0, 1, 2))]]
    options = random.sample(list(filter(None, options)), len(list(filter(None, options))))

    def rank(solution: dict[Variable, Term]) -> list[int]:
        aims = [substituted(option, solution) for option in options if isinstance(option, tuple)]
        costs = [judge.value_of(cost) * (1 if aim == "min" else -1) for aim, cost in aims]
        is_fixed = selection in ("", "leftmost")
        return costs + [solution[x] * (-1 if direction == "down" else 1) for x in order if is_fixed]

    def fault_in(answers: Answers) -> Optional[str]:
        if fault := in_any_order(rows(problem.solutions), answers):
            return fault
        return in_order(sorted(answers, key=lambda answer: rank(dict(zip(problem.variables, answer)))), answers)

    return Trial(f"{posting(problem)}, labeling({text(options)}, {text(order)})", fault_in)


def indomain(problem: Problem, random: Random) -> Trial:
    goal = f"{posting(problem)}, maplist(indomain, {text(problem.integers)})"
    expected = sorted(problem.solutions, key=lambda solution: [solution[x] for x in problem.integers])
    return Trial(goal, partial(in_order, rows(expected)))


def sicstus_strategy(problem: Problem, random: Random) -> Trial:
    selections = ("first_fail", "anti_first_fail", "most_constrained", "occurrence", "smallest", "largest", "max_regret")
    options = [random.choice(selections), random.choice(("step", "enum", "bisect", "median", "middle"))]
    return solved_by(problem, f"{posting(problem)}, labeling({text(options)}, {text(problem.integers)})")


def optimum(problem: Problem, random: Random) -> Trial:
    """As in SICStus, there is one answer."""
    if not problem.integers:
        return plain(problem, random)
    cost, (aim, best_of) = random.choice(problem.integers), random.choice((("minimize", min), ("maximize", max)))
    searches = (f"{aim}({labeling(problem)}, {cost.name})", f"labeling([{aim}({cost.name})], {text(problem.integers)})")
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
    definition = [f"retractall({head})", f"assertz(({head} :- {body}))"]
    return solved_by(problem, ", ".join([posting(problem, []), *definition, *choices, head, labeling(problem)]))


# ---- Copies


def copying(ways: Sequence[str], problem: Problem, random: Random, times: int = 1) -> Trial:
    """Some goals are posted on the originals, Os. Then one of WAYS makes Cs from them, which get the other goals."""
    early = random.choice((len(problem.goals), random.randint(0, len(problem.goals))))
    originals = {x: Variable(f"O{x.name}") for x in problem.variables}
    before = [f"Os = {text(list(originals.values()))}", *map(text, substituted(problem.goals[:early], originals))]
    copy = random.choice(ways).replace("POSTING", ", ".join(before))
    return solved_by(problem, f"{copy}, Vs = Cs, {posting(problem, problem.goals[early:])}, {labeling(problem)}", times)


RESIDUAL_GOALS = (
    "POSTING, copy_term(Os, Cs, Gs), maplist(call, Gs)",
    "POSTING, copy_term(Os, Ds, Gs), format(atom(Text), '~q', [Ds-Gs]), term_to_atom(Cs-Hs, Text), maplist(call, Hs)",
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
    kept = [f"(fd_dom({x.name}, D{x.name}), member(Y, {text(problem.values[x])}), Y in D{x.name})" for x in problem.integers]
    goals = [*map(text, problem.goals), *(f"findall(Y, {goal}, Ys{place})" for place, goal in enumerate(kept))]
    needed = [sorted({solution[x] for solution in problem.solutions}) for x in problem.integers]

    def fault_in(answers: Answers) -> Optional[str]:
        if len(answers) != 1:
            return f"{len(answers)} answers come, not 1" if answers or problem.solutions else None
        for variable, values, left in zip(problem.integers, needed, answers[0]):
            if not set(values) <= set(left) or (is_exact and values != left):
                return f"{variable.name} keeps {text(left)}, and the solutions have {text(values)}"
        return None

    return Trial(", ".join([*goals, f"Vs = [{','.join(f'Ys{place}' for place in range(len(kept)))}]"]), fault_in)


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
    "indomain": indomain,
    "clause": clause,
    "residual_goals": partial(copying, RESIDUAL_GOALS),
    "copy": partial(copying, COPIES),
    "kept_copy": partial(copying, KEPT_COPIES, times=2),
    **SICSTUS_CHECKS,
}
