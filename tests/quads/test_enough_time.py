"""support.with_enough_time runs isopl again after a time-out that was not meant, and after nothing else."""

import subprocess

import support

PASSES = "?- true.\n   true.\n"
FAILS = "?- true.\n   false.\n"
QUERY_LOOPS = "?- repeat, fail.\n   false.\n"
TEXT_LOOPS = ":- repeat, fail.\n"


class EnoughTime(support.TestCase):
    def report(self, quads: str, seconds: float) -> subprocess.CompletedProcess:
        return self.isopl("--test", f"--timeout={seconds}", self.write("t.quads", quads))

    def limits_tried(self, results: list[subprocess.CompletedProcess], **meant: int) -> list[int]:
        """The limits that are asked for when the attempts give RESULTS in turn. The last must be accepted."""
        limits: list[int] = []

        def attempt(seconds: int) -> subprocess.CompletedProcess:
            limits.append(seconds)
            return results[len(limits) - 1]

        self.assertIs(support.with_enough_time(attempt, **meant), results[-1])
        return limits

    def looping_query(self) -> subprocess.CompletedProcess:
        return support.with_enough_time(lambda seconds: self.report(QUERY_LOOPS, seconds), running=1)

    def test_a_wrong_answer_is_not_tried_again(self):
        self.assertEqual(self.limits_tried([self.report(FAILS, support.TIMEOUT)]), [1])

    def test_a_failed_assertion_is_not_tried_again(self):
        limits = []

        def attempt(seconds):
            limits.append(seconds)
            self.fail("a fault")

        self.assertRaisesRegex(AssertionError, "a fault", support.with_enough_time, attempt)
        self.assertEqual(limits, [1])

    def test_only_a_time_out_that_was_not_meant_gets_a_longer_limit(self):
        in_query, in_text = self.looping_query(), self.report(TEXT_LOOPS, 0.1)
        in_time = self.report(PASSES, support.TIMEOUT)
        self.assertEqual(self.limits_tried([in_query], running=1), [1])
        self.assertEqual(self.limits_tried([in_text], loading=1), [1])
        self.assertEqual(self.limits_tried([in_query, in_time], loading=1), [1, 4])
        self.assertEqual(self.limits_tried([in_text, in_time], running=1), [1, 4])

    def test_missing_the_longest_limit_is_a_failure(self):
        with self.assertRaisesRegex(AssertionError, "a goal that should end took more than"):
            self.limits_tried([self.report(TEXT_LOOPS, 0.1)] * 3)
