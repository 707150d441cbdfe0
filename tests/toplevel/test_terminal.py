"""The top level at a terminal: editing, history, completion, keys and signals."""

import itertools
import os
import re
import signal

import support
from support import terminal
from support.terminal import BACKSPACE, CTRL_C, CTRL_D, CTRL_R, CTRL_Z, LEFT, UP

MORE = "% More? Press ; for the next answer, a for all, Enter to stop, h for help."
SHORTENED = "% Shortened. Press w for the whole answer, or Enter to go on."
MENU = "Interrupted. (a)bort, (c)ontinue, (b)reak, (t)race, (e)xit or (h)elp?"
SPIN = "spin :- write(spinning), nl, repeat, done, !.\n:- dynamic(done/0).\n"


class Editing(terminal.TestCase):
    def test_the_banner(self):
        self.assertRegex(
            self.start().screen,
            r"\A% isopl [0-9.]+, an ISO Prolog. End each query with a full stop.\n"
            r"% \[name\]. loads name.pl    help. explains more    Ctrl-D leaves\n\?-\Z",
        )
        for option in ("-q", "--nologo", "--noinfo"):
            self.assertEqual(self.start(option).screen, "?-")

    def test_utf8_is_edited_by_character_under_any_locale(self):
        for locale in ("C", "C.UTF-8", "no_SUCH.locale"):
            shown = self.start(LC_ALL=locale).press(f"X = éλß{BACKSPACE}.{LEFT}{LEFT}ü\r")
            self.assertEqual(shown, "?- X = éüλ.\n   X = éüλ.\n?-")

    def test_resizing_the_window_keeps_the_line(self):
        isopl = self.start()
        isopl.press("X = ", "X =")
        isopl.process.send_signal(signal.SIGWINCH)
        self.assertTrue(isopl.press("1.\r").endswith("\n   X = 1.\n?-"))

    def test_editrc_is_obeyed(self):
        self.write(".editrc", "bind -s ^T 'X = bound.'\n")
        self.assertEqual(self.start().press("\x14\r"), "?- X = bound.\n   X = bound.\n?-")

    def test_a_query_continues_until_its_full_stop(self):
        isopl = self.start()
        self.assertEqual(isopl.press("\r"), "?-\n?-")
        isopl.press("X = 1\r", "\n|")
        self.assertEqual(
            isopl.press("\r", "Ctrl-C.\n|"),
            "|\n% The query is not finished: end it with a full stop, or drop it with Ctrl-C.\n|",
        )
        self.assertEqual(isopl.press(".\r"), "|  .\n   X = 1.\n?-")

    def test_plain_mode_never_changes_the_terminal(self):
        for option in ("--plain", "-tty"):
            isopl = self.start(option)
            self.assertEqual(isopl.modes(), isopl.first_modes)
            isopl.press("member(X, [1,2]).\n", MORE)
            self.assertEqual(isopl.modes(), isopl.first_modes)
            self.assertEqual(isopl.press(";\n"), MORE + " ;\n;  X = 2.\n?-")


