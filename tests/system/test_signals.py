"""Runs that are ended or shielded from outside, and what becomes of the commands that they have started.

A command that went on would hold the pipe of the output open, and the wait for its end would time out.
"""

import os
import resource
import signal
import subprocess
import types

import support
from support import terminal
from support.terminal import CTRL_C, CTRL_Z

SLEEP = f"sleep {2 * support.TIMEOUT}"
READY = "write(user_error, 'ready\\n')"

# Each says `ready` when the process that is hardest to find has started.
LAST = f'sh -c "echo ready >&2; {SLEEP}"'
COMMANDS = {
    "plain": f"{LAST}; true",
    "pipeline": f"{SLEEP} | {LAST} | cat",
    "background": f"{LAST} & wait",
    "orphan": f"({SLEEP} &); {LAST}",
    "own group": f"timeout 999 {LAST}",
    "own session": f"setsid {LAST} & {SLEEP}",
    "still forking": f"for n in $(seq 200); do {SLEEP} & test $n != 5 || echo ready >&2; done; wait",
}


def set_actions(action, *numbers):
    def prepare():
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        for number in numbers:
            signal.signal(number, action)

    return prepare


FATAL = (signal.SIGTERM, signal.SIGHUP, signal.SIGINT, signal.SIGXCPU)


class TestCase(support.TestCase):
    def launch(self, *arguments, prepare=set_actions(signal.SIG_DFL, *FATAL), **variables):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = subprocess.Popen([support.ISOPL, "-q", *arguments], cwd=self.folder, text=True,
                                   env=support.environment(**variables), preexec_fn=prepare, **pipes)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def start(self, goal, *options, **settings):
        """A process whose goal has said `ready` on standard error."""
        process = self.launch(*options, "-g", goal, "-t", "halt", **settings)
        self.assertEqual(process.stderr.readline(), "ready\n")
        return process

    def ending(self, process):
        output, _ = process.communicate(timeout=support.TIMEOUT)
        return process.returncode, output


class Ended(TestCase):
    def test_the_limit_on_cpu_time_ends_a_loop(self):
        def prepare():
            set_actions(signal.SIG_DFL, signal.SIGXCPU)()
            resource.setrlimit(resource.RLIMIT_CPU, (1, resource.getrlimit(resource.RLIMIT_CPU)[1]))

        process = self.launch("-g", "repeat, length(_, 1000), fail", prepare=prepare)
        self.assertEqual(self.ending(process), (-signal.SIGXCPU, ""))

    def test_the_collector_keeps_no_signal(self):
        process = self.start(f"{READY}, repeat, fail")
        process.send_signal(signal.SIGPWR)
        self.assertEqual(self.ending(process), (-signal.SIGPWR, ""))

    def test_what_was_written_is_delivered(self):
        for number in FATAL:
            with self.subTest(number):
                process = self.start(f"write(shown), tell(f), write(kept), {READY}, repeat, fail")
                process.send_signal(number)
                process.send_signal(number)  # as timeout(1) does
                self.assertEqual(self.ending(process), (-number, "shown"))
                self.assertEqual((self.folder / "f").read_text(), "kept")

    def test_a_full_pipe_does_not_keep_the_run_alive(self):
        os.mkfifo(self.folder / "fifo")
        pipe = os.open(self.folder / "fifo", os.O_RDWR | os.O_NONBLOCK)
        self.addCleanup(os.close, pipe)
        os.write(pipe, bytes(1 << 24))
        process = self.start(f"open(fifo, write, S), write(S, more), {READY}, repeat, fail")
        process.terminate()
        self.assertEqual(process.wait(support.TIMEOUT), -signal.SIGTERM)


class Commands(TestCase):
    def test_the_time_limit_of_a_goal_ends_all_that_a_command_started(self):
        for name, command in COMMANDS.items():
            with self.subTest(name):
                process = self.start(f"catch(call_with_time_limit(999, shell('{command}')), B, write(B))")
                process.send_signal(signal.SIGALRM)
                self.assertEqual(self.ending(process), (0, "time_limit_exceeded"))

    def test_so_does_the_time_limit_of_the_run(self):
        for name, command in COMMANDS.items():
            with self.subTest(name):
                process = self.start(f"shell('{command}')", "--time-limit=999")
                support.ring_time_limit(process, 2)
                self.assertEqual(self.ending(process), (2, ""))

    def test_a_signal_that_ends_the_run_is_passed_on(self):
        for number in (signal.SIGTERM, signal.SIGHUP):
            with self.subTest(number):
                process = self.start(f"""shell('trap "echo told; exit" TERM HUP; {LAST} & wait')""")
                process.send_signal(number)
                self.assertEqual(self.ending(process), (-number, "told\n"))

    def test_what_an_earlier_command_left_running_is_spared(self):
        os.mkfifo(self.folder / "fifo")
        process = self.start(f"""shell('cat fifo &'),
                                 catch(call_with_time_limit(999, shell('{LAST}')), _, true),
                                 open(fifo, write, S), write(S, spared), close(S)""")
        process.send_signal(signal.SIGALRM)
        self.assertEqual(self.ending(process), (0, "spared"))


