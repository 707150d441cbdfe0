"""5.1 e: --iso rejects every kind of extension with the standard's own error, and says that it is one."""

import support

HINT = "without --iso"


def unknown(indicator):
    return f"existence_error(procedure,{indicator})"


# (a goal that succeeds without --iso, its error under --iso)
GOALS = [
    ("length([], _)", unknown("length/2")),
    ("append([], [], _)", unknown("append/3")),
    ("assert(p)", unknown("assert/1")),
    ("call(succ, 1, _)", unknown("succ/2")),
    ("findall(X, member(X, [a]), _)", unknown("member/2")),
    ("assertz((p :- tab(0))), p", unknown("tab/1")),
    ("call(f, 1, 2, 3, 4, 5, 6, 7, 8)", unknown("call/9")),
    ("dynamic(p/0)", unknown("dynamic/1")),
    ("*->(true, true)", unknown("*-> /2")),
    (";(*->(true, true), true)", unknown("*-> /2")),
    (":(user, true)", unknown(": /2")),
    ("if(true, true, true)", unknown("if/3")),
    ("^(_, true)", unknown("(^)/2")),
    ("_ is gcd(2, 4)", "type_error(evaluable,gcd/2)"),
    ("1 < e", "type_error(evaluable,e/0)"),
    ("_ is [1]", "type_error(evaluable,'.'/2)"),
    ("E = 1 + integer(2.5), _ is E", "type_error(evaluable,integer/1)"),
    ("current_prolog_flag(occurs_check, _)", "domain_error(prolog_flag,occurs_check)"),
    ("set_prolog_flag(occurs_check, true)", "domain_error(prolog_flag,occurs_check)"),
    ("set_prolog_flag(unknown, trace)", "domain_error(flag_value,unknown+trace)"),
    ("write_term('', [max_depth(3)])", "domain_error(write_option,max_depth(3))"),
    ("read_term(_, [syntax_errors(fail)])", "domain_error(read_option,syntax_errors(fail))"),
    ("open(f, write, _, [encoding(utf8)])", "domain_error(stream_option,encoding(utf8))"),
    ("open(f, read_append, _, [type(binary)])", "domain_error(io_mode,read_append)"),
    ("once(stream_property(_, encoding('UTF-8')))", "domain_error(stream_property,encoding('UTF-8'))"),
    ("flush_output(user_error)", "existence_error(stream,user_error)"),
]

SYNTAX = [
    "p('\\e').",
    "p('\\d').",
    "p(`a`).",
    "p((a | b)).",
    "p(a:b).",
    "p(1 xor 2).",
    "p(a =@= b).",
    "p((a *-> b)).",
    "p(* = *).",
    "p(a = *).",
    "p(- -).",
    "p(- = a).",
    ":- dynamic p/1.",
]

DIRECTIVES = [
    ":- module(m, []).",
    ":- use_module(library(lists)).",
    ":- if(true).\n:- endif.",
    ":- public(p/0).",
    ":- meta_predicate(p(0)).",
    ":- initialization(true, now).",
    ":- write('').",
    "?- true.",
]


class StrictMode(support.TestCase):
    def load(self, text, *options):
        self.write("a.pl", text + "\n")
        return self.isopl("-q", *options, "a.pl", "-t", "halt")

    def test_goals(self):
        self.write("a.pl", "f(_, _, _, _, _, _, _, _).\n")
        for goal, error in GOALS:
            with self.subTest(goal):
                self.assertEqual(self.output(goal, "a.pl"), "")
                self.assertEqual(self.output(f"catch(({goal}), error(E, _), writeq(E))", "--iso"), error)
                result = self.isopl("--iso", "-g", goal, "-t", "halt")
                self.assertEqual(result.returncode, 2)
                self.assertIn(HINT, result.stderr)

    def test_goals_in_clauses_in_both_modes(self):
        clauses = [f"try :- catch(({goal}), error(E, _), (writeq(E), nl)), fail." for goal, _ in GOALS]
        self.write("a.pl", "\n".join(clauses))
        for mode in support.MODES:
            lines = self.output("\\+ try", "--iso", *mode, "a.pl").splitlines()
            self.assertEqual(lines, [error for _, error in GOALS])

    def test_text(self):
        for text in SYNTAX + DIRECTIVES:
            with self.subTest(text):
                result = self.load(text)
                self.assertEqual((result.returncode, result.stderr), (0, ""))
                result = self.load(text, "--iso")
                self.assertEqual(result.returncode, 1)
                self.assertIn(HINT, result.stderr)

    def test_terms_that_a_program_reads(self):
        for text in SYNTAX:
            with self.subTest(text):
                goal = "catch(read(_), error(syntax_error(_), _), write(rejected))"
                self.assertEqual(self.output(goal, "--iso", input=text + "\n"), "rejected")

    def test_what_is_no_extension_gets_no_hint(self):
        for goal in ["no_predicate", "_ is no_function", "current_prolog_flag(no_flag, _)", "a b"]:
            self.assertNotIn(HINT, self.isopl("--iso", "-g", goal, "-t", "halt").stderr)

    def test_only_the_operators_and_flags_of_the_standard_exist(self):
        operators = self.output("setof(O, P^S^current_op(P, S, O), L), writeq(L)", "--iso")
        self.assertEqual(
            operators,
            r"[*,**,+,',',-,-->,->,/,//,/\,:-,;,<,<<,=,=..,=:=,=<,==,=\=,>,>=,>>,?-,@<,@=<,@>,@>=,"
            r"\,\+,\/,\=,\==,^,div,is,mod,rem]",
        )
        flags = self.output("setof(F, V^current_prolog_flag(F, V), L), writeq(L)", "--iso")
        self.assertEqual(
            flags, "[bounded,char_conversion,debug,double_quotes,integer_rounding_function,max_arity,unknown]"
        )
        self.assertEqual(self.output("writeq([:(a, b), dynamic(a)])", "--iso"), "[:(a,b),dynamic(a)]")

    def test_hooks_are_plain_procedures(self):
        self.write("a.pl", "term_expansion(a, b).\nunknown_predicate_handler(_, _, true).\na.\n")
        goal = "a, catch(b, error(E, _), writeq(E))"
        self.assertEqual(self.output(goal, "--iso", "a.pl"), unknown("b/0"))

    def test_a_program_may_define_the_names_of_extensions(self):
        self.write("a.pl", ":(a, b).\n*->(a, b).\nformat(_, _) :- write(own).\n")
        self.assertEqual(self.output(":(a, b), *->(a, b), format(x, y)", "--iso", "a.pl"), "own")

    def test_the_top_level_still_works(self):
        result = self.isopl("--iso", "-q", input="atom_length(abc, N).\n")
        self.assertIn("N = 3", result.stdout)


class Halt(support.TestCase):
    """8.17.3 and 8.17.4, which a quad cannot describe."""

    def test_halt_ends_the_process_through_any_catch(self):
        for mode in support.MODES:
            for goal, status in [("halt", 0), ("halt(0)", 0), ("halt(3)", 3)]:
                result = self.isopl("--iso", *mode, "-g", f"write(a), catch({goal}, _, true), write(b)")
                self.assertEqual((result.returncode, result.stdout), (status, "a"))
