"""Loading files: directives, faults, loading again, and listing."""

import os

import loading
from loading import rewrite


def all_of(goal):
    return f"findall(X, {goal}, L), writeq(L)"


class Faults(loading.TestCase):
    def test_loading_goes_on_after_errors(self):
        text = ":- discontiguous(p/1).\np(1).\np(.\np(2).\n:- throw(up).\np(3) :- 4.\n7.\np(4).\n"
        result = self.load(text, all_of("p(X)"))
        self.check(result, 1, "[1,2,4]", "a.pl:3:", "a.pl:5:1.*up", "a.pl:6:1.*not a clause", "a.pl:7:1")

    def test_messages_name_the_user_s_text(self):
        result = self.load(":- dynamic(foo).\nHead :- p(Head).\nrule --> 1.\n")
        self.check(result, 1, "", "a.pl:1:1: dynamic/1", "a.pl:2:1.*Head:-p.Head", "a.pl:3:1.*rule-->1")
        self.assertNotIn("$", result.stderr)

    def test_a_failed_directive_is_a_warning(self):
        result = self.load(":- 1 = 2.\n:- initialization(fail).\n")
        self.check(result, 0, "", "a.pl:1:1.*failed", "a.pl:2:1.*failed")

    def test_an_error_counts_though_the_text_halts(self):
        self.check(self.load("p(.\n:- initialization(halt).\n"), 1, "", "a.pl:1:")

    def test_singletons(self):
        text = "p(X, _Y, _, Z, Z).\nq(A, B).\n:- style_check(-singleton).\nr(C).\n"
        result = self.load(text, "current_prolog_flag(single_var_warnings, V), write(V)")
        self.check(result, 0, "on", r"a.pl:1:1.*\bX\b", r"a.pl:2:1.*\bA\b.*\bB\b")
        self.assertNotIn("_Y", result.stderr)

    def test_more_singletons_under_legacy_char_classification(self):
        clause = "p(_y, _Y, _1, __z, _É, _é, _Λ, _).\n"
        self.assertEqual(self.load(clause).stderr, "")
        result = self.load(":- set_prolog_flag(legacy_char_classification, on).\n" + clause)
        self.assertIn("a.pl:2:1: Warning: singleton variables _y, _1, __z, _é, _Λ.\n", result.stderr)

    def test_read_clause_warns(self):
        result = self.load("", "read_clause(T), functor(T, N, _), write(N)", input="p(Lone).\n")
        self.assertEqual(result.stdout, "p")
        self.assertIn("Lone", result.stderr)

    def test_scattered_clauses_are_kept_with_one_warning(self):
        result = self.load("p(1).\nq.\np(2).\nr.\np(3).\n", all_of("p(X)"))
        self.check(result, 0, "[1,2,3]", "a.pl:3:1.*p/1.*a.pl:1")

    def test_the_warning_on_scattered_clauses_can_be_switched_off(self):
        for directive in "set_prolog_flag(discontiguous_warnings, off)", "style_check(-discontiguous)":
            self.check(self.load(f":- {directive}.\np(1).\nq.\np(2).\n", all_of("p(X)")), 0, "[1,2]")

    def test_a_block_declaration_after_the_clauses_is_an_error(self):
        for first in "", ":- dynamic(p/1). ":
            result = self.load(first + "p(1).\n:- block p(-).\n", all_of("p(X)"))
            self.check(result, 1, "[1]", "a.pl:2:1.*block declaration of p/1 must come before")

    def test_an_error_in_a_loop_names_its_place(self):
        result = self.load("p :-\n    true,\n    ( foreach(X, [a]) do _ is X ).\n", "p")
        self.assertRegex(result.stderr, r"in: +a do-loop at a.pl:3:7")

    def test_block_declarations_are_replaced_with_their_file(self):
        text = ":- dynamic(p/2).\n:- block p(-, ?).\np(1, 2).\n"
        specs = "findall(S, predicate_property(p(_, _), block(S)), L), write(L)"
        for new, expected in (":- block p(?, -). p(3, 4).", "[p(?,-)]"), ("p(3, 4).", "[]"):
            self.check(self.load(text, f"{rewrite('a.pl', new)}, [a], {specs}"), 0, expected)

    def test_a_multifile_procedure_that_blocks_can_be_loaded_again(self):
        self.write("b.pl", ":- multifile(p/1).\np(2).\n")
        goal = "[b, a], p(X), var(X), X = 2, listing(p)"
        listed = ":- multifile p/1.\n:- block p(-).\n\np(2).\np(1).\n\n"
        self.check(self.load(":- multifile(p/1).\n:- block p(-).\np(1).\n", goal), 0, listed)

    def test_an_imported_procedure_blocks(self):
        for declaration in ":- dynamic(p/2).", ":- module_transparent(p/2).":
            self.write("m.pl", f":- module(m, [p/2]).\n{declaration}\n:- block p(-, ?).\np(1, one).\n")
            goal = "p(X, Y), frozen(X, m:p(_, _)), var(Y), X = 1, write(Y)"
            self.check(self.load(":- use_module(m).\n", goal), 0, "one")

    def test_a_dollar_can_be_a_letter_until_the_end_of_the_file(self):
        text = ":- style_check(+dollar).\np(a$b).\n"
        self.check(self.load(text, "p(X), write(X), \\+ style_check(?(dollar))"), 0, "a$b")

    def test_the_stream_of_the_load_context(self):
        text = ":- prolog_load_context(stream, S), read(S, T), write(T).\ndata.\n"
        self.check(self.load(text, "\\+ current_predicate(data/0)"), 0, "data")

    def test_a_directive_between_clauses_does_not_scatter_them(self):
        self.write("b.pl", "q.\n")
        self.check(self.load("p(1).\n:- [b].\np(2).\n", all_of("p(X)")), 0, "[1,2]")

    def test_the_standard_s_procedures_cannot_be_defined(self):
        result = self.load("atom_length(a, b).\np :- q.\n  r, s.\n", "atom_length(a, N), write(N)")
        self.check(result, 1, "1", "a.pl:1:1.*atom_length/2", "a.pl:3:3.*full stop")

    def test_a_library_predicate_is_defined_silently(self):
        text = "append(mine, _, _).\nmember(mine, _).\nconsult(mine).\nmain.\n"
        goal = "append(A, _, _), member(B, _), consult(C), append([[1], [2]], L), write(A-B-C-L)"
        self.check(self.load(text, goal), 0, "mine-mine-mine-[1,2]")

    def test_what_is_no_text_gets_one_line(self):
        self.write("data.pl", bytes(range(256)) * 4)
        (self.folder / "folder").mkdir()
        for name, words in ("data.pl", "binary"), ("folder", "folder"), ("absent.pl", "no such file"):
            with self.subTest(name):
                result = self.isopl("-q", name, "-t", "halt")
                self.assertEqual(result.returncode, 1)
                self.assertRegex(result.stderr, rf"\A! .*{name}.*{words}.*\n\Z")

    def test_errors_of_consult(self):
        for goal, error in [
            ("consult(absent)", "existence_error(source_sink,absent)"),
            ("consult(_)", "instantiation_error"),
            ("consult(1)", "domain_error(source_sink,1)"),
            ("[a|b]", "type_error(list,b)"),
            ("use_module(library(absent))", "existence_error(source_sink,library(absent))"),
            ("load_files(a, [fast])", "domain_error(load_option,fast)"),
            ("initialization(true, never)", "domain_error(initialization_type,never)"),
        ]:
            with self.subTest(goal):
                self.assertEqual(self.output(f"catch({goal}, error(E, _), writeq(E))"), error)
        self.output(r"set_prolog_flag(fileerrors, off), \+ consult(absent), load_files(absent, [if(exists)])")

    def test_a_file_that_loads_or_includes_itself(self):
        result = self.load("p(1).\n:- consult(a).\n:- ensure_loaded(a).\n:- include(a).\n", all_of("p(X)"))
        self.check(result, 1, "[1]", "a.pl:2:1.*already", "a.pl:4:1.*itself")

    def test_a_directive_that_closes_the_text(self):
        result = self.load("p(1).\n:- prolog_load_context(stream, S), close(S).\np(2).\n", all_of("p(X)"))
        self.assertEqual((result.returncode, result.stdout), (1, "[1]"))

    def test_a_time_limit_ends_a_load(self):
        self.write("b.pl", ":- repeat, fail.\n:- write(late).\n")
        goal = "catch(call_with_time_limit(0.05, [b]), E, write(E)), \\+ prolog_load_context(_, _)"
        self.assertEqual(self.output(goal), "time_limit_exceeded")

    def test_unbalanced_conditions(self):
        text = ":- endif.\n:- if(fail).\np(.\n:- else.\n:- else.\np(1).\n"
        self.check(self.load(text, all_of("p(X)")), 1, "[1]", "a.pl:1:1", "a.pl:5:1", "a.pl:2:1.*endif")

    def test_tabling_gets_one_message(self):
        text = ":- table p/1.\np(1).\n:- table q/1, r/2.\n:- use_module(library(clpfd)).\nq(X) :- X #> 1.\n"
        self.check(self.load(text, all_of("p(X)")), 1, "[1]", "a.pl:1:.*not provide tabling")

    def test_unknown_set_to_warning(self):
        result = self.load(":- set_prolog_flag(unknown, warning).\n", "(absent(1) ; write(failed))")
        self.assertEqual(result.stdout, "failed")
        self.assertIn("absent/1", result.stderr)


