"""The steps of programs that use library(clpfd)."""

import json
import random
import re

from support import observed

PROGRAM = """\
:- use_module(library(clpfd)).
small(7).
small(2).
same(X, X).
sign(<).
sign(>).
below(A, B) :- A #< B.
"""


def narrowed(step):
    return [f"{n['variable']} {n['before']} {n['after']}" for n in step.get("narrowed", [])]


class Constraints(observed.TestCase):
    def told(self, query, *events):
        steps = self.steps(query, PROGRAM)
        self.assertNotIn("$", json.dumps(steps))
        return [step for step in steps if step["event"] in events]

    def last_narrowed(self, query):
        return narrowed(self.told(query, "builtin", "propagate")[-1])

    def test_a_constraint_is_one_step_with_all_that_it_narrows(self):
        steps = self.told("[X,Y,Z] ins 1..3, X #< Y, all_distinct([X,Y,Z]), Y #< Z", "builtin", "enter")
        self.assertEqual(
            [narrowed(step) for step in steps],
            [
                ["X inf..sup 1..3", "Y inf..sup 1..3", "Z inf..sup 1..3"],
                ["X 1..3 1..2", "Y 1..3 2..3"],
                [],
                ["X 1..2 1", "Y 2..3 2", "Z 1..3 3"],
            ],
        )
        self.assertEqual([step["narrowed"][0]["bound"] for step in steps[1::2]], [False, True])
        self.assertEqual(steps[2]["domains"], {"X": "1..2", "Y": "2..3", "Z": "1..3"})
        self.assertIn("narrows no domain", steps[2]["text"])

    def test_variables_have_the_names_of_the_views_and_the_solver_s_own_stay_out(self):
        self.assertEqual(self.last_narrowed("below(X, 3)"), ["A_1 inf..sup inf..2"])
        self.assertEqual(self.last_narrowed("length(L, 1), L ins 1..2"), ["_1 inf..sup 1..2"])
        self.assertEqual(
            self.last_narrowed("[X,Y] ins 0..1, Z #= X*Y + abs(X-Y), X = 1, Y = 1"), ["Y 0..1 1", "Z 0..2 1"]
        )

    def test_a_head_is_followed_by_the_constraints_that_it_wakes(self):
        steps = self.told("[X,Y] ins 1..4, X+Y #= 5, small(X)", "clause", "refuse", "propagate")
        self.assertEqual([step["event"] for step in steps], ["clause", "refuse", "clause", "propagate"])
        self.assertEqual([step["selects"] for step in steps], [False, False, False, True])
        self.assertIn("X is in 1..4 and cannot be 7", steps[1]["text"])
        self.assertEqual(narrowed(steps[3]), ["X 1..4 2", "Y 1..4 3"])
        self.assertEqual(steps[3]["stack"][-1]["substitution"], {"X": "2", "Y": "3"})

    def test_other_bindings_that_wake_constraints(self):
        for query, expected in (
            ("X in 1..4, Y in 3..9, same(X, Y)", ["X 1..4 3..4", "Y 3..9 3..4"]),
            ("X in 1..4, Y #> X, catch(throw(2), X, true)", ["X 1..4 2", "Y 2..sup 3..sup"]),
            ("X in 4..9, zcompare(O, X, 5), X #\\= 4, sign(O)", ["X 5..9 6..9"]),
            ("X in 1..4, Y #= X-9, member(X, [0,1])", ["X 1..4 1", "Y -8.. -5 -8"]),
        ):
            self.assertEqual(self.last_narrowed(query), expected, query)

    def test_a_failure_is_told_in_plain_words(self):
        for query, words in (
            ("3 #> 5", "The constraint 3#>5 does not hold"),
            ("X #= X+1", "cannot hold for any integers"),
            ("X in 1..4, X #> 5", "cannot hold together with the earlier ones, which leave X in 1..4:"),
            ("X in 1..4, f(X) = f(7)", "refuse f(X)=f(7), as X is in 1..4 and cannot be 7"),
            ("X in 1..4, X is 7", "The constraints refuse X is 7"),
            ("X #\\= Y, X = Y", "refuse X=Y, as they could no longer all hold"),
            ("[X,Y] ins 0..1, X #\\= Y, X+Y #\\= 1, label([X])", "label([X]) finds no values"),
            ("X in 1..4, f(X) = g(7)", "f(X)=g(7) fails:"),
            ("X in 1..4, fd_size(X, 1)", "fd_size(X,1) fails:"),
            ("dif(X, 1), X = 1", "X=1 fails:"),
            ("X in 1..4, sign(X)", "A woken constraint raises type_error(integer,<)"),
        ):
            self.assertIn(words, self.told(query, "builtin_fails", "error")[0]["text"])

    def test_each_solution_of_a_labeling_is_one_step(self):
        steps = self.told("[X,Y] ins 1..2, X #\\= Y, label([X,Y])", "builtin", "enter", "redo")[2:]
        self.assertEqual(narrowed(steps[0]), ["X 1..2 1", "Y 1..2 2"])
        self.assertEqual(narrowed(steps[2]), ["X 1..2 2", "Y 1..2 1"])
        self.assertEqual(steps[1]["domains"], {"X": "1..2", "Y": "1..2"})

    def test_a_goal_inside_a_built_in_has_its_narrowing_told_once(self):
        steps = self.told("maplist(#<(0), [X,Y]), once(X #< 3), \\+ \\+ Y #= 1", "builtin", "enter")
        self.assertEqual(
            [line for step in steps for line in narrowed(step)],
            ["X inf..sup 1..sup", "Y inf..sup 1..sup", "X 1..sup 1..2", "Y 1..sup 1"],
        )
        self.assertEqual(steps[-1]["domains"], {"X": "1..2", "Y": "1..sup"})

    def test_a_domain_that_a_built_in_has_undone_is_narrowed_again(self):
        steps = self.told("minimize((Y in 1..2, X #= 3-Y, label([Y])), X)", "builtin")
        runs = [narrowed(step) for step in steps if step["text"].startswith("Y in")]
        self.assertEqual(runs[:2], [["Y inf..sup 1..2"]] * 2)

    def test_an_answer_has_its_residual_goals(self):
        (answer,) = self.told("X in 1..3, X #\\= 2, dif(Y, a), Z = 1", "answer")
        self.assertEqual(answer["residual_goals"], ["X in 1\\/3", "dif(Y,a)"])
        self.assertIn("answer 1 is Z = 1, X in 1\\/3, dif(Y,a).", answer["text"])
        (answer,) = self.told("dif(Y, a)", "answer")
        self.assertEqual(answer.keys(), {"step", "event", "subclause", "text", "selects", "stack"})

    def test_the_domains_from_before_the_steps_are_no_narrowing(self):
        self.write("program.pl", PROGRAM)
        shown = self.isopl("program.pl", input="X in 1..9, steps(X #< 5).\n").stderr
        self.assertEqual(re.findall(".*→.*", shown), ["  Narrowed: X in 1..9 → 1..4"])

    def test_the_limit_may_fall_between_a_head_and_its_constraints(self):
        for limit in range(4, 10):
            self.steps("X in 1..4, small(X)", PROGRAM, f"--max-steps={limit}")
            self.assertEqual(self.result.stdout, "   X = 2.\n")

    def test_tables_shorten_what_tools_get_whole(self):
        rows = [[2 * number] for number in range(500)]
        query = f"length(L, 2000), L ins 0..1, tuples_in([[X]], {rows})"
        many, wide = (step["narrowed"] for step in self.told(query, "builtin")[1:])
        self.assertEqual((len(many), wide[0]["after"].count("\\/")), (2000, 499))
        shown = self.isopl("--steps", "program.pl", input=query + ".\n").stderr
        self.assertIn("… 1976 more variables", shown)
        self.assertIn("X in inf..sup → 0\\/2\\/4\\/6\\/8\\/10\\/…\\/998\n", shown)
        self.assertLess(len(shown), 20000)


