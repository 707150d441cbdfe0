"""The box model, the modes and leashing: sections 5.1 to 5.4 of the SICStus manual."""

import unittest

import support
import tracing


class Ports(tracing.TestCase):
    def test_ports_nest(self):
        for mode in support.MODES:
            self.check("leash(off), trace, big(_)", "", """
                1 1 Call: big(_)
                2 2 Call: m(_)
                ?2 2 Exit: m(1)
                3 2 Call: 1>1
                3 2 Fail: 1>1
                2 2 Redo: m(1)
                ?2 2 Exit: m(2)
                4 2 Call: 2>1
                4 2 Exit: 2>1
                ?1 1 Exit: big(2)""", *mode)

    def test_a_constraint_is_one_goal_and_wakes_no_other(self):
        text = """
            :- use_module(library(clpfd)).
            sums(X, Y) :- [X,Y] ins 1..3, all_different([X,Y]), X*Y #> 2, small(X), label([Y]).
            small(7).
            small(1).
            """
        for mode in support.MODES:
            self.check("leash(off), trace, sums(_, _)", "", """
                1 1 Call: sums(_,_)
                2 2 Call: [_,_]ins 1..3
                2 2 Exit: [_,_]ins 1..3
                3 2 Call: all_different([_,_])
                3 2 Exit: all_different([_,_])
                4 2 Call: _*_#>2
                4 2 Exit: _*_#>2
                5 2 Call: small(_)
                5 2 Exit: small(1)
                6 2 Call: label([3])
                6 2 Exit: label([3])
                1 1 Exit: sums(1,3)""", *mode, text=text)

    def test_redo_enters_from_the_outside_and_a_last_exit_has_none(self):
        result = self.debug("leash(off), trace, big(_), fail")
        self.assertEqual(
            tracing.ports(result.stderr)[10:],
            ["5 1 Call: fail", "5 1 Fail: fail", "1 1 Redo: big(2)", "2 2 Redo: m(2)", "2 2 Exit: m(3)",
             "6 2 Call: 3>1", "6 2 Exit: 3>1", "1 1 Exit: big(3)", "7 1 Call: fail", "7 1 Fail: fail"],
        )

    def test_layout_of_a_line(self):
        result = self.debug("spy(m/1), m(X), X == 1", "c,c,n")
        self.assertRegex(result.stderr, r"(?m)^ \+      1      1 Call: m\(_\d+\) \? c$")
        self.assertIn("\n?+      1      1 Exit: m(1) ? c\n", result.stderr)

    def test_exception(self):
        result = self.check("leash(off), trace, catcher", "", """
            1 1 Call: catcher
            2 2 Call: catch(thrower,ball,true)
            3 3 Call: thrower
            4 4 Call: throw(ball)
            4 4 Exception: throw(ball)
            3 3 Exception: thrower
            2 2 Exit: catch(thrower,ball,true)
            1 1 Exit: catcher""")
        self.assertIn("! A term was thrown: ball\n        4      4 Exception", result.stderr)

    def test_an_uncaught_error_still_names_its_clause(self):
        for mode in ("debug", "zip"):
            result = self.debug(f"{mode}, faulty(_)")
            self.assertEqual(result.returncode, 2)
            self.assertIn("faulty/1 at program.pl:34", result.stderr)

    def test_block_and_unblock(self):
        self.check("leash(off), trace, waits(X), X = 1", "", """
            - - Block: waits(_)
            1 1 Call: _=1
            - - Unblock: waits(1)
            2 2 Call: waits(1)
            2 2 Exit: waits(1)
            1 1 Exit: 1=1""")
        for goal in ("freeze(X, d(X))", "when(ground(X), d(X))"):
            lines = tracing.ports(self.debug(f"trace, {goal}, X = 1", ",,,,,").stderr)
            self.assertEqual(
                [line for line in lines if "?" not in line], ["- - Block: d(_)", "- - Unblock: d(1)"]
            )

    def test_unify_is_hidden_until_it_is_made_visible(self):
        self.check("leash(-all), visible([+unify, -exit]), trace, b(_)", "", """
            1 1 Call: b(_)
            1 1 Unify: b(_)
            2 2 Call: d(_)
            2 2 Unify: d(1)""")

    def test_source_lines(self):
        stderr = self.debug("leash(off), trace, p(20, _)").stderr
        self.assertRegex(stderr, r"at program.pl:3\n +5 +2 Call: q\(22,")
        self.assertRegex(stderr, r"at program.pl:4\n +8 +2 Call: q\(24,")
        stderr = self.debug("set_prolog_flag(source_info, on), spy(q/2), p(20, _)", "n").stderr
        self.assertIn(f"in scope of a goal at line 2 in {self.folder}/program.pl\n  |     q(X, Y),\n", stderr)

    def test_trace_in_a_clause(self):
        for mode in support.MODES:
            self.check("leash(off), starts_tracing(_), notrace, c(1)", "", """
                1 1 Call: b(_)
                2 2 Call: d(_)
                2 2 Exit: d(1)
                1 1 Exit: b(1)""", *mode)

    def test_a_hidden_module_shows_only_spy_points(self):
        text = ":- module(h, [out/0], [hidden(true)]).\nout :- in, atom(a).\nin.\n"
        self.check("leash(off), trace, out", "", "1 1 Call: out\n1 1 Exit: out", text=text)
        self.check("spy(h:in/0), out", "z,z", "+1 1 Call: h:in ?\n+1 1 Exit: h:in ?", text=text)

    def test_goals_inside_built_ins_and_loops(self):
        self.check("leash(off), trace, findall(X, d(X), _), call(c, 1)", "", """
            1 1 Call: findall(_,d(_),_)
            2 2 Call: d(_)
            2 2 Exit: d(1)
            1 1 Exit: findall(_,d(_),[1])
            3 1 Call: c(1)
            3 1 Exit: c(1)""")
        self.check("leash(off), trace, each", "", """
            1 1 Call: each
            2 2 Call: c(a)
            2 2 Exit: c(a)
            1 1 Exit: each""", text="each :- ( foreach(X, [a]) do c(X) ).\n")

    def test_optimised_arithmetic_is_not_shown(self):
        self.check("leash(off), trace, q(1, _)", "", "1 1 Call: q(1,_)\n1 1 Exit: q(1,2)", "-O")

    def test_print_options(self):
        goal = "set_prolog_flag(debugger_print_options, [ignore_ops(true)]), trace, c(1+2)"
        self.check(goal, "n", "1 1 Call: c(+(1,2)) ?")