class Strict(loading.TestCase):
    def test_the_standard_s_directives_are_no_predicates(self):
        text = ":- dynamic(p/1).\n:- initialization(write(ok)).\n"
        goal = r"\+ p(_), catch(dynamic(q/1), error(E, _), writeq(E))"
        self.check(self.load(text, goal, "--iso"), 0, "okexistence_error(procedure,dynamic/1)")

    def test_other_directives_are_rejected(self):
        for text in ":- write(x).", "?- write(x).", ":- module(m, []).", ":- if(true).", ":- public(p/1).":
            with self.subTest(text):
                self.check(self.load(text, "true", "--iso"), 1, "", r"a.pl:1:1.*domain_error\(directive")

    def test_extensions_within_directives_are_rejected(self):
        for text in [
            ":- ensure_loaded(library(lists)).",
            ":- set_prolog_flag(occurs_check, true).",
            ":- dynamic(:(m, p/1)).",
            "p. :- dynamic(p/0).",
        ]:
            with self.subTest(text):
                self.check(self.load(text, "true", "--iso"), 1, "", "a.pl:1:.*_error")

    def test_hooks_are_ordinary_procedures(self):
        self.check(self.load("term_expansion(p(1), p(2)).\np(1).\n", all_of("p(X)"), "--iso"), 0, "[1]")


