"""A seeded sample of the sweep. sweep.py --whole runs all of it."""

import random
import unittest

import support
import sweep

SIZE = 10000


class Sweep(unittest.TestCase):
    def test_it_knows_the_predicates(self):
        self.assertIn(("atom_length", 2), sweep.predicates(["system"]))
        self.assertIn(("append", 3), sweep.predicates(["library"]))
        self.assertIn(("label", 1), sweep.predicates(["library"]))
        self.assertNotIn(("shell", 1), sweep.predicates())

    def test_it_tells_how_a_case_ends(self):
        cases = [("halt", ["one"]), ("atom", ["atom"]), ("same_length", ["cyclic_list"] * 2)]
        self.assertEqual(list(sweep.findings(cases, SIZE, seconds=support.TIMEOUT / 2)),
                         [("exit 1", "halt(one)"), ("endless", "same_length(cyclic_list, cyclic_list)")])

    def test_no_predicate_crashes_or_hangs_or_blames_another(self):
        chance = random.Random(1)
        cases = [(name, names) for name, arity in sweep.predicates()
                 for names in sweep.sample(arity, chance, 3)]
        findings = sweep.findings(cases, SIZE, seconds=0.3)
        self.assertEqual([found for found in findings if found[0] not in sweep.ENDLESS], [])
