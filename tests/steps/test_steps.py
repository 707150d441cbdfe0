"""--steps and steps/1: what is shown, how it is laid out, and that showing it changes nothing."""

import json
import random
import re
import unicodedata

import support
from support import observed, terminal
from support.observed import states

LISTS = "app([], L, L).\napp([H|T], L, [H|R]) :- app(T, L, R).\n"


class Showing(observed.TestCase):
    def selected(self, *arguments):
        return [states(step)[0][2][0][0] for step in self.steps(*arguments) if step["selects"]]

    def test_each_selected_goal_has_one_line_with_names_numbered_by_renaming(self):
        self.assertEqual(
            self.selected("app([a,b], [], X)", LISTS),
            ["app([a,b],[],X)", "app([b],[],R_1)", "app([],[],R_2)", "true"],
        )
        self.assertEqual(
            self.selected("fail ; catch(true, E, a), nl"),
            [
                "fail;catch(true,E,a),nl",
                "fail",
                "catch(true,E,a),nl",
                "catch(true,E,a)",
                "call(true)",
                "true",
                "nl",
                "true",
            ],
        )

    def test_no_two_variables_share_a_name(self):
        self.assertEqual(
            self.selected("t(X_1, _2, _)", "t(A, B, C) :- u(A, B, C, X, X).\nu(_, _, _, _, _).\n")[:2],
            ["t(X_1,_2,_3)", "u(A_3,B_3,C_3,X_3,X_3)"],
        )

    def test_an_asserted_clause_has_letters(self):
        self.assertIn("A_1=B_1", self.selected("assertz((t(P, Q) :- P = Q)), t(_, _)"))

    def test_a_library_predicate_is_one_step_but_its_goals_are_shown(self):
        self.assertEqual(self.selected("append(X, [b], [a,b])"), ["append(X,[b],[a,b])", "true"])
        self.assertEqual(self.selected("maplist(atom, [a,b])")[1::2], ["atom(a)", "atom(b)", "true"])
        self.assertEqual(
            self.selected("findall(X, (X = 1 ; X = 2), L)")[1:],
            ["X=1;X=2", "X=1", "true", "X=2", "true", "true"],
        )

    def test_an_error_that_a_library_catches_is_not_shown(self):
        self.assertEqual(
            [step["event"] for step in self.steps("atom_number(a, _)")], ["start", "builtin_fails", "failure"]
        )

    def test_a_woken_goal_is_shown(self):
        self.assertEqual(
            self.selected("freeze(X, nl), t(X)", "t(a) :- u.\nu.\n")[3:],
            ["t(X)", "u", "nl", "true", "u", "true"],
        )

    def test_sentences_give_reasons(self):
        program = "t(X, X).\nt(_, b) :- !, catch(u, other, true).\nt(_, _).\nu :- throw(ball).\nu.\n"
        texts = {step["event"]: step["text"] for step in self.steps("t(a, b)", program)}
        self.assertIn(
            "in argument 2, with the bindings of those before it, b does not unify with a.", texts["mismatch"]
        )
        self.assertIn("removes clause 3 of t/2 (state 1)", texts["cut"])
        self.assertIn(
            "does not unify with other, the catcher of state 4. That removes clause 2 of u/0", texts["throw"]
        )
        self.assertIn("No catch takes it", texts["uncaught"])

    def test_side_effects_appear_at_their_step_and_a_call_keeps_its_snapshot(self):
        steps = self.steps(
            "c(X), write(X), retractall(c(_)), asserta(c(0)), fail", ":- dynamic(c/1).\nc(1).\nc(2).\n"
        )
        self.assertEqual(
            [(step["text"].split()[0], step["output"]) for step in steps if "output" in step],
            [("write(1)", "1"), ("write(2)", "2")],
        )
        self.assertEqual(
            [step["changes"] for step in steps if "changes" in step],
            [
                [{"removed": "c(1)."}, {"removed": "c(2)."}],
                [{"added": "c(0)."}],
                [{"removed": "c(0)."}],
                [{"added": "c(0)."}],
            ],
        )

    def test_json_holds_whole_terms_and_any_character(self):
        numbers = ",".join(map(str, range(300)))
        text = "'\"\\\\\\n\\x1\\é😀'"
        self.assertEqual(self.selected(f"X = [{numbers}]-{text}")[0], f"X=[{numbers}]-{text}")

    def test_the_manual_s_example_and_events_are_true(self):
        page = (support.ROOT / "man" / "isopl-steps.7").read_text()
        example = re.search(r"^\{.*?\}\]\}$(?=\n\.Ed)", page, re.M | re.S)[0]
        self.assertEqual(self.steps("m(X)", "m(pete).\n")[1], json.loads(example))
        query = """
            set_prolog_flag(unknown, fail),
            (no ; fail ; m(1) ; a = b ; call((!, fail)) ; call((true -> fail)) ; fail -> a ; true),
            call_cleanup(m(_), nl), freeze(V, nl), user:m(V), if(true, true, true),
            catch(catch(atom_length(_, _), a, a), _, true), (true ; throw(x))"""
        runs = [(query,), ("fail",), ("true, halt",), ("true, true", "", "--max-steps=1")]
        events = {step["event"] for run in runs for step in self.steps(run[0], "m(pete).\n", *run[2:])}
        constrained = self.steps("X in 1..2, n(X)", ":- use_module(library(clpfd)).\nn(0).\nn(1).\n")
        events |= {step["event"] for step in constrained}
        self.assertEqual(events, set(re.findall(r"^\.It Li (\w+) Ta", page, re.M)))

    def test_the_limit_ends_the_steps_but_not_the_run(self):
        steps = self.steps("app(X, _, [a,b,c])", LISTS, "--max-steps=5")
        self.assertEqual((len(steps), steps[-1]["event"]), (6, "limit"))
        self.assertEqual(self.result.stdout.count("X = "), 4)

    def test_the_debugger_does_not_interrupt_the_steps(self):
        self.assertIn("t(X)", self.selected("leash(off), trace, t(X)", "t(a).\n"))
        self.assertEqual(self.result.stdout, "   X = a.\n")

    def test_the_options_work_under_iso(self):
        self.assertEqual(self.selected("app([], a, X)", LISTS, "--iso"), ["app([],a,X)", "true"])

    def test_bad_values_are_bad_usage(self):
        for option in ("--steps=xml", "--max-steps=0", "--max-steps=many", "--explain"):
            self.assertEqual(self.isopl(option).returncode, 2, option)


