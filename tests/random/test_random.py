"""Random programs behave alike in both modes and on swipl. tests/random/compare runs more of them."""

import unittest

import differences
import support
from programs import generate


class RandomPrograms(unittest.TestCase):
    def assert_no_difference(self, other, seeds):
        for report in differences.find(other, seeds):
            self.fail(f"\n{report}")

    def test_both_modes_agree(self):
        self.assert_no_difference("literal", range(300))

    @support.needs("swipl")
    def test_swipl_agrees(self):
        self.assert_no_difference("swipl", range(1000, 1200))

    def test_a_seed_gives_one_program(self):
        self.assertEqual(generate(7, False), generate(7, False))
        self.assertNotEqual(generate(7, False).lines, generate(8, False).lines)

    def test_programs_answer_throw_and_clean_up(self):
        output = differences.transcript(differences.LEAN, [generate(seed, False) for seed in range(30)])
        for sign in (r"p\d+_\d\(", r"\bb\(", r"\berror ", r"\bc\d+ ", r"p29\n\Z"):
            self.assertRegex(output, sign)
