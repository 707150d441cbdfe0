"""Conditional spy points and advice points, after the examples of section 5.6 of the SICStus manual."""

import tracing

MEMORY = """
memory(Term) :- execution_state(private(P)), memberchk(myterm(Term), P).
mode_memory(Mode) :- execution_state(goal_private(GP)), memberchk(mymode(Mode), GP).
"""


class Tests(tracing.TestCase):
    def stops(self, tests, goal, mode="zip"):
        """The ports at which TESTS hold, without their signs and numbers."""
        result = self.debug(f"add_breakpoint(({tests})-unleash, _), {mode}, ignore(({goal}))")
        self.assertEqual(result.returncode, 0, result.stderr)
        return [line.split(" ", 2)[2] for line in tracing.ports(result.stderr)]

    def test_goal_and_true(self):
        self.assertEqual(self.stops("goal(c(1)), call", "c(1), c(2), c(_)"), ["Call: c(1)"])
        self.assertEqual(self.stops("goal(c(X)), true(X > 1), call", "c(1), c(2)"), ["Call: c(2)"])
        self.assertEqual(
            self.stops("goal(_:G), true((arg(1, G, X), X == bar)), call", "c(1), c(bar)"), ["Call: c(bar)"]
        )

    def test_ports_and_composite_conditions(self):
        goal = "m(X), X > 3"
        self.assertEqual(
            self.stops("pred(m/1), (call ; exit(det))", goal, "debug"), ["Call: m(_)", "Exit: m(3)"]
        )
        self.assertEqual(
            self.stops("pred(m/1), \\+ port(exit), \\+ call", goal, "debug"), ["Redo: m(1)", "Redo: m(2)"]
        )
        self.assertEqual(self.stops("pred(d/1), (call -> false ; true)", "d(2)", "debug"), ["Fail: d(2)"])
        self.assertEqual(
            self.stops("exception(ball), pred(thrower/0)", "catcher", "debug"), ["Exception: thrower"]
        )

    def test_a_later_port_needs_a_box(self):
        self.assertEqual(self.stops("pred(d/1), fail", "d(2)"), [])
        self.check("spy(d/1, call-proceed), spy(d/1, fail), d(2)", "n", "*1 1 Fail: d(2) ?")
        self.check("spy(d/1, -[fail, leash]), d(2)", "n", "*1 1 Fail: d(2) ?")

    def test_invocation_and_depth(self):
        self.check("spy(count/1, inv(7)), debug, count(5)", "n", "*7 3 Call: count(3) ?")
        self.check(
            "spy(count/1, [depth(D), true(D >= 100)]), debug, count(200)", "n", "*298 100 Call: count(101) ?"
        )

    def test_clauses_are_numbered_as_they_stand_after_a_retract(self):
        query = "forall(between(1, 3, N), assertz((w :- c(N)))), retract((w :- c(2))), forall(w, true)"
        self.assertEqual(self.stops("call, parent_pred(w/0, 2)", query), ["Call: c(3)"])

    def test_places(self):
        last = ["Call: q(3+2,_)"]
        for tests in (
            f"line('{self.folder}/program.pl', 6)", "line(6)", "parent_clause((p(_,_):-_), [2,2,2])",
            "parent_clause((p(_,_):-_), _, 5)",
        ):
            self.assertEqual(self.stops(f"pred(q/2), call, {tests}", "p(1, _)"), last, tests)
        for tests in ("line(4)", "parent_clause(_, [2,2,1,1,1], 3)"):
            self.assertEqual(self.stops(f"call, {tests}", "p(1, _)"), ["Call: q(3,_)"], tests)
        self.assertEqual(self.stops("call, file('program.pl')", "b(_)"), ["Call: d(_)"])
        self.assertEqual(self.stops("call, parent_clause((b(_):-d(_)))", "a(_)"), ["Call: d(_)"])
        self.assertEqual(self.stops("call, parent_pred(a/1)", "a(_)"), ["Call: b(_)", "Call: c(1)"])
        self.assertEqual(
            self.stops("pred((is)/2), call, parent_pred(q/2, 2)", "q(1, _), q(20, _)"), ["Call: _ is 20+2"]
        )

    def test_module(self):
        text = ":- module(n, [e/1]).\ne(0).\ne(1) :- e(0).\n"
        goal = "add_breakpoint([pred(e/1), module(user)], _), e(1)"
        result = self.check(goal, "z,z", "*1 1 Call: e(1) ?\n*1 1 Exit: e(1) ?", text=text)
        self.assertIn("Conditional spypoint for n:e/1 added, BID=1", result.stderr)

    def test_generic(self):
        self.check("add_breakpoint(pred(d/_), _), a(_)", "n", "#1 1 Call: d(_) ?")

    def test_the_newest_breakpoint_hides_the_others(self):
        self.check("spy(d/1), spy(d/1, -hide), d(_)", "", "")

    def test_ancestor_and_parent(self):
        self.check("spy(a/1, advice), spy(d/1, ancestor(a(_), 1)), d(1), a(_)", "n", "*2 2 Call: d(_) ?")
        self.assertEqual(self.stops("call, parent_inv(3)", "a(_)", "debug"), ["Call: d(_)"])

    def test_an_error_in_a_condition_is_reported(self):
        result = self.check("spy(c/1, [goal(c(X)), true(X > 1)]), c(a), c(2)", "n", "*1 1 Call: c(2) ?")
        self.assertIn("breakpoint 1 raised type_error(evaluable,a/0)", result.stderr)


