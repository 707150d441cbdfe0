"""Random programs behave alike in every way that isopl runs them, and on swipl.

tests/random/compare runs more of them.
"""

import unittest

import differences
import support
from programs import EXACT_SUPPORT, SUPPORT, generate


class RandomPrograms(unittest.TestCase):
    def assert_no_difference(self, other, seeds):
        for report in differences.find(other, seeds):
            self.fail(f"\n{report}")

    def test_the_literal_way_agrees(self):
        self.assert_no_difference("literal", range(300))

    def test_no_program_can_tell_whether_it_has_plans(self):
        for other in ("planned", "default"):
            self.assert_no_difference(other, range(300))

    def test_plans_may_arrive_in_the_middle_of_a_run(self):
        for other in ("planned at the second call", "planned at the fifth call"):
            self.assert_no_difference(other, range(300, 600))

    def test_the_debugger_agrees(self):
        self.assert_no_difference("zipping", range(300))
        self.assert_no_difference("debugging", range(100))

    @support.needs("swipl")
    def test_swipl_agrees(self):
        self.assert_no_difference("swipl", range(1000, 1200))

    def test_a_seed_gives_one_program(self):
        self.assertEqual(generate(7, False), generate(7, False))
        self.assertNotEqual(generate(7, False).lines, generate(8, False).lines)

    def test_programs_answer_throw_and_clean_up(self):
        programs = [generate(seed, False) for seed in range(30)]
        output = differences.transcript(differences.DIRECT, SUPPORT, programs)
        for sign in (r"p\d+_\d\(", r"\bb\(", r"\berror ", r"\bc\d+ ", r"-\[[A-Z]=[fg]\(", r"p29\n\Z"):
            self.assertRegex(output, sign)
        output = differences.transcript(differences.DIRECT, EXACT_SUPPORT, programs)
        for sign in (r"\b_\d+", r"\)/\d+ ", r"-det\)", r"ball\(error\(.*\[caller\(p\d+_\d/\d"):
            self.assertRegex(output, sign)
