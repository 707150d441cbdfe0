"""Generated goals for every predicate and evaluable that swipl has too give the same there as under --dialect=swi.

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
        signatures = [signature for subject in cls.subjects for signature in cls.tables.signatures_of(subject)]
        cls.goals = [goal for signature in signatures for goal in signature.goals(MIXTURES)]
        cls.differences = systems.differences(cls.goals)

    def test_all_that_both_have_is_run_or_omitted_for_a_reason(self):
        without_goals = {str(subject) for subject in self.subjects if not self.tables.signatures_of(subject)}
        self.assertEqual(without_goals, set(self.tables.omitted))
        self.assertEqual({signature.subject for signature in self.tables.signatures} - set(self.subjects), set())
        self.assertGreater(len(self.goals), 10000)

    def test_every_difference_is_known(self):
        self.assertEqual("\n".join(map(str, known.unexplained(self.differences))), "")

    def test_every_known_difference_is_still_there(self):
        self.assertEqual(known.stale(self.differences), [])

    def test_the_manual_lists_every_kind(self):
        page = re.sub(r"\s+", " ", (support.ROOT / "man/isopl-differences.7").read_text(encoding="utf-8"))
        self.assertEqual({pattern.kind for pattern in known.patterns() if pattern.kind not in page}, set())
