"""The transcripts in the manual are what isopl gives. tests/steps/test_tutorial.py sees to the tutorial's."""

from support import manual


class Examples(manual.TestCase):
    def check_page(self, page: str) -> None:
        examples = [example for example in manual.examples(page) if example.startswith(("% ", "$ ", "?- "))]
        self.assertNotEqual(examples, [])
        for example in examples:
            with self.subTest(example.split("\n")[0]):
                self.check_example(example)

    def test_isopl(self):
        self.check_page("isopl.1")

    def test_conformance(self):
        self.check_page("isopl-conformance.7")

    def test_constraints(self):
        self.check_page("isopl-reference-constraints.7")

    def test_models(self):
        self.check_page("isopl-reference-models.7")

    def test_differences(self):
        self.check_page("isopl-differences.7")

    def test_limits(self):
        self.check_page("isopl-limits.7")

    def test_portability(self):
        self.check_page("isopl-portability.7")

    def test_states(self):
        self.check_page("isopl-states.5")

    def test_steps(self):
        self.check_page("isopl-steps.7")

    def test_testing(self):
        self.check_page("isopl-testing.7")