class History(terminal.TestCase):
    def test_it_lasts_between_runs_with_one_entry_to_a_query(self):
        first = self.start()
        first.press("X = 'é\\\\',\r", "\n|")
        first.press("  Y = 2.\r")
        first.press("foo bar.\r")
        self.assertEqual(first.status(CTRL_D), 0)
        second = self.start()
        second.press(UP, "?- foo bar.")
        second.press(UP, "?- X = 'é\\\\', Y = 2.")
        self.assertEqual((self.folder / ".local/state/isopl/history").stat().st_mode & 0o077, 0)

    def test_a_comment_keeps_its_line(self):
        first = self.start()
        first.press("X = 1, % one\r", "\n|")
        first.press("Y = 2.\r")
        self.assertTrue(self.start().press(UP + "\r").endswith("\n   X = 1, Y = 2.\n?-"))

    def test_a_continued_quotation_keeps_its_line_and_its_spaces(self):
        first = self.start()
        first.press("X = 'a\\\r", "\n|")
        first.press("  b'.\r")
        self.assertTrue(self.start().press(UP + "\r").endswith("\n   X = 'a  b'.\n?-"))

    def test_runs_at_the_same_time_lose_nothing(self):
        state = self.folder / "state"
        first, second = (self.start(XDG_STATE_HOME=str(state)) for _ in range(2))
        first.press("X = 1.\r")
        second.press("X = 2.\r")
        first.press("X = 3.\r")
        self.assertEqual((state / "isopl/history").read_text(), "X = 1.\nX = 2.\nX = 3.\n")

    def test_a_long_file_is_cut_to_its_last_entries(self):
        lines = [f"X = {number}.\n" for number in range(2500)]
        path = self.write(".local/state/isopl/history", "".join(lines))
        self.start().press(UP, "?- X = 2499.")
        self.assertEqual(path.read_text(), "".join(lines[-1000:]))

    def test_a_bad_line_hides_no_other(self):
        path = self.write(".local/state/isopl/history", "")
        lines = [b"oldest.", b"\xed\xa0\x80\xff.", b"caf\xe9.", b"", b"\0\0crashed.", b"x" * 5000, b"cut."]
        path.write_bytes(b"\n".join(lines))
        self.start().press("newest.\r")
        isopl = self.start()
        for steps, entry in ((1, "newest"), (1, "cut"), (2, "crashed"), (1, "café"), (2, "oldest")):
            isopl.type(UP * steps)
            isopl.wait_until(lambda: f"?- {entry}." in isopl.screen, entry)  # noqa: B023

    def test_a_folder_that_cannot_be_made_is_no_obstacle(self):
        isopl = self.start(XDG_STATE_HOME=str(self.write("file", "")))
        self.assertEqual(isopl.press("X = 1.\r"), "?- X = 1.\n   X = 1.\n?-")
        isopl.press(UP, "?- X = 1.")

    def test_reverse_search(self):
        isopl = self.start()
        isopl.press("X = needle.\r")
        isopl.press("X = hay.\r")
        self.assertIn("\n   X = needle.\n", isopl.press(CTRL_R + "nee\r"))


class Completion(terminal.TestCase):
    def completes(self, isopl, typed, expected):
        isopl.press(typed + "\t$", f"?- {expected}$")
        isopl.press(CTRL_C)

    def test_names_are_inserted_alone(self):
        self.write("family.pl", "grandparent(a, b).\nélève(a).\nthés_é.\nthés_è.\n")
        self.write("my folder/the notes.txt", "")
        isopl = self.start("family.pl")
        self.completes(isopl, "atom_len", "atom_length")
        self.completes(isopl, "X = 1, grandp", "X = 1, grandparent")
        self.completes(isopl, "él", "élève")
        self.completes(isopl, "list_to_ass", "list_to_assoc")
        self.completes(isopl, "set_prolog_flag(double_", "set_prolog_flag(double_quotes")
        self.completes(isopl, "[fam", "[family")
        self.completes(isopl, "consult(fam", "consult(family")
        self.completes(isopl, "consult('fam", "consult('family.pl")
        self.completes(isopl, "open('my\tthe", "open('my folder/the notes.txt")
        self.completes(isopl, "X = 'it\\'s', atom_len", "X = 'it\\'s', atom_length")
        self.completes(isopl, "X = 1, thé", "X = 1, thés_")
        self.completes(isopl, "no_such_thing", "no_such_thing")

    def test_strict_mode_offers_no_extension(self):
        isopl = self.start("--iso")
        self.completes(isopl, "atom_len", "atom_length")
        self.completes(isopl, "list_to_ass", "list_to_ass")
        self.completes(isopl, "listi", "listing")

    def test_a_path_may_start_at_home(self):
        self.write("unique_name.txt", "")
        self.assertEqual(self.start().press("X = '~/uniq\t", ".txt"), "?- X = '~/unique_name.txt")

    def test_tab_indents_where_there_is_no_word(self):
        self.assertEqual(self.start().press("\ttrue", "true"), "?-     true")

    def test_several_matches_are_listed(self):
        self.write("zoo.pl", "zebra_one.\nzebra_two.\nzebra_two(_).\n")
        isopl = self.start("zoo.pl")
        isopl.press("zeb\t", "?- zebra_")
        self.assertEqual(isopl.press("\t", "two\n?- zebra_"), "?- zebra_\nzebra_one  zebra_two\n?- zebra_")