class InTests(TestCase):
    """The commands of a case have pipes of the tester's, so these hold a FIFO open instead."""

    def hold(self, *options):
        os.mkfifo(self.folder / "fifo")
        self.fifo = open(os.open(self.folder / "fifo", os.O_RDONLY | os.O_NONBLOCK))
        self.addCleanup(self.fifo.close)
        self.write("t.quads", f"?- shell('timeout 999 {LAST} 2>{self.folder}/fifo').\n   true.\n")
        (self.folder / "tmp").mkdir()
        return self.launch("--test", *options, "t.quads", TMPDIR="tmp")

    def assert_released(self):
        os.set_blocking(self.fifo.fileno(), True)
        subprocess.run(["cat"], stdin=self.fifo, capture_output=True, timeout=support.TIMEOUT, check=True)

    def test_a_case_that_runs_out_of_time_leaves_no_command(self):
        self.assertEqual(self.ending(self.hold("--timeout=1"))[0], 1)
        self.assert_released()

    def test_a_run_that_is_ended_leaves_no_command_and_no_file(self):
        process = self.hold("--timeout=999")
        support.wait_until(process, self.fifo.readline)
        for _ in range(1000):
            process.terminate()
        self.assertEqual(self.ending(process)[0], -signal.SIGTERM)
        self.assert_released()
        self.assertEqual(os.listdir(self.folder / "tmp"), [])


class Ignored(TestCase):
    NUMBERS = (*FATAL, signal.SIGQUIT, signal.SIGPIPE, signal.SIGXFSZ, signal.SIGPWR, signal.SIGUSR2,
               signal.SIGTSTP, signal.SIGALRM, signal.SIGPROF)
    REPORT = "grep SigIgn /proc/self/status"

    def assert_inherited(self, *arguments, **variables):
        for action, expected in ((signal.SIG_IGN, self.NUMBERS), (signal.SIG_DFL, ())):
            self.ending(self.launch(*arguments, prepare=set_actions(action, *self.NUMBERS), **variables))
            mask = int((self.folder / "report").read_text().split()[1], 16)
            self.assertEqual(tuple(number for number in self.NUMBERS if mask >> (number - 1) & 1), expected)

    def script(self):
        path = self.write("script", f"#!/bin/sh\n{self.REPORT} > '{self.folder}/report'\n")
        path.chmod(0o700)
        return path

    def test_in_a_command(self):
        self.assert_inherited("-g", f"call_with_time_limit(999, shell('{self.REPORT} > report'))")

    def test_in_the_interactive_shell(self):
        self.assert_inherited("-g", "shell", SHELL=str(self.script()))

    def test_in_the_command_of_a_case(self):
        self.write("t.quads", f"?- shell('{self.script()}').\n   true.\n")
        self.assert_inherited("--test", "--timeout=50", "t.quads")

    def test_in_another_system(self):
        self.write("table.pl", f"system(other, ['{self.script()}', 'DRIVER']).\n")
        self.assert_inherited("--systems=table.pl", "--compare=other", "--timeout=50", "-g", "true")

    def test_in_isopl_itself(self):
        goal = f"shell(true), garbage_collect, {READY}, get_char(_), write(alive)"
        process = self.start(goal, prepare=set_actions(signal.SIG_IGN, *self.NUMBERS))
        for number in self.NUMBERS:
            process.send_signal(number)
        self.assertEqual(self.ending(process), (0, "alive"))


class AtATerminal(terminal.TestCase):
    def test_a_command_reads_the_terminal(self):
        isopl = self.start()
        isopl.press("shell('echo name:; read name; echo hello $name').\r", "\nname:\n")
        self.assertEqual(isopl.press("ann\r"), "ann\nhello ann\n   true.\n?-")

    def test_ctrl_c_reaches_a_command(self):
        isopl = self.start()
        isopl.press("shell('echo go; read line', Status).\r", "\ngo\n")
        isopl.press(CTRL_C, "(h)elp?")
        self.assertTrue(isopl.press("c").endswith("   Status = 130.\n?-"))

    def test_ctrl_z_stops_a_command_together_with_isopl(self):
        shell = self.spawn(["sh", "-i"], "sh$", PS1="sh$ ", ENV=None, ISOPL=support.ISOPL)
        shell.press('"$ISOPL" -q\n')
        shell.press("shell('echo $$ >pid; echo go; read name; echo hello $name').\r", "\ngo\n")
        command = types.SimpleNamespace(pid=int((self.folder / "pid").read_text()))
        shell.press(CTRL_Z, "\nsh$")
        # Until the command has stopped too, its read would take the first key.
        shell.wait_until(lambda: support.statistics(command)[0] == "T", "the command's stop")
        shell.press("fg\n", '-q\n')
        self.assertTrue(shell.press("ann\r").endswith("hello ann\n   true.\n?-"))
        shell.press("halt.\r", "\nsh$")

    def test_the_terminal_comes_back_from_a_command_that_is_killed(self):
        isopl = self.start("--plain", SHELL="/bin/sh", PS1="sh$ ", ENV=None)
        isopl.press("catch(call_with_time_limit(999, shell), _, true).\r", "sh$")
        isopl.press('stty -echo; sh -c "echo go; read line"\r', "\ngo\n")
        isopl.process.send_signal(signal.SIGALRM)
        isopl.wait_until(lambda: isopl.screen.endswith("true.\n?-"), "the prompt")
        self.assertEqual(isopl.press("X = 1.\r"), "?- X = 1.\n   X = 1.\n?-")
