"""Threads, CHR, the foreign interface and dicts each get one message."""

import support

MODES = (), ("--dialect=swi",)

CHR = """\
:- use_module(library(chr)).
:- chr_constraint leq/2, paint(?colour).
:- chr_type colour ---> red ; blue.
:- chr_option(debug, off).
reflexivity @ leq(X, X) <=> true.
leq(X, Y), leq(Y, X) <=> X = Y.
plain(1).
idempotence @ leq(X, Y) # Id \\ leq(X, Y) <=> true pragma passive(Id).
leq(X, Y), leq(Y, Z) ==> X \\== Z | leq(X, Z).
paint(Unused) <=> true.
:- leq(1, 2).
"""

TEXTS = {
    "threads": ":- use_module(library(thread)).\n:- mutex_create(m).\n:- thread_self(_).\nplain(1).\n",
    "CHR": CHR,
    "a foreign interface": ":- use_foreign_library(foreign(a)).\n:- load_foreign_library(b).\nplain(1).\n",
    "dicts": ":- use_module(library(dicts), [dict_keys/2]).\nplain(1).\n",
}

GOALS = {
    "threads": "thread_create(true, _, [])",
    "CHR": "find_chr_constraint(_)",
    "a foreign interface": "load_foreign_library(a)",
    "dicts": "get_dict(a, _, _)",
}


class LeftOut(support.TestCase):
    def test_a_text_gets_one_message_and_keeps_its_clauses(self):
        for mode in MODES:
            for feature, text in TEXTS.items():
                with self.subTest(feature, mode=mode):
                    self.write("p.pl", text)
                    result = self.isopl(*mode, "p.pl", "-g", "plain(X), write(X)", "-t", "halt")
                    (line,) = result.stderr.splitlines()
                    self.assertIn(f"p.pl:1:1: isopl does not provide {feature}", line)
                    self.assertEqual((result.returncode, result.stdout), (1, "1"))

    def test_a_goal_is_told_why_its_procedure_is_unknown(self):
        for mode in MODES:
            for feature, goal in GOALS.items():
                with self.subTest(feature, mode=mode):
                    said = self.isopl(*mode, "-g", goal).stderr
                    self.assertEqual(said.count(f"isopl does not provide {feature}"), 1)
                    self.assertNotIn("--dialect", said)

    def test_a_call_of_a_constraint_is_told_so_too(self):
        self.write("p.pl", CHR)
        said = self.isopl("p.pl", "-g", "paint(red)").stderr
        self.assertIn("Unknown procedure paint/1.\n! isopl does not provide CHR", said)

    def test_a_name_of_the_program_is_not_taken_for_one_of_these(self):
        self.write("p.pl", "first_solution(a).\n")
        said = self.isopl("p.pl", "-g", "first_solution(_, _)").stderr
        self.assertIn("There is first_solution/1", said)

    def test_what_means_something_with_one_thread_works(self):
        self.write("p.pl", ":- thread_local(seen/1).\n")
        goal = "\\+ seen(_), forall(with_mutex(m, member(X, [a,b])), assertz(seen(X))), "
        goal += "forall(seen(Y), write(Y))"
        self.assertEqual(self.output(goal, "p.pl"), "a")
