"""The runs behind tables 10 to 39 of the standard, and the repairs D1 to D16 of isopl-conformance(7).

A table "before executing" has BI set already. A step shows that row just before, when its BI is still
nil, and just after, below the state that it has pushed.
"""

from support import observed
from support.observed import state, states

PROGRAM = "p(M, W) :- m(M), f(W).\np(no, no).\nm(pete).\nm(mike).\nf(_) :- fail.\nf(ann).\n"


class Queries(observed.TestCase):
    def test_10_a_goal_of_the_command_line_is_state_1(self):
        self.write("goal.pl", "goal.\n")
        line = self.isopl("--steps=json", "-g", "goal", "-t", "halt", "goal.pl").stderr.split("\n")[0]
        row = '{"index":1,"goals":[{"goal":"goal","cutparent":0}],"substitution":{},"bi":"nil"}'
        self.assertTrue(line.endswith(f'"stack":[{row}]}}'), line)

    def test_11_the_goal_succeeds(self):
        _, step = self.around(self.steps("m(X)", PROGRAM), "answer")
        self.assertEqual(states(step), [state(2, "nil"), state(1, "up([1,2])", ("m(X)", 0))])
        self.assertEqual([row["substitution"] for row in step["stack"]], [{}, {"X": "pete"}])

    def test_12_the_goal_fails(self):
        last = self.steps("m(nobody)", PROGRAM)[-1]
        self.assertEqual((last["subclause"], last["stack"]), ("7.7.5", []))

    def test_re_executing_pops_the_answer_and_removes_the_head_of_the_clauses(self):
        steps = self.steps("m(X)", PROGRAM)
        self.assertEqual(states(self.around(steps, "redo")[1]), [state(1, "up([1,2])", ("m(X)", 0))])
        self.assert_top(
            self.around(steps, "clause", 1)[1], state(2, "nil", ("true", 0)), state(1, "up([2])", ("m(X)", 0))
        )


class Procedures(observed.TestCase):
    def setUp(self):
        super().setUp()
        self.run_of_p = self.steps("p(X, Y), nl", PROGRAM)

    def test_13_14_a_rule(self):
        before, after = self.around(self.run_of_p, "clause")
        self.assert_top(before, state(2, "nil", ("p(X,Y)", 0), ("nl", 0)))
        self.assert_top(
            after,
            state(3, "nil", ("m(M_1),f(W_1)", 1), ("nl", 0)),
            state(2, "up([1,2])", ("p(X,Y)", 0), ("nl", 0)),
        )
        self.assertEqual(after["stack"][-1]["substitution"], {"X": "M_1", "Y": "W_1"})

    def test_15_16_a_fact(self):
        _, after = self.around(self.run_of_p, "clause", 1)
        self.assert_top(
            after,
            state(5, "nil", ("true", 3), ("f(W_1)", 1), ("nl", 0)),
            state(4, "up([1,2])", ("m(M_1)", 1), ("f(W_1)", 1), ("nl", 0)),
        )
        self.assertEqual(after["stack"][-1]["substitution"], {"X": "pete", "Y": "W_1", "M_1": "pete"})

    def test_17_18_true_changes_its_state_in_place(self):
        before, after = self.around(self.run_of_p, "true")
        self.assert_top(before, state(5, "nil", ("true", 5 - 2), ("f(W_1)", 1), ("nl", 0)))
        self.assert_top(after, state(5, "nil", ("f(W_1)", 1), ("nl", 0)))
        self.assertEqual(before["stack"][-1]["substitution"], after["stack"][-1]["substitution"])

    def test_19_20_fail(self):
        before, after = self.around(self.run_of_p, "fail")
        call = state(5, "up([1,2])", ("f(W_1)", 1), ("nl", 0))
        self.assert_top(before, state(6, "nil", ("fail", 4), ("nl", 0)), call)
        self.assert_top(after, call)