class Answers(terminal.TestCase):
    def test_one_key_gives_the_next(self):
        isopl = self.start()
        shown = isopl.press("member(X, [1,2,3,4]).\r", MORE)
        self.assertEqual(shown, "?- member(X, [1,2,3,4]).\n   X = 1\n" + MORE)
        isopl.press(";", "   X = 1\n;  X = 2\n" + MORE)
        isopl.press(" ", ";  X = 2\n;  X = 3\n" + MORE)
        self.assertEqual(isopl.press("n"), ";  X = 4.\n?-")

    def test_stopping(self):
        isopl = self.start()
        for key in ("\r", ".", "y", CTRL_C, CTRL_D):
            isopl.press("repeat.\r", MORE)
            self.assertEqual(isopl.press(key), ";  ... .\n?-")

    def test_enter_stops_where_the_terminal_passes_it_on_as_a_return(self):
        isopl = self.start()
        isopl.press("shell('stty -icrnl'), repeat.\r", MORE)
        self.assertEqual(isopl.press("\r"), ";  ... .\n?-")

    def test_all(self):
        isopl = self.start()
        isopl.press("member(X, [1,2,3,4]), X < 4.\r", MORE)
        self.assertEqual(isopl.press("a"), ";  X = 2\n;  X = 3\n;  false.\n?-")

    def test_help_and_other_keys(self):
        isopl = self.start()
        isopl.press("repeat.\r", MORE)
        for key in "h?":
            self.assertEqual(
                isopl.press(key, "this help\n" + MORE),
                "There may be more answers. Press one key:\n"
                "  ; space n   look for the next answer\n"
                "  a           show all the remaining answers\n"
                "  Enter . y   stop here\n"
                "  w           write this answer whole\n"
                "  <           set the depth to which answers are written\n"
                "  ^           look at a part of each value\n"
                "  b           ask other queries first; Ctrl-D comes back\n"
                "  h ?         show this help\n" + MORE,
            )
        self.assertEqual(
            isopl.press(UP, "for help.\n" + MORE),
            "That key does nothing here. Press Enter to finish this query, or h for help.\n" + MORE,
        )

    def test_pasted_queries_are_not_taken_for_keys(self):
        shown = self.start().press("member(X, [1,2]).\rlength([a], N).\r", "N = 1.\n?-")
        self.assertTrue(shown.endswith("   X = 1\n;  ... .\n?- length([a], N).\n   N = 1.\n?-"), shown)

    def test_no_choice_ends_at_once_in_both_modes(self):
        for mode in support.MODES:
            shown = self.start(*mode).press("append([a], [b], X).\r")
            self.assertEqual(shown, "?- append([a], [b], X).\n   X = [a,b].\n?-")

    def test_a_huge_answer_is_shortened_until_w(self):
        isopl = self.start()
        shown = isopl.press("numlist(1, 600, L).\r", SHORTENED)
        self.assertRegex(shown, r"\n   L = \[1,2,3,[0-9,]{,14}\|\.\.\.\]\.\n")
        self.assertEqual(isopl.press("w"), f"   L = [{','.join(map(str, range(1, 601)))}].\n?-")
        self.assertLess(len(isopl.press("X is 10^5000.\r", SHORTENED)), 400)
        self.assertEqual(isopl.press("Y = 1.\r", "1.\n?-"), "?- Y = 1.\n   Y = 1.\n?-")

    def test_depth_and_selector(self):
        isopl = self.start()
        isopl.press("X = f(a,g(b,h(c))) ; true.\r", MORE)
        isopl.press("^", "nothing starts again):")
        self.assertIn("\n   X^2^2 = h(c)\n", isopl.press("2 2\n", "for help."))
        isopl.press("^", "nothing starts again):")
        self.assertIn("\n   X^2 = g(b,h(c))\n", isopl.press("0\n", "for help."))
        isopl.press("<", "nothing for 10):")
        self.assertIn("\n   X^2 = g(...,...)\n", isopl.press("1\n", "for help."))

    def test_break_between_answers(self):
        isopl = self.start()
        isopl.press("member(X, [1,2]).\r", MORE)
        self.assertEqual(isopl.press("b", "[1] ?-"), "% Break level 1. Ctrl-D goes back.\n[1] ?-")
        self.assertEqual(isopl.press(CTRL_D, MORE), "[1] ?- ^D\n% End of break level 1.\n   X = 1\n" + MORE)


