"""--audit: each kind of finding, with a near twin that relies on nothing, and answers left as they are."""

import json
from pathlib import Path

import support

HERE = Path(__file__).parent
FILE = "open(f, write, W), write(W, 'a b. c. '), close(W), "
REWIND = "stream_property(S, position(P)), set_stream_position(S, P)"
CAUGHT = "catch(atom_length(1, _), "

# (kind, a goal with one finding of that kind, its silent twin)
GOALS = [
    ("occurs_check", "X = f(X)", "X = f(Y), Y = X1, X1 = a"),
    ("occurs_check", "f(1, X) = f(2, g(X))", "f(1, X) = f(2, g(_))"),
    ("occurs_check", "f(X, X, Y) = f(a, g(Y), h(X))", "f(X, X, Y) = f(a, g(Y), h(_))"),
    ("occurs_check", "f(X, X, X) = f(Y, g(Y), a)", "f(X, X, X) = f(_, g(_), a)"),
    ("occurs_check", "X \\= f(X)", "unify_with_occurs_check(X, f(X))"),
    ("occurs_check", "f(X, a) = f(g(X), b)", "f(X, a) = h(g(X), b)"),
    ("occurs_check", "arg(1, f(X), u(X))", "arg(1, f(X), X)"),
    ("occurs_check", "f(X) =.. [f, u(X)]", "f(X) =.. [f, u(_)]"),
    ("occurs_check", "copy_term(d(X, X), d(Y, f(Y)))", "copy_term(X, f(X))"),
    ("occurs_check", "findall(X-X, true, [Y-f(Y)])", "findall(_-_, true, [Y-f(Y)])"),
    ("occurs_check", "assertz(d(X, X)), d(Y, f(Y))", "assertz(d(X, X)), d(Y, Y)"),
    ("occurs_check", "assertz(d(X, X)), clause(d(Y, f(Y)), _)", "assertz(d(_, _)), clause(d(Y, f(Y)), _)"),
    ("occurs_check", "assertz(d(X, X)), retract(d(Y, f(Y)))", "assertz(d(X, X)), retract(d(_, f(_)))"),
    ("occurs_check", "catch(throw(f(X, X)), f(Y, g(Y)), true)", "catch(throw(f(X, X)), f(Y, Y), true)"),
    ("variable_order", "_ @< _", "_ @< a"),
    ("variable_order", "compare(_, f(X, a), f(Y, b))", "compare(_, f(a, X), f(b, Y))"),
    ("variable_order", "compare(<, X, Y)", "compare(=, X, Y)"),
    ("variable_order", "sort([X, Y], _)", "sort([X, f(Y), X], _)"),
    ("variable_order", "keysort([X-1, Y-2], _)", "keysort([1-X, 1-Y], _)"),
    ("variable_order", "setof(X, (X = Y ; X = Z), _)", "bagof(X, (X = Y ; X = Z), _)"),
    ("solution_order", "bagof(1, (Y = 1 ; Y = 2), _)", "bagof(1, Y^(Y = 1 ; Y = 2), _)"),
    (
        "solution_order",
        "findall(L, setof(Y, (Y = K, K = 1 ; K = 2), L), _)",
        "setof(K-L, bagof(1, (K=1;K=2), L), _)",
    ),
    ("solution_order", "current_op(_, _, -)", "current_op(_, _, mod)"),
    ("solution_order", "findall(F, current_prolog_flag(F, _), _)", "\\+ current_op(_, xfx, _)"),
    ("rounding", "_ is -7 // 2", "_ is -8 // 2 + -7 // -2 + -7 div 2"),
    ("rounding", "X = -7, X rem 2 < 0", "X = -7, X mod 2 < 0"),
    ("bits", "_ is -16 >> 2", "_ is 16 >> 2"),
    ("bits", "_ is (1 - 2) /\\ 3", "_ is (2 - 1) /\\ 3"),
    ("bits", "_ is 1 << -1", "_ is 1 << 1"),
    ("bits", "_ is \\ 1", "_ is xor(1, 3)"),
    ("bits", "_ is 1 >> 65", "_ is 1 >> 6"),
    ("integer_range", "_ is 2 ^ 63", "_ is 2 ^ 62 - 1 + 2 ^ 62"),
    ("integer_range", "_ is 2 ^ 70 mod 7", "_ is 2.0 ^ 70"),
    ("integer_range", "_ = 9223372036854775808", "_ = -9223372036854775808"),
    ("mixed_types", "_ is max(1, 2.0)", "_ is max(1.0, 2.0)"),
    ("underflow", "_ is 1.0e-200 * 1.0e-200", "_ is 1.0e-200 * 0"),
    ("arity", "functor(_, f, 256)", "functor(_, f, 255)"),
    ("error_context", CAUGHT + "error(_, type_error(_, _, _, _)), true)", CAUGHT + "error(_, _), true)"),
    (
        "error_context",
        CAUGHT + "error(_, context(_, _)), true)",
        "catch(throw(error(a, b)), error(_, b), true)",
    ),
    ("error_context", CAUGHT + "B, true), B = error(_, f(_))", CAUGHT + "B, true), B = error(f(_), _)"),
    ("error_context", CAUGHT + "error(_, C), true), arg(1, C, _)", CAUGHT + "B, true), arg(1, B, _)"),
    ("error_context", CAUGHT + "B, write(B))", CAUGHT + "error(E, _), write(E))"),
    (
        "error_context",
        "catch(number_chars(_, [a]), error(syntax_error(illegal_number), _), true)",
        "catch(number_chars(_, [a]), error(syntax_error(_), _), true)",
    ),
    ("several_errors", "atom_length(1, a)", "atom_length(1, _)"),
    ("several_errors", "_ is foo + _", "_ is _ + _"),
    ("several_errors", "put_char(user_input, _)", "put_char(user_input, a)"),
    ("several_errors", "functor(_, f(x), a)", "functor(_, _, _)"),
    ("operator_list", "op(9, xfx, [a, 1])", "op(9, xfx, [1])"),
    ("written_form", "write(f(_))", "write_term(f(X), [variable_names(['X' = X])])"),
    ("written_form", "writeq([1.5])", "writeq([15])"),
    ("written_form", "number_codes(1.5, _)", "number_chars(1.5, ['1', '.', '5'])"),
    ("written_form", "current_output(S), write(S, S)", "current_output(S), write(S, a)"),
    ("character_code", "char_code(_, 233)", "char_code(_, 127)"),
    ("control_character", "put_char('\\a')", "put_char('\\n')"),
    ("opened_twice", FILE + "open(f, read, _), open(f, read, _)", FILE + "open(f, read, _)"),
    (
        "eof_action",
        "open(f, write, W), close(W), open(f, read, S), get_char(S, _), get_char(S, _)",
        "open(f, write, W), close(W), open(f, read, S, [eof_action(error)]), get_char(S, _), get_char(S, _)",
    ),
    (
        "reposition",
        FILE + "open(f, read, S), " + REWIND,
        FILE + "open(f, read, S, [reposition(true)]), " + REWIND,
    ),
    (
        "after_syntax_error",
        FILE + "open(f, read, S), catch(read(S, _), _, true), read(S, _)",
        FILE + "open(f, read, S), catch(read(S, _), _, true), close(S)",
    ),
    ("debug_flag", "set_prolog_flag(debug, on)", "set_prolog_flag(debug, off)"),
    ("predicate", "G =.. [succ, 1, _], G", "fail, succ(1, _)"),
    ("predicate", "findall(X, between(1, 3, X), _)", "_ = between(1, 3, _)"),
    ("predicate", "member(_, [a])", "assertz(member(_, _)), member(_, [a])"),
    ("control", "G =.. [*->, true, true], call(G)", "G =.. [->, true, true], call(G)"),
    ("operator", "_ = a:b", "_ = :(a, b)"),
    ("syntax", "_ = '\\e'", "fail, _ = '\\e'"),
    ("evaluable", "E = gcd(2, 4), _ is E", "_ = gcd(2, 4)"),
    ("evaluable", "e < 0", "pi < 0"),
    ("flag", "current_prolog_flag(argv, none)", "current_prolog_flag(debug, none)"),
    ("flag", "current_prolog_flag(argv, _)", "current_prolog_flag(no_flag, _)"),
    ("option", "write_term(a, [max_depth(3)])", "write_term(a, [no_option])"),
    ("alias", "flush_output(user_error)", "flush_output(user_output)"),
]