LEAVES = "true | fail | ! | X = 1 | X = 2 | Y = X | write(a) | throw(b) | member(X, [1,2]) | _ is X + 1"
FORMS = """({}, {}) | ({}, {}) | ({}, {}) | ({}, {}) | ({} ; {}) | ({} -> {}) | ({} -> {} ; {})
    | ({} *-> {} ; {}) | call({}) | \\+ {} | once({}) | findall(X, {}, _) | forall({}, {})
    | catch({}, b, {}) | catch({}, error(_, _), {}) | call_cleanup({}, write(c))
    | maplist(call, [{}, {}]) | freeze(Y, {})"""


def random_goal(choose, depth, callable_below):
    if depth == 0 or choose.random() < 0.2:
        return choose.choice(LEAVES.split("|") + [f"p{number}(X)" for number in range(callable_below)])
    form = choose.choice(FORMS.split("|"))
    return form.format(*(random_goal(choose, depth - 1, callable_below) for _ in range(3)))


class RandomPrograms(observed.TestCase):
    def check_stack(self, step):
        for index, row in enumerate(step["stack"], 1):
            cutparents = [goal["cutparent"] for goal in row["goals"]]
            self.assertEqual(row["index"], index)
            self.assertEqual(cutparents, sorted(cutparents, reverse=True))
            self.assertLess(max(cutparents, default=0), index)
            self.assertNotIn("$", json.dumps(row["goals"]))

    def test_they_behave_as_unobserved_and_keep_the_invariants_of_the_stack(self):
        for seed in range(12):
            choose = random.Random(seed)
            clauses = [
                f"p{number}(X) :- {random_goal(choose, 2, number)}.\n" for number in (0, 0, 1, 1, 2, 2)
            ]
            program = ":- style_check(-singleton).\n" + "".join(clauses)
            queries = ".\n".join(random_goal(choose, 3, 3) for _ in range(15))
            with self.subTest(program=program, queries=queries):
                steps = self.steps(queries, program, "--explain=all.dot", "--max-steps=100000")
                self.assertEqual(self.result.stdout, self.isopl("program.pl", input=queries + ".\n").stdout)
                self.assertEqual(sum(step["event"] == "start" for step in steps), 15)
                for step in steps:
                    self.check_stack(step)


