"""isopl --test when its processes say too much, or cannot be had."""

import functools
import os
import re
import resource
import signal
import subprocess
import unittest

import support
from support import limit

GOOD = "?- true.\n   true.\n"


class Processes(support.TestCase):
    def check(self, text, *options, prepare=None, **variables):
        self.write("t.quads", text)
        return subprocess.run(
            [support.ISOPL, "--test", "--jobs=1", "--timeout=50", *options, "t.quads"],
            cwd=self.folder, env=support.environment(**variables), preexec_fn=prepare, text=True,
            stdin=subprocess.DEVNULL, capture_output=True, timeout=support.TIMEOUT,
        )

    def assert_passes(self, text, *options, **settings):
        result = self.check(text, *options, **settings)
        self.assertEqual((result.stdout, result.stderr), ("1 passed, 0 failed\n", ""))

    def test_output_may_hold_code_0(self):
        self.assert_passes('?- put_char(a), put_code(0), put_char(b).\n   outputs("a\\0\\b").\n')

    def test_an_answer_is_heard_after_more_output_than_is_kept(self):
        self.assert_passes("?- tab(17000000), tab(user_error, 100000), X = 1.\n   X = 1.\n")

    def test_input_that_no_pipe_holds_costs_one_case_each_time(self):
        case = f'?- get_char(_).\n   inputs("{"a" * 70000}"), waits.\n'
        if resource.getpagesize() > 4096:
            self.skipTest("pipes are larger here")
        result = self.check(case * 8 + GOOD, prepare=limit(resource.RLIMIT_NOFILE, 80))
        self.assertEqual(result.stdout.splitlines()[-1], "1 passed, 8 failed")

    def test_there_is_a_job_for_each_processor_that_may_be_used(self):
        """Each job loads the program text once."""
        self.write("t.quads", f":- open('{self.folder}/loads', append, S), write(S, x), close(S).\n{GOOD}")
        for count in (1, 2):
            allowed = sorted(os.sched_getaffinity(0))[:count]
            loads = self.write("loads", "")
            subprocess.run(
                [support.ISOPL, "--test", "t.quads"], cwd=self.folder, capture_output=True, check=True,
                preexec_fn=functools.partial(os.sched_setaffinity, 0, allowed), timeout=support.TIMEOUT,
            )
            self.assertEqual(loads.read_text(), "x" * len(allowed))

    def test_each_error_in_program_text_is_told_at_its_own_line(self):
        text = "".join(f":- write(noise), missing_{line}.\n" for line in range(1, 201))
        for jobs in (1, 2):
            report = self.check(text, f"--jobs={jobs}").stdout
            self.assertNotIn("noise\n", report)
            *failures, _ = report.split("\n\n")
            named = [set(re.findall(r"missing_(\d+)", failure)) for failure in failures]
            self.assertEqual(named, [{str(line)} for line in range(1, 201)])

    def test_too_few_descriptors(self):
        for most in (30, 66):
            with self.subTest(most):
                result = self.check(GOOD, prepare=limit(resource.RLIMIT_NOFILE, most))
                self.assertEqual(result.returncode, 2)
                self.assertIn("resource_error(open_files)", result.stderr)

    @unittest.skipIf(os.geteuid() == 0, "root may start any number of processes")
    def test_too_few_processes(self):
        result = self.check(GOOD, prepare=limit(resource.RLIMIT_NPROC, 1))
        self.assertEqual(result.returncode, 2)
        self.assertIn("resource_error(processes)", result.stderr)

    def test_a_parent_that_ignores_its_children(self):
        result = self.check("?- halt(3).\n   true.\n",
                            prepare=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
        self.assertIn("halted with status 3", result.stdout)

    def test_a_signal_between_two_waits_removes_the_files_too(self):
        goal = """'$defer_fatal_signals', '$make_temporary_folder'(Folder), shell('kill -TERM $PPID'),
                  '$spawn'(Folder, closed(''), Process),
                  ( Process == child -> repeat, fail ; '$receive'([Process], never, _, _) )"""
        result = self.isopl("-g", goal, "-t", "halt", env={"TMPDIR": str(self.folder)})
        self.assertEqual((result.returncode, list(self.folder.iterdir())), (-signal.SIGTERM, []))

    def test_a_temporary_folder_that_cannot_be_made(self):
        result = self.check(GOOD, TMPDIR="missing")
        self.assertEqual(result.returncode, 2)
        self.assertIn("permission_error(modify,directory,missing)", result.stderr)

    def test_a_system_that_cannot_be_started(self):
        self.write("broken", "This is no program.").chmod(0o700)
        self.write("table.pl", "system(broken, ['./broken', 'DRIVER']).\n")
        result = self.check(GOOD, "--systems=table.pl", "--system=broken")
        self.assertEqual(result.returncode, 1)
        self.assertIn("Exec format error", result.stdout)

    def test_no_more_processes_are_started_than_can_be_heard(self):
        goal = """between(1, 65, N),
                  catch('$spawn'('.', closed(''), Process), error(Formal, _), (write(N-Formal), halt)),
                  Process == child, '$end_process'"""
        self.assertEqual(self.output(goal), "65-resource_error(processes)")

    def test_a_child_whose_folder_is_gone_ends_at_once(self):
        goal = """'$spawn'(missing, closed(''), Process),
                  '$receive'([Process], never, _, message(Event, _, _)), write(Event)"""
        self.assertEqual(self.output(goal), "ended(exit(1))")

    def test_no_path_is_made_up_when_the_working_directory_is_gone(self):
        goal = """make_directory(d), chdir(d), delete_directory('../d'),
                  catch('$absolute_path'(f, _), error(Formal, _), write(Formal))"""
        self.assertEqual(self.output(goal), "system_error")
