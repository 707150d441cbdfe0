"""What the Python tests share: where things are, and how to run isopl.

tests/run names the binary in the variable ISOPL. Without it, the tests use build/isopl.
"""

import os
import resource
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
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
