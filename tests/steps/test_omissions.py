"""--steps on states too large to show whole: what is left out is counted."""

import json

import support


class Omissions(support.TestCase):
    def shown(self, goal, option="--steps", program=""):
        result = self.isopl("-q", option, self.write("p.pl", program), "-g", goal, "-t", "halt")
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stderr

    def test_changes_to_the_database(self):
        program = ":- dynamic(p/1).\n" + "".join(f"p({number}).\n" for number in range(20))
        text = self.shown("retractall(p(_)), assertz(p(new))", program=program)
        self.assertEqual(text.count("Removed: "), 16)
        self.assertIn("… 4 more changes to the database", text)
        self.assertIn("Added: p(new)", text)
        steps = map(json.loads, self.shown("retractall(p(_))", "--steps=json", program).splitlines())
        self.assertEqual([step["more_changes"] for step in steps if "more_changes" in step], [4])

    def test_bindings(self):
        variables = ",".join(f"X{number}" for number in range(30))
        self.assertIn("… 6 more}", self.shown(f"f({variables}) = f({','.join('a' * 30)})"))

    def test_goals(self):
        program = "p(0) :- !.\np(N) :- M is N - 1, p(M), true.\n"
        self.assertRegex(self.shown("p(12)", program=program), r"\n +… \d+ more *\n")

    def test_clauses(self):
        self.assertIn("up([1,…,40])", self.shown("p(_)", program="p(a).\n" * 40))