class Files(loading.TestCase):
    def test_ways_to_load(self):
        self.write("lib/b.pro", ":- write(b).\n")
        goal = "[], [lib/b], consult('lib/b.pro'), reconsult(['lib/b']), compile(lib/b), load_files(lib/b)"
        self.assertEqual(self.output(goal + ", ensure_loaded(lib/b)"), "bbbbb")

    def test_names_in_latin_1(self):
        name = os.fsdecode(b"d\xe9/caf\xe9.pl")
        self.write(name, "p(1).\n")
        self.assertEqual(self.output(all_of("p(X)"), name), "[1]")

    def test_a_suffix_is_tried_first_but_on_the_command_line(self):
        self.write("b", "p(plain).\n")
        self.write("b.pl", "p(source).\n")
        for goal in "consult(b)", "[b]", "ensure_loaded(b)":
            self.assertEqual(self.output(f"{goal}, {all_of('p(X)')}"), "[source]")
        self.check(self.load(":- include(b).\n", all_of("p(X)"), "--iso"), 0, "[source]")
        self.assertEqual(self.output(all_of("p(X)"), "b"), "[plain]")

    def test_compile_and_the_flag_compiling(self):
        self.write("b.pl", "p.\n")
        self.output(
            "compile(b), predicate_property(p, compiled), "
            "set_prolog_flag(compiling, debugcode), compile(b), predicate_property(p, interpreted)"
        )

    def test_options(self):
        self.write("b.pl", "p('\xe9').\n".encode("latin-1"))
        options = "[encoding('ISO-8859-1'), compilation_mode(assert_all), when(compile_time)]"
        self.assertEqual(self.output(f"load_files(b, {options}), retract(p(X)), write(X)"), "\xe9")

    def test_load_context_and_relative_names(self):
        keys = "[source, file, directory, module]"
        self.write("lib/b.pl", ":- include(deep/c).\n")
        self.write(
            "lib/deep/c.pl",
            f"\np.\n:- forall((member(K, {keys}), prolog_load_context(K, V)), writeln(V)).\n"
            ":- prolog_load_context(term_position, P), stream_position_data(line_count, P, N), writeln(N).\n",
        )
        lib = self.folder / "lib"
        self.assertEqual(
            self.output("[lib/b], source_file(p, F), writeln(F), forall(source_file(S), writeln(S))").split(),
            [f"{lib}/b.pl", f"{lib}/deep/c.pl", f"{lib}/deep", "user", "3", f"{lib}/b.pl", f"{lib}/b.pl"],
        )

    def test_search_paths(self):
        self.write("mine/b.pl", ":- write(b).\n")
        text = "file_search_path(own, mine).\nlibrary_directory(mine).\n:- [own(b)].\n:- [library(b)].\n"
        self.check(self.load(text), 0, "bb")

    def test_initialization_order(self):
        self.write("b.pl", ":- initialization(write(2)).\n:- write(1).\n")
        text = ":- initialization(write(5)).\n:- [b].\n:- initialization(write(3), now), initialization(p).\n"
        self.check(self.load(text + ":- write(4).\np :- write(6).\n"), 0, "123456")

    def test_setarg_in_an_initialization_goal(self):
        self.check(self.load(":- initialization((T = f(a), setarg(1, T, b), write(T))).\n"), 0, "f(b)")

    def test_main(self):
        for clause, status, output in [
            ("main :- write(ran).", 0, "ran"),
            ("main(Arguments) :- writeq(Arguments).", 0, "[x,'Y']"),
            ("main :- fail.", 1, ""),
            ("main :- throw(up).", 2, ""),
        ]:
            with self.subTest(clause):
                self.write("a.pl", f":- initialization(main, main).\n{clause}\n")
                result = self.isopl("a.pl", "--", "x", "Y", input="write(top).\n")
                self.assertEqual((result.returncode, result.stdout), (status, output))

    def test_virtual_terms(self):
        self.write("b.pl", ":- include(c).\n")
        self.write("c.pl", "p(middle).\n")
        text = (
            "term_expansion(beginning_of_file, p(first)).\nterm_expansion(end_of_file, [p(last), "
            "end_of_file]) :-\n"
        )
        self.check(
            self.load(text + "    current_predicate(p/1).\n", "[b], " + all_of("p(X)")),
            0,
            "[first,middle,last]",
        )

    def test_when_the_goals_of_a_file_that_is_named_run(self):
        self.write("c.pl", ":- initialization(write(c)).\n")
        self.write("b.pl", ":- ensure_loaded(c).\n:- initialization((later -> write(b) ; write(early))).\n")
        text = (
            ":- dynamic(later/0).\n:- initialization(write(a)).\n:- ensure_loaded(b).\n"
            ":- ensure_loaded(c).\n:- initialization(write(z)).\nlater.\n"
        )
        self.check(self.load(text, "true", "--iso"), 0, "acbz")
        self.check(self.load(text), 0, "cearlyaz")

    def test_a_goal_that_has_waited_is_reported_at_its_own_place(self):
        self.write("b.pl", "\n:- initialization(throw(oops)).\n")
        self.check(self.load(":- ensure_loaded(b).\n", "true", "--iso"), 1, "", "b.pl:2:1")

    def test_end_of_file_ends_the_text(self):
        self.check(self.load("p(1).\nend_of_file.\np(2) no Prolog", all_of("p(X)")), 0, "[1]")

    def test_quads_are_skipped(self):
        text = (
            "p(1).\n?- p(X).\n   X = 1.\nlabel ?- write(no), p(Y).\n   Y = 2\n;  false.\n"
            "?- write(yes).\np(2).\n"
        )
        self.check(self.load(text, all_of("p(X)")), 0, "yes[1,2]")

    def test_only_a_description_makes_a_quad(self):
        for text, expected in (
            ("?- write(a). p(1).\n", "a[1]"),
            ("?- write(a). p(1).", "a[1]"),
            ("?- write(a).\n  p(1).\n  p(2) :- true.\np(3).\n", "a[1,2,3]"),
            ("  ?- write(a).\n  ?- write(b).\n  :- write(c).\n  p(1).\n", "abc[1]"),
            ("?- write(a).\r\n\t/* é */ q.\r\n\tp(1) :- q.\r\n", "a[1]"),
            ("?- op(200, xf, th).\n  p(4 th).\n", "[4 th]"),
            ('?- set_prolog_flag(double_quotes, atom).\n  p("a").\n', "[a]"),
            ("?- write(a).\n  user:p(1).\n?- X = b, write(X).\n  user:(p(Y) :- Y = 2).\n", "ab[1,2]"),
            ("?- write(no).\n   true.\n   p(1).\n", "[1]"),
            ("p(1).\n?- write(a).\n  end_of_file.\np(2).\n", "a[1]"),
            ("?- write(a).\n  p(1) :- /*" + "long " * 50000 + "*/ true.\n", "a[1]"),
        ):
            with self.subTest(text[:60]):
                self.check(self.load(text, all_of("p(X)")), 0, expected)
                result = self.isopl("-q", "/dev/stdin", "-g", all_of("p(X)"), "-t", "halt", input=text)
                self.check(result, 0, expected)
                self.write("a.quads", text)
                self.assertEqual(self.output(all_of("p(X)"), "a.quads"), expected)

    def test_a_fault_after_a_query_is_reported_once_at_its_place(self):
        result = self.load("?- write(a).\n  p(é 1).\n  p(2).\np(X).\n", "p(2)")
        self.check(result, 1, "a", r"a.pl:2:7.*p\(é 1\)", "a.pl:4:1.*singleton")

    def test_a_description_that_cannot_be_understood_is_not_skipped_in_silence(self):
        text = "p(0).\n?- p(X).\n  X = 1, nonsense.\nlabel ?- p(1).\n  ture.\np(2).\n"
        self.check(self.load(text, all_of("p(X)")), 0, "[0,2]", "a.pl:2:1.*skipped", "a.pl:4:1.*skipped")

    def test_typed_clauses(self):
        result = self.isopl(
            "-q", input="[user].\np(1).\nend_of_file.\n[user].\nq(2).\nend_of_file.\np(X), q(Y).\n"
        )
        self.assertEqual((result.stdout.splitlines()[-1].strip(), result.stderr), ("X = 1, Y = 2.", ""))

    def test_a_pipe(self):
        result = self.isopl("-q", "/dev/stdin", "-g", all_of("p(X)"), "-t", "halt", input="p(1).\np(2).\n")
        self.check(result, 0, "[1,2]")


