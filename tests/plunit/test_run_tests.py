"""Units of tests under run_tests/0,1. Which tests pass is what SWI-Prolog 9 says, where it has the option."""

import re
import subprocess

import support

# Each test says in its name whether it passes.
OPTIONS = r"""
:- begin_tests(u).
test(pass_plain) :- true.
test(fail_plain) :- fail.
test(fail_ball) :- throw(ball).
test(pass_true, true) :- true.
test(pass_condition, true(X > 2)) :- X = 3.
test(pass_condition_from_body, true(X)) :- X = true.
test(fail_condition_from_body, true(X)) :- X = false.
test(fail_condition, [true(X > 2)]) :- X = 2.
test(fail_first_answer, [X == 1, nondet]) :- member(X, [2, 1]).
test(pass_identical, X == f(1)) :- X = f(1).
test(fail_identical, X == 1) :- X = 1.0.
test(pass_unifies, X = f(_)) :- X = f(1).
test(pass_equal, X =:= 1) :- X = 1.0.
test(fail_equal, X =:= a) :- X = 1.
test(pass_variant, X =@= f(_, _)) :- X = f(_, _).
test(fail_variant, true(X =@= f(_, _))) :- X = f(Y, Y).
test(pass_fail, fail) :- fail.
test(fail_fail, [fail]) :- true.
test(pass_throws, throws(f(_))) :- throw(f(1)).
test(fail_throws_general, throws(f(1))) :- throw(f(_)).
test(fail_throws_none, throws(_)) :- true.
test(pass_error, error(instantiation_error)) :- atom_length(_, _).
test(fail_error, error(type_error(_, _))) :- atom_length(_, _).
test(pass_context, error(a, b)) :- throw(error(a, b)).
test(fail_context, error(a, b)) :- throw(error(a, c)).
test(pass_all, all(X == [1, 2])) :- member(X, [1, 2]).
test(pass_all_equal, all(X =:= [1.0])) :- X = 1.
test(fail_all, all(X == [2, 1])) :- member(X, [1, 2]).
test(pass_set, set(X == [2, 1, 1])) :- member(X, [1, 2, 2]).
test(fail_set, set(X == [1])) :- member(X, [1, 2]).
test(pass_forall, [forall(member(X-Y, [1-2, 2-3])), true(Z == Y)]) :- Z is X + 1.
test(fail_forall, forall(member(X, [1, 2]))) :- X < 2.
test(pass_setup, [setup(X = 1), X == 1]) :- true.
test(pass_setup_fails, setup(fail)) :- fail.
test(pass_cleanup_fails, cleanup(fail)) :- true.
test(pass_skipped, condition(fail)) :- fail.
test(pass_blocked, blocked(why)) :- fail.
test(pass_fixme, fixme(why)) :- fail.
test(pass_choice) :- member(_, [1, 2]).
test(pass_assertion) :- assertion(true).
test(fail_assertion) :- catch(assertion(fail), _, true).
test(pass_sto, sto(rational_trees)) :- X = f(X).
:- end_tests(u).
verdicts(Names) :- forall(member(N, Names), ((run_tests(u:N) -> write(pass) ; write(fail)), nl)).
"""

NEWER_OPTIONS = r"""
:- begin_tests(u, [timeout(0.05)]).
test(pass_false, [false, timeout(0)]) :- fail.
test(fail_timeout) :- repeat, fail.
test(pass_timeout, timeout(0)) :- true.
test(pass_occurs_check, [occurs_check(true), fail, timeout(0)]) :- X = f(X).
test(pass_occurs_error, [occurs_check(error), throws(error(_, _)), timeout(0)]) :- X = f(X).
test(pass_flag_is_back, timeout(0)) :- current_prolog_flag(occurs_check, false).
test(fail_second_condition, [true(X > 1), true(X > 3), timeout(0)]) :- X = 2.
:- end_tests(u).
verdicts(Names) :- forall(member(N, Names), ((run_tests(u:N) -> write(pass) ; write(fail)), nl)).
"""

NAME_SPACES = r"""
:- module(m, []).
:- dynamic(seen/1).
test(own).
last(mine, mine).
helper(outer).
:- begin_tests(a).
test(helper, X == a) :- helper(X).
helper(a).
test(hides_library) :- last(mine, mine).
test(own_test, X == own) :- test(X).
test(called_first) :- \+ seen(_), assertz(seen(1)), m:seen(1).
test(looks) :- current_predicate(last/2), current_predicate(test, test(_)).
:- end_tests(a).
:- begin_tests(b).
helper(b).
test(helper, all(X == [b])) :- helper(X).
test(not_called_first) :- assertz(seen(2)), \+ m:seen(2).
:- end_tests(b).
:- begin_tests(unended).
test(helper, X == outer) :- helper(X).
"""

