"""Goals that have stopped waiting take no memory."""

import support

PROGRAM = """
:- block either(-, -).
either(_, _).

wait(dif, X, Y) :- dif(X-Y, a-b).
wait(when, X, Y) :- when((nonvar(X) ; nonvar(Y)), true).
wait(block, X, Y) :- either(X, Y).

% Each goal on Y is settled only when a newer one waits.
overlap(0, _, _, _) :- !.
overlap(N, Way, Old, Y) :- wait(Way, New, Y), Old = z, M is N - 1, overlap(M, Way, New, Y).

one_by_one(0, _, _) :- !.
one_by_one(N, Way, Y) :- wait(Way, X, Y), X = z, M is N - 1, one_by_one(M, Way, Y).
"""


class Memory(support.TestCase):
    def check(self, goal):
        self.write("a.pl", PROGRAM)
        self.assertEqual(self.output(f"{goal}, write(done)", "--memory-limit=12m", "a.pl"), "done")

    def test_a_variable_outlives_many_goals(self):
        for way in "dif", "when", "block":
            with self.subTest(way):
                self.check(f"dif(Y, c), overlap(100000, {way}, _, Y), Y = d")
                self.check(f"T = f(Y), member(_, [1, 2]), one_by_one(150000, {way}, Y), term_attvars(T, [])")

    def test_call_residue_vars_forgets_them(self):
        self.check("call_residue_vars(one_by_one(150000, when, _), [])")