class Again(loading.TestCase):
    def test_loading_again_replaces_all_that_the_file_gave(self):
        goal = (
            f"assertz(d(2)), {rewrite('a.pl', ':- dynamic(d/1). d(3). p(2).')}, [a], "
            "\\+ current_predicate(q/0), "
        )
        self.check(
            self.load(":- dynamic(d/1).\nd(1).\np(1).\nq.\n", goal + all_of("(p(X) ; d(X))")), 0, "[2,3]"
        )

    def test_a_running_call_keeps_its_clauses(self):
        self.check(
            self.load("p(1).\np(2).\n", f"forall(p(X), ({rewrite('a.pl', 'p(3).')}, [a], write(X)))"), 0, "12"
        )

    def test_multifile_clauses_belong_to_their_files(self):
        self.write("b.pl", ":- multifile(p/1).\n:- dynamic(p/1).\np(b).\n")
        text = ":- dynamic(p/1).\n:- multifile(p/1).\np(a).\n"
        goal = "[b], assertz(p(x)), [a], findall(F, source_file(p(_), F), [_, _]), " + all_of("p(X)")
        self.check(self.load(text, goal), 0, "[b,x,a]")

    def test_another_file_redefines(self):
        self.write("b.pl", "p(2).\np(3).\n")
        for policy, output, messages in [
            ("on", "[2,3]", ["b.pl:1:1.*p/1.*a.pl:1"]),
            ("proceed", "[2,3]", ["b.pl:1:1.*p/1"]),
            ("off", "[2,3]", []),
            ("suppress", "[1]", ["b.pl:1:1.*p/1"]),
            ("reject", "[1]", []),
        ]:
            with self.subTest(policy):
                goal = f"set_prolog_flag(redefine_warnings, {policy}), [b], " + all_of("p(X)")
                self.check(self.load("p(1).\n", goal), 0, output, *messages)

    def test_a_file_of_data_for_a_dynamic_procedure(self):
        self.write("b.pl", "p(1).\np(2).\n")
        self.check(
            self.load(":- dynamic(p/1).\n", "[b], assertz(p(3)), [b], " + all_of("p(X)")), 0, "[3,1,2]"
        )

    def test_make_loads_what_has_changed(self):
        self.write("b.pl", ":- write(b).\n")
        self.write("c.pl", "p(1).\n")
        self.age("c.pl")
        goal = f"[b], make, {rewrite('c.pl', 'p(2).')}, make, make, " + all_of("p(X)")
        self.check(self.load(":- write(a).\n:- include(c).\n", goal), 0, "aba[2]")


