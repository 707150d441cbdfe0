"""The ways into the dialect, and what it does to loading and to messages."""

import re

import support

SWI = "--dialect=swi"

# Each part is different in the default mode.
PROBE = 'X is 6/2, atom_length(12, N), string("s"), writeq(X-N-"s")'


class Entering(support.TestCase):
    def test_the_option_in_every_mode(self):
        for mode in support.MODES:
            self.assertEqual(self.output(PROBE, SWI, *mode), '3-2-"s"')

    def test_the_manual_lists_the_flags_that_it_sets(self):
        source = (support.ROOT / "boot/dialect/swi.pl").read_text(encoding="utf-8")
        page = (support.ROOT / "man/isopl-reference-system.7").read_text(encoding="utf-8")
        table = page.partition("Under the dialect\n")[2].partition(".Ed")[0]
        rows = {flag: values for flag, *values in map(str.split, table.splitlines())}
        self.assertEqual(set(rows), set(re.findall(r"^flag_setting\((\w+),", source, re.MULTILINE)))
        del rows["print_write_options"]  # The table has words in place of its long lists.
        goal = f"forall(member(F, [{','.join(rows)}]), (current_prolog_flag(F, V), write(V), nl))"
        for column, options in enumerate([[], [SWI]]):
            self.assertEqual(self.output(goal, *options).split(), [row[column] for row in rows.values()])

    def test_the_directive_holds_for_later_files_and_goals(self):
        self.write("first.pl", 'old("a").\n:- expects_dialect(swi).\nnew("a").')
        self.write("second.pl", 'later("a").')
        goal = f"old(A), new(B), later(C), writeq(A-B-C), nl, {PROBE}"
        self.assertEqual(self.output(goal, "first.pl", "second.pl"), '[97]-"a"-"a"\n3-2-"s"')

    def test_the_initialisation_file(self):
        self.write("config/isopl/init.pl", ":- expects_dialect(swi).")
        home = {"XDG_CONFIG_HOME": str(self.folder / "config")}
        self.assertEqual(self.output(PROBE, env=home), '3-2-"s"')

    def test_clauses_that_had_plans_see_it(self):
        self.write("p.pl", "p(T, N, X) :- ( atom(T) -> X = atom ; arg(N, f(a), X) ).")
        goal = "forall(between(1, 50, _), p([], 1, atom)), expects_dialect(swi), p([], N, X), writeq(N-X)"
        self.assertEqual(self.output(goal, "p.pl"), "1-a")

    def test_a_program_s_own_predicate_comes_first(self):
        self.write("p.pl", "string_concat(_, _, mine).")
        self.assertEqual(self.output("string_concat(a, b, X), write(X)", SWI, "p.pl"), "mine")

    def test_bad_usage(self):
        for options in ([SWI, "--iso"], ["--iso", SWI], ["--dialect=other"], ["--dialect"]):
            result = self.isopl(*options)
            self.assertEqual((result.returncode, result.stdout), (2, ""))
            self.assertIn("--dialect", result.stderr)

    def test_the_strict_mode_has_neither_the_directive_nor_strings(self):
        for text in (":- expects_dialect(swi).", ":- set_prolog_flag(double_quotes, string)."):
            self.write("p.pl", text + '\n:- initialization((X = "a", write(X))).')
            result = self.isopl("--iso", "p.pl", "-t", "halt")
            self.assertEqual((result.returncode, result.stdout), (1, "[97]"))


class Loading(support.TestCase):
    def test_only_a_module_file_keeps_its_quoting_to_itself(self):
        self.write("plain.pl", ":- set_prolog_flag(double_quotes, codes).")
        self.write("m.pl", ":- module(m, []).\n:- set_prolog_flag(double_quotes, codes).")
        self.assertEqual(self.output('writeq("a")', SWI, "plain.pl"), "[97]")
        self.assertEqual(self.output('writeq("a")', SWI, "m.pl"), '"a"')

    def test_an_arrow_is_data_in_the_default_mode(self):
        self.write("p.pl", ":- op(700, xfy, =>).\n:- dynamic((=>)/2).\nrain => wet.")
        self.assertEqual(self.output("assertz(a => b), forall(X => Y, write(X-Y))", "p.pl"), "rain-weta-b")

    def test_rules_and_plain_clauses_do_not_mix(self):
        for text in ("p(1) => true.\np(2).", "p(1).\np(2) => true."):
            result = self.isopl(SWI, self.write("p.pl", text), "-g", "p(1), write(kept)", "-t", "halt")
            self.assertEqual((result.returncode, result.stdout), (1, "kept"))
            self.assertIn("p/1 cannot have both", result.stderr)

    def test_rules_can_be_loaded_again(self):
        self.write("p.pl", "p(1) => write(one).\np(_) => write(other).")
        self.assertEqual(self.output("consult(p), p(1), p(_)", SWI, "p.pl"), "oneother")

    def test_an_error_in_a_rule_names_its_goal_s_place(self):
        self.write("p.pl", "p([X]), true =>\n    true,\n    _ is X.")
        result = self.isopl(SWI, "p.pl", "-g", "p([a])")
        self.assertIn("p.pl:3:5", result.stderr)


class Messages(support.TestCase):
    def test_a_caught_error_gets_the_usual_message(self):
        usual = self.isopl("-g", "catch(sort(a, _), E, print_message(error, E))", "-t", "halt").stderr
        self.assertIn("goal:  sort(a,", usual)
        for recovery in ("print_message(error, E)", "throw(E)"):
            result = self.isopl(SWI, "-g", f"catch(sort(a, _), E, {recovery})", "-t", "halt")
            self.assertEqual(result.stderr.splitlines()[:2], usual.splitlines()[:2])
            self.assertIn("goal:  sort(a,", result.stderr)


class Imports(support.TestCase):
    def test_a_predicate_can_be_imported_under_another_name(self):
        self.write("m.pl", ":- module(m, [p/1, run/1]).\n:- meta_predicate run(0).\np(m).\nrun(G) :- G.")
        goal = "p(A), their_p(B), go(p(C)), has(D, [d]), writeq([A, B, C, D])"
        for imports in ("[p/1 as their_p, run/1 as go]", "except([p/1 as their_p, run/1 as go])"):
            text = f":- use_module(m, {imports}).\np(user).\n"
            text += ":- use_module(library(lists), [member/2 as has])."
            self.assertEqual(self.output(goal, SWI, self.write("p.pl", text)), "[user,m,user,d]")

    def test_a_module_finds_user_s_predicate_unless_it_has_imported_a_library_s(self):
        self.write("p.pl", ":- use_module(m).\nlast(_, mine).")
        for imports, last in (("", "mine"), (":- use_module(library(lists)).", "a")):
            self.write("m.pl", f":- module(m, [t/0]).\n{imports}\nt :- last([a], X), write(X).")
            self.assertEqual(self.output("t", SWI, "p.pl"), last)

    def test_declarations_with_options(self):
        text = ":- dynamic (a/1, b/1) as incremental.\n:- dynamic([c/1], []).\n:- style_check(-no_effect)."
        self.assertEqual(self.output(r"\+ a(_), \+ b(_), \+ c(_)", SWI, self.write("p.pl", text)), "")
