"""The libraries on files, time and the screen, and the further ways to load code."""

import os

import support
from support import terminal


class Files(support.TestCase):
    def setUp(self):
        super().setUp()
        (self.folder / "tree/below").mkdir(parents=True)
        self.write("tree/a.pl", "12345")
        self.write("tree/below/b.txt", "")

    def test_files_and_directories_are_told_apart(self):
        self.output("file_exists('tree/a.pl', [read]), directory_exists(tree), \\+ file_exists(tree)")
        goal = "catch(directory_must_exist('tree/a.pl'), error(E, _), writeq(E))"
        self.assertEqual(self.output(goal), "existence_error(directory,'tree/a.pl')")

    def test_properties(self):
        os.utime(self.folder / "tree/a.pl", (0, 86461))
        goal = (
            "forall(member(P, [size_in_bytes, executable, modify_timestamp, modify_localtime]),"
            " (file_property('tree/a.pl', P, V), writeln(V)))"
        )
        output = self.output(goal, env=support.environment(TZ="UTC"))
        self.assertEqual(output, "5\nfalse\n86461\ndatime(1970,1,2,0,1,1)\n")

    def test_local_time_goes_both_ways(self):
        goal = "datime(0, D), datime(S, D), write(D-S), now(N), integer(N), datime(datime(_, _, _, _, _, _))"
        self.assertEqual(self.output(goal, env=support.environment(TZ="XXX-2")), "datime(1970,1,1,2,0,0)-0")

    def test_members(self):
        goal = "current_directory(_, tree), file_members_of_directory([B-P]), format('~a-~a', [B, P])"
        self.assertEqual(self.output(goal), f"a.pl-{self.folder.resolve()}/tree/a.pl")
        goal = "forall(directory_member(tree, P, [recursive(true), extensions([txt])]), write(P))"
        self.assertEqual(self.output(goal), "tree/below/b.txt")
        self.assertEqual(self.output("cd(tree), ls"), "a.pl\nbelow/\n")

    def test_copying(self):
        self.output("make_directory_path('x/y'), copy_file('tree/a.pl', 'x/y')")
        self.output("catch((copy_file('x/y/a.pl', 'x/y'), fail), error(permission_error(_, _, _), _), true)")
        self.assertEqual((self.folder / "x/y/a.pl").read_text(), "12345")

    def test_temporary_files_go_with_the_process(self):
        goal = (
            "tmp_file(a, A), tmp_file(a, B), A \\== B, \\+ file_exists(A),"
            " tmp_file_stream(utf8, _, T), close(T), tmp_file_stream(F, S, [extension(pl)]),"
            " write(S, 'p. '), close(S), consult(F), p, write(F)"
        )
        path = self.output(goal, env=support.environment(TMPDIR=str(self.folder)))
        self.assertRegex(path, rf"^{self.folder}/.*\.pl$")
        self.assertEqual(os.listdir(self.folder), ["tree"])

    def test_deleting_a_tree_follows_no_link(self):
        (self.folder / "doomed").mkdir()
        (self.folder / "doomed/link").symlink_to("../tree")
        self.output("\\+ delete_directory(doomed, [if_nonempty(fail)])")
        self.output("delete_directory(doomed, [if_nonempty(delete)])")
        self.assertFalse((self.folder / "doomed").exists())
        self.assertTrue((self.folder / "tree/below/b.txt").exists())

    def test_deleting_a_link_spares_its_tree_however_it_is_spelled(self):
        for name in ["link", "link/", "link//"]:
            with self.subTest(name):
                (self.folder / "link").symlink_to("tree")
                self.output(f"delete_directory_and_contents('{name}')")
                self.assertEqual(os.listdir(self.folder), ["tree"])
                self.assertTrue((self.folder / "tree/below/b.txt").exists())

    def test_copying_a_directory_spares_the_target(self):
        (self.folder / "kept").write_text("precious")
        self.assertEqual(self.output("catch(copy_file(tree, kept), error(_, _), write(refused))"), "refused")
        self.assertEqual((self.folder / "kept").read_text(), "precious")


