"""Saved states: saving, restoring, the format of isopl-states(5), and files that must be refused."""

import os
import random
import shutil
import subprocess
import zlib
from pathlib import Path

import support

HERE = Path(__file__).resolve().parent

# What holds after program.pl is restored.
CHECK = r"""
    area(square(3), 9), predicate_property(area(_, _), imported_from(shapes)),
    findall(S, shapes:seen(S), [Integers, [Float, Atom, Codes, f(A, B, C), Operation]]),
    Least is -(2^63), Most is 2^63 - 1, Big is -(2^128), Integers == [-1, Most, Least, Big],
    Float == 1.5e300, atom_codes(Atom, [103, 114, 252, 223, 0]), Codes == "ab", A == C, A \== B,
    \+ shapes:scratch(_), predicate_property(shapes:scratch(_), volatile),
    predicate_property(shapes:twice(_), meta_predicate(twice(0))),
    recorded(key, noted), bb_get(shapes:key, posted), \+ absent, current_char_conversion('`', q),
    writeq(Operation), nl, listing(area)
"""
CHECKED = "initialized a===b\nshapes:(area(square(Side), Area)"

# What holds after translated.pl is restored.
AS_WRITTEN = r"""
    findall(B, clause(gate(_, _), B), [true]), asserta(gate(0, nought)), gate(N, W), N = 1, var(W), W = one,
    findall(S, predicate_property(gate(_, _), block(S)), [gate(-, ?), gate(?, -)]),
    sum([1, 2], 3), clause(sum(_, _), (_ do _)), listing(sum)
"""


def sealed(contents):
    return contents + zlib.crc32(contents).to_bytes(4, "little")


def by_hand(records, version=1):
    """A state that is written from the manual page alone. A tuple is a compound term; bytes stay."""
    names = []

    def name(text):
        if text in names:
            return bytes([names.index(text)])
        names.append(text)
        return bytes([len(names) - 1, len(text)]) + text.encode()

    def term(value):
        if isinstance(value, bytes):
            return value
        if isinstance(value, int):
            return b"I" + bytes([2 * value])
        if isinstance(value, str):
            return b"A" + name(value)
        return b"C" + name(value[0]) + bytes([len(value) - 1]) + b"".join(map(term, value[1:]))

    start = b"#!/bin/sh\n# isopl saved state, format %d\n\0\x01/" % version
    return sealed(start + b"".join(map(term, records)))


