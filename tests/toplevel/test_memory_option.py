"""--memory-limit, which acts before Prolog starts."""

import support


class MemoryOption(support.TestCase):
    def test_the_size_may_be_the_next_argument(self):
        goal = "catch((length(L, 5000000), L = [_|_]), error(resource_error(R), _), write(R))"
        self.assertEqual(self.output(goal, "--memory-limit", "16m"), "memory")

    def test_bad_sizes_are_refused(self):
        for size in ("", "much", "-1g", "1m", "2000g", "512x", "16mbb"):
            with self.subTest(size=size):
                result = self.isopl(f"--memory-limit={size}", "-g", "write(ran)")
                self.assertEqual((result.returncode, result.stdout), (2, ""))
                self.assertIn(f'from 8m to 1024g, such as 512m or 2g, not "{size}"', result.stderr)

    def test_a_query_too_large_to_read_is_dropped_whole(self):
        queries = f"{'f(1), ' * 500000}write(tail).\nX = next.\n"
        result = self.isopl("-q", "--memory-limit=16m", input=queries)
        self.assertEqual(result.stdout, "   X = next.\n")
        self.assertEqual(result.stderr.count("error: "), 1)
        self.assertIn("resource_error(memory)", result.stderr)