GOALS = """{} #< {} | {} #\\= {} | {} + {} #= 5 | {} * {} #> 3 | {} = {} | same({}, {}) | small({})
    | indomain({}) | ({} #> 2 ; {} #< 2) | \\+ {} #= {} | once(small({})) | freeze({}, {} #\\= 3)
    | below({}, {}) | catch(throw(3), {}, true) | ({} #= 1 #\\/ {} #= 4) | (small({}) -> true ; {} #> 1)"""


class RandomQueries(observed.TestCase):
    def test_the_domains_are_those_that_the_program_sees(self):
        choose = random.Random(1)
        queries = []
        for _ in range(60):
            forms = choose.choices(GOALS.split("|"), k=4)
            goals = [form.format(*choose.choices("XYZ", k=2)) for form in forms]
            look = "maplist(fd_dom, [X,Y,Z], Domains), writeq(Domains), nl"
            queries.append(" ".join(f"[X,Y,Z] ins 1..4, {', '.join(goals)}, {look}".split()))
        text = ".\n".join(queries)
        steps = self.steps(text, PROGRAM)
        self.assertEqual(self.result.stdout, self.isopl("program.pl", input=text + ".\n").stdout)
        looks = [step for step in steps if step.get("output", "").startswith("[")]
        self.assertGreater(len(looks), 20)
        for step in looks:
            values = step["stack"][-1]["substitution"]
            ends = [values.get(name, name) for name in "XYZ"]
            shown = [step.get("domains", {}).get(end, f"{end}..{end}") for end in ends]
            self.assertEqual(f"[{','.join(shown)}]", step["output"])
