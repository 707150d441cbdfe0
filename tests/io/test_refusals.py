"""What the system refuses to files, protocols, commands and time limits, and what a parent may pass on."""

import contextlib
import os
import resource
import signal
import subprocess
import unittest
from pathlib import Path

import support
from support import limit

FILL_TABLE = "catch((repeat, open(f, write, _), fail), error(resource_error(open_files), _), true)"


class TestCase(support.TestCase):
    def finish(self, goal, *options, prepare=None, **variables):
        result = subprocess.run(
            [support.ISOPL, "-q", *options, "-g", goal, "-t", "halt"],
            cwd=self.folder, env=support.environment(**variables), preexec_fn=prepare, text=True,
            stdin=subprocess.DEVNULL, capture_output=True, timeout=support.TIMEOUT,
        )
        return result.returncode, result.stdout, result.stderr

    def start(self, goal, *options):
        """A process whose goal has written the line `ready`."""
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = subprocess.Popen(
            [support.ISOPL, "-q", *options, "-g", goal, "-t", "halt"],
            cwd=self.folder, env=support.environment(), text=True, **pipes,
        )
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        self.assertEqual(process.stdout.readline(), "ready\n")
        return process

    def assert_raises(self, goal, formal, *options, **settings):
        caught = f"catch(({goal}), error(Formal, _), writeq(Formal))"
        self.assertEqual(self.finish(caught, *options, **settings), (0, formal, ""))


class Files(TestCase):
    def test_no_descriptor_is_left(self):
        for goal in ("directory_files('.', _)", "protocol(log)", "'$spawn'('.', open(''), _)"):
            with self.subTest(goal):
                few = limit(resource.RLIMIT_NOFILE, 32)
                self.assert_raises(f"{FILL_TABLE}, {goal}", "resource_error(open_files)", prepare=few)

    def test_the_working_directory_is_gone(self):
        goal = "make_directory(d), chdir(d), delete_directory('../d'), working_directory(Old, Old)"
        self.assert_raises(goal, "existence_error(directory,'.')")

    def test_a_missing_name_outside_latin_1(self):
        self.assert_raises("open('Ω', read, _)", "existence_error(source_sink,'Ω')")

    def test_a_seek_beyond_the_largest_file_leaves_the_stream_where_it_was(self):
        with open(self.folder / "f", "w") as file, contextlib.suppress(OSError):
            os.lseek(file.fileno(), 1 << 60, os.SEEK_SET)
            self.skipTest("this file system allows any offset")
        goal = """open(f, write, S), write(S, a), catch(seek(S, 1 << 60, bof, _), error(E, _), write(E)),
                  write(S, b), close(S)"""
        self.assertEqual(self.output(goal), "system_error")
        self.assertEqual((self.folder / "f").read_text(), "ab")

    def test_appending_to_a_file_whose_end_cannot_be_sought(self):
        goal = """open('/proc/self/comm', append, S), write(S, renamed), close(S),
                  read_file_to_string('/proc/self/comm', Name, []), write(Name)"""
        self.assertEqual(self.output(goal), "renamed\n")

    def test_no_descriptor_is_lost_when_memory_runs_out(self):
        for name in range(20):
            self.write(f"d/{name}", "")
        program = self.write("sweep.pl", """
            descriptors(Count) :- directory_files('/proc/self/fd', Names), length(Names, Count).
            sweep(Goal) :-
                descriptors(Before),
                between(1, inf, N),
                catch(( '$fail_allocation'(N), Goal, '$fail_allocation'(0) ),
                      error(resource_error(memory), _),
                      fail),
                !,
                N > 3,
                forall(stream_property(S, file_name(_)), close(S)),
                descriptors(Before).
        """)
        for goal in ("directory_files(d, _)", "open('d/1', read, _, [alias(a)])"):
            with self.subTest(goal):
                unnamed = "(stream_property(Open, alias(a)) -> close(Open) ; true)"
                self.assertEqual(self.output(f"sweep(({unnamed}, {goal})), write(ok)", program), "ok")

    def test_more_bytes_than_a_buffer_holds(self):
        self.output("""open(f, write, S, [type(binary)]),
                       forall(between(0, 39999, N), (B is N mod 251, put_byte(S, B))), close(S)""")
        self.assertEqual((self.folder / "f").read_bytes(), bytes(n % 251 for n in range(40000)))


class Protocols(TestCase):
    def test_a_full_disk_is_an_error_when_the_protocol_ends(self):
        goal = "protocol('/dev/full'), write(a), noprotocol"
        self.assert_raises(goal, "aresource_error(disk_space)")

    def test_a_full_disk_is_reported_at_halt(self):
        message = "isopl: output to /dev/full was lost: No space left on device\n"
        self.assertEqual(self.finish("protocol('/dev/full'), write(a)"), (2, "a", message))

    def test_a_name_is_not_cut_short_at_code_0(self):
        kept = self.write("a", "kept")
        self.assert_raises(r"protocol('a\0\b')", r"domain_error(source_sink,'a\0\b')")
        self.assertEqual(kept.read_text(), "kept")

    def test_steps_and_the_protocol_both_see_the_output(self):
        for goal in ("protocol(log), steps(put_code(0x3a9))", "steps((protocol(log), put_code(0x3a9)))"):
            with self.subTest(goal):
                status, output, errors = self.finish(goal)
                self.assertEqual(status, 0)
                self.assertRegex(output + errors, "Output: .?Ω")
                self.assertEqual((self.folder / "log").read_text().count("Ω"), 2)


