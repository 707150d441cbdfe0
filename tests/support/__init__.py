"""What the Python tests share: where things are, and how to run isopl.

tests/run names the binary in the variable ISOPL. Without it, the tests use build/isopl.
"""

import os
import resource
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from typing import Callable

ROOT = Path(__file__).resolve().parents[2]
ISOPL = os.path.abspath(os.environ.get("ISOPL") or ROOT / "build" / "isopl")

# The options for each way to run a clause: the default, literal, direct, and planned from the first call.
MODES = ((), ("--literal",), ("--direct",), ("--plan-at=1",))

# A build under sanitizers is slower and takes more memory, so tests of memory use skip it.
SANITIZED = bool(os.environ.get("ISOPL_SANITIZED"))

# Seconds after which a run counts as hung.
TIMEOUT = 300 if SANITIZED else 60

# The home folder of every run, so that no test reads or changes the user's own files.
HOME = tempfile.TemporaryDirectory(prefix="isopl-home-")


def environment(**variables):
    """The environment of a run, with VARIABLES added."""
    personal = ("XDG_", "INSIDE_EMACS")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(personal)}
    return {**inherited, "HOME": HOME.name, **variables}


def run(*arguments, input="", cwd=None, env=None, timeout=TIMEOUT):
    """Run isopl to its end. The result has returncode, stdout and stderr: bytes if INPUT is, else text."""
    return subprocess.run(
        [ISOPL, *map(str, arguments)],
        input=input,
        cwd=cwd,
        env=environment(**(env or {})),
        timeout=timeout,
        capture_output=True,
        encoding=None if isinstance(input, bytes) else "utf-8",
    )


def limit(kind, amount):
    """A preexec_fn that sets a limit of setrlimit(2)."""
    return lambda: resource.setrlimit(kind, (amount, amount))


def statistics(process):
    """The fields of proc_pid_stat(5) that follow the name. The first is the state."""
    return Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()


def ticks(process):
    return sum(map(int, statistics(process)[11:13]))


def wait_until(process, condition):
    deadline = time.monotonic() + TIMEOUT
    while not condition():
        if process.poll() is not None or time.monotonic() > deadline:
            raise AssertionError(f"the awaited state did not come, and the status is {process.returncode}")
        time.sleep(0.01)


def ring_time_limit(process, times):
    """Do as the timer of --time-limit does: once at the limit, and again at the end of its grace."""
    for _ in range(times):
        process.send_signal(signal.SIGRTMIN)


def with_enough_time(
    attempt: Callable[[int], subprocess.CompletedProcess], running: int = 0, loading: int = 0
) -> subprocess.CompletedProcess:
    """Run isopl --test or --compare under a --timeout that only the endless goals reach, and give the result.

    A test of time-outs wants a short limit, but on a busy machine even `true` may miss one. ATTEMPT runs
    isopl with the limit that it is given, in seconds. The report is meant to tell of RUNNING time-outs in
    queries, and LOADING in program text. If it tells of more, some other goal ran out of time, and only then
    is a longer limit tried. The test makes its assertions afterwards, once.
    """
    for seconds in (1, 4, TIMEOUT // 5):
        result = attempt(seconds)
        in_text = result.stdout.count("while the program was loading, no answer within the time limit")
        in_queries = result.stdout.count("no answer within the time limit") - in_text
        if in_queries <= running and in_text <= loading:
            return result
    raise AssertionError(f"a goal that should end took more than {seconds} seconds:\n{result.stdout}")


def needs(program):
    """A decorator that skips a test when PROGRAM is not installed."""
    return unittest.skipUnless(shutil.which(program), f"{program} is not installed")


class TestCase(unittest.TestCase):
    """A test with a temporary folder of its own, self.folder, in which isopl runs."""

    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="isopl-test-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name).resolve()

    def write(self, name, content):
        """Put a file of text or bytes in the folder, and give its path."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def isopl(self, *arguments, **options):
        """Run isopl in the folder."""
        return run(*arguments, **{"cwd": self.folder, **options})

    def output(self, goal, *arguments, **options):
        """What GOAL writes. It must succeed with no message."""
        result = self.isopl("-q", "-g", goal, "-t", "halt", *arguments, **options)
        self.assertEqual((result.returncode, result.stderr), (0, ""), result.stdout)
        return result.stdout
