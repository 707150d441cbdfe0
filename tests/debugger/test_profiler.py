"""time/1 and the profiler's reports. The counts are in profiler.quads."""

import re

import support
import tracing

WORK = "work :- count(100000), c(1).\n"


class Profiler(tracing.TestCase):
    def test_time_reports_each_way_out(self):
        goal = "forall(time(m(X)), write(X)), \\+ time(fail), catch(time(thrower), ball, true)"
        result = self.debug(goal, "", "-q")
        self.assertEqual(result.stdout, "123")
        self.assertRegex(result.stderr, r"\A(% \d+ inferences, [\d.]+ CPU in [\d.]+ seconds.*\n){5}\Z")

    def test_time_counts_only_the_goal(self):
        self.assertIn("% 4 inferences", self.debug("time(a(_))").stderr)

    def shares(self, goal, *mode):
        result = self.debug(goal, "", *mode, text=WORK)
        self.assertIn("inferences", result.stderr)
        rows = re.findall(r"(?m)^(\S+) +([\d,]+) +[\d,]+ +([\d.]+)%$", result.stdout)
        return {name: (calls, float(share)) for name, calls, share in rows}

    def test_plain_time_leaves_out_the_children(self):
        for mode in support.MODES:
            rows = self.shares("profile(work, plain, 10)", *mode)
            self.assertEqual(set(rows), {"work/0", "count/1", "c/1", "(is)/2", "(>)/2"})
            self.assertEqual(rows["count/1"][0], "100,001")
            self.assertLess(rows["work/0"][1], rows["count/1"][1])

    def test_cumulative_time_has_them(self):
        for goal in ("profile(work, cummulative, 2)", "profile(work, [cumulative(true), top(2)])"):
            rows = self.shares(goal)
            self.assertEqual(set(rows), {"work/0", "count/1"})
            self.assertGreaterEqual(rows["work/0"][1], rows["count/1"][1])

    def test_show_profile_stops_the_profiler(self):
        goal = "profiler(_, plain), count(3), show_profile(9), profiler(Old, off), write(Old)"
        self.assertRegex(self.debug(goal).stdout, r"(?s)count/1 +4 +0 .*off\Z")