class Actions(tracing.TestCase):
    def test_show(self):
        for method, shown in [
            ("display", "c(+(A,b))"), ("write", "c('A'+b)"), ("write_term([max_depth(1)])", "c(...)"),
            ("print-[1,2]", "^1^2 b"), ("show(print)", "c('A'+b)"),
        ]:
            self.check(f"spy(c/1, -[{method}, flit]), c('A'+b)", "", f"*1 1 Call: {shown}")

    def test_proceed_builds_a_box(self):
        self.check("spy(d/1, -[print, command(proceed)]), d(_)", "", "*1 1 Call: d(_)\n*1 1 Exit: d(1)")

    def test_ask_stops_at_a_port_that_is_not_leashed(self):
        for command in ("ask", "command(ask)"):
            goal = f"leash(off), spy(d/1, [debugger, call]-[print, {command}]), d(_)"
            self.check(goal, "n", "*1 1 Call: d(_) ?")

    def test_actions_that_set_nothing(self):
        goal = "spy(d/1, -[parent_pred(P), goal(G), true(format('~q from ~q', [G, P]))]), b(1)"
        self.assertEqual(self.check(goal, "", "").stdout, "d(1) from user:b/1")

    def test_the_parent_has_its_module(self):
        text = ":- module(m, [go/0]).\ngo :- user:d(_).\n"
        for test, expected in ("P", "m:go/0"), ("P, 1", "m:go/0"), ("_:P", "go/0"), ("P/0", "go"):
            goal = f"spy(d/1, -[parent_pred({test}), true(write(P))]), go"
            self.assertEqual(self.check(goal, "", "", text=text).stdout, expected)

    def test_mode(self):
        self.check("spy(b/1, exit-[silent, proceed, off]), leash(off), trace, a(_)", "", """
            1 1 Call: a(_)
            2 2 Call: b(_)
            3 3 Call: d(_)
            3 3 Exit: d(1)""")
        self.check("spy(d/1), spy(b/1, -[hide, mode(debug)]), a(_)", "n", "+2 2 Call: d(_) ?")
        self.check("spy(d/1), spy(b/1, -[hide, zip]), debug, a(_)", "n", "+3 3 Call: d(_) ?")
        self.check("spy(c/1, mode(trace)-show(print-[1])), c(1), trace, c(2)", "n", "*1 1 Call: ^1 2 ?")

    def test_skip(self):
        for mode, inner in (("skip", ""), ("qskip", "*2 2 Call: d(_)\n")):
            goal = f"spy(d/1, -[print, flit]), spy(b/1, call-[print, proceed, inv(I), {mode}(I)]), b(_)"
            self.check(goal, "n", f"*1 1 Call: b(_)\n{inner}1 1 Exit: b(1) ?")

    def test_replacing_a_goal(self):
        for command, expected in (("proceed", "*1 1 Exit: d(3)"), ("flit", "")):
            goal = f"spy(d/1, -[(call -> {command}(d(X), X is 1+2) ; unleash)]), d(Y), write(Y)"
            self.assertEqual(self.check(goal, "", expected).stdout, "3")
        goal = "spy(d/1, -[(fail -> proceed(_, true) ; proceed)]), d(2), write(yes)"
        self.assertEqual(self.check(goal, "", "").stdout, "yes")

    def test_diverting_commands(self):
        for actions, goal, output in [
            ("[call, raise(oops)]", "catch(m(_), B, write(B))", "oops"),
            ("[call, abort]", "m(_), write(no)", ""),
            ("[exit, goal(m(1)), inv(I), redo(I)]", "m(X), write(X)", "2"),
            ("[exit, goal(m(2)), inv(I), fail(I)]", "findall(X, m(X), L), write(L)", "[1]"),
            ("[redo, true(flag(f, 0, 1)), inv(I), reexit(I)]", "findall(X, m(X), L), write(L)", "[1,1,2,3]"),
            ("[exit, goal(m(3)), true(flag(f, 0, 1)), inv(I), retry(I)]", "findall(X, m(X), L), write(L)",
             "[1,2,1,2,3]"),
        ]:
            self.assertEqual(self.check(f"spy(m/1, -{actions}), {goal}", "", "").stdout, output, actions)

    def test_one_off(self):
        goal = "spy(c/1, -[bid(B), true(remove_breakpoints(B)), leash]), c(1), c(2)"
        result = self.check(goal, "z", "1 1 Call: c(1) ?")
        self.assertIn("Conditional spypoint for user:c/1, BID=1, removed", result.stderr)

    def test_goal_private(self):
        goal = """spy(b/1, -[silent, proceed, true(mode_memory(M)),
                             (call -> get(mode(M)), inv(I), skip(I) ; exit -> mode(M) ; true)]),
                  spy([c, d]), debug, a(_)"""
        self.check(goal, "n", "+3 2 Call: c(1) ?", text=MEMORY)

    def test_private(self):
        commands = ["@", "b(X)^memory(X).", "", "", "@", "memory(X), write(X).", "n"]
        self.assertEqual(self.debug("trace, b(_)", commands, text=MEMORY).stdout, "1")


