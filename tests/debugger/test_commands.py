"""The commands at a port: section 5.5 of the SICStus manual."""

import re
from unittest.mock import ANY

import tracing
from support import terminal

TO_D = "1 1 Call: a(_) ?\n2 2 Call: b(_) ?\n3 3 Call: d(_) ?\n"


class Motion(tracing.TestCase):
    def test_creep_and_skip(self):
        self.check("trace, a(_)", "c,s,,s,s,n", """
            1 1 Call: a(_) ?
            2 2 Call: b(_) ?
            2 2 Exit: b(1) ?
            3 2 Call: c(1) ?
            3 2 Exit: c(1) ?
            1 1 Exit: a(1) ?""")

    def test_skip_masks_spy_points_and_quasi_skip_does_not(self):
        self.check("spy(d), trace, a(_)", "s,n", "1 1 Call: a(_) ?\n1 1 Exit: a(1) ?")
        self.check("spy(d), trace, a(_)", "q,n", "1 1 Call: a(_) ?\n+2 2 Call: d(_) ?")
        self.check("trace, a(_)", "q,n", "1 1 Call: a(_) ?\n1 1 Exit: a(1) ?")

    def test_skip_to_an_ancestor(self):
        for command in ("s 1", "q1", "o 2"):
            self.check("trace, a(_)", f",,{command},n", TO_D + "1 1 Exit: a(1) ?")
        self.check("trace, a(_)", ",,o,n", TO_D + "2 2 Exit: b(1) ?")

    def test_leap_and_zip(self):
        self.check("spy(d), trace, a(_)", "l,n", "1 1 Call: a(_) ?\n+3 3 Call: d(_) ?")
        self.check("spy(d), trace, a(_)", "z,n", "1 1 Call: a(_) ?\n+2 2 Call: d(_) ?")

    def test_retry_undoes_bindings_and_numbers(self):
        for command in ("r", "jc"):
            self.check("trace, b(_)", f",,,{command},,n", """
                1 1 Call: b(_) ?
                2 2 Call: d(_) ?
                2 2 Exit: d(1) ?
                1 1 Exit: b(1) ?
                1 1 Call: b(_) ?
                2 2 Call: d(_) ?""")
        self.check("trace, d(2)", ",r,n", "1 1 Call: d(2) ?\n1 1 Fail: d(2) ?\n1 1 Call: d(2) ?")

    def test_retry_of_a_box_that_is_gone_goes_to_the_one_before(self):
        self.check("trace, a(_)", ",s,,r 2,n", """
            1 1 Call: a(_) ?
            2 2 Call: b(_) ?
            2 2 Exit: b(1) ?
            3 2 Call: c(1) ?
            1 1 Call: a(_) ?""")

    def test_fail(self):
        for command in ("f 2", "jf2"):
            result = self.check("trace, a(_)", f",,{command},,", TO_D + "2 2 Fail: b(_) ?\n1 1 Fail: a(_) ?")
            self.assertEqual(result.returncode, 1)
        self.check("trace, m(_)", ",f,", "1 1 Call: m(_) ?\n?1 1 Exit: m(1) ?\n1 1 Fail: m(_) ?")

    def test_a_jump_runs_the_cleanup_goals_that_it_passes(self):
        result = self.debug("trace, call_cleanup(d(_), write(gone))", ",f 1,")
        self.assertEqual(result.stdout, "gone")

    def test_jump_to_exit_and_redo(self):
        self.check("trace, m(X), X = 2", ",,,,je,jr,,,je 1,n", """
            1 1 Call: m(_) ?
            ?1 1 Exit: m(1) ?
            2 1 Call: 1=2 ?
            2 1 Fail: 1=2 ?
            1 1 Redo: m(1) ?
            ?1 1 Exit: m(1) ?
            1 1 Redo: m(1) ?
            ?1 1 Exit: m(2) ?
            3 1 Call: 2=2 ?
            ?1 1 Exit: m(2) ?""")

    def test_unify(self):
        result = self.check(
            "trace, stub(X), notrace, write(X)", "u,stub(7).,", "1 1 Call: stub(_) ?\n1 1 Exit: stub(7) ?"
        )
        self.assertEqual(result.stdout, "7")
        self.check("trace, stub(_)", "u,stub(X) :- d(X).,n", "1 1 Call: stub(_) ?\n2 2 Call: d(_) ?")

    def test_raise(self):
        goal = "catch((trace, d(_)), Ball, (notrace, write(Ball)))"
        result = self.check(goal, ",e,oops.,", "1 1 Call: d(_) ?\n1 1 Exit: d(1) ?\n1 1 Exception: d(_) ?")
        self.assertEqual(result.stdout, "oops")

    def test_nodebug_abort_and_the_end_of_the_input(self):
        for commands, output in (("n", "off"), ("", "off"), ("a", "")):
            goal = "trace, a(_), current_prolog_flag(debugging, M), write(M)"
            self.assertEqual(self.check(goal, commands, "1 1 Call: a(_) ?").stdout, output)

    def test_bad_commands_lose_nothing(self):
        commands = ["x", "s 9", "o", "je", "r 0", "[", "]", "^ 5", "D", "\\ 7", "v 9"]
        commands += ["u", "foo bar.", "e", "_.", "r"]
        result = self.check(
            "trace, d(_)", commands + ["c", "u", "c"], "1 1 Call: d(_) ?\n" * 15 + "1 1 Exit: d(1) ?\n" * 2
        )
        self.assertEqual(result.returncode, 0)
        for complaint in ("no command", "9 is not an", "no Exit port", "no such subterm", "only at a Call"):
            self.assertIn(complaint, result.stderr)