class ProgramInput(terminal.TestCase):
    def test_no_newline_is_left_over(self):
        isopl = self.start()
        isopl.press("get_char(C).\r", "\n|:")
        self.assertEqual(isopl.press("xyz\r"), "|: xyz\n   C = x.\n?-")
        isopl.press("read(T).\r", "\n|:")
        self.assertEqual(isopl.press("f(1).\r"), "|: f(1).\n   T = f(1).\n?-")

    def test_the_program_can_put_its_own_question(self):
        isopl = self.start()
        isopl.press("write('Name? '), read(N).\r", "\nName?")
        self.assertEqual(isopl.press("ann.\r"), "Name? ann.\n   N = ann.\n?-")

    def test_clauses_from_the_user(self):
        isopl = self.start("-q")
        isopl.press("[user].\r", "\n|")
        isopl.press("likes(Who, tea) :- Who = ann.\r", "ann.\n|")
        self.assertEqual(isopl.press(CTRL_D), "| ^D\n   true.\n?-")
        self.assertIn("likes(Who, tea) :-\n", isopl.press("listing(likes).\r"))

    def test_the_protocol_holds_the_dialogue(self):
        isopl = self.start()
        isopl.press("protocol(log).\r")
        isopl.press("print_message(warning, w).\r")
        isopl.press("noprotocol.\r")
        self.assertEqual(
            (self.folder / "log").read_text().replace("\x1b[1;33m", "").replace("\x1b[0m", ""),
            "   true.\n?- print_message(warning, w).\n* w\n   true.\n?- noprotocol.\n",
        )


