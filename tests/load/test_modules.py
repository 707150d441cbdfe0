"""Module files: imports, meta-predicates, name clashes and loading again."""

import os
import pty
import subprocess

import loading
import support
from loading import rewrite


class Modules(loading.TestCase):
    def setUp(self):
        super().setUp()
        self.write("m.pl", ":- module(m, [p/1, q/1, s//0, op(700, xfx, ===)]).\n"
                   "p(X) :- hidden(X).\nq(m).\nhidden(m).\ns --> [].\n")
        self.write("n.pl", ":- module(n, [p/1, q/1]).\np(n).\nq(n).\n")

    def test_only_exports_are_visible(self):
        text = ":- use_module(m).\nhidden(user).\nt(a === b).\n"
        self.check(
            self.load(text, "p(A), hidden(B), m:hidden(C), phrase(s, []), write(A-B-C)"), 0, "m-user-m"
        )

    def test_a_file_for_compile_time_is_not_needed_by_the_saved_text(self):
        self.write("macro.pl", "term_expansion(short, long(1)).\n")
        text = ":- load_files(macro, [when(compile_time)]).\nshort.\n"
        self.check(self.load(text, "save_files(a, saved)"), 0, "")
        (self.folder / "macro.pl").unlink()
        self.check(self.isopl("saved.po", "-g", "long(X), write(X)"), 0, "1")

    def test_a_module_file_on_the_command_line(self):
        self.assertEqual(self.output("p(X), write(X)", "m.pl"), "m")

    def test_import_lists(self):
        goal = "use_module(m, [p/1]), use_module(n, except([p/1])), p(X), q(Y), write(X-Y)"
        self.assertEqual(self.output(goal), "m-n")
        goal = (
            "use_module(M, m, []), \\+ predicate_property(q(_), _), use_module(m, _, [q/1]), q(X), write(M-X)"
        )
        self.assertEqual(self.output(goal), "m-m")

    def test_importing_a_private_predicate(self):
        self.check(
            self.load(":- use_module(m, [hidden/1]).\n", "hidden(X), write(X)"), 0, "m", "a.pl:1:1.*hidden/1"
        )

    def test_an_undefined_export(self):
        self.check(self.load(":- module(a, [p/0]).\n"), 0, "", "a.pl.*p/0")

    def test_a_late_declaration(self):
        self.check(self.load("p.\n:- module(a, []).\nq.\n", "p, q"), 1, "", "a.pl:2:1.*first")

    def test_what_is_known_of_modules(self):
        goal = (
            "use_module(m), assertz(made:f), setof(M, current_module(M), Ms), current_module(m, F), "
            "findall(H, predicate_property(m:H, exported), Es), length(Es, N), "
            "predicate_property(p(_), imported_from(From)), \\+ current_module(made, _), "
            "write([Ms, F, N, From])"
        )
        self.assertEqual(self.output(goal), f"[[m,made,user],{self.folder}/m.pl,3,m]")

    def test_meta_predicates(self):
        self.write("k.pl", ":- module(k, [k/3], [hidden(true)]).\n:- meta_predicate k(1, :, +).\n"
                   "k(G, T, U) :- call(G, X), write([X, T, U]).\nown(k).\n")
        self.check(
            self.load(":- module(a, []).\n:- use_module(k).\nown(a).\n:- k(own, t, u).\n"), 0, "[a,a:t,u]"
        )

    def test_an_imported_dynamic_procedure(self):
        self.write("d.pl", ":- module(d, [f/1]).\n:- dynamic f/1.\nf(0).\n")
        goal = "use_module(d), assertz(f(1)), clause(f(0), true), d:f(1), listing(f)"
        self.assertEqual(self.output(goal), ":- dynamic d:f/1.\n\nd:f(0).\nd:f(1).\n\n")

    def test_modules_that_import_each_other(self):
        self.write("o.pl", ":- module(o, [odd/1]).\n:- use_module(a).\nodd(s(X)) :- even(X).\n")
        text = ":- module(a, [even/1]).\n:- use_module(o).\neven(0).\neven(s(X)) :- odd(X).\n"
        self.check(self.load(text, "even(s(s(0))), \\+ even(s(0))"), 0, "")

    def test_two_modules_cannot_import_one_predicate_from_each_other(self):
        self.write("o.pl", ":- module(o, [p/0, q/0]).\n:- use_module(a).\nq.\n")
        result = self.load(":- module(a, [p/0]).\n:- use_module(o).\np :- q.\n", "p, write(yes)")
        self.assertEqual((result.returncode, result.stdout), (1, "yes"))
        self.assertIn("consistency_error(a:p/0,o:p/0,mutual_import)", result.stderr)

    def test_a_plain_file_goes_into_each_module_that_loads_it(self):
        self.write("b.pl", "f(1).\n")
        self.assertEqual(
            self.output("consult(x:b), y:[b], x:[b], findall(X, (x:f(X) ; y:f(X)), L), write(L)"), "[1,1]"
        )

    def test_importers_follow_a_module_that_is_loaded_again(self):
        change = rewrite("n.pl", ":- module(n, [p/1, r/1]). p(new). r(new).")
        result = self.load(
            ":- use_module(n).\n", f"{change}, make, p(X), r(Y), \\+ predicate_property(q(_), _), write(X-Y)"
        )
        self.assertEqual(result.stdout, "new-new")
        self.assertIn("q/1", result.stderr)

    def test_another_file_declares_the_same_module(self):
        text = ":- use_module(n).\n:- [other].\n"
        self.write("other.pl", ":- module(n, [p/1, q/1]).\np(other).\nq(other).\n")
        self.check(self.load(text, "p(X), write(X)"), 0, "other", "other.pl:1:1.*n.pl")
        self.check(
            self.load(":- set_prolog_flag(redefine_warnings, reject).\n" + text, "p(X), write(X)"), 0, "n"
        )

    def test_a_module_file_restores_double_quotes(self):
        text = ":- module(a, []).\n:- set_prolog_flag(double_quotes, atom).\n"
        self.check(self.load(text, "current_prolog_flag(double_quotes, V), write(V)"), 0, "codes")

    def test_libraries(self):
        text = ":- use_module(library(lists)).\n:- use_module(library(dcg/basics)).\n"
        text += ":- use_module(library(between), [between/3]).\n:- use_module(library(lists), [absent/9]).\n"
        goal = "predicate_property(H, imported_from(lists)), H = last(_, _)"
        self.check(self.load(text, goal), 0, "", "a.pl:4:1.*absent/9")

    def test_the_type_in_module(self):
        result = self.isopl(
            "-q", "m.pl", input="set_module(m).\nhidden(X), current_prolog_flag(typein_module, M).\n"
        )
        self.assertIn("X = m, M = m.", result.stdout)

    def test_name_clashes_with_nobody_to_ask(self):
        for text in ":- use_module(m, [p/1]).\n:- use_module(n).\n", "p(user).\n:- use_module(n).\n":
            self.check(self.load(text, "p(X), write(X)"), 0, "n", "a.pl:2:1.*NAME CLASH.*p/1")
        result = self.load(":- use_module(m).\np(user).\n", "p(X), m:p(Y), write(X-Y)")
        self.check(result, 0, "user-m", "a.pl:2:1.*NAME CLASH")

    def test_name_clashes_at_a_terminal(self):
        arguments = ["-q", "--plain", "m.pl", "-g", "[n], p(X), q(Y), write(X-Y)", "-t", "halt"]
        outputs = {"y\nn\n": "n-m", "p\n": "n-n", "s\n": "m-m", "?\nn\ny\n": "m-n", "a\n": ""}
        for keys, output in outputs.items():
            with self.subTest(keys):
                ours, theirs = pty.openpty()
                self.addCleanup(os.close, ours)
                self.addCleanup(os.close, theirs)
                os.write(ours, keys.encode())
                result = subprocess.run(
                    [support.ISOPL, *arguments],
                    stdin=theirs,
                    cwd=self.folder,
                    env=support.environment(),
                    capture_output=True,
                    text=True,
                    timeout=support.TIMEOUT,
                )
                self.assertEqual(result.stdout, output)
                self.assertIn("NAME CLASH", result.stderr)
                self.assertEqual("keep the old" in result.stderr, "?" in keys)