class States(support.TestCase):
    def save(self, goal="save_program(state)"):
        shutil.copy(HERE / "program.pl", self.folder)
        self.output(goal, "program.pl")
        return self.folder / "state"

    def refusal(self, contents):
        """Why a file is refused. The program must be as it was."""
        self.write("bad.sav", contents)
        goal = (
            "assertz(kept), catch(restore(bad), error(domain_error(saved_state, _), not_loadable(R)), "
            "write(R))"
        )
        return self.output(goal + ", kept")

    def test_restoring(self):
        self.save()
        self.assertIn(CHECKED, self.output(CHECK, "-r", "state"))

    def test_a_state_of_version_1_still_loads(self):
        self.assertIn(CHECKED, self.output(CHECK, "-r", HERE / "version-1.sav"))

    def test_block_declarations_and_loops(self):
        shutil.copy(HERE / "translated.pl", self.folder)
        listed = self.output(AS_WRITTEN, "translated.pl")
        self.assertIn("foreach(X, List)", listed)
        for goal in (
            "save_program(state)",
            "save_files(translated, state), rename_file('state.po', state)",
            "save_modules(user, state), rename_file('state.po', state)",
            "save_predicates([gate, sum], state), rename_file('state.po', state)",
        ):
            with self.subTest(goal):
                self.output(goal, "translated.pl")
                self.assertEqual(self.output(AS_WRITTEN, "-r", "state"), listed)
        self.output("save_program(again)", "-r", HERE / "translated-1.sav")
        for state in HERE / "translated-1.sav", "again":
            self.assertEqual(self.output(AS_WRITTEN, "-r", state), listed)

    def test_an_asserted_loop_and_a_volatile_procedure_that_blocks(self):
        self.write("a.pl", ":- dynamic(v/1).\n:- volatile(v/1).\n:- block v(-).\nv(1).\n")
        self.output("assertz((p(X) :- for(X, 1, 2) do write(X))), save_program(state)", "a.pl")
        self.assertEqual(self.output(r"p(a), clause(p(_), (_ do _)), v(X), \+ X = 1", "-r", "state"), "12")

    def test_what_goals_have_declared_or_counted(self):
        text = """
            :- module(m, []).
            :- format_predicate(y, twice(_, _)), arithmetic_function(double/1).
            twice(_, Term) :- write(Term), write(Term).
            double(X, Y) :- Y is 2 * X.
        """
        self.write("m.pl", text)
        declared = "format('~y ', [a]), m:(X is double(2)), write(X)"
        for goal in "save_program('state.po')", "save_modules(m, state)", "save_files(m, state)":
            with self.subTest(goal):
                self.output(goal, "m.pl")
                self.assertEqual(self.output(declared, "-r", "state.po"), "aa 4")
        self.output("flag(n, _, 2^70), flag(f(1), _, on), gensym(g, _), debug(topic), save_program(state)")
        goal = "flag(n, N, N), N =:= 2^70, flag(f(2), on, on), gensym(g, G), debugging(T), write(G-T)"
        self.assertEqual(self.output(goal, "-r", "state"), "g2-topic")

    def test_a_program_s_own_flag_3_is_not_called(self):
        self.write("a.pl", "flag(_, _, _) :- write(wrong).\n")
        self.output("gensym(g, _), save_program(state)", "a.pl")
        self.assertEqual(self.output("gensym(g, G), write(G)", "-r", "state"), "g2")

    def test_the_flags_of_the_dialect_are_kept_when_set_by_hand(self):
        self.output("set_prolog_flag(prefer_integers, true), set_prolog_flag(number_order, value), "
                    "save_program(state)")
        self.assertEqual(self.output("X is 6/2, msort([4.0, X], L), write(L)", "-r", "state"), "[3,4.0]")
        self.output("set_prolog_flag(prefer_integers, false), save_program(state)", "--dialect=swi")
        self.assertEqual(self.output("X is 6/2, write(X)", "-r", "state"), "3.0")

    def test_restoring_takes_back_the_declarations_of_the_old_program(self):
        goal = """save_program(state), format_predicate(w, gone(_, _)), arithmetic_function(gone/1),
                  restore(state), format('~w', [a]), catch(_ is gone(1), error(E, _), write(E))"""
        self.assertEqual(self.output(goal), "atype_error(evaluable,gone/1)")

    def test_typed_clauses_outlast_those_typed_later(self):
        self.isopl("-q", input="[user].\np(1).\nend_of_file.\nsave_program(state).\n")
        result = self.isopl("-q", "-r", "state", input="[user].\nq(2).\nend_of_file.\np(X), q(Y).\n")
        self.assertEqual((result.stdout.splitlines()[-1].strip(), result.stderr), ("X = 1, Y = 2.", ""))

    def test_blocks_and_loops_need_nothing_that_a_reader_of_version_1_may_lack(self):
        shutil.copy(HERE / "translated.pl", self.folder)
        self.output("assertz((p :- for(_, 1, 2) do true)), save_program(state)", "translated.pl")
        goal = r"""
            absolute_file_name(state, Path),
            forall('$state_term'(Path, procedure(_, _, Properties)), \+ memberchk(block(_), Properties)),
            findall(B, '$state_term'(Path, clause(user, _, B, _)), Bodies), length(Bodies, N), write(N),
            \+ ( sub_term(T, Bodies), compound(T), T =.. [F|_], member(F, ['$as_written', '$run_loop']) )
        """
        self.assertEqual(self.output(goal), "7")

    def test_strict_mode_takes_no_state(self):
        result = self.isopl("--iso", "-r", HERE / "version-1.sav", "-t", "halt")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("--iso", result.stderr)

    def test_restore_replaces_the_program(self):
        self.save("save_program(state, write(started))")
        goal = "assertz(old), op(200, xfy, oh), recordz(k, v), bb_put(k, v), restore(state)"
        goal += r", \+ current_predicate(old/0), \+ current_op(_, _, oh), \+ recorded(k, _), \+ bb_get(k, _)"
        self.assertEqual(self.output(goal), "initialized started")

    def test_the_format_is_as_documented(self):
        contents = self.save().read_bytes()
        self.assertEqual(contents, sealed(contents[:-4]))
        self.write("own.sav", by_hand([("state", "program"), ("clause", "user", ("p", 7), "true", "none")]))
        self.assertEqual(self.output("restore(own), p(X), write(X)"), "7")

    def test_only_version_2_has_strings(self):
        records = [("state", "part"), ("clause", "user", ("p", b"T\0"), "true", "none")]
        self.write("own.sav", by_hand(records, version=2))
        self.assertEqual(self.output("restore(own), p(X), string(X), writeq(X)"), '"state"')
        self.assertIn("damaged", self.refusal(by_hand(records)))

    def test_a_state_keeps_its_dialect(self):
        self.write("p.pl", 'p("a", a).\nmain :- p(S, A), string(S), atom(A), arg(N, f(x), x), writeq(S-A-N).')
        self.output("save_program(state), save_predicates([p/2, main/0], part)", "--dialect=swi", "p.pl")
        for state in (["-r", "state"], ["part.po"]):
            self.assertEqual(self.output('main, string("b")', *state), '"a"-a-1')

    def test_a_state_of_version_1_leaves_the_dialect_in_force(self):
        goal = 'string("b"), write(ok)'
        self.assertIn("ok", self.output(goal, "--dialect=swi", "-r", HERE / "version-1.sav"))

    def test_a_state_runs_as_a_program(self):
        self.write("a.pl", "runtime_entry(start) :- current_prolog_flag(argv, A), writeq(A).\n")
        odd = self.folder / "it's $(odd)"
        odd.mkdir()
        shutil.copy(support.ISOPL, odd / "isopl")
        subprocess.run(
            [odd / "isopl", "a.pl", "-g", "save_program(app)", "-t", "halt"], cwd=self.folder, check=True
        )
        result = subprocess.run([self.folder / "app", "a b", "-q"], capture_output=True, text=True, input="")
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, "['a b','-q']", ""))

    def test_paths_move_with_the_state(self):
        old, new = self.folder / "old", self.folder / "new"
        self.write("old/a.pl", f"p(['{old}', '{old}/data', '{old}er']).\n")
        self.output("save_program('old/state')", "old/a.pl")
        old.rename(new)
        (self.folder / "link").symlink_to(new / "state")
        goal = "restore(link), p(L), source_file(p(_), F), write([F|L])"
        self.assertEqual(self.output(goal), f"[{new}/a.pl,{new},{new}/data,{old}er]")

    def test_deep_and_many_terms(self):
        self.output(
            "numlist(1, 200000, L), assertz(long(L)), forall(between(1, 5000, I), assertz(n(I))), "
            "save_program(s)",
        )
        self.assertEqual(self.output("long(L), length(L, N), n(5000), write(N)", "-r", "s"), "200000")

    def test_shared_terms_keep_their_size(self):
        text = "big(0, _) :- !.\nbig(N, T+T) :- M is N - 1, big(M, T).\n"
        goal = "big(64, T), assertz(kept(T)), save_program(s)"
        self.output(goal, self.write("a.pl", text))
        self.assertLess((self.folder / "s").stat().st_size, 64 << 10)
        goal = "big(64, T), kept(K), K =@= T, write(same)"
        self.assertEqual(self.output(goal, "-r", "s"), "same")

    def test_a_shared_term_is_one_that_has_ended(self):
        def state(reference):
            head = ("p", ("f", 7), reference)
            return by_hand([("state", "program"), ("clause", "user", head, "true", "none")])

        self.write("own.sav", state(b"S\x02"))
        self.assertEqual(self.output("restore(own), p(X, Y), write(X-Y)"), "f(7)-f(7)")
        for reference in (b"S\x01", b"S\x03"):
            self.assertEqual(self.refusal(state(reference)), "damaged")
        cyclic = by_hand([("state", "program"), ("recorded", "key", ("f", b"S\x01"))])
        self.assertEqual(self.refusal(cyclic), "damaged")

    def test_damaged_states_are_refused(self):
        contents = self.save().read_bytes()
        for size in 45, len(contents) // 2, len(contents) - 1:
            self.assertEqual(self.refusal(contents[:size]), "damaged")
        for place in 50, len(contents) // 2, len(contents) - 1:
            self.assertEqual(
                self.refusal(contents[:place] + bytes([contents[place] ^ 1]) + contents[place + 1:]),
                "damaged",
            )
        self.assertEqual(self.refusal(contents + b"\n"), "damaged")
        self.assertEqual(self.refusal(b""), "not_a_state")
        self.assertEqual(self.refusal("p.\n"), "not_a_state")

    def test_bad_records_are_refused_before_any_takes_effect(self):
        for record in [
            ("unheard_of", 1),
            ("clause", "user", ("atom", 1), "true", "none"),
            ("clause", "user", "p", 1, "none"),
            ("clause", "$loader", "p", "true", "none"),
            ("procedure", "user", ("/", "p", "x"), "[]"),
            ("flag", "argv", "[]"),
        ]:
            with self.subTest(record):
                self.assertEqual(self.refusal(by_hand([("state", "program"), record])), "damaged")

    def test_a_newer_state_is_refused_in_one_line(self):
        self.write("new", sealed(self.save().read_bytes()[:-4].replace(b"format 2", b"format 3", 1)))
        result = self.isopl("-r", "new", "-g", "write(ran)", "-t", "halt")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertRegex(result.stderr, r"\A! .*version 3.*newer isopl.*\n\Z")

    def test_changed_bytes_under_a_right_checksum_do_no_harm(self):
        contents = self.save().read_bytes()[:-4]
        chance = random.Random(1)
        for index in range(40):
            changed = bytearray(contents)
            changed[chance.randrange(contents.index(0), len(contents))] = chance.randrange(256)
            self.write(f"s{index}", sealed(bytes(changed)))
            goal = f"catch(restore(s{index}), error(domain_error(saved_state, _), _), true)"
            self.assertEqual(self.isopl("-q", "-g", goal, "-t", "halt").returncode, 0, index)

    def test_a_state_cut_short_under_a_right_checksum_is_refused(self):
        start = by_hand([("state", "program")])[:-4]
        for rest in b"F\0\0", b"V\x09", b"C\0\0", b"C\0\x7f", b"P\x09", b"C\0\x02I\x80\x01":
            with self.subTest(rest):
                self.assertEqual(self.refusal(sealed(start + rest)), "damaged")

    def test_a_module_keeps_its_own_action_for_unknown_procedures(self):
        self.write("m.pl", ":- module(m, []).\n:- unknown(_, fail).\n")
        self.output("save_program(state)", "m.pl")
        goal = r"\+ m:missing, catch(missing, error(E, _), writeq(E))"
        self.assertEqual(self.output(goal, "-r", "state"), "existence_error(procedure,missing/0)")

    def test_a_failed_save_keeps_the_old_file(self):
        self.write("state", "old")
        script = (
            "trap '' XFSZ; ulimit -f 1; exec \"$0\" -g 'numlist(1, 999, L), assertz(p(L)), "
            "save_program(state)' -t halt"
        )
        result = subprocess.run(["sh", "-c", script, support.ISOPL], cwd=self.folder, capture_output=True)
        self.assertEqual(result.returncode, 2)
        self.assertEqual((os.listdir(self.folder), (self.folder / "state").read_text()), (["state"], "old"))

    def test_a_term_too_large_to_write_is_a_resource_error(self):
        goal = (
            "X is 1 << 8000000, length(L, 64), maplist(=(X), L), "
            "catch(save_program(state, L), error(E, _), write(E))"
        )
        output = self.output(goal, "--memory-limit=32m")
        self.assertEqual((output, os.listdir(self.folder)), ("resource_error(memory)", []))

    def test_errors(self):
        for goal, error in [
            ("save_program(_)", "instantiation_error"),
            ("save_program(s, 1)", "type_error(callable,1)"),
            ("save_program('no/s')", "existence_error(source_sink,'no/s')"),
            (f"save_program('{self.folder}')", f"permission_error(open,source_sink,'{self.folder}')"),
            ("restore('/dev/null')", "domain_error(saved_state,'/dev/null')"),
            ("restore(absent)", "existence_error(source_sink,absent)"),
            ("save_modules([absent], s)", "existence_error(module,absent)"),
            ("save_predicates([absent/1], s)", "existence_error(procedure,absent/1)"),
        ]:
            with self.subTest(goal):
                self.assertEqual(self.output(f"catch({goal}, error(E, _), writeq(E))"), error)


