"""No program and no message can tell whether a clause has a plan.

tests/random does this for control constructs at large. These are the places where a plan has to take care.
"""

import support

WAYS = ("--plan-at=1", "--plan-at=2", "--plan-at=3", "--plan-at=32")


class Plans(support.TestCase):
    def alike(self, program, *queries, options=()):
        """What the queries print by the direct way. It must be the same whenever the plans arrive."""
        self.write("p.pl", ":- style_check(-singleton).\n" + program)
        results = [
            self.isopl(way, *options, "-q", "p.pl", input="".join(f"{query}.\n" for query in queries))
            for way in ("--direct", *WAYS)
        ]
        texts = [result.stdout + result.stderr for result in results]
        for way, text in zip(WAYS, texts[1:]):
            self.assertEqual(text, texts[0], way)
        return texts[0]

    def test_new_variables_are_born_from_left_to_right(self):
        program = """
            swap(X, Y) :- show(f(A, Y), g(B, X), C).
            late(X) :- ( X > 0 -> A = 1 ; true ), show(f(B, 0), g(A, 0), C).
            show(f(A, _), g(B, _), C) :- ( A @< B, B @< C -> write(ascending) ; write(other) ), write(A-B-C).
        """
        text = self.alike(program, "forall(between(1, 40, _), (swap(1, 2), late(0)))")
        self.assertEqual(text.count("ascending"), 80)

    def test_a_head_that_is_tried_in_vain_uses_up_no_name(self):
        program = """
            p(a, f(_, _), 1).
            p(a, g(_), 2) :- 1 > 2, !.
            p(a, h(_), 3).
            p(a, k(_), 2).
        """
        text = self.alike(program, "forall(between(1, 99, _), (p(a, X, 2), write(X)))")
        self.assertEqual(text.count("k(_"), 99)

    def test_a_head_that_cannot_match_raises_no_error(self):
        program = """
            p(a, X, f(X), 1).
            p(a, _, _, 2) :- 1 > 2, !.
            p(a, X, f(X), 3).
            p(a, _, _, 2).
            p(b, _, _, _).
        """
        loop = "forall(between(1, 200, _), p(a, Y, Y, 2))"
        text = self.alike(program, loop, "set_prolog_flag(occurs_check, error)", loop)
        self.assertEqual(text.split(), ["true."] * 3)

    def test_an_error_in_a_head_is_not_blamed_on_an_earlier_goal(self):
        program = """
            :- set_prolog_flag(occurs_check, error).
            guarded(_, _) :- 1 > 2.
            guarded(X, f(X)).
            failing(_, _) :- nl, fail.
            failing(X, f(X)).
        """
        text = self.alike(program, *["guarded(Y, Y)", "failing(Y, Y)"] * 4)
        self.assertEqual(text.count("representation_error(term)"), 8)
        self.assertNotIn("1>2", text)

    def test_a_last_goal_whose_module_is_unbound(self):
        text = self.alike("inner :- _:foo.\nouter :- inner, nl.\n", *["outer"] * 4)
        self.assertEqual(text.count("outer/0"), 4)

    def test_an_error_names_the_same_goal_and_callers(self):
        program = """
            top(G) :- middle(G), true.
            middle(G) :- ( true *-> \\+ \\+ once(last(G)) ; true ), nl.
            last(is) :- X is foo + 1, write(X).
            last(unbound) :- X is Y + 1.
            last(compare) :- 1 < cot(0), !.
            last(arg) :- arg(x, f(_), Y).
            last(builtin) :- atom_length(X, Y).
            last(library) :- numlist(a, 2, [H|T]).
            last(meta) :- maplist(succ, [a], [Y]).
            last(unknown) :- nothing(X), nl.
            last(woken) :- freeze(X, throw(ball)), fact(X), nl.
            last(redo) :- member(X, [1, a]), succ(X, _), fail.
            fact(1).
        """
        kinds = "is unbound compare arg builtin library meta unknown woken redo".split()
        text = self.alike(program, *[f"top({kind})" for kind in kinds] * 4)
        self.assertEqual(text.count("top/1 at p.pl:3"), 40)
        self.assertRegex(text, r"goal: +numlist\(a,2,\[H\|T\]\)\n! +in: +last/1 at p.pl:10")

    def test_callers_are_searched_equally_far(self):
        program = """
            outer(N) :- down(N), nl.
            down(0) :- throw(ball).
            down(N) :- M is N - 1, ( down(M) -> true ; true ), nl.
        """
        text = self.alike(program, *(f"outer({depth})" for depth in range(40, 55)))
        self.assertTrue(0 < text.count("outer/1") < 15, text)

    def test_a_runaway_is_explained_alike(self):
        for program in ("p(X) :- p(X), nl.\n", "p(X) :- p(X).\np(_).\n"):
            text = self.alike(program, "p(a)", options=["--memory-limit=16m"])
            self.assertIn("p/1 calls itself with the same arguments", text)

    def test_the_inference_limit_strikes_at_the_same_goal(self):
        program = """
            count(N) :- write(N), ( N mod 2 =:= 0, \\+ fail -> atom(a) ; true ), M is N + 1, count(M).
        """
        text = self.alike(program, "call_with_inference_limit(count(0), 301, R)")
        self.assertIn("inference_limit_exceeded", text)

    def test_planning_makes_no_module_and_keeps_the_order_of_procedures(self):
        program = """
            rare(X) :- ( X = now -> elsewhere:true ; X = never -> second, first ; true ).
            modules :- ( current_module(elsewhere) -> write(yes) ; write(no) ).
        """
        text = self.alike(
            program,
            "forall(between(1, 40, _), rare(x)), modules, rare(now), modules",
            "assertz(first), assertz(second), findall(P, (current_predicate(P/0), P \\== modules), Ps)",
        )
        self.assertRegex(text, r"(?s)\Anoyes.*Ps = \[first,second\]")

    def test_a_function_that_is_declared_while_a_plan_runs(self):
        program = """
            twice(X, Y) :- Y is 2 * X.
            loop(41, _) :- !.
            loop(N, E) :-
                ( N =:= 40 -> arithmetic_function(twice/1), F = twice(3) ; F = E ),
                X is F, ( F > 5 -> write(X) ; true ), M is N + 1, loop(M, E).
        """
        self.assertRegex(self.alike(program, "loop(1, 1)"), r"\A6\s+true")

    def test_a_library_that_the_program_replaces_later(self):
        program = "use(X) :- last(X, _).\n"
        text = self.alike(
            program,
            "forall(between(1, 40, _), use([a]))",
            "assertz((last(_, _) :- atom_length(_, _), nl))",
            "use([a])",
        )
        self.assertIn("last/2", text)
        self.assertNotIn("use/1", text)

    def test_a_library_that_the_program_no_longer_replaces(self):
        program = ":- dynamic(numlist/3).\nnumlist(_, _, _).\nuse(X) :- numlist(X, 2, _).\n"
        text = self.alike(program, "forall(between(1, 40, _), use(1))", "abolish(numlist/3)", "use(a)")
        self.assertRegex(text, r"goal: +numlist\(a,2,_A\)\n! +in: +use/1")

    def test_the_debugger_that_starts_within_a_clause(self):
        program = "p(N) :- ( N = 40 -> leash(-all), trace ; true ), M is N + 1, q(M), notrace.\nq(_).\n"
        self.assertRegex(self.alike(program, "forall(between(1, 40, N), p(N))"), r"Call: .*q\(41\)")

    def test_the_steps_of_a_clause_that_has_a_plan(self):
        program = "p(X) :- member(X, [1, 2]), X > 1.\n"
        self.assertIn("p(X)", self.alike(program, "forall(between(1, 40, _), p(_))", "steps(p(X))"))

    def test_the_rest_of_a_body_that_backtracking_runs_often(self):
        program = """
            sums :-
                member(A, [1, 2, 3]),
                (   between(1, 50, B), ( B mod 2 =:= 0, C = B ; true ), var(C) *-> B > 48, C is A + B
                ;   C = none
                ),
                once(( between(1, 50, D), D > 45 )),
                write(C-D), write(' '),
                A = 2, !.
            sums :- write(wrong).
        """
        self.assertRegex(self.alike(program, "sums"), r"\A50-46 51-46 51-46\s+true")

    def test_clauses_that_suit_no_plan(self):
        choices = ", ".join(f"( X > {n} -> V{n} = {n} ; true )" for n in range(30))
        variables = ", ".join(f"V{n}" for n in range(30))
        program = f"""
            paths(X, Count) :- {choices}, include(nonvar, [{variables}], L), length(L, Count).
            deep(X) :- {"( X = 0 ; " * 300} X = 1 {")" * 300}.
        """
        text = self.alike(program, "forall(between(1, 40, _), (paths(7, 7), deep(1)))")
        self.assertEqual(text.split(), ["true."])

    def test_every_term_can_be_assigned(self):
        program = """
            set(T) :- setarg(1, T, b).
            own(T) :- T = f(a, g(_)), setarg(1, T, b).
            other(f(_, g(_))).
            try(T) :- catch((set(T), write(yes)), error(permission_error(_, _, _), _), write(no)).
            all :- own(A), try(A), other(B), try(B), arg(2, B, C), copy_term(C, D), try(D).
        """
        self.assertEqual(self.alike(program, "forall(between(1, 40, _), all)").count("yesyesyes"), 40)


class Options(support.TestCase):
    def frames(self, depth, *options):
        """Only memory can show a plan: its frames are smaller."""
        body = "( N > 0 -> M is N - 1, down(M, U) ; statistics(localused, U) ), true"
        self.write("p.pl", f"down(N, U) :- {body}.")
        return int(self.output(f"down(0, A), down({depth}, B), C is B - A, write(C)", *options, "p.pl"))

    def test_a_clause_starts_on_the_direct_way_and_is_planned_later(self):
        self.assertEqual(self.frames(20), self.frames(20, "--direct"))
        self.assertLess(self.frames(1000), self.frames(1000, "--direct") * 0.6)

    def test_a_plan_can_be_had_at_the_first_call(self):
        self.assertLess(self.frames(20, "--plan-at=1"), self.frames(20) * 0.6)

    def test_direct_forbids_plans(self):
        self.assertEqual(self.frames(1000, "--direct", "--plan-at=1"), self.frames(1000, "--direct"))

    def test_a_bad_number_is_refused(self):
        for value in ("0", "x", "-1", "4096", ""):
            result = self.isopl(f"--plan-at={value}")
            self.assertEqual(result.returncode, 2)
            self.assertIn("--plan-at needs a number from 1 to 4095", result.stderr)
