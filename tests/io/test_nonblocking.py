"""Standard streams that another program has left non-blocking."""

import os
import subprocess

import support


class NonBlocking(support.TestCase):
    def start(self, goal, descriptor):
        return subprocess.Popen(
            [support.ISOPL, "-q", "-g", goal, "-t", "halt"], env=support.environment(), text=True,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            preexec_fn=lambda: os.set_blocking(descriptor, False),
        )

    def test_input_is_waited_for(self):
        with self.start("repeat, read(X), writeq(X), nl, flush_output, X == end_of_file", 0) as process:
            for number in range(20):
                print(f"{number}.", file=process.stdin, flush=True)
                self.assertEqual(process.stdout.readline(), f"{number}\n")
            self.assertEqual(process.communicate(timeout=support.TIMEOUT)[0], "end_of_file\n")

    def test_no_output_is_lost(self):
        with self.start("format('~`at~1000000|')", 1) as process:
            output = process.communicate(timeout=support.TIMEOUT)[0]
        self.assertEqual((process.returncode, len(output), set(output)), (0, 1000000, {"a"}))
