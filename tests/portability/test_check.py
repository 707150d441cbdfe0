"""--check: each kind of finding, with a near twin that is strictly conforming."""

import json
from pathlib import Path

import support

HERE = Path(__file__).parent
SUITE = support.ROOT / "iso-suite"

# (kind, a text with one finding of that kind, its silent twin)
TWINS = [
    ("syntax_error", "p :- a b.", "p :- true, true."),
    ("syntax", r"p('\e').", r"p('\33\')."),
    ("syntax", "p(`a`).", "p('`a`')."),
    ("syntax", "p :- (true | fail).", ":- op(1105, xfy, '|').\np((a | b))."),
    ("syntax", "p(X) :- X = + .", "p(X) :- X = (+)."),
    ("syntax", "p(X) :- X == ','.", "p(X, mode-1) :- X = dynamic."),
    ("operator", ":- dynamic p/1.", ":- dynamic(p/1)."),
    ("operator", "p(a:b).", ":- op(200, xfy, :).\np(a:b)."),
    ("operator", "p(X) :- X is 1 xor 2.", "p(X) :- X is xor(1, 2)."),
    ("operator", "p(a:b).", ":- op(600, xfy, :).\np(a:b)."),
    ("directive", ":- write(a).", ":- initialization(write(a))."),
    ("directive", "?- dynamic(p/0).", "p(?-(true))."),
    ("directive", "?- member(X, [1]).\n   X = 1\n|  false.", "p(X) :-\n   X = 1."),
    ("syntax_error", "p((a ?- b)).", "p((?- b))."),
    ("directive", "label ?- true.\n   true.", "p(?-(label, true))."),
    ("directive", ":- module(m, []).", "module(m, [])."),
    (
        "directive",
        ":- use_module(library(lists)).",
        ":- set_prolog_flag(double_quotes, atom).\np :- \"true\".",
    ),
    ("directive", ":- initialization(true, main).", ":- initialization(true)."),
    ("control", "p :- *->(true, true).", "p :- ->(true, true)."),
    ("control", "p :- :(user, true).", "p(:(user, true))."),
    ("control", "p :- current_predicate(:(user, p/0)).", "p :- current_predicate(p/0)."),
    ("predicate", "p(L) :- length(L, 1).", "p(L) :- length(L, 1).\nlength([_], 1)."),
    ("predicate", "p :- writeln(a).", "p :- write(writeln(a))."),
    ("predicate", "p :- assert(q).", "p(assert(q))."),
    ("predicate", "p :- \\+ succ(1, 2).", "p :- _ = succ(1, 2)."),
    ("predicate", "p(L) :- findall(X, between(1, 2, X), L).", "p(L) :- findall(between(1, 2, _), true, L)."),
    ("predicate", "p(L) :- setof(X, Y^succ(X, Y), L).", "p(L) :- setof(X, Y^(X = Y), L)."),
    ("predicate", "p :- catch(true, _, abort).", "p :- catch(true, abort, true)."),
    ("predicate", "p(X) :- call(succ(1), X).", "p(X) :- call(atom_length(a), X)."),
    ("predicate", "p(X) :- G = succ(1), call(G, X).", "p(X) :- G = succ(1), write(G-X)."),
    ("predicate", "p :- assertz((q :- abort)).", "p :- assertz(q(abort))."),
    ("predicate", ":- initialization(abort).", ":- initialization(halt)."),
    ("predicate", "p --> { abort }.", "p --> [abort]."),
    ("predicate", "p(L) :- phrase(([a], { abort }), L).", "p(L) :- phrase(([a], [abort]), L)."),
    ("predicate", "p(G) :- call(G, 1, 2, 3, 4, 5, 6, 7, 8).", "p(G) :- call(G, 1, 2, 3, 4, 5, 6, 7)."),
    (
        "predicate",
        "map(_, []).\nmap(G, [X|Xs]) :- call(G, X), map(G, Xs).\np(L) :- map(succ(1), L).",
        "run(G) :- G = succ(_, _), !.\nrun(G) :- call(G).\np :- run(succ(1, _)).",
    ),
    ("evaluable", "p(X) :- X is gcd(2, 4).", "p(X) :- X = gcd(2, 4)."),
    ("evaluable", "p(X) :- X < 1 + e.", "p(X) :- X < 1 + pi."),
    ("evaluable", 'p(X) :- X is "a".', "p(X) :- X is 0'a."),
    ("flag", "p :- set_prolog_flag(occurs_check, true).", "p :- set_prolog_flag(debug, off)."),
    ("flag", ":- set_prolog_flag(unknown, trace).", ":- set_prolog_flag(unknown, warning)."),
    ("flag", "p(X) :- current_prolog_flag(argv, X).", "p(X) :- current_prolog_flag(X, argv)."),
    ("option", "p(X) :- write_term(X, [max_depth(3)]).", "p(X) :- write_term([max_depth(3)], X)."),
    ("option", "p(S) :- open(f, read, S, [encoding(utf8)]).", "p(S, T) :- open(f, read, S, [type(T)])."),
    ("option", "p(T) :- read_term(T, [cycles(true)]).", "p(T) :- read_term(T, [singletons(_)])."),
    ("option", "p(S) :- stream_property(S, tty(_)).", "p(S) :- stream_property(S, input)."),
    ("alias", "p :- nl(user_error).", "p :- open(f, write, _, [alias(user_error)]), nl(user_error)."),
    ("undefined", "p :- q.", "p :- q.\nq."),
    ("undefined", "p :- q(1).\nq.", ":- dynamic(q/1).\np :- q(1)."),
    ("undefined", "p :- retract(q), q.", "p :- assertz(q), q."),
    ("undefined", "p :- q.", "p :- read(T), assertz(T), q."),
    ("undefined", "p :- q.", ":- set_prolog_flag(unknown, fail).\np :- q."),
    ("undefined", "p :- q.", "p :- current_predicate(q/0), q."),
    ("undefined", "p :- catch(q, ball, true).", "p :- catch(q, error(existence_error(_, _), _), true)."),
    ("undefined", "p --> q.\nq.", "p --> q.\nq(S, S)."),
    ("undefined", "p --> q.", ":- dynamic(q//0).\np --> q."),
    ("static", "q(1).\np :- assertz(q(2)).", ":- dynamic([q/1]).\nq(1).\np :- assertz(q(2))."),
    ("static", "q(1).\np :- retract((q(_) :- _)).", "q(1).\np :- retract((q(_, _) :- _))."),
    ("static", "q.\np :- abolish(q/0).", "p :- abolish(q/0)."),
    ("static", "q.\np :- clause(q, _).", ":- dynamic((r/0, q/0)).\nq.\np :- clause(q, _)."),
    ("static", "p :- retractall(atom(_)).", "p :- retractall(length(_, _))."),
    ("static", "write(_).", "writeln(_)."),
    ("static", ":- dynamic(nl/0).", ":- dynamic(nl/2)."),
    ("text_order", "p(1).\nq.\np(2).", ":- discontiguous(p/1).\np(1).\nq.\np(2)."),
    ("text_order", "p.\n:- dynamic(p/0).", ":- dynamic(p/0).\np.\n:- dynamic(p/0)."),
    ("unreadable", ":- include(missing).", "p(include(missing))."),
    ("error", "p(N) :- atom_length(1, N).", "p(N) :- catch(atom_length(1, N), _, fail)."),
    ("error", "p(N) :- atom_length(_, N).", "p(A, N) :- atom_length(A, N)."),
    ("error", "p(Y) :- Y is X + 1, X = 1.", "p(Y) :- X = 1, Y is X + 1."),
    ("error", "p :- ( X = 1 ; X > 0 ).", "p :- ( X = 1 ; true ), X > 0."),
    ("error", "p(X) :- X is foo + 1.", "p(X) :- X is pi + 1."),
    ("error", "p(X, Y) :- Y is X / 0.", "p(X, Y) :- Y is 0 / X."),
    ("error", "p(X, Y) :- Y is (X / 2) mod 2.", "p(X, Y) :- Y is (X // 2) mod 2."),
    ("error", "p(X) :- X is sqrt(1 - 2).", "p(X) :- X is -7 // 2 + 9 ^ 9 ^ 9."),
    ("error", "p(T) :- T =.. [f|a].", "p(T, A) :- T =.. [f|A]."),
    ("error", "p :- functor(_, f(x), 1).", "p(T) :- functor(T, f(x), 1)."),
    ("error", "p :- write(user_input, a).", "p :- write(log, a)."),
    ("error", "p :- open(f, read, s).", "p(S) :- open(f, read, S)."),
    ("error", "p :- true, 1.", "p :- write(1)."),
    ("error", "p :- call(_).", "p(G) :- call(G)."),
    ("error", "p :- set_prolog_flag(bounded, true).", "p :- current_prolog_flag(bounded, true)."),
    ("error", ":- op(1201, xfx, a).", ":- op(1200, xfx, a).\np((1 a 2))."),
    ("error", ":- op(200, xf, +).", ":- op(200, fx, +)."),
    ("error", ":- dynamic(p).", ":- dynamic(p/0)."),
    ("error", "1.", "'1'."),
    ("error", "p --> [a|b].", "p --> [a, b]."),
    (
        "error",
        "try(G) :- call(G).\np :- try(atom_length(1, _)).",
        "try(G) :- catch(G, _, true).\np :- try(atom_length(1, _)).",
    ),
]