class Listing(loading.TestCase):
    def test_the_source_s_names(self):
        text = "len([], 0).\nlen([_Head|Tail], N) :- len(Tail, M), N is M + 1.\n"
        listed = self.load(text, "listing(len)").stdout
        self.assertEqual(
            listed.replace(" + ", "+"),
            "len([], 0).\nlen([_Head|Tail], N) :-\n    len(Tail, M),\n    N is M+1.\n\n",
        )

    def test_specs(self):
        text = ":- dynamic(d/1).\np(1).\np(2).\np(1, 2).\ns --> [].\nm:p(3).\n"
        for spec, expected in [
            ("p/1", "p(1).\np(2).\n\n"),
            ("p", "p(1).\np(2).\n\np(1, 2).\n\n"),
            ("p(2)", "p(2).\n\n"),
            ("[d, p/2]", ":- dynamic d/1.\n\np(1, 2).\n\n"),
            ("m:_", "p(3).\n\n"),
            ("_:p/1", "p(1).\np(2).\n\nm:p(3).\n\n"),
        ]:
            with self.subTest(spec):
                self.check(self.load(text, f"listing({spec})"), 0, expected)
        self.assertRegex(self.load(text, "listing(s//0)").stdout, r"\As\(")
        self.assertIn("absent", self.load(text, "listing(absent)").stderr)

    def test_a_listing_can_be_consulted(self):
        text = (
            ":- dynamic([(is)/3, d/1]).\nd('A b'-\"c\"-'$VAR'(1)).\n:- block w(-).\nw(_).\n"
            "sum(List, Sum) :- ( foreach(X, List), fromto(0, S0, S, Sum) do S is S0 + X ).\n"
        )
        first = self.load(text, "listing").stdout
        self.assertIn("foreach(X, List)", first)
        self.assertNotIn("$do", first)
        self.check(
            self.load(first, "sum([1, 2], 3), d(_-'$VAR'(1)), w(X), frozen(X, G), G \\== true, listing"),
            0,
            first,
        )
