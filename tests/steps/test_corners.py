"""Steps of goals that are out of the common run."""

import re

from support import observed


class Corners(observed.TestCase):
    def shown(self, goal):
        result = self.isopl("-q", "-g", goal, "-t", "halt")
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout + result.stderr

    def tree(self, goal, program):
        self.output(goal, self.write("program.pl", program))
        return (self.folder / "tree.dot").read_text()

    def test_a_goal_of_the_system_has_no_steps(self):
        self.assertEqual(self.shown("forall(steps('$lists':member(X, [1, 2])), write(X))"), "12")
        goal = "catch(steps('$lists':atom_length(_, _)), error(Formal, _), write(Formal))"
        self.assertEqual(self.shown(goal), "instantiation_error")

    def test_the_answers_of_such_a_goal_leave_the_states_below_it_alone(self):
        steps = self.steps("'$lists':member(X, [1, 2, 3]) ; X = 4")
        self.assertEqual(sum(step["event"] == "answer" for step in steps), 4)
        self.assertIn("X = 4", [step["text"] for step in steps if step["event"] == "answer"][-1])

    def test_a_built_in_takes_the_ball(self):
        _, step = self.around(self.steps("on_exception(_, p, true)", "p :- throw(x).\n"), "throw")
        self.assertIn("The built-in that called the goal takes it.", step["text"])
        self.assertEqual([row["index"] for row in step["stack"]], [1])

    def test_variables_past_the_alphabet_are_named_as_by_numbervars(self):
        text = self.shown("functor(Term, f, 28), steps(compound(Term))")
        self.assertIn(",Y,Z,A1,B1))", "".join(text.split()))

    def test_a_goal_is_shortened_by_characters_and_not_by_bytes(self):
        goal = f"atom({'é' * 50})"
        self.assertIn(f"The goal {goal} starts", self.steps(goal)[0]["text"])

    def test_a_long_substitution_takes_the_room_that_the_goals_leave(self):
        row = r"\n +3  empty +\{L → \[1,2,3,4,5,6,7,8,9,10,11,12\]\}  nil\n"
        self.assertRegex(self.shown("steps((numlist(1, 12, L), true))"), row)

    def test_clauses_past_those_drawn_in_advance_join_the_tree(self):
        tree = self.tree("explain((p(X), X > 7, !), 'tree.dot')", "".join(f"p({n}).\n" for n in range(1, 10)))
        edges = re.findall(r'n1 -> n\d+ \[label=" (clause \d+|later clauses)', tree)
        self.assertEqual(edges, [f"clause {n}" for n in range(1, 9)] + ["later clauses"])

    def test_looking_ahead_raises_no_error_of_the_occurs_check(self):
        goal = """set_prolog_flag(occurs_check, error), explain(once(p(Y, Y)), 'tree.dot'),
                  current_prolog_flag(occurs_check, error)"""
        tree = self.tree(goal, "p(a, a).\np(X, f(X)).\n")
        self.assertIn("clause 1", tree)
        self.assertNotIn("clause 2", tree)
