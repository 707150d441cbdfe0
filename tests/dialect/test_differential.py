"""Generated goals give the same under --dialect=swi as on swipl, for all that both systems have.

differential/compare shows the differences, for all predicates or for some.
"""

import re

import support
from differential import MIXTURES, goals, known, systems


@support.needs("swipl")
class Differential(support.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.tables = goals.Tables()
        cls.subjects = systems.common_subjects()
        signatures = [found for subject in cls.subjects for found in cls.tables.signatures_of(subject)]
        cls.goals = [goal for signature in signatures for goal in signature.goals(MIXTURES)]
        cls.differences = systems.differences(cls.goals)

    def test_all_that_both_have_is_run_or_omitted_for_a_reason(self):
        without_goals = {str(subject) for subject in self.subjects if not self.tables.signatures_of(subject)}
        self.assertEqual(without_goals, set(self.tables.omitted))
        with_entries = {signature.subject for signature in self.tables.signatures}
        self.assertEqual(with_entries - set(self.subjects), set())
        self.assertGreater(len(self.goals), 10000)

    def test_every_difference_is_known(self):
        self.assertEqual("\n".join(map(str, known.unexplained(self.differences))), "")

    def test_every_known_difference_is_still_there(self):
        self.assertEqual(known.stale(self.differences), [])

    def test_the_manual_lists_every_kind(self):
        page = re.sub(r"\s+", " ", (support.ROOT / "man/isopl-differences.7").read_text(encoding="utf-8"))
        self.assertEqual({pattern.kind for pattern in known.patterns() if pattern.kind not in page}, set())