# (kind, line and column, a program whose main/0 gives that finding, its silent twin)
PROGRAMS = [
    ("occurs_check", (2, 1), "main :- same(Y, f(Y)).\nsame(X, X).", "main :- same(Y, f(_)).\nsame(X, X)."),
    (
        "occurs_check",
        (2, 1),
        "main :- \\+ p(a, Y, f(Y)).\np(b, X, X).",
        "main :- \\+ p(a, Y, f(Y)).\np(b, _, _).",
    ),
    (
        "occurs_check",
        (3, 1),
        "main :- p(Y, f(Y)).\np(X, _) :- nonvar(X), !.\np(X, X).",
        "main :- p(Y, f(Y)).\np(X, _) :- var(X), !.\np(X, X).",
    ),
    (
        "rounding",
        (2, 17),
        "main :-\n    findall(Y, (Y is -7 // 2), _).",
        "main :-\n    findall(Y, (Y is 7 // 2), _).",
    ),
    (
        "rounding",
        (2, 9),
        "main :- p(-1), p(-3), p(-5).\np(X) :- _ is X // 2.",
        "main :- p(1), p(3), p(5).\np(X) :- _ is X // 2.",
    ),
    (
        "double_quotes",
        (1, 13),
        'main :- _ = "a".',
        ':- set_prolog_flag(double_quotes, codes).\nmain :- _ = "a".',
    ),
    ("double_quotes", (2, 3), 'main :- p(_).\np("a").', 'main.\np("a").'),
    ("double_quotes", (2, 7), 'main :- phrase(p, _).\np --> "a".', 'main :- true ; _ = "a".'),
    (
        "error_context",
        (2, 1),
        "main :- " + CAUGHT + "B, handle(B)).\nhandle(error(_, context(_, _))).\nhandle(_).",
        "main :- " + CAUGHT + "B, handle(B)).\nhandle(error(context(_, _), _)).\nhandle(_).",
    ),
    ("predicate", (1, 9), "main :- length([], _).", "main :- length([], _).\nlength([], 0)."),
    ("directive", (1, 4), ":- true.\nmain.", ":- dynamic(p/0).\n:- discontiguous(p/0).\nmain."),
    (
        "initialization_order",
        (2, 4),
        ":- initialization(true).\n:- initialization(true).\nmain.",
        ":- initialization((true, true)).\nmain.",
    ),
    (
        "bits",
        (1, 20),
        ":- initialization((_ is \\ 1)).\nmain.",
        ":- initialization((_ is - 1)).\nmain.",
    ),
]