class Loading(support.TestCase):
    def test_reexport_and_export(self):
        self.write("inner.pl", ":- module(inner, [p/1, q/1]).\np(1).\nq(2).\n")
        self.write("outer.pl", ":- module(outer, []).\n:- reexport(inner, [p/1]).\n:- export(r/1).\nr(3).\n")
        goal = "autoload(outer), p(X), r(Y), module_property(outer, exports(L)), write(X-Y-L)"
        self.assertEqual(self.output(goal), "1-3-[p/1,r/1]")

    def test_reexport_under_another_name(self):
        self.write("inner.pl", ":- module(inner, [p/1, q/1, r/1]).\np(1).\nq(2).\nr(3).\n")
        self.write("outer.pl", ":- module(outer, []).\n:- reexport(inner, except([as(p/1, s), q/1])).\n")
        goal = "s(X), module_property(outer, exports(L)), write(X-L)"
        self.assertEqual(self.output(goal, "outer.pl"), "1-[s/1,r/1]")

    def test_autoload_reports_nothing_that_is_not_called(self):
        self.write("a.pl", ":- autoload(library(lists), [append/3, no/1]).\n:- autoload(library(no)).\n")
        self.assertEqual(self.output("append([a], [b], L), write(L)", "a.pl"), "[a,b]")

    def test_unloading(self):
        self.write("a.pl", "\n:- source_location(_, Line), compile_aux_clauses([line(Line)]).\n")
        goal = "line(L), write(L), exists_source(a), unload_file(a), \\+ current_predicate(line/1)"
        self.assertEqual(self.output(goal, "a.pl"), "2")

    def test_goals_at_halt(self):
        result = self.isopl("-g", "at_halt(write(1)), at_halt(fail), at_halt(write(2)), halt(3)")
        self.assertEqual((result.stdout, result.returncode), ("12", 3))

    def test_a_program_keeps_the_names_that_it_uses(self):
        self.write("a.pl", "record(x).\n:- record(X), write(X).\nsleep(well).\n")
        goal = "retractall(now(_)), assertz(now(1)), sleep(S), now(N), write(S-N)"
        self.assertEqual(self.output(goal, "a.pl"), "xwell-1")


class Pipes(support.TestCase):
    def test_a_key_is_the_start_of_a_line(self):
        goal = "forall(between(1, 4, _), (get_single_char(C), writeln(C)))"
        self.assertEqual(self.output(goal, input="  ab\n\ncd"), "97\n10\n99\n-1\n")

    def test_there_is_no_colour(self):
        self.assertEqual(self.output("ansi_format([bold], 'a~w', [b]), flush"), "ab")

    def test_codes_are_portrayed_as_text(self):
        goal = 'portray_text(true), print(f("a\\nb", "ab", [1,2,3])), portray_text(false), print("abc")'
        self.assertEqual(self.output(goal), "f(`a\\nb`,[97,98],[1,2,3])[97,98,99]")

    def test_a_long_term_is_broken(self):
        goal = "print_term(f(aaaa, [bbbb,cccc|_], g('D', e)), [right_margin(14)])"
        self.assertEqual(self.output(goal), "f(aaaa,\n  [ bbbb,\n    cccc\n  | _\n  ],\n  g('D',e))")


class Screen(terminal.TestCase):
    def test_keys_come_singly_and_unseen(self):
        isopl = self.start()
        isopl.press("write(key), get_single_char(A), get_single_char(B).\n", until="key")
        isopl.let_block()
        self.assertIn("key\n   A = 120, B = 121.", isopl.press("xy"))

    def test_colour(self):
        isopl = self.start()
        isopl.press("ansi_format([bold, fg(red), bg8(200)], 'a~w', [b]).\n")
        self.assertIn("\x1b[1;31;48;5;200mab\x1b[0m", isopl.output)

    def test_a_prompt_for_one_line(self):
        isopl = self.start()
        isopl.press("prompt1('first>'), read(A), read(B).\n", until="\nfirst>")
        isopl.press("a.\n", until="|:")
        self.assertIn("A = a, B = b.", isopl.press("b.\n"))

    def test_control_c_breaks_off_a_sleep(self):
        isopl = self.start()
        isopl.press("write(asleep), sleep(1000).\n", until="\nasleep")
        isopl.type(terminal.CTRL_C)
        isopl.wait_until(lambda: "Interrupted." in isopl.screen, "the question")
        self.assertIn("aborted", isopl.press("a").lower())