ORDER = r"""
:- begin_tests(u, [setup(write(begin)), cleanup(write(end)), condition(write(if))]).
test(t, [cleanup(write(c(Y))), setup(write(s)), condition(write(k(X))), forall(member(X, [1, 2]))]) :- Y = X.
test(after, cleanup(write(cleaned))) :- assertion(fail), write(on), throw(ball).
:- end_tests(u).
:- begin_tests(v, [condition(fail), cleanup(write(never))]).
test(t) :- write(never).
:- end_tests(v).
"""

MODES = [[], ["--dialect=swi"], ["--literal"], ["--plan-at=1"]]


def unit(text, name="u"):
    return f":- begin_tests({name}).\n{text}\n:- end_tests({name}).\n"


def verdicts(text):
    names = re.findall(r"^test\((\w+)", text, re.MULTILINE)
    return f"verdicts([{','.join(names)}])", [name[:4] for name in names]


class RunTests(support.TestCase):
    def run_text(self, text, *options, goal="run_tests"):
        self.write("t.pl", text)
        return self.isopl(*options, "-g", goal, "-t", "halt", "t.pl")

    def test_the_options(self):
        for text in (OPTIONS, NEWER_OPTIONS):
            goal, expected = verdicts(text)
            for mode in MODES:
                with self.subTest(mode):
                    self.assertEqual(self.run_text(text, *mode, goal=goal).stdout.split(), expected)

    @support.needs("swipl")
    def test_swipl_agrees(self):
        goal, expected = verdicts(OPTIONS)
        for text, query, output in (
            (OPTIONS, goal, expected),
            (NAME_SPACES, "run_tests, write(yes)", ["yes"]),
            (ORDER, "ignore(run_tests)", ["ifbegink(1)sc(1)k(2)sc(2)oncleanedend"]),
        ):
            command = ["swipl", "-f", "none", "-g", query, "-t", "halt", self.write("t.pl", text)]
            result = subprocess.run(command, input="", capture_output=True, text=True, check=False)
            self.assertEqual(result.stdout.split(), output)

    def test_each_unit_has_its_own_names_and_sees_its_module(self):
        for mode in MODES:
            result = self.run_text(NAME_SPACES, *mode)
            self.assertEqual((result.returncode, result.stderr), (0, "% All 8 tests passed.\n"), mode)

    def test_the_order_of_the_goals(self):
        self.assertEqual(self.run_text(ORDER).stdout, "ifbegink(1)sc(1)k(2)sc(2)oncleanedend")

    def test_a_failure_shows_the_place_and_both_values(self):
        text = "test(t, X == [1, 2]) :- X = [1, 3].\ntest(a) :- h.\nh :- assertion(1 > 2), h(_).\nh(_)."
        result = self.run_text(unit(text))
        self.assertEqual(result.returncode, 1)
        lines = ["! t.pl:2:1: The test u:t failed.", "!   expected: X == [1,2]", "!   got:      X = [1,3]"]
        self.assertEqual(result.stderr.splitlines()[:3], lines)
        self.assertIn("got:      1 > 2 is false, in plunit_u:h/0 at t.pl:4\n", result.stderr)
        self.assertIn("Tests: 2 failed.", result.stderr)

    def test_only_a_choice_without_nondet_gets_a_warning(self):
        text = unit("test(a) :- two.\ntest(b, nondet) :- two.\ntest(c) :- two, !.\ntwo.\ntwo.")
        for mode in MODES:
            result = self.run_text(text, "-q", *mode)
            self.assertEqual(result.returncode, 0)
            self.assertRegex(result.stderr, r"\A\* t.pl:2:1: The test u:a passed, but left a choice.*\n\Z")

    def test_a_ball_is_matched_as_the_dialect_has_it(self):
        text = unit("test(a, throws(error(_, context(_:atom_length/2, _)))) :- atom_length(_, _).")
        self.assertEqual(self.run_text(text, "--dialect=swi").returncode, 0)

    def test_a_misspelt_name_is_sought_around_the_unit(self):
        result = self.run_text("my_length(_, _).\n" + unit("test(a) :- my_lenght(_, _)."))
        self.assertIn("Did you mean my_length/2?", result.stderr)

    def test_choosing_tests(self):
        text = unit("test(x) :- write(ax).\ntest(y) :- write(ay).", "a") + unit("test(x) :- write(bx).", "b")
        goal = "run_tests(b), run_tests([b, a:y]), run_tests(a:[x]), "
        goal += "catch(run_tests(c), error(E, _), write(E))"
        self.assertEqual(self.run_text(text, goal=goal).stdout, "bxbxayaxexistence_error(unit_test,c)")

    def test_faults_in_the_text_cost_no_other_test(self):
        text = unit("test(a, colour(red)) :- true.\ntest(b, [fail, true]) :- true.\ntest(c) :- write(c).")
        result = self.run_text(text + ":- end_tests(u).\n")
        self.assertEqual((result.returncode, result.stdout), (1, "c"))
        for part in ("t.pl:2:1", "colour(red)", "t.pl:3:1", "compatible_test_options", "6:1: The unit u"):
            self.assertIn(part, result.stderr)

    def test_reloading_replaces_the_units(self):
        self.write("new.txt", unit("h(new).\ntest(b) :- h(X), write(X)."))
        goal = "rename_file('new.txt', 't.pl'), consult(t), run_tests"
        old = unit("h(old).\ntest(a) :- h(X), write(X).") + unit("test(a) :- fail.", "v")
        result = self.run_text(old, goal=goal)
        self.assertEqual((result.stdout, result.stderr), ("new", "% The test passed.\n"))

    def test_make_runs_the_units_that_it_loads(self):
        self.write("new.txt", unit("test(b) :- write(again)."))
        self.assertEqual(self.run_text("", goal="rename_file('new.txt', 't.pl'), make").stdout, "again")

    def test_two_units_of_one_name_both_run(self):
        text = unit("h(1).\ntest(a) :- h(X), write(X).") + unit("h(2).\ntest(a) :- h(X), write(X).")
        self.assertEqual(self.run_text(text, goal="run_tests(u)").stdout, "12")

    def test_load_test_files(self):
        self.write("t.plt", unit("test(a) :- hidden(X), write(X)."))
        goal = "load_test_files([]), load_test_files([]), run_tests"
        self.assertEqual(self.run_text(":- module(t, []).\nhidden(1).\n", goal=goal).stdout, "1")

    def test_set_test_options(self):
        text = ":- use_module(library(plunit)).\n:- set_test_options([load(never), silent(true)]).\n"
        result = self.run_text(text + unit("test(a) :- fail."))
        self.assertEqual((result.returncode, result.stderr), (0, ""))

    def test_units_are_saved(self):
        self.run_text(NAME_SPACES, goal="save_program('t.sav'), save_files(t, part)")
        (self.folder / "t.pl").unlink()
        for start in (["-r", "t.sav"], ["part.po"]):
            result = self.isopl(*start, "-g", "run_tests", "-t", "halt")
            self.assertEqual(result.stderr, "% All 8 tests passed.\n")

    def test_a_failure_in_a_directive_leaves_the_status_alone(self):
        for directive in (":- run_tests.\n", ":- initialization(run_tests).\n"):
            result = self.run_text(unit("test(a) :- fail.") + directive, goal="true")
            self.assertEqual(result.returncode, 0)
            self.assertIn("u:a failed", result.stderr)

    def test_the_command_line_of_exercism(self):
        self.write("leap.pl", "leap(1996).\n")
        pending = "pending :- current_prolog_flag(argv, ['--all'|_]).\n"
        tests = "test(a) :- leap(1996).\ntest(b, condition(pending)) :- leap(2000)."
        self.write("leap_tests.plt", pending + unit(tests))
        command = ["-f", "leap.pl", "-s", "leap_tests.plt", "-g", "run_tests,halt", "-t", "halt(1)"]
        self.assertEqual(self.isopl(*command).returncode, 0)
        self.assertEqual(self.isopl(*command, "--", "--all").returncode, 1)

    def test_the_dialect_takes_a_test_written_as_a_matching_rule(self):
        tests = unit("test(a) => write(a).\ntest(b, X == 1) => X = 2.")
        result = self.run_text(tests, "--dialect=swi")
        self.assertEqual((result.returncode, result.stdout), (1, "a"))
        self.assertIn("u:b failed", result.stderr)

    def test_a_program_keeps_its_own_run_tests(self):
        result = self.run_text("test(1).\nrun_tests :- forall(test(X), write(X)).\n")
        self.assertEqual((result.stdout, result.stderr), ("1", ""))

    def test_strict_mode_has_no_units(self):
        self.assertIn("existence_error", self.run_text("", "--iso").stderr)