class Modes(tracing.TestCase):
    def test_leash(self):
        every = ["Call", "Exit", "Redo", "Fail", "Exception"]
        goal = "trace, catch((m(_), d(2) ; throw(x)), x, true)"
        for setting, stops in [
            ("all", every), ("half", ["Call", "Redo", "Exception"]), ("loose", ["Call", "Exception"]),
            ("tight", ["Call", "Redo", "Fail", "Exception"]), ("off", []), ("[]", []),
            ("[exit, fail]", ["Exit", "Fail"]), ("[-all, +half]", ["Call", "Redo", "Fail"]),
            ("-call", every[1:]),
        ]:
            lines = tracing.ports(self.debug(f"leash({setting}), {goal}", "," * 30).stderr)
            asked = {line.split()[2][:-1] for line in lines if line.endswith(" ?")}
            self.assertEqual(asked, set(stops), setting)

    def test_leashing_does_not_apply_to_spy_points(self):
        self.check("leash(off), spy(d/1), a(_)", "z,z", "+1 1 Call: d(_) ?\n+1 1 Exit: d(1) ?")

    def test_debug_keeps_ancestors_and_zip_does_not(self):
        self.check("spy(d), debug, a(_)", "n", "+3 3 Call: d(_) ?")
        self.check("spy(d), zip, a(_)", "n", "+1 1 Call: d(_) ?")

    def test_spy_points_are_kept_while_the_debugger_is_off(self):
        for off in ("nodebug", "notrace", "nozip"):
            self.check(f"spy([d/1, user:c/1]), {off}, a(_), zip, c(2)", "n", "+1 1 Call: c(2) ?")

    def test_nospy(self):
        self.check("spy([c, d]), spy(d/1, call), nospy(d), a(_)", "n", "+1 1 Call: c(1) ?")
        self.check("spy([c, d]), add_breakpoint(call, _), nospyall, a(_)", "", "")

    def test_spy_on_a_library_predicate_and_on_none(self):
        result = self.check(
            "spy(append/3), spy(nothing), append([], [], _)", "n", "+1 1 Call: append([],[],_) ?"
        )
        self.assertIn("Plain spypoint for lists:append/3 added, BID=1", result.stderr)
        self.assertIn("No predicate matches user:nothing", result.stderr)

    def test_debugging(self):
        result = self.debug(
            "spy(d/1), add_breakpoint([goal(m(X)), true(X > 1)], _), leash(loose), debugging", "", "-q"
        )
        self.assertEqual(
            result.stderr,
            "The debugger will zip: it shows spypoints (zip).\n"
            "Leashing: creeping stops at call and exception.\n"
            "Calling an undefined procedure will raise an error.\n"
            "Breakpoints:\n"
            "     1 + user:d/1\n"
            "     2 * user:m/1 if user:[goal(m(A)),true(A>1)]\n",
        )

    def test_error_exception_traps(self):
        text = "error_exception(error(type_error(_, _), _)).\n"
        self.check("debug, faulty(_)", "a", "2 2 Exception: _ is foo+1 ?", text=text)
        self.check("zip, faulty(_)", "a", "1 1 Exception: _ is foo+1 ?", text=text)
        self.check("debug, catcher, notrace, faulty(_)", "", "", text=text)

    def test_trace_lasts_and_numbers_start_again(self):
        self.write("hooks.pl", "d(1).\nportray(_) :- d(2).\n")
        for mode in (*support.MODES, ("--iso",)):
            result = self.isopl(*mode, "hooks.pl", input="trace.\nd(X).\n\n\nd(2).\ns\n\nnotrace.\nd(1).\n")
            self.assertEqual(
                tracing.ports(result.stderr),
                ["1 1 Call: d(_) ?", "1 1 Exit: d(1) ?", "1 1 Call: d(2) ?", "1 1 Fail: d(2) ?"],
            )
            self.assertEqual(result.stdout, "   true.\n   X = 1.\n   false.\n   true.\n   true.\n")

    def test_answers_and_cleanup_are_as_without_the_debugger(self):
        self.write("program.pl", tracing.PROGRAM.read_text())
        queries = (
            "big(X).\np(1, X).\nsetup_call_cleanup(true, a(X), write(gone)), write(after).\n"
            "call_cleanup(m(X), write(gone)), write(X), X > 1, !.\n( m(X) *-> X < 3 ; true ).\ncatcher.\n"
        )
        plain = self.isopl("program.pl", input=queries).stdout
        for goal in ("leash(off), trace", "debug", "zip", "profiler(_, cumulative)"):
            self.assertEqual(self.isopl("program.pl", "-g", goal, input=queries).stdout, plain, goal)

    @unittest.skipIf(support.SANITIZED, "it measures memory")
    def test_a_long_loop_needs_no_more_memory(self):
        for goal in ("debug", "zip", "spy(count/1, goal(count(-1)))", "profiler(_, cumulative)"):
            result = self.debug(f"spy(c/1), {goal}, count(150000), c(end)", "n", "--memory-limit=48m")
            self.assertEqual(result.returncode, 0, result.stderr)
            self.assertRegex(result.stderr, r"Call: c\(end\)")