class Inspection(tracing.TestCase):
    def test_display_write_print_and_depth(self):
        self.check("trace, c('A'+f(g(h)))", "d,w,p 2,p,< 3,<,n", """
            1 1 Call: c('A'+f(g(h))) ?
            1 1 Call: c(+(A,f(g(h)))) ?
            1 1 Call: c('A'+f(g(h))) ?
            1 1 Call: c(... + ...) ?
            1 1 Call: c('A'+f(g(h))) ?
            1 1 Call: c('A'+f(...)) ?
            1 1 Call: c('A'+f(g(h))) ?""")

    def test_subterm(self):
        self.check("trace, c(f(a,g(b)))", "^ 1 2,^ 0,^,^1,,n", """
            1 1 Call: c(f(a,g(b))) ?
            1 1 Call: ^1^2 g(b) ?
            1 1 Call: ^1 f(a,g(b)) ?
            1 1 Call: c(f(a,g(b))) ?
            1 1 Call: ^1 f(a,g(b)) ?
            1 1 Exit: c(f(a,g(b))) ?""")

    def test_ancestors(self):
        own = "3 @3 Call: d(_)\n3 3 Call: d(_) ?\n"
        self.check(
            "trace, a(_)", ",,g,g 1,n", f"{TO_D}1 1 Call: a(_)\n2 2 Call: b(_)\n{own}2 2 Call: b(_)\n{own}"
        )

    def test_backtrace(self):
        self.check("spy(d), debug, big(_), b(_)", "t,t 1,n", """
            +6 2 Call: d(_) ?
            ?1 1 Exit: big(2)
            ?2 2 Exit: m(2)
            5 1 Call: b(_)
            +6 @2 Call: d(_)
            +6 2 Call: d(_) ?
            +6 @2 Call: d(_)
            +6 2 Call: d(_) ?""")

    def test_frames(self):
        self.check("trace, a(_)", ",,[,[,],] 3,[ 2,s,n", TO_D + """2 @2 Ancestor: b(_) ?
            1 @1 Ancestor: a(_) ?
            2 @2 Ancestor: b(_) ?
            3 3 Call: d(_) ?
            2 @2 Ancestor: b(_) ?
            2 2 Exit: b(1) ?""")

    def test_variables(self):
        result = self.debug("spy(q/2, line(3)), p(1, _)", "v,n")
        self.assertRegex(result.stderr, r"X = 1, Y = 2\.\n +U is unbound: _\d+\n +Z is unbound")
        self.assertEqual(result.stdout, "")
        self.assertIn("Y = 5.", self.debug("Y = 5, trace, b(Y)", ",v 1,n").stderr)

    def test_blocked_goals(self):
        stderr = self.debug("spy(c), waits(_), freeze(Y, d(Y)), c(1)", "&,& 2,n").stderr
        self.assertRegex(
            stderr, r"1 \((_\d+)\): waits\(\1\)\n2 \((_\d+)\): freeze\(\2,d\(\2\)\)\n.*\nBlocked goals:\n2 "
        )

    def test_blocked_goals_whose_variables_are_out_of_sight(self):
        text = """
            apart :- dif(_, a), dif(f(X, _), f(1, 2)), X = 1, dif(f(Y, _), f(1, 2)), Y = 0.
            later :- when(ground(X), d(1)), X = f(_).
        """
        for start in "spy(c)", "debug, spy(c)":
            stderr = self.debug(f"{start}, apart, later, c(1)", "&,n", text=text).stderr
            self.assertEqual(
                re.findall(r"^\d+ \((_\d+)\): (.*)\1(.*)", stderr, re.MULTILINE),
                [(ANY, "dif(", ",a)"), (ANY, "dif(", ",2)"), (ANY, "when(ground(f(", ")),d(1))")],
            )

    def test_find_status_and_help(self):
        stderr = self.debug("trace, q(1, _)", ".,=,h,?,,.,n").stderr
        self.assertIn("user:q/2 is defined at program.pl:9.", stderr)
        self.assertIn("prolog:(<)/2 is built in.", stderr)
        self.assertIn("There are no breakpoints.", stderr)
        self.assertEqual(stderr.count("quasi-skip"), 2)

    def test_spy_points(self):
        self.check("trace, d(_)", "+,D,E,\\,*,inv(1).,D 1,E 1,-,n", """
            1 1 Call: d(_) ?
            +1 1 Call: d(_) ?
            1 1 Call: d(_) ?
            +1 1 Call: d(_) ?
            1 1 Call: d(_) ?
            *1 1 Call: d(_) ?
            1 1 Call: d(_) ?
            *1 1 Call: d(_) ?
            1 1 Call: d(_) ?""")

    def test_command(self):
        result = self.check(
            "trace, c(hi)", "@,c(X)^write(X).,@,fail.,@,throw(x).,n", "1 1 Call: c(hi) ?\n" * 4
        )
        self.assertEqual(result.stdout, "hi")

    def test_break(self):
        self.check("trace, b(_)", ",b,c(0).,trace.,c(1).,,,leash(off).,end_of_file.,", """
            1 1 Call: b(_) ?
            2 2 Call: d(_) ?
            1 1 Call: c(1) ?
            1 1 Exit: c(1) ?
            2 2 Call: d(_) ?
            2 2 Exit: d(1)
            1 1 Exit: b(1)""")


class AtATerminal(terminal.TestCase):
    def test_commands_are_lines(self):
        isopl = self.start(self.write("p.pl", "p :- q(1).\nq(_).\n"))
        isopl.press("trace, p.\r", "Call: p ?")
        self.assertEqual(
            isopl.press("x" + terminal.BACKSPACE + "c\r", "Call: q(1) ?"),
            "        1      1 Call: p ? c\nat p.pl:1\n        2      2 Call: q(1) ?",
        )
        self.assertTrue(isopl.press("l\r").endswith("   true.\n?-"))

    def test_ctrl_c_and_ctrl_d_abort(self):
        isopl = self.start()
        for key in (terminal.CTRL_C, terminal.CTRL_D):
            isopl.press("trace, atom(a).\r", "atom(a) ?")
            self.assertTrue(isopl.press(key).endswith("% Aborted.\n?-"))

    def test_ctrl_c_aborts_while_the_question_is_open_though_no_read_waits(self):
        isopl = self.start()
        isopl.press("freeze(T, (write(busy), nl, repeat, fail)), query_input(T^term(T, []), >, _).\r", ">")
        isopl.press("a.\r", "busy\n")
        self.assertEqual(isopl.press(terminal.CTRL_C), "^C\n% Aborted.\n?-")