class Check(support.TestCase):
    def findings(self, *arguments):
        result = self.isopl("--check=json", *arguments)
        findings = [json.loads(line) for line in result.stdout.splitlines()]
        self.assertEqual((result.returncode, result.stderr), (1 if findings else 0, ""))
        return findings

    def places(self, *arguments):
        findings = self.findings(*arguments)
        return [(each["file"], each["line"], each["column"], each["kind"]) for each in findings]

    def test_files_are_found_as_the_loader_finds_them(self):
        self.write("in/main", ":- include(near).\n:- include(here).\n:- include(both).\n")
        for name in "in/main.pl", "in/near.pro", "here.pl", "in/both", "in/both.pl":
            self.write(name, ":- initialization(abort).\n")
        found = {place[0] for place in self.places("in/main")}
        self.assertEqual(found, {"in/near.pro", "here.pl", "in/both.pl"})

    def test_each_finding_and_its_twin(self):
        for kind, text, twin in TWINS:
            with self.subTest(text):
                self.write("a.pl", text + "\n")
                self.assertEqual([finding["kind"] for finding in self.findings("a.pl")], [kind])
            with self.subTest(twin):
                self.write("a.pl", twin + "\n")
                self.assertEqual(self.findings("a.pl"), [])

    def test_text_shows_place_subclause_line_and_advice(self):
        self.write("a.pl", "p :-\n\ttrue, not(p).\n")
        self.assertEqual(
            self.isopl("--check", "a.pl").stdout,
            "a.pl:2:8: The predicate not/1 is an extension. (5.5.9)\n"
            "    \ttrue, not(p).\n"
            "    \t      ^\n"
            "    Portable: Write \\+ Goal.\n",
        )

    def test_json_escapes_every_control_character(self):
        controls = "".join(map(chr, [*range(1, 32), *range(127, 160), 0x2028, 0x2029]))
        self.write(f"a{controls}.pl", "p :- q.\n")
        (line,) = self.isopl("--check=json", f"a{controls}.pl").stdout.splitlines()
        self.assertTrue(line.isprintable(), ascii(line))
        self.assertEqual(json.loads(line)["file"], f"a{controls}.pl")

    def test_json_keeps_any_text(self):
        line = "p :- '\\\\\"é'. % \x1b[31m"
        self.write('a "b".pl', line + "\n")
        (finding,) = self.findings('a "b".pl')
        self.assertEqual((finding["file"], finding["source"]), ('a "b".pl', line))
        self.assertNotIn("\x1b", self.isopl("--check", 'a "b".pl').stdout)

    def test_findings_come_in_the_order_of_the_text_each_at_its_own_column(self):
        lines = ["p(L) :- maplist(succ(1), L), _ is 1 + e.", "q :- a b.", "r :- maplist([X]>>tab(X), [])."]
        self.write("a.pl", "\n".join(lines))
        self.assertEqual(
            [place[1:] for place in self.places("a.pl")],
            [(1, 9, "predicate"), (1, 17, "predicate"), (1, 39, "evaluable"), (2, 8, "syntax_error")]
            + [(3, 6, "predicate"), (3, 14, "predicate"), (3, 19, "predicate")],
        )

    def test_no_goal_is_run(self):
        self.write("a.pl", ":- initialization(halt(7)).\n:- open(made, write, _).\n")
        self.assertEqual(self.places("a.pl"), [("a.pl", 2, 4, "directive")])
        self.assertFalse((self.folder / "made").exists())

    def test_files_are_one_program_and_named_files_are_followed(self):
        self.write("a.pl", ":- include('sub/b').\np :- q, r, s, 1 <> 2.\n")
        self.write("sub/b.pl", ":- op(700, xfx, <>).\n:- ensure_loaded(c).\nq.\n_ <> _.\n")
        self.write("sub/c.pl", ":- ensure_loaded(c).\nr :- tab(1).\n")
        self.write("d.pl", "s.\n")
        self.assertEqual(self.places("a.pl", "d.pl"), [("sub/c.pl", 2, 6, "predicate")])

    def test_a_procedure_in_two_files_must_be_multifile(self):
        self.write("a.pl", "p(1).\n:- ensure_loaded(b).\n")
        self.write("b.pl", "p(2).\n")
        self.assertEqual(self.places("a.pl"), [("b.pl", 1, 1, "text_order")])
        self.write("a.pl", ":- multifile(p/1).\np(1).\n:- ensure_loaded(b).\n")
        self.write("b.pl", ":- multifile(p/1).\np(2).\n")
        self.assertEqual(self.places("a.pl"), [])

    def test_bad_files_are_findings(self):
        self.write("self.pl", ":- include(self).\n")
        self.write("open.pl", "p('a")
        self.write("binary.pl", bytes(range(256)) * 4)
        self.assertEqual(
            [place[3] for place in self.places("missing.pl", "self.pl", "open.pl", "binary.pl", ".")],
            ["unreadable", "error", "syntax_error", "unreadable", "unreadable"],
        )

    def test_it_needs_a_file(self):
        result = self.isopl("--check")
        self.assertEqual(result.returncode, 2)
        self.assertIn("needs the files", result.stderr)

    def test_findings_can_go_to_a_file(self):
        self.write("a.pl", "p :- q.\n")
        result = self.isopl("--check=json", "--findings=out", "a.pl")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertEqual(json.loads((self.folder / "out").read_text())["kind"], "undefined")

    def test_strict_mode_changes_no_finding(self):
        self.write("a.pl", ":- dynamic q/0.\np :- forall(q, tab(1)), _ is e, current_prolog_flag(argv, _).\n")
        self.assertEqual(len(self.findings("a.pl")), 5)
        self.assertEqual(self.findings("--iso", "a.pl"), self.findings("a.pl"))

    def test_the_benchmarks_use_only_predicates_beyond_the_standard(self):
        for program in (support.ROOT / "tests" / "bench" / "programs").glob("*.pl"):
            self.assertEqual({each["kind"] for each in self.findings(program)}, {"predicate"}, program)

    def test_the_errors_foreseen_are_those_that_the_suite_expects(self):
        report = self.output("agree", HERE / "foreseen.pl", "--", *sorted(SUITE.glob("[89]*.quads")))
        self.assertEqual(report, "")

    def test_every_procedure_of_the_standard_has_a_signature(self):
        goal = """
            findall(Goal, predicate_property(Goal, iso), Goals), length(Goals, Count), write(Count),
            forall((member(Goal, Goals), \\+ '$signature'(Goal, _, _)), writeq(Goal))
        """
        self.assertEqual(self.output(goal), "130")

    def test_the_evaluables_with_types_are_those_of_the_strict_mode(self):
        every = "current_arithmetic_function(H), H =.. [_|Operands], maplist(=(1), Operands)"
        self.write("heads.pl", self.output(f"forall(({every}), format('head(~k).~n', [H]))"))

        def heads(test, *options):
            goal = f"head(H), {test}, write_canonical(H), nl, fail ; true"
            return self.output(goal, *options, "heads.pl").splitlines()

        evaluates = "catch(_ is H, error(E, _), E \\= type_error(evaluable, _))"
        typed = heads("'$standard_evaluable'(H, _, _)")
        self.assertIn("atan2(1,1)", typed)
        self.assertEqual(typed, heads(evaluates, "--iso"))

    def test_a_long_body_with_many_variables(self):
        steps = "".join(f"X{n + 1} is X{n} + 1, " for n in range(40000))
        self.write("a.pl", f"p(X0) :- {steps}\n_ is X40000 + _Unbound.\n")
        self.assertEqual([each["line"] for each in self.findings("a.pl")], [2])

    def test_the_helpers_of_the_suite_are_strictly_conforming(self):
        self.assertEqual(self.findings(SUITE / "support.pl"), [])
