"""What the tests of loading share."""

import os

import support


class TestCase(support.TestCase):
    def load(self, text, goal="true", *options, **settings):
        """Load TEXT as a.pl from the command line, and then call GOAL."""
        self.write("a.pl", text)
        return self.isopl("-q", *options, "a.pl", "-g", goal, "-t", "halt", **settings)

    def check(self, result, status, output, *messages):
        """There is one message with a place for each of MESSAGES, which is a pattern."""
        self.assertEqual((result.returncode, result.stdout), (status, output), result.stderr)
        placed = [line for line in result.stderr.splitlines() if line[2:].split(":")[0].endswith(".pl")]
        self.assertEqual(len(placed), len(messages), result.stderr)
        self.assertRegex(result.stderr, "(?s)" + ".*".join(messages) if messages else r"\A\Z")

    def age(self, name):
        """Make a file older than any that is written now."""
        os.utime(self.folder / name, (1e9, 1e9))


def rewrite(name, text):
    """A goal that puts TEXT in a file."""
    return f"open('{name}', write, S_{len(text)}), write(S_{len(text)}, '{text}'), close(S_{len(text)})"