class Signals(terminal.TestCase):
    def interrupted(self, *arguments):
        isopl = self.start(self.write("spin.pl", SPIN), *arguments)
        isopl.press("spin.\r", "spinning\n")
        isopl.let_run()  # so that it is past repeat/0
        self.assertEqual(
            isopl.press(CTRL_C, MENU), "^C\n% It was running spin/0, in the clause at spin.pl:1.\n" + MENU
        )
        return isopl

    def test_ctrl_c_clears_the_line(self):
        isopl = self.start()
        isopl.press("foo(\r", "\n|")
        isopl.press("bar", "bar")
        isopl.press(CTRL_C)
        self.assertEqual(isopl.press("X = 1.\r"), "?- X = 1.\n   X = 1.\n?-")

    def test_abort(self):
        for mode in support.MODES:
            self.assertEqual(self.interrupted(*mode).press("a"), "% Aborted.\n?-")

    def test_break_and_continue(self):
        isopl = self.interrupted()
        isopl.press("b", "[1] ?-")
        isopl.press("assertz(done).\r", "true.\n[1] ?-")
        isopl.press(CTRL_D, MENU)
        self.assertEqual(isopl.press("c"), "% Continuing.\n   true.\n?-")

    def test_trace(self):
        for mode in support.MODES:
            isopl = self.interrupted(*mode)
            self.assertRegex(isopl.press("t", " ?"), r"\n +1 +1 Call: done \?$")
            self.assertRegex(isopl.press("\r", "Fail: done ?"), r"\n +1 +1 Fail: done \?$")
            self.assertTrue(isopl.press("a\r").endswith("% Aborted.\n?-"))

    def traced(self, query, mode):
        """isopl at the first port after Ctrl-C and t."""
        loops = "failing :- repeat, fail.\ntesting :- between(1, inf, N), \\+ N > 0.\n"
        isopl = self.start(self.write("loops.pl", loops), *mode)
        isopl.press(f"write(go), nl, {query}.\r", "\ngo\n")
        isopl.let_run()
        isopl.press(CTRL_C, MENU)
        isopl.press("t", " ?")
        return isopl

    def test_trace_shows_a_port_in_a_loop_of_repeat_and_fail(self):
        for mode, query in itertools.product(support.MODES, ("repeat, fail", "failing")):
            isopl = self.traced(query, mode)
            self.assertRegex(isopl.screen, r" (Call: fail|Exit: repeat) \?$")
            self.assertTrue(isopl.press("a\r").endswith("% Aborted.\n?-"))

    def test_trace_shows_the_solutions_of_a_loop_that_has_no_other_port(self):
        for mode, query in itertools.product(
            ((), ("--direct",), ("--plan-at=1",)), ("testing", "forall(between(1, inf, _), true)")
        ):
            isopl = self.traced(query, mode)
            isopl.press("\r", " ?")
            first, second = map(int, re.findall(r"Exit: between\(1,inf,(\d+)\) \?", isopl.screen))
            self.assertEqual(second, first + 1)
            self.assertNotIn("fail", isopl.screen)
            self.assertTrue(isopl.press("a\r").endswith("% Aborted.\n?-"))

    def test_debug_and_zip_stop_at_spy_points(self):
        for key, mode in (("d", "(debug)"), ("z", "(zip)")):
            screen = self.interrupted("-g", "spy(done/0), nodebug").press(key, "Call: done ?")
            self.assertIn(mode, screen)
            self.assertIn("\n +      1      1 Call", screen)

    def test_help_and_exit(self):
        isopl = self.interrupted()
        self.assertEqual(
            isopl.press("h", "isopl\n" + MENU),
            "The query is paused. Press one key:\n"
            "  a   abort: give it up and go back to the prompt\n"
            "  c   continue: let it run on\n"
            "  b   break: ask other queries first; Ctrl-D comes back\n"
            "  t   trace: go on one goal at a time\n"
            "  d   debug: run on to a spy point, and keep the ancestors of each goal\n"
            "  z   zip: run on to a spy point\n"
            "  e   exit: leave isopl\n" + MENU,
        )
        self.assertEqual(isopl.status("e"), 0)
        self.assertEqual(isopl.modes(), isopl.first_modes)

    def test_ctrl_c_pauses_a_program_that_waits_for_input(self):
        for mode in support.MODES:
            isopl = self.start(*mode)
            isopl.press("Y = 1, read(X), Z = 2.\r", "\n|:")
            isopl.press(CTRL_C, MENU)
            isopl.press("c", "% Continuing.\n|:")
            self.assertEqual(isopl.press("a.\r"), "|: a.\n   Y = 1, X = a, Z = 2.\n?-")

    def test_a_program_that_catches_everything_can_be_aborted(self):
        isopl = self.start()
        isopl.press("repeat, catch(read(_), _, true), fail.\r", "\n|:")
        isopl.press(CTRL_C, MENU)
        isopl.press("a", "% Aborted.\n?-")

    def test_a_second_ctrl_c_aborts_a_built_in_that_cannot_pause(self):
        os.mkfifo(self.folder / "silent")
        writer = os.open(self.folder / "silent", os.O_RDWR)
        self.addCleanup(os.close, writer)
        isopl = self.start()
        isopl.press("open(silent, read, S, [type(binary)]), write(go), nl, get_byte(S, _).\r", "\ngo\n")
        isopl.let_block()
        isopl.press(CTRL_C, "^C")
        isopl.let_block()
        self.assertRegex(isopl.press(CTRL_C), r"% Aborted.\n\?-\Z")

    def test_a_second_ctrl_c_aborts_one_long_operation_on_integers(self):
        isopl = self.start("--memory-limit=16g")
        isopl.press("write(go), nl, _ is 7^(3*10^9).\r", "\ngo\n")
        isopl.let_run()
        isopl.press(CTRL_C, "^C")
        isopl.let_run()
        self.assertRegex(isopl.press(CTRL_C), r"% Aborted.\n\?-\Z")
        self.assertTrue(isopl.press("X is 7^80 // 7^79.\r").endswith("   X = 7.\n?-"))

    def test_ctrl_d_gives_0_whatever_came_before(self):
        isopl = self.start("missing.pl")
        self.assertEqual(isopl.status(CTRL_D), 0)
        self.assertEqual(isopl.modes(), isopl.first_modes)

    def test_ctrl_d_can_be_typed_ahead(self):
        isopl = self.start()
        isopl.press("write(go), nl, repeat, exists_file(typed), !.\r", "\ngo\n")
        isopl.press(CTRL_D + "x", "x")
        self.write("typed", "")
        self.assertEqual(isopl.status(), 0)

    def test_every_way_out_restores_the_terminal(self):
        for keys, until in (("X", "?- X"), ("repeat.\r", MORE)):
            for number in (signal.SIGTERM, signal.SIGHUP):
                isopl = self.start()
                isopl.press(keys, until)
                self.assertNotEqual(isopl.modes(), isopl.first_modes)
                isopl.process.send_signal(number)
                self.assertEqual((isopl.status(), isopl.modes()), (-number, isopl.first_modes))
        isopl = self.start()
        self.assertEqual((isopl.status("halt(3).\r"), isopl.modes()), (3, isopl.first_modes))

    def test_a_signal_that_the_parent_ignored_stays_ignored(self):
        isopl = self.spawn(["sh", "-c", 'trap "" HUP; exec "$0"', support.ISOPL], "\n?-")
        isopl.process.send_signal(signal.SIGHUP)
        self.assertEqual(isopl.press("X = 1.\r"), "?- X = 1.\n   X = 1.\n?-")

    def test_the_time_limit_restores_the_terminal(self):
        isopl = self.start("--time-limit=999")
        self.assertNotEqual(isopl.modes(), isopl.first_modes)
        support.ring_time_limit(isopl.process, 2)
        self.assertEqual((isopl.status(), isopl.modes()), (2, isopl.first_modes))

    def test_ctrl_z(self):
        shell = self.spawn(["sh", "-i"], "sh$", PS1="sh$ ", ENV=None, ISOPL=support.ISOPL)
        shell.press('"$ISOPL" -q\n')
        shell.press("X = 1", "?- X = 1")
        editing = shell.modes()
        shell.press(CTRL_Z, "\nsh$")
        self.assertEqual(shell.modes(), shell.first_modes)
        shell.press("fg\n", "\n?- X = 1")
        self.assertEqual(shell.modes(), editing)
        self.assertEqual(shell.press("2.\r"), "?- X = 12.\n   X = 12.\n?-")
        shell.press("repeat.\r", MORE)
        shell.press(CTRL_Z, "\nsh$")
        shell.press("fg\n", MORE)
        shell.press("\r")
        shell.press(CTRL_D, "\nsh$")


class Colour(terminal.TestCase):
    def test_only_where_it_is_welcome(self):
        for variables, coloured in (({}, True), ({"NO_COLOR": "1"}, False), ({"TERM": "dumb"}, False)):
            isopl = self.start(**variables)
            isopl.press("foo.\r")
            isopl.press("repeat.\r", MORE)
            self.assertEqual("\x1b[" in isopl.output, coloured)