class Parts(support.TestCase):
    def setUp(self):
        super().setUp()
        self.write("m.pl", ":- module(m, [p/1]).\n:- initialization(write(m)).\np(X) :- q(X).\nq(1).\n")
        self.write(
            "a.pl",
            ":- use_module(m).\n:- multifile(h/1).\nh(a).\n:- dynamic(d/1).\n:- assertz(d(1)).\n"
            ":- op(200, xfy, oh).\nsum(L, S) :- ( foreach(X, L), fromto(0, A, B, S) do B is A + X ).\n",
        )

    def test_files(self):
        self.output("save_files([a, m], both)", "a.pl")
        for name in "a.pl", "m.pl":
            (self.folder / name).unlink()
        goal = "multifile(h/1), [both], [both], findall(X, (p(X) ; h(X) ; d(X)), L), sum([1, 2], S), "
        goal += "current_op(200, xfy, oh), source_file(sum(_, _), F), write([L, S, F])"
        self.assertEqual(self.output(goal), f"mm[[1,a,1],3,{self.folder}/a.pl]")

    def test_modules(self):
        self.output("save_modules([m], saved)", "a.pl")
        goal = r"use_module(saved), p(X), \+ current_predicate(h/1), \+ source_file(p(_), _), write(X)"
        self.assertEqual(self.output(goal), "m1")

    def test_predicates(self):
        self.output("save_predicates([d/1, sum, m:q/1], saved)", "a.pl")
        goal = "assertz(d(0)), load_files(saved), findall(X, (d(X) ; m:q(X) ; sum([1, 2], X)), L), write(L)"
        self.assertEqual(self.output(goal + r", \+ current_predicate(m:p/1)"), "[1,1,3]")

    def test_the_newer_of_text_and_state_is_loaded(self):
        self.output("assertz(r(state)), save_predicates(r, b)")
        self.write("b.pl", "r(text).\n")
        for older, loaded in ("b.po", "text"), ("b.pl", "state"):
            os.utime(self.folder / "b.po")
            os.utime(self.folder / older, (1e9, 1e9))
            self.assertEqual(self.output("[b], r(X), write(X)"), loaded)
        self.assertEqual(self.output("consult(b), r(X), write(X)"), "text")
