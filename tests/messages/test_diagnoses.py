"""What a message works out from the program's text: the names of variables, and the cause of a runaway."""

import re

import support

# A clause, a query, and the goal that the error shows.
NAMES = (
    ("sum([H|T], S) :- S is H+R, sum(T, R).", "sum([1], Total)", "S is 1+R"),
    ("two(X) :- A is 1+1, B is X+A, A < B.", "two(_)", "B is X+2"),
    ("test(N) :- ( N > 0 -> \\+ Q < N ; Q = 1 ).", "test(1)", "Q<1"),
    ("text(N) :- atom_length(Name, N), Name = a.", "text(_)", "atom_length(Name,N)"),
    ("lib(S) :- sum_list([1,Two], S), Two = 2.", "lib(_)", "sum_list([1,Two],S)"),
    ("range(X) :- between(1, Max, X), Max = 3.", "range(_)", "between(1,Max,X)"),
    ("goal :- G, G = true.", "goal", "call(G)"),
    ("typo(X) :- missing(X, _).", "typo(_)", "missing(X,_A)"),
    ("s(N) --> [x], {N is M+1}, s(M).", "phrase(s(_), [x])", "N is M+1"),
    ("all(L) :- findall(X, (member(E, [1]), X is E*K), L), K = 1.", "all(_)", "X is 1*K"),
    ("last(L) :- forall(member(E, L), Z is E-Z).", "last([1])", "Z is 1-Z"),
    ("other :- A is 1-B, B = A.\nouter :- last([2]), other.", "outer", "Z is 2-Z"),
    ("built(G) :- call(G), X is Y/2, X = Y.", "built(_ is _/2)", "_A is _B/2"),
    ("both :- findall(A, A is _B//2, _), findall(C, C is _D//2, _), nl.", "both", "_A is _B//2"),
    ("", "forall(member(X, [1]), Y is X+Z)", "Y is 1+Z"),
)

LINKS = "link(a, b). link(b, a). link(a, c). link(b, c).\n"
APPEND = "app([], L, L).\napp([H|T], L, [H|R]) :- app(T, L, R).\n"
SAME = " calls itself with the same arguments, so it can never finish."
AGAIN = " calls itself again and again."

# A program in which `go` runs out of memory, and what is said to call itself.
RUNAWAYS = (
    (LINKS + "path(X, Y) :- link(X, Y).\npath(X, Y) :- link(X, Z), path(Z, Y).\ngo :- path(a, z).",
     "path/2" + AGAIN),
    ("mem(X, [X|_]).\nmem(X, [_|T]) :- mem(X, T).\nloop(N) :- mem(c, [a,b,c,d]), loop(s(N)).\ngo :- loop(0).",
     "loop/1" + AGAIN),
    ("g(L) :- g([x|L]).\ngo :- g([]).", "g/1" + AGAIN),
    ("len([_|T], N) :- len(T, M), N is M+1.\ngo :- L = [a|L], len(L, _).", "len/2" + AGAIN),
    (":- dynamic(n/1).\nn(0).\ngo :- retract(n(N)), N < 10^9, M is N+1, assertz(n(M)), go, nl.",
     "go/0" + AGAIN),
    ("wed(X, Y) :- wed(Y, X).\nwed(_, _).\ngo :- wed(a, b).", "wed/2" + SAME),
    ("f(0, 1).\nf(N, F) :- N > 0, f(N, G), F is N*G.\ngo :- f(3, _).", "f/2" + SAME),
    ("e --> e, [+].\ne --> [n].\ngo :- phrase(e, [n]).", "e/2" + SAME),
    ("a(X) :- b(X), nl.\nb(X) :- a(X), nl.\ngo :- a(1).", "a/1" + SAME),
    ("d(0) :- findall(X, between(1, inf, X), _).\nd(N) :- M is N-1, d(M), nl.\ngo :- d(9).", None),
    ("c(1). c(2).\ngo :- length(L, 100000), maplist(c, L).", None),
)


class Names(support.TestCase):
    def goals(self, result):
        return re.findall(r"goal:  (.*)", result.stderr)

    def test_a_goal_has_the_names_of_its_clause(self):
        self.write("p.pl", "\n".join(clause for clause, _, _ in NAMES))
        for way in support.MODES:
            result = self.isopl(*way, "p.pl", input="".join(query + ".\n" for _, query, _ in NAMES))
            self.assertEqual(self.goals(result), [goal for _, _, goal in NAMES], way)

    def test_a_list_has_the_names_of_an_earlier_unification_only(self):
        self.write("p.pl", "p :- L = [X,Y], nl(L), X = Y.\nq :- length(L, 2), nl(L), L = [X,X].\n")
        self.assertEqual(self.goals(self.isopl("p.pl", input="p.\nq.\n")), ["nl([X,Y])", "nl([_A,_B])"])

    def test_in_directives_and_on_the_command_line(self):
        self.write("p.pl", ":- X is Y+1, X = Y.\n:- initialization((true, Size > Size)).\n")
        result = self.isopl("p.pl", "-g", "Sum is 1+Rest")
        self.assertEqual(self.goals(result), ["X is Y+1", "Size>Size", "Sum is 1+Rest"])
        self.assertEqual(result.returncode, 2)

    def test_in_a_directive_that_fails(self):
        self.write("p.pl", ":- atom(Name), nl(Name).\n:- initialization(f(X, _) == X).\n")
        said = self.isopl("p.pl").stderr
        self.assertEqual(re.findall("failed: (.*)", said), ["(atom(Name),nl(Name))", "f(X,_A)==X"])

    def test_the_ball_holds_no_name(self):
        self.write("p.pl", NAMES[0][0])
        goal = "catch(sum([1], _), error(_, Context), true), Context =@= instantiation_error(_ is 1+_, 2)"
        self.assertEqual(self.isopl("p.pl", "-t", goal).returncode, 0)

    def test_a_loop_is_not_shown_by_its_inner_name(self):
        self.write("p.pl", "p :- ( foreach(X, [1]) do Y is X+Y ).\n")
        self.assertIn("goal:  Y is 1+Y\n!   in:    a do-loop at p.pl:1", self.isopl("p.pl", "-t", "p").stderr)


class Runaways(support.TestCase):
    def said(self, program, *way):
        self.write("p.pl", program + "\n")
        said = self.isopl(*way, "--memory-limit=16m", "p.pl", "-t", "go").stderr
        self.assertIn("The program ran out of memory.", said)
        return said

    def test_only_what_is_established_is_said(self):
        for program, sentence in RUNAWAYS:
            for way in support.MODES:
                with self.subTest(program, way=way):
                    blamed = re.findall(r"! (.* calls itself.*)", self.said(program, *way))
                    self.assertEqual(blamed, [sentence] if sentence else [])

    def test_a_helper_is_not_blamed_for_the_loop_around_it(self):
        for loop in ("go :- grow([]).\ngrow(L) :- app([a,b,c,d,e,f,g,h], L, M), grow(M).",
                     "go :- findall(L, (repeat, app([a,b,c,d,e,f,g,h], [], L)), _)."):
            for way in support.MODES:
                self.assertNotIn("app/3 calls", self.said(APPEND + loop, *way))

    def test_further_advice(self):
        self.assertIn("! If the facts that it follows form a cycle", self.said(RUNAWAYS[0][0]))
        self.assertIn("! It does so by way of b/1.", self.said(RUNAWAYS[8][0]))
