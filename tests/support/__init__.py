"""What the Python tests share: where things are, and how to run isopl.

tests/run names the binary in the variable ISOPL. Without it, the tests use build/isopl.
"""

import contextlib
import os
import resource
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ISOPL = os.path.abspath(os.environ.get("ISOPL") or ROOT / "build" / "isopl")

# The options that select each mode of the engine.
MODES = ((), ("--literal",))

# A build under sanitizers is slower and takes more memory, so tests of memory use skip it.
SANITIZED = bool(os.environ.get("ISOPL_SANITIZED"))

# Seconds after which a run counts as hung.
TIMEOUT = 300 if SANITIZED else 60

# The home folder of every run, so that no test reads or changes the user's own files.
HOME = tempfile.TemporaryDirectory(prefix="isopl-home-")


def environment(**variables):
    """The environment of a run, with VARIABLES added."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")}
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


def with_enough_time(attempt):
    """For a test whose endless goals must use up a limit that its other goals must keep to.

    ATTEMPT gets that limit in seconds. A busy machine may need a longer one, so only the last failure counts.
    """
    for seconds in (1, 4):
        with contextlib.suppress(AssertionError):
            return attempt(seconds)
    return attempt(TIMEOUT // 5)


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