class Tables(support.TestCase):
    def tables(self, goal, program=LISTS, **variables):
        self.write("program.pl", program)
        return self.isopl("--steps", "-g", goal, "-t", "halt", "program.pl", env=variables).stderr

    def test_rows_that_did_not_change_are_folded(self):
        self.assertEqual(
            self.tables("t(X), nl", "t(a).\n", COLUMNS="80").split("\n\n")[2].split("\n"),
            [
                "Step 3 (7.7.10): Clause 1 of t/1 matches t(X), which is replaced by true.",
                "   S  Decorated subgoal stack              Substitution              BI",
                "   3  (true, 1)                            {X → a}                   nil",
                "      (nl, 0)",
                "   2  (t(X), 0)                            {}                        up([1])",
                "      (nl, 0)",
                "   … state 1 as before",
            ],
        )

    def test_they_fit_the_width(self):
        goal = f"app([{'漢字' * 6}, {'a' * 70}], Y, Z), write(Z)"
        for width in (32, 50, 80, 132):
            lines = self.tables(goal, COLUMNS=str(width)).split("\n")
            widest = max(
                sum(1 + (unicodedata.east_asian_width(char) == "W") for char in line) for line in lines
            )
            self.assertIn(widest, range(width - 12, width + 1))

    def test_huge_shared_and_cyclic_terms_are_shortened(self):
        program = "wide(0, x) :- !.\nwide(N, f(T,T,T)) :- M is N - 1, wide(M, T).\n"
        self.write("program.pl", program)
        goal = "wide(40, T), numlist(1, 100000, L), C = f(C, C), steps(nonvar(t(L, C, T)))"
        result = self.isopl("-g", goal, "-t", "halt", "program.pl")
        self.assertEqual(result.returncode, 0)
        self.assertRegex(result.stderr, r"\(nonvar\(t\(\[1,2,3,")
        self.assertLess(len(result.stderr), 5000)

    def test_output_reaches_the_terminal_without_control_characters(self):
        self.assertIn('Output: "\\u001b[2J"', self.tables("write('\\33\\[2J')"))

    def test_steps_1_shows_its_goal_alone_and_has_its_answers(self):
        for mode in support.MODES:
            result = self.isopl(
                *mode, input="X = 1, steps((Y = X ; Y = 2)), atom(outside).\nsteps(member(Z, [a,b])).\n"
            )
            self.assertEqual(result.stdout, "   X = 1, Y = 1\n;  X = 1, Y = 2.\n   Z = a\n;  Z = b.\n")
            self.assertIn("answer 2 is Y = 2.", result.stderr)
            self.assertNotIn("outside", result.stderr)

    def test_an_inner_steps_1_is_one_step_of_the_outer(self):
        self.write("program.pl", "t(1).\nt(2).\n")
        lines = self.isopl("--steps=json", "program.pl", input="steps(t(X)), X > 1.\n").stderr.split("\n")
        outer = [json.loads(line)["event"] for line in lines if line.startswith("{")]
        self.assertEqual(
            outer, "start conjunction builtin true builtin_fails builtin true builtin true answer".split()
        )
        self.assertEqual(sum("No subgoal is left" in line for line in lines if line.startswith("Step")), 2)


class Keys(terminal.TestCase):
    HINT = "h: help"

    def begin(self, query):
        self.write("program.pl", LISTS + "t(X) :- app(X, _, [a]), nl.\n")
        self.isopl_at = self.start("program.pl")
        self.isopl_at.press(f"steps(({query})).\r", self.HINT)

    def step_after(self, key):
        return re.findall(r"^Step (\d+)", self.isopl_at.press(key, self.HINT), re.M)

    def test_forward_and_back_repeat_no_side_effect(self):
        self.begin("write(once_only), nl")
        shown = [self.step_after(key) for key in ("\r", " ", "b", terminal.LEFT, "\x1b[C", "\r", "\r")]
        self.assertEqual(shown, [["2"], ["3"], ["2"], ["1"], ["2"], ["3"], ["4"]])
        self.assertEqual(len(re.findall("^once_only$", self.isopl_at.screen, re.M)), 1)

    def test_going_back_shows_what_a_constraint_narrowed_and_w_all_domains(self):
        self.write("program.pl", ":- use_module(library(clpfd)).\n")
        self.isopl_at = self.start("program.pl")
        self.isopl_at.press("steps(X in 1..3).\r", self.HINT)
        self.step_after("\r")
        self.step_after("\r")
        self.assertIn("Narrowed: X in inf..sup → 1..3", self.isopl_at.press("b", self.HINT))
        self.assertIn("Domains: X in 1..3", self.isopl_at.press("w", self.HINT))

    def test_skipping_stops_where_the_goal_has_succeeded_or_failed(self):
        self.begin("app([a,b], [], L), app([], a, b)")
        self.step_after("\r")
        self.assertIn("and app([],a,b) is next", self.isopl_at.press("s", self.HINT))
        self.assertIn("no more clauses for app([],a,b)", self.isopl_at.press("s", self.HINT))

    def test_skipping_over_steps_that_were_seen_before(self):
        self.begin("app([a,b], [], L), app([], a, b)")
        self.step_after("\r")
        skipped = self.step_after("s")
        for _ in range(int(skipped[0]) - 2):
            self.step_after("b")
        self.assertEqual(self.step_after("s"), skipped)

    def test_jumping_to_answers(self):
        self.begin("app(X, Y, [a])")
        self.assertIn("answer 1 is X = [], Y = [a].", self.isopl_at.press("a", self.HINT))
        self.isopl_at.press("a", "h for help.")
        self.assertRegex(
            self.isopl_at.press(";", self.HINT), r"\AStep \d+ \(7.7.4\): .* answer 2 is X = \[a\], Y = \[\]."
        )
        self.assertRegex(self.isopl_at.press("w", self.HINT), r"\n +1  \(app\(X,Y,\[a\]\), 0\)")
        self.assertEqual(self.isopl_at.press("\r"), ";  X = [a], Y = [].\n?-")

    def test_running_on_quitting_and_help(self):
        self.begin("app([a], [b], L)")
        self.assertIn("Jump to the next answer", self.isopl_at.press("h", self.HINT))
        self.assertEqual(self.isopl_at.press("c"), "   L = [a,b].\n?-")
        self.isopl_at.press("steps((true, write(ran))).\r", self.HINT)
        self.assertNotIn("ran", self.isopl_at.press("q"))
        self.assertEqual(self.isopl_at.press("X = 1.\r"), "?- X = 1.\n   X = 1.\n?-")