class LastResort(TestCase):
    def test_a_message_that_cannot_be_written(self):
        goal = "open('/dev/full', write, S), set_prolog_flag(user_error, S), throw(a)"
        status, _, errors = self.finish(goal)
        self.assertEqual(status, 2)
        self.assertRegex(errors, r"\Aisopl: cannot go on: error\(resource_error\(disk_space.*\n.* was lost")

    def test_a_hook_that_throws_loses_no_output(self):
        goal = "write(kept), assertz((portray_message(_, _) :- throw(time_limit_exceeded))), throw(a)"
        self.assertEqual(self.finish(goal), (2, "kept", "isopl: cannot go on: time_limit_exceeded\n"))


class Commands(TestCase):
    def test_a_shell_that_cannot_be_started(self):
        self.assert_raises("shell", "system_error", SHELL=str(self.folder / "missing"))

    def test_a_parent_that_ignores_its_children(self):
        result = self.finish("shell('exit 3', Status), write(Status)",
                             prepare=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
        self.assertEqual(result, (0, "3", ""))

    @unittest.skipIf(support.SANITIZED, "sanitizers need all the address space")
    def test_the_environment_outgrows_the_memory(self):
        """The first values may still fit where the collector has freed the buffers of format/3."""
        goal = """format(atom(Large), '~*c', [16000000, 0'a]), write(ready), nl, get_char(_),
                  member(Name, [large1, large2, large3, large4, large5, large6]),
                  catch((setenv(Name, Large), fail), error(Formal, _), write(Formal)), !,
                  \\+ getenv(Name, _)"""
        process = self.start(goal)
        size = int(Path(f"/proc/{process.pid}/statm").read_text().split()[0]) * resource.getpagesize()
        resource.prlimit(process.pid, resource.RLIMIT_AS, (size + (8 << 20),) * 2)
        self.assertEqual(process.communicate("\n", support.TIMEOUT), ("resource_error(memory)", ""))


class TimeLimits(TestCase):
    def test_a_parent_that_blocks_signals(self):
        def block():
            signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGALRM, signal.SIGRTMIN])

        goal = "catch(call_with_time_limit(0.01, (repeat, fail)), Ball, write(Ball))"
        self.assertEqual(self.finish(goal, prepare=block), (0, "time_limit_exceeded", ""))
        status, _, errors = self.finish("repeat, fail", "--time-limit=0.01", prepare=block)
        self.assertEqual(status, 2)
        self.assertIn("time limit", errors)

    def test_a_run_does_not_start_without_its_timer(self):
        no_timers = limit(resource.RLIMIT_SIGPENDING, 0)
        status, output, errors = self.finish("write(ran)", "--time-limit=50", prepare=no_timers)
        self.assertEqual((status, output), (2, ""))
        self.assertIn("system_error", errors)

    def test_a_write_that_nobody_reads(self):
        os.mkfifo(self.folder / "fifo")
        reader = os.open(self.folder / "fifo", os.O_RDONLY | os.O_NONBLOCK)
        process = self.start("""open(fifo, write, S),
                                catch(call_with_time_limit(0.2, tab(S, 1 << 40)), time_limit_exceeded, true),
                                write(ready), nl, flush_output, close(S, [force(true)])""")
        os.close(reader)
        self.assertEqual(process.wait(support.TIMEOUT), 0)

    def test_large_terms_that_are_compared_many_times(self):
        lists = """numlist(1, 50000, Ns), append(Ns, [a], A), append(Ns, [a], Twin), append(Ns, [b], B),
                   length(Half, 50000), foldl(both(A, Twin), Half, Many, [])"""
        program = self.write("both.pl", "both(A, B, _, [A, B|Rest], Rest).")
        for goal in ("memberchk(B, Many)", "sort(Many, _)"):
            with self.subTest(goal):
                timed = f"catch(call_with_time_limit(0.05, {goal}), Ball, write(Ball))"
                self.assertEqual(self.output(f"{lists}, {timed}", program), "time_limit_exceeded")

    def test_a_cyclic_operand_under_a_huge_max_depth(self):
        goal = """X = X + 1, open_null_stream(S), Options = [max_depth(1000000000000)],
                  catch(write_term(S, dynamic(X), Options), error(Formal, _), write(Formal))"""
        self.assertEqual(self.output(goal, "--memory-limit=16m"), "resource_error(memory)")

    def test_output_is_delivered_when_the_run_ends_within_a_built_in(self):
        os.mkfifo(self.folder / "fifo")
        goal = """write(ready), nl, protocol(log), write(shown), open(f, write, S), write(S, kept),
                  open(fifo, read, _)"""
        process = self.start(goal, "--time-limit=999")
        support.wait_until(process, (self.folder / "f").exists)
        support.wait_until(process, lambda: support.statistics(process)[0] == "S")
        support.ring_time_limit(process, 2)
        self.assertEqual(process.wait(support.TIMEOUT), 2)
        self.assertIn("time limit", process.stderr.read())
        written = [process.stdout.read(), *((self.folder / name).read_text() for name in ("log", "f"))]
        self.assertEqual(written, ["shown", "shown", "kept"])

    def test_the_run_ends_though_nobody_reads_its_messages(self):
        goal = "write(ready), nl, flush_output, tab(user_error, 1 << 40)"
        process = self.start(goal, "--time-limit=999")
        for _ in range(20 * support.TIMEOUT):
            support.ring_time_limit(process, 1)
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(0.05)
        self.assertEqual(process.returncode, 2)

    def test_a_command_ends_with_the_run(self):
        """If it went on, it would hold the pipe of the output open."""
        process = self.start(f"shell('echo ready; sleep {2 * support.TIMEOUT}')", "--time-limit=999")
        support.ring_time_limit(process, 2)
        process.communicate(timeout=support.TIMEOUT)
        self.assertEqual(process.returncode, 2)
