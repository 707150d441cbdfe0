"""src/platform/ builds by itself and does what its headers say, with and without its fallbacks."""

import os
import subprocess

import support

SRC = support.ROOT / "src"


class Contracts(support.TestCase):
    def call(self, *command):
        environment = support.environment(STATUS="7")
        result = subprocess.run(
            command, env=environment, capture_output=True, text=True, timeout=support.TIMEOUT
        )
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def check(self, *options):
        program = self.folder / "platform"
        compiler = [*os.environ.get("CC", "cc").split(), "-std=gnu11", "-O2", "-pthread", f"-I{SRC}"]
        warnings = ["-Wall", "-Werror", "-Wno-unused-parameter"]
        sources = [support.ROOT / "tests/packaging/platform.c", *(SRC / "platform").glob("*.c")]
        self.call(*compiler, *warnings, *options, *sources, "-o", program)
        names = self.call(program).splitlines()
        self.assertIn("address space", names)
        for name in names:
            with self.subTest(name):
                self.assertEqual(self.call(program, name), "passed\n")

    def test_as_isopl_is_built(self):
        self.check()

    def test_with_the_fallbacks(self):
        self.check("-DISOPL_FALLBACKS")
