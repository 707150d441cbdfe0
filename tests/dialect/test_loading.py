"""Programs of several files, and SWI-Prolog's own declarations. The outputs are those of SWI-Prolog 9."""

import support

FACTS = "findall(X, d(X), L), writeq(L)"


class Loading(support.TestCase):
    def printed(self, goal, text, **files):
        for name, content in files.items():
            self.write(f"{name}.pl", content)
        self.write("main.pl", text)
        result = self.isopl("--dialect=swi", "-q", "-g", goal, "-t", "halt", "main.pl")
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def test_a_second_declaration_keeps_the_facts(self):
        self.assertEqual(self.printed(FACTS, ":- dynamic d/1.\nd(0).\n:- [a].", a=":- dynamic d/1."), "[0]")

    def test_a_declaration_opens_the_facts_of_another_file(self):
        goal = f"assertz(d(1)), {FACTS}"
        self.assertEqual(self.printed(goal, ":- [a].\n:- dynamic d/1.", a="d(0)."), "[0,1]")

    def test_the_facts_of_a_file_replace_those_that_were_asserted(self):
        goal = f"assertz(d(0)), consult(a), {FACTS}"
        self.assertEqual(self.printed(goal, ":- dynamic d/1.", a="d(1)."), "[1]")
        self.assertEqual(self.printed(FACTS, ":- assertz(d(0)).\nd(1)."), "[1]")

    def test_the_first_file_to_declare_a_procedure_adds_to_it(self):
        other = ":- dynamic d/1.\nd(1)."
        self.assertEqual(self.printed(FACTS, ":- assertz(d(0)).\n:- [a].", a=other), "[0,1]")
        self.assertEqual(self.printed(FACTS, ":- dynamic(d/1), assertz(d(0)).\nd(1)."), "[0,1]")

    def test_loading_again_keeps_what_was_asserted(self):
        goal = f"asserta(d(0)), consult(main), {FACTS}"
        self.assertEqual(self.printed(goal, ":- dynamic d/1.\nd(1)."), "[0,1]")
        goal = f"retract(d(1)), assertz(d(2)), consult(main), {FACTS}"
        self.assertEqual(self.printed(goal, ":- dynamic d/1.\nd(1)."), "[1,2]")

    def test_facts_that_are_saved_and_loaded_again_are_there_once(self):
        text = ":- dynamic d/1.\n:- [saved].\nsave :- tell('saved.pl'), listing(d), told."
        goal = f"asserta(d(0)), assertz(d(2)), save, assertz(d(3)), consult(saved), {FACTS}"
        for saved in ("d(1).", ":- dynamic d/1.\nd(1)."):
            self.assertEqual(self.printed(goal, text, saved=saved), "[0,1,2,3]")

    def test_escapes_for_colours_do_not_make_a_file_binary(self):
        text = "d('\x1b[1m').\nd('\x1b[31m').\nd('\x1b[0m')."
        self.assertEqual(self.printed("forall(d(X), write(X))", text), "\x1b[1m\x1b[31m\x1b[0m")

    def test_declarations_without_effect(self):
        text = """:- module(m, [d/1]).
                  :- set_module(class(library)), set_module(base(system)).
                  :- license(mit), license(gpl, m), noprofile(d/1), index(d(1)).
                  :- dynamic d/1.
                  d(1).
                  :- compile_predicates([d/1])."""
        self.assertEqual(self.printed(FACTS, text), "[1]")

    def test_other_names_of_libraries(self):
        text = """:- use_module(library("lists")), use_module(library('apply.pl')).
                  :- use_module(library(http/dcg_basics)), use_module(library(readln))."""
        self.assertEqual(self.printed("phrase(integer(X), `12`), writeq(X)", text), "12")

    def test_expansion_hooks_in_module_system(self):
        text = """system:term_expansion(old(X), d(X)).
                  system:goal_expansion(gone, true).
                  old(1).
                  d(2) :- gone."""
        self.assertEqual(self.printed(FACTS, text), "[1,2]")

    def test_the_message_hook_takes_the_message_first(self):
        text = ":- multifile message_hook/3.\nmessage_hook(hello(X), warning, _) :- write(X)."
        goal = "print_message(banner, hello(0)), print_message(warning, hello(1))"
        self.assertEqual(self.printed(goal, text), "1")
