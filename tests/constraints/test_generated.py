"""Random problems have the solutions that trying every value gives. tests/constraints/generator runs more."""

import os
import unittest
from random import Random
from unittest import mock

import support
from checks import CHECKS
from constraints import CONSTRAINTS, SICSTUS_CONSTRAINTS
from problems import generate
from trials import faults_in, find_faults

NAMES = list(CONSTRAINTS)


class Generated(unittest.TestCase):
    def assert_no_fault(self, command, first, rounds, names=NAMES, checks=tuple(CHECKS)):
        """Each round has a problem for each name."""
        for report in find_faults(command, range(first, first + rounds * len(names)), names, checks):
            self.fail(f"\n{report}")

    def test_the_default_mode(self):
        self.assert_no_fault([support.ISOPL], 0, 4)

    def test_the_other_modes(self):
        for number, mode in enumerate(support.MODES[1:], 1):
            self.assert_no_fault([support.ISOPL, *mode], 1000 * number, 1)

    def test_the_dialect(self):
        self.assert_no_fault([support.ISOPL, "--dialect=swi"], 4000, 1)

    def test_frequent_collections(self):
        with mock.patch.dict(os.environ, ISOPL_COLLECT_EVERY="1009"):
            self.assert_no_fault([support.ISOPL], 5000, 1, checks=("strategy", "kept_copy"))

    @support.needs("swipl")
    def test_the_judge_agrees_with_swipl(self):
        """Left out is what swipl 9.0.4 gets wrong at times, or raises an error for."""
        left_out = (
            *SICSTUS_CONSTRAINTS,
            "power",
            "quotient",
            "div",
            "rdiv",
            "msb",
            "lsb",
            "popcount",
            "cumulative",
        )
        names = [name for name in NAMES if name not in left_out]
        self.assert_no_fault(["swipl"], 0, 1, names, ("plain", "strategy"))

    def test_a_seed_gives_one_problem(self):
        self.assertEqual(generate(7, NAMES), generate(7, NAMES))
        self.assertNotEqual(generate(7, NAMES), generate(7 + len(NAMES), NAMES))

    def test_most_problems_have_solutions_and_some_have_none(self):
        solvable = sum(bool(generate(seed, NAMES).solutions) for seed in range(100))
        self.assertIn(solvable, range(50, 96))

    def test_each_check_would_find_a_lost_solution(self):
        problem = next(
            filter(lambda one: len(one.solutions) > 1, (generate(seed, ["sum"]) for seed in range(9)))
        )
        trials = [check(problem, Random(0)) for check in CHECKS.values()]
        for trial in trials:
            trial.goal += ", fail"
        self.assertNotIn(None, faults_in([support.ISOPL], trials, support.TIMEOUT))
