"""setarg/3 and nb_setarg/3 change any compound. Each run is a process, since one mention affects it all."""

import support

PROGRAM = r"""
fresh(count(0)).
nested(X, box(count(X), [count(0)])).
long([%s]).
:- dynamic(kept/1).
kept(count(0)).
rule(C) :- C = count(0).

made(C) :- fresh(C).
made(C) :- rule(C).
made(C) :- nested(0, box(C, _)).
made(C) :- nested(1, box(_, [C])).
made(C) :- long(L), last(L, C).
made(C) :- clause(kept(C), true).
made(C) :- assertz(gone(count(0))), retract(gone(C)).
made(C) :- findall(X, fresh(X), [C]).
made(C) :- setof(count(N), member(N, [0]), [C]).
made(C) :- fresh(X), copy_term(X, C).
made(C) :- catch(throw(count(0)), C, true).
made(C) :- recorda(key, count(0)), once(recorded(key, C)).
made(C) :- bb_put(key, count(0)), bb_get(key, C).
made(C) :- term_to_atom(C, 'count(0)').
made(C) :- pairs_keys_values([C], [0], [0]).
made(C) :- append([0], [], C).
made(C) :- call([X]>>(X = count(0)), C).
made(C) :- forall(true, (X = count(0), inc(X))), fresh(C).

counted(N) :- made(C), inc(C), inc(C), arg(1, C, N).
main :- findall(N, (between(1, 40, _), counted(N)), Ns), length(Ns, Count), sort(Ns, Set), print(Count-Set).
""" % ", ".join(["count(0)"] * 100)

INC = "inc(C) :- arg(1, C, N), M is N + 1, %s(1, C, M).\n"


class AnyCompound(support.TestCase):
    def test_whichever_clause_or_built_in_made_it(self):
        for mode in support.MODES:
            for predicate in ("setarg", "nb_setarg"):
                with self.subTest(mode=mode, predicate=predicate):
                    path = self.write("counts.pl", PROGRAM + INC % predicate)
                    self.assertEqual(self.output("main", *mode, path), f"{40 * 18}-[2]")

    def test_clauses_that_had_plans_before_the_mention(self):
        early = self.write("early.pl", PROGRAM + ":- forall(between(1, 40, _), (nested(_, _), rule(_))).")
        late = self.write("late.pl", INC % "setarg")
        self.assertEqual(self.output("main", early, late), f"{40 * 18}-[2]")

    def test_a_mention_in_a_goal_or_as_a_closure(self):
        path = self.write("fresh.pl", "fresh(count(0)).")
        goal = "fresh(C), call(setarg, 1, C, a), fresh(D), print(C-D)"
        self.assertEqual(self.output(goal, path), "count(a)-count(0)")

    def test_a_saved_program(self):
        path = self.write("counts.pl", PROGRAM + INC % "nb_setarg")
        self.output("save_program(state)", path)
        self.assertEqual(self.output("main", "-r", "state"), f"{40 * 18}-[2]")

    def test_other_occurrences_of_a_variable_keep_their_value(self):
        path = self.write("p.pl", "p(f(X), g(X)).\nq(A-B) :- p(A, B), A = f(1), setarg(1, A, 2).")
        for mode in support.MODES:
            self.assertEqual(self.output("q(Pair), print(Pair)", *mode, path), "f(2)-g(1)")

    def test_a_term_that_was_shared_before_the_mention_is_refused(self):
        path = self.write("fresh.pl", "fresh(count(0)).")
        goal = "fresh(C), atom_concat(set, arg, P), catch(call(P, 1, C, a), error(E, _), print(E))"
        self.assertEqual(self.output(goal, path), "permission_error(modify,term,count(0))")