CONTROL = """
same(X, X, first) :- ( X = a -> true ; X = b ), write(then).
same(X, X, cut) :- ( X = 1 ; X = 2 ), !.
same(_, _, last).
raise(1) :- atom_length(_, _).
raise(2) :- throw(ball).
:- dynamic(d/2).
d(X, X) :- ( true *-> X = 1 ; X = 2 ), \\+ fail.
d(_, 3) :- !.
d(_, 4).
show(G) :- catch(forall(G, (numbervars(G, 0, _), print(G), nl)), E, (numbervars(E, 0, _), print(E), nl)).
main :-
    forall(member(G, [ same(X, X, _), d(X, X), raise(1), raise(2), missing, catch(raise(_), ball, true),
                       catch(raise(1), error(_, context(_, _)), true), catch(_, _, true), call((fail, 1)),
                       bagof(X-Y, member(X-Y-_, [1-2-a, 3-4-b]), _), findall(X, member(X, [1, 2]), [_]),
                       findall(_, 1, _), X is random(1) + -7 // 2, sort([b, a], [a|_]), _ =.. [f, _],
                       arg(_, f(a), _), ( member(X, [1, 2]), ! ), current_op(_, _, -), once(same(a, _, _))
                     ]),
           show(G)).
"""


class Audit(support.TestCase):
    def audit(self, text, *arguments, **options):
        self.write("a.pl", text + "\n")
        result = self.isopl("-q", "--audit=json", "--findings=found", "a.pl", *arguments, **options)
        findings = [json.loads(line) for line in (self.folder / "found").read_text().splitlines()]
        self.assertEqual(result.returncode, 1 if findings else 0, result.stderr)
        return findings

    def kinds(self, goal):
        text = f"main :- catch(p, _, true), fail.\nmain.\np :- {goal}."
        return [finding["kind"] for finding in self.audit(text, "-g", "main", "-t", "halt")]

    def test_a_quad_is_never_reached(self):
        self.assertEqual(self.audit("?- member(X, [1]).\n   X = 1.", "-t", "halt"), [])

    def test_each_goal_and_its_twin(self):
        for kind, goal, twin in GOALS:
            with self.subTest(goal):
                self.assertEqual(self.kinds(goal), [kind])
            with self.subTest(twin):
                self.assertEqual(self.kinds(twin), [])

    def test_each_program_and_its_twin(self):
        for kind, place, text, twin in PROGRAMS:
            with self.subTest(text):
                findings = self.audit(text, "-g", "main", "-t", "halt")
                found = [(each["kind"], each["line"], each["column"]) for each in findings]
                self.assertEqual(found, [(kind, *place)])
            with self.subTest(twin):
                self.assertEqual(self.audit(twin, "-g", "main", "-t", "halt"), [])

    def test_a_goal_of_an_asserted_clause_has_the_place_of_its_caller(self):
        text = "main :- assertz((n(X, f(X)) :- _ is -7 // 2)),\n    \\+ \\+ n(A, A)."
        found = [(each["kind"], each["line"]) for each in self.audit(text, "-g", "main", "-t", "halt")]
        self.assertEqual([line for _, line in found], [2, 2])
        self.assertEqual(found[1][0], "rounding")

    def test_text_starts_on_a_line_of_its_own(self):
        self.write("a.pl", "main :- write(a), _ is -7 // 2.\n")
        result = self.isopl("--audit", "a.pl", "-g", "main", "-t", "halt")
        self.assertEqual(
            result.stdout.splitlines(),
            [
                "a",
                "a.pl:1:19: The value of -7//2 depends on how integer division rounds, "
                "which is implementation defined. (9.1.3.1)",
                "    main :- write(a), _ is -7 // 2.",
                "                      ^",
                "    Portable: Use div, which always rounds down.",
            ],
        )

    def test_goals_of_the_command_line_and_queries(self):
        (finding,) = self.audit("", "-g", '_ = "a"', "-t", "halt")
        self.assertEqual((finding["kind"], finding["file"]), ("double_quotes", None))
        self.assertEqual(finding["source"], '_ = "a"')
        self.write("b.pl", "p.\n:- initialization(_ is \\ 1).\n")
        result = self.isopl("-q", "--audit=json", input='[b].\nX is 7 // -2.\n_ = "a".\n')
        findings = [json.loads(line) for line in result.stdout.splitlines() if line.startswith("{")]
        found = [(each["kind"], each["line"]) for each in findings]
        self.assertEqual(found, [("bits", 2), ("rounding", None), ("double_quotes", None)])
        self.assertIn("X = -3", result.stdout)

    def test_goals_that_a_library_calls_back_are_audited(self):
        text = ":- module(m, [main/0]).\nmain :- maplist(half, [-7]).\nhalf(X) :- _ is X // 2."
        found = [(each["kind"], each["line"]) for each in self.audit(text, "-g", "main", "-t", "halt")]
        self.assertEqual(found, [("directive", 1), ("predicate", 2), ("rounding", 3)])

    def test_occurs_check_is_decided_as_the_herbrand_algorithm_decides_it(self):
        self.assertEqual(self.output("set_random(seed(1)), agree(10000)", HERE / "herbrand.pl"), "")

    def test_it_works_in_strict_mode(self):
        findings = self.audit("main :- catch(_ is -7 // 2, _, true).", "--iso", "-g", "main", "-t", "halt")
        self.assertEqual([finding["kind"] for finding in findings], ["rounding"])

    def test_answers_errors_and_output_do_not_change(self):
        self.write("a.pl", CONTROL)
        expected = self.output("main", "a.pl")
        self.assertGreater(len(expected.splitlines()), 20)
        result = self.isopl("-q", "--audit", "--findings=found", "a.pl", "-g", "main", "-t", "halt")
        self.assertEqual((result.stdout, result.stderr), (expected, ""))

    def test_a_long_loop_runs_in_little_memory(self):
        text = "loop(0) :- !.\nloop(N) :- M is N - 1, loop(M)."
        self.assertEqual(self.audit(text, "--memory-limit=20m", "-g", "loop(100000)", "-t", "halt"), [])
