"""Runs the trials of many problems in one process, and makes a problem that fails as small as it can."""

import json
import subprocess
from pathlib import Path
from random import Random
from typing import Iterator, Optional, Sequence

import judge
import support
from checks import CHECKS, Trial
from problems import Problem, domain_of, generate
from terms import Term, substituted, variables_in

DRIVER = Path(__file__).with_name("trials.pl")
BATCH = 100


def faults_in(command: Sequence[str], trials: Sequence[Trial], seconds: float) -> list[Optional[str]]:
    """What is wrong with each trial. After a crash, a new process goes on with the rest."""
    faults: list[Optional[str]] = []
    while rest := trials[len(faults):]:
        result = subprocess.run(
            [*command, "-q", "-g", f"run_trials({seconds})", "-t", "halt", str(DRIVER)],
            input="".join(f"Vs-({trial.goal}).\n" for trial in rest),
            env=support.environment(),
            capture_output=True,
            encoding="utf-8",
            timeout=support.TIMEOUT + seconds * len(rest),
        )
        lines = result.stdout.split("\n")[:-1]
        faults += [
            trial.fault_in(json.loads(line)) if line[0] == "[" else line for trial, line in zip(rest, lines)
        ]
        if len(lines) < len(rest):
            faults.append(f"exit with status {result.returncode} {result.stderr}")
    return faults


def simpler_terms(term: Term) -> Iterator[Term]:
    """TERM with a function or a connective replaced by one of its arguments."""
    if not isinstance(term, tuple) or term[0] in ("in", "ins", "automaton"):
        return
    if term[0] in judge.CONNECTIVES or (term[0], len(term) - 1) in judge.FUNCTIONS:
        yield from term[1:]
    for place in range(1, len(term)):
        for part in simpler_terms(term[place]):
            yield (*term[:place], part, *term[place + 1:])


def simpler_problems(problem: Problem) -> Iterator[Problem]:
    domains = {x: ("in", x, domain_of(problem.values[x])) for x in problem.integers}

    def with_goals(goals: list[Term]) -> Problem:
        used = set(variables_in([goal for goal in goals if goal not in domains.values()]))
        return Problem(
            [goal for goal in goals if goal not in domains.values() or goal[1] in used], problem.values
        )

    for place, goal in enumerate(problem.goals):
        before, after = problem.goals[:place], problem.goals[place + 1:]
        if goal not in domains.values():
            yield with_goals(before + after)
            yield from (
                with_goals([*before, part, *after]) for part in simpler_terms(goal) if isinstance(part, tuple)
            )
    for x, domain in domains.items():
        for value in problem.values[x][:5]:
            yield Problem(
                substituted([goal for goal in problem.goals if goal != domain], {x: value}), problem.values
            )


def shrunk(
    command: Sequence[str], problem: Problem, check: str, seed: int, fault: str
) -> tuple[Problem, str]:
    while "time_limit" not in fault:
        candidates = list(simpler_problems(problem))
        faults = faults_in(command, [CHECKS[check](candidate, Random(seed)) for candidate in candidates], 1)
        failing = [(one, its) for one, its in zip(candidates, faults) if its and "time_limit" not in its]
        if not failing:
            break
        problem, fault = min(failing, key=lambda pair: len(str(pair[0].goals)))
    return problem, fault


def find_faults(
    command: Sequence[str],
    seeds: range,
    names: Sequence[str],
    checks: Sequence[str],
    seconds: float = support.TIMEOUT,
) -> Iterator[str]:
    """A report for each problem that goes wrong."""
    for start in range(0, len(seeds), BATCH):
        problems = {seed: generate(seed, names) for seed in seeds[start: start + BATCH]}
        cases = [(seed, check) for seed in problems for check in checks]
        trials = [CHECKS[check](problems[seed], Random(seed)) for seed, check in cases]
        for (seed, check), fault in zip(cases, faults_in(command, trials, seconds)):
            if fault and seed in problems:
                problem, fault = shrunk(command, problems.pop(seed), check, seed, fault)
                heading = " ".join([f"% seed {seed}, {check}", *command[1:]])
                yield f"{heading}: {fault}\n?- {CHECKS[check](problem, Random(seed)).goal}.\n"
