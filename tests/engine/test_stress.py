"""The engine under very frequent collections, and with allocation made to fail at each point in turn."""

from pathlib import Path

import starve
import support

HERE = Path(__file__).parent


class Stress(support.TestCase):
    def test_frequent_collections_change_nothing(self):
        sheets = [HERE / "cleanup.quads", HERE / "control.quads", HERE.parent / "classic" / "symbolic.quads"]
        for mode in support.MODES:
            result = self.isopl(*mode, "--timeout=99", "--test", *sheets, env={"ISOPL_COLLECT_EVERY": "401"})
            self.assertRegex(result.stdout, r"\A[1-9]\d* passed, 0 failed\n\Z")

    def sweep(self, trouble):
        for job in ("database", "cleanup", "streams", "capture", "terms"):
            for mode in support.MODES:
                with self.subTest(job=job, mode=mode):
                    output = self.output(f"sweep({trouble}, {job}), write(ok)", *mode, HERE / "failing.pl")
                    self.assertEqual(output, "ok")

    def test_each_allocation_may_fail(self):
        self.sweep("allocation")

    def test_each_call_may_be_interrupted(self):
        self.sweep("interrupt")

    def test_a_query_is_unharmed_by_runs_in_which_allocation_failed(self):
        for sheet in (HERE / "cleanup.quads", HERE / "control.quads", HERE.parent / "terms" / "text.quads"):
            for mode in support.MODES:
                self.assertEqual(starve.findings(sheet, mode), [])

    def test_harm_would_be_found(self):
        sheet = self.write("harm.quads", """:- dynamic(harm/0).
fragile :- \\+ harm, catch(length(_, 9), _, assertz(harm)).
?- fragile.
   true.
""")
        self.assertRegex("".join(starve.findings(sheet)), r"\A\S*harm.quads:3: failed")
