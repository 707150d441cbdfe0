"""An error names --dialect=swi if the dialect removes it, and only then."""

import support

PROGRAM = """\
colour(red).
halve(N, Half) :- Half is N / 2.
is_even(N) :- N mod 2 =:= 0.
size(N) :- atom_length("hello", N).
later(a).
gone(a).
start :- retractall(seen(_)), \\+ seen(a).
"""

REMOVED = [
    "atom_length(12, _)",
    "atom_chars(12, _)",
    "atom_concat(a, 1, _)",
    "sub_atom(123, 0, 1, _, _)",
    "clause(colour(_), _)",
    "arg(_, f(a), _)",
    'number_codes(_, "+3")',
    "_ is floor(1)",
    "1 < truncate(2)",
    "_ is 2 ^ -1",
    "_ is 2 ** 2000",
    "_ is inf",
    "_ is 6 / 2 mod 2",
    "halve(8, Half), is_even(Half)",
    "Last is 2 ** 3 - 1, numlist(0, Last, _)",
    'N is 6 / 2, format(atom(_), "~d", [N])',
    "N is 4 / 2, findall(X, limit(N, member(X, [a])), _)",
    "size(_)",
    'sub_atom(abc, _, _, _, "b")',
    'atom_number("12", _)',
    'format(atom(_), "~a", ["text"])',
    'must_be(string, "text")',
    "op(200, xf, =)",
    'put_char("a")',
    "set_prolog_flag(verbose, silent)",
    "set_prolog_flag(debug, false)",
    "current_prolog_flag(unheard_of, _)",
    "start",
    "dynamic(later/1)",
    "abolish(gone/1)",
    "set_module(class(test))",
]

REMAINING = [
    "atom_length(f(x), _)",
    "atom_length(_, _)",
    "clause(atom(_), _)",
    "assertz(colour(blue))",
    "arg(_, a, _)",
    'number_codes(_, "3x")',
    "_ is foo + 1",
    "_ is floor(1) + foo",
    "_ is 1 / 0",
    "_ is 7 / 2 mod 2",
    "_ is 3.0 mod 2",
    "Root is sqrt(9), is_even(Root)",
    "_ is 6 / 2, _ is 2.0 ** 2000",
    "atom_codes(unwritten, Codes), must_be(string, Codes)",
    'must_be(atom, "text")',
    'nb_setval("key", 1)',
    "op(1300, xfx, user:likes)",
    "set_prolog_flag(double_quotes, bytes)",
    "colour(_, _)",
    "seen(_, _)",
    "abolish(atom_length/2)",
    "thread_create(true, _, [])",
]


class Hints(support.TestCase):
    def messages(self, goals, *options):
        """What is said about each of the goals, when they are asked in one run."""
        self.write("p.pl", PROGRAM)
        queries = "".join(f"\\+ \\+ ({goal}).\nprint(user_error, next).\n" for goal in goals)
        *said, rest = self.isopl(*options, "p.pl", input=queries).stderr.split("next")
        self.assertEqual((len(said), rest), (len(goals), ""))
        return zip(goals, said)

    def test_an_error_that_the_dialect_removes_names_the_option(self):
        for goal, said in self.messages(REMOVED):
            with self.subTest(goal):
                self.assertEqual(said.count("--dialect=swi"), 1, said)
        for goal, said in self.messages(REMOVED, "--dialect=swi"):
            with self.subTest(goal):
                self.assertEqual(said, "")

    def test_an_error_that_remains_does_not(self):
        for options in (), ("--dialect=swi",):
            for goal, said in self.messages(REMAINING, *options):
                with self.subTest(goal, options=options):
                    self.assertIn("error: ", said)
                    self.assertNotIn("--dialect", said)

    def test_strict_mode_never_names_it(self):
        self.write("p.pl", ":- initialization(atom_length(12, _)).\n:- initialization(_ is floor(1)).\n")
        said = self.isopl("--iso", "p.pl").stderr
        self.assertEqual((said.count("error: "), said.count("--dialect")), (2, 0))

    def test_finding_out_leaves_the_run_as_it_was(self):
        queries = 'atom_length(12, _).\n_ is inf.\n'
        queries += 'X is 6/2, Y = "a", catch(atom_length(1, _), error(E, _), true).\n'
        answer = self.isopl(input=queries).stdout
        self.assertEqual(answer, "   X = 3.0, Y = [97], E = type_error(atom,1).\n")

    def test_finding_out_runs_no_goal_of_the_program(self):
        self.write("p.pl", ":- format_predicate(0'X, loud(_, _)).\nloud(_, _) :- print(user_error, effect).\n"
                           "portray(a) :- loud(_, _).\n")
        queries = 'N is 6/2, format("~X~d", [a, N]).\nN is 6/2, format("~W~d", [a, [portray(true)], N]).\n'
        said = self.isopl("p.pl", input=queries).stderr
        self.assertEqual((said.count("type_error(integer,3.0)"), said.count("effect")), (2, 0))

    def test_the_dialect_can_be_entered_afterwards(self):
        queries = "atom_length(12, _).\nexpects_dialect(swi).\natom_length(12, N).\n"
        self.assertEqual(self.isopl(input=queries).stdout, "   true.\n   N = 2.\n")
