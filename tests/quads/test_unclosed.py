"""A comment that is never closed, where a loader looks ahead for the next term."""

import support


class Unclosed(support.TestCase):
    def test_the_comment_is_reported_where_it_opens(self):
        self.write("t.quads", "?- X = 1.\n   X = 1.\n\n  /* é\nnever closed\n")
        result = self.isopl("--test", "t.quads")
        self.assertEqual(result.returncode, 1)
        self.assertIn("t.quads:4:3", result.stdout + result.stderr)