class Advice(tracing.TestCase):
    INVARIANT = "add_breakpoint([pred(fib/2), advice]-[exit, goal(fib(X, Y)), \\+ true(Y-X < 3), trace], _)"

    def test_an_invariant_is_checked_with_the_debugger_off(self):
        result = self.check(f"{self.INVARIANT}, fib(4, _)", "", "")
        self.assertNotIn("zip", result.stderr)
        lines = tracing.ports(self.debug(f"{self.INVARIANT}, fib(9, _)", "n,n,a").stderr)
        self.assertEqual(lines[:2], ["3 3 Exit: fib(7,13) ?", "2 2 Exit: fib(8,21) ?"])

    def test_advice_goes_on_during_a_skip(self):
        self.assertEqual(
            self.debug("spy(d/1, [advice, call]-true(write(seen))), trace, a(_)", "s,n").stdout, "seen"
        )

    def test_coverage(self):
        text = "note :- ( execution_state(line(_, L)) -> assertz(reached(L)) ; true ).\n"
        goal = "add_breakpoint([advice, call]-[true(note), flit], _), p(1, _)"
        goal += ", setof(L, reached(L), S), write(S)"
        self.assertEqual(self.check(goal, "", "", text=text).stdout, "[2,3,4,6,10]")

    def test_a_backtrace_of_ones_own(self):
        text = """:- module(backtrace, [call_backtrace/2]).
            :- meta_predicate call_backtrace(0, ?).
            call_backtrace(Goal, Trace) :-
                add_breakpoint([advice, call]-[goal(M:G), true(store(M, G)), flit], B),
                execution_state(private(P)), create_mutable([], Mutable), memberchk(kept(Mutable), P),
                call_cleanup(Goal, remove_breakpoints(B)), get_mutable(Trace, Mutable).
            store(backtrace, _) :- !.
            store(M, G) :-
                execution_state(private(P)), memberchk(kept(Mutable), P),
                get_mutable(Trace, Mutable), update_mutable([M:G|Trace], Mutable).
        """
        result = self.check("call_backtrace(count(1), B), writeq(B)", "", "", text=text)
        self.assertEqual(result.stdout, "[user:count(0),user:(0 is 1-1),user:(1>0),user:count(1)]")