class Constructs(observed.TestCase):
    """Each construct is the body of a clause, so that N is 4 and CP is 2, and is followed by z."""

    REST = ("z", 0)

    def run_body(self, body):
        return self.steps("call(t), z", f"t :- {body}.\na.\nb.\nc.\nz.\nno :- fail.\n")

    def check(self, body, event, *pushed, nth=0):
        _, after = self.around(self.run_body(body), event, nth)
        above = [state(4 + len(pushed) - at, "nil", *goals, self.REST) for at, goals in enumerate(pushed)]
        self.assert_top(after, *above, state(4, "ctrl", (body, 2), self.REST))

    def test_21_22_call(self):
        self.check("call(a)", "call", [("a", 3)], nth=1)

    def test_23_24_cut(self):
        self.check("!", "cut", [("true", 2)])

    def test_25_26_re_executing_a_cut(self):
        steps = self.steps("p(X, Y)", "p(_, _) :- q.\np(x, y).\nq :- r, !, fail.\nq.\nr.\nr.\n")
        before, after = self.around(steps, "cut_redone")
        self.assert_top(before, state(6, "ctrl", ("!", 1), ("fail", 1)))
        self.assertEqual(states(after), [state(1, "up([1,2])", ("p(X,Y)", 0))])
        self.assertEqual(self.result.stdout, "   X = x, Y = y.\n")

    def test_27_28_conjunction(self):
        self.check("a,b", "conjunction", [("a", 2), ("b", 2)], nth=1)

    def test_29_30_disjunction(self):
        self.check("a;b", "disjunction", [("a", 2)], [("b", 2)])

    def test_31_32_if_then(self):
        self.check("a->b", "if_then", [("a", 3), ("!", 3), ("b", 2)])

    def test_33_34_if_then_else(self):
        self.check("a->b;c", "if_then_else", [("a", 4), ("!", 3), ("b", 2)])

    def test_35_re_executing_if_then_else(self):
        self.check("no->b;c", "else", [("!", 3), ("c", 2)])

    def test_36_37_catch(self):
        self.check("catch(a,x,b)", "catch", [("call(a)", 2)])

    def test_38_39_throw(self):
        before, after = self.around(self.run_body("catch((X = 1, throw(f(2))), f(Y), r(X, Y))"), "caught")
        self.assert_top(before, state(8, "nil", ("throw(f(2))", 4), self.REST))
        self.assertIn(
            state(4, "ctrl", ("catch((X_1=1,throw(f(2))),f(Y_1),r(X_1,Y_1))", 2), self.REST), states(before)
        )
        self.assert_top(after, state(4, "nil", ("call(r(X_1,2))", 2), self.REST))
        self.assertEqual(after["stack"][-1]["substitution"], {"Y_1": "2"})


class Repairs(observed.TestCase):
    def events(self, *arguments):
        return " ".join(step["event"] for step in self.steps(*arguments))

    def test_d1_a_catch_catches(self):
        before, after = self.around(self.steps("catch(throw(a), a, true)"), "caught")
        self.assert_top(
            before,
            state(3, "nil", ("throw(a)", 1)),
            state(2, "ctrl", ("call(throw(a))", 0)),
            state(1, "ctrl", ("catch(throw(a),a,true)", 0)),
        )
        self.assertEqual(states(after), [state(1, "nil", ("call(true)", 0))])

    def test_d1_a_catch_is_active_only_while_its_goal_runs(self):
        self.assertEqual(self.steps("catch((true;true), _, write(no)), throw(x)")[-1]["event"], "uncaught")
        steps = self.steps("catch((true;throw(x)), _, write(in)), write(a), fail")
        self.assertEqual("".join(step.get("output", "") for step in steps), "aina")

    def test_d2_a_catch_that_has_not_started_is_passed(self):
        self.assertEqual(self.events("throw(a) ; catch(true, _, write(wrong))"), "start disjunction uncaught")

    def test_d3_a_built_in_that_fails_is_popped(self):
        self.assertEqual(self.events("a = b"), "start builtin_fails failure")

    def test_d4_a_built_in_binds_only_in_its_copy(self):
        steps = self.steps("atom_concat(X, _, a)")
        for nth, value in enumerate(["''", "a"]):
            _, step = self.around(steps, "builtin", nth)
            self.assertEqual(
                states(step), [state(2, "nil", ("true", 0)), state(1, "bip", ("atom_concat(X,_1,a)", 0))]
            )
            self.assertEqual([row["substitution"].get("X") for row in step["stack"]], [None, value])

    def test_d6_cutparent_0_empties_the_stack(self):
        self.assertEqual(
            self.events("!, fail ; true"), "start disjunction conjunction cut true fail cut_redone failure"
        )

    def test_d12_an_error_replaces_the_activator(self):
        _, step = self.around(self.steps("t, nl", "t :- atom_length(1, a).\n"), "error")
        (goal, cutparent), rest = states(step)[0][2]
        self.assertRegex(goal, r"^throw\(error\(type_error\(atom,1\),")
        self.assertEqual((len(step["stack"]), cutparent, rest, step["selects"]), (3, 1, ("nl", 0), True))

    def test_d12_an_unknown_procedure_may_become_fail(self):
        steps = self.steps("nothing", ":- set_prolog_flag(unknown, fail).\n")
        self.assertEqual([step["event"] for step in steps], ["start", "unknown", "fail", "failure"])
        self.assertEqual(states(steps[1]), [state(1, "nil", ("fail", 0))])

    def test_d13_a_catch_takes_the_error_of_its_own_goal(self):
        self.assertEqual(self.events("catch(_, _, true)"), "start catch error caught call true answer")

    def test_d15_the_goal_of_a_built_in_has_the_cutparent_of_a_call(self):
        for builtin in ("\\+p", "once(p)", "findall(x,p,[x])", "call(call,p)", "bagof(x,p,[x])"):
            with self.subTest(builtin):
                steps = self.steps(f"{builtin}, true", "p.\n")
                _, entered = self.around(steps, "enter")
                self.assertEqual(
                    [(row["index"], row.get("inside")) for row in entered["stack"]][1:], [(2, None), (3, 2)]
                )
                self.assertEqual(entered["stack"][-1]["goals"][0]["cutparent"], 1)
                _, called = self.around(steps, "clause")
                self.assertEqual(
                    called["stack"][-1]["goals"], [{"goal": "true", "cutparent": len(called["stack"]) - 2}]
                )