class PastStates(tracing.TestCase):
    TEXT = """
        last_call_arg(N, Arg) :-
            execution_state(break_level(Own)), Outer is Own-1,
            execution_state(break_level(Outer), goal(Goal)), arg(N, Goal, Arg).
        exited_goals :-
            execution_state(max_inv(Max)), between(1, Max, I),
            execution_state(inv(I), [exited(true), goal(G)]), format('~d ~q; ', [I, G]), fail.
        exited_goals.
    """

    def test_the_goal_of_an_outer_level(self):
        result = self.debug(
            "trace, _ is 13+8", ["b", "last_call_arg(2, A).", "end_of_file.", "n"], text=self.TEXT
        )
        self.assertEqual(result.stdout, "   A = 13+8.\n")

    def test_exited_goals(self):
        commands = ["@", "exited_goals.", "b", "execution_state(break_level(0), true(exited_goals)).",
                    "execution_state([break_level(0), inv(5)], [goal(G), exited(E), depth(D)]).",
                    "end_of_file.", "n"]
        result = self.debug("spy(d), debug, big(_), b(1)", commands, text=self.TEXT)
        self.assertEqual(
            result.stdout, "1 big(2); 2 m(2); " * 2 + "\n   true.\n   G = b(1), E = false, D = 1.\n"
        )


class Hooks(tracing.TestCase):
    def test_macros(self):
        text = """
            breakpoint_expansion(skip, [inv(I), skip(I)]).
            breakpoint_expansion(gpriv(V), [goal_private(P), true(memberchk(V, P))]).
            breakpoint_expansion(invisible, [silent, proceed,
                ( call -> get(mode(M)), gpriv(mymode(M)), skip ; exit -> gpriv(mymode(N)), mode(N) ; true )]).
            breakpoint_expansion(computed, [true(settings(S)), S]).
            settings([proceed, silent, New]) :-
                execution_state([mode(M), port(P), inv(I), goal_private(G)]), memberchk(mymode(Old), G),
                ( P == call -> Old = M, New = skip(I) ; P = exit(_) -> New = Old ; New = M ).
        """
        for macro in ("invisible", "computed"):
            self.check(f"spy(b/1, -{macro}), leash(off), trace, a(_)", "", """
                1 1 Call: a(_)
                3 2 Call: c(1)
                3 2 Exit: c(1)
                1 1 Exit: a(1)""", text=text)

    def test_a_new_command(self):
        text = """
            debugger_command_hook(unknown([0'S|_], _), [Mode, proceed, silent]) :-
                execution_state([port(P), inv(I)]), ( P = call -> Mode = skip(I) ; Mode = trace ).
            debugger_command_hook(leap, [display]).
        """
        self.check("trace, b(_), c(1+2)", " S,S,l,n", """
            1 1 Call: b(_) ?
            1 1 Exit: b(1) ?
            2 1 Call: c(1+2) ?
            2 1 Call: c(+(1,2)) ?""", text=text)

    def test_hiding_exits(self):
        text = """
            hide_exit(Pred) :-
                add_breakpoint([pred(Pred), call]-true(save), _),
                add_breakpoint([pred(Pred), exit, true(hidden)]-hide, _).
            save :-
                execution_state([goal(_:G), goal_private(P)]),
                ( ground(G) -> memberchk(was(ground), P) ; true ).
            hidden :-
                execution_state([inv(I), max_inv(I), goal_private(P)]),
                memberchk(was(G), P), G == ground.
        """
        self.check("hide_exit(_:_), trace, count(1)", ",,,,,", """
            #1 1 Call: count(1) ?
            #2 2 Call: 1>0 ?
            #3 2 Call: _ is 1-1 ?
            3 2 Exit: 0 is 1-1 ?
            #4 2 Call: count(0) ?
            1 1 Exit: count(1) ?""", text=text)

    def test_the_hooks_of_the_debugger_s_messages_are_not_traced(self):
        goal = "leash(off), trace, spy(count), debugging, nospyall, true(1)"
        self.check(goal, "", "1 1 Call: true(1)\n1 1 Exit: true(1)", text="true(_).\nmessage_hook(_, _, []).")
