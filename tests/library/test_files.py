"""The libraries that read files or write messages."""

import support


class Reading(support.TestCase):
    def lines(self, content, reader):
        self.write("text", content)
        loop = f"repeat, {reader}(S, L), writeq(L), nl, L == end_of_file, !"
        return self.output(f"open(text, read, S), {loop}").splitlines()

    def test_lines_lose_their_ends(self):
        self.assertEqual(
            self.lines("a\r\n\nb\rc\né", "read_line_to_codes"),
            ["[97]", "[]", "[98,13,99]", "[233]", "end_of_file"],
        )

    def test_lines_as_atoms(self):
        lines = self.lines("one two\n12\n", "read_line_to_string")
        self.assertEqual(lines, ["'one two'", "'12'", "end_of_file"])

    def test_lines_as_a_difference_list(self):
        self.write("text", "a\nb")
        goal = "read_line_to_codes(S, L, T), var(T), read_line_to_codes(S, T, E), write(L-E)"
        self.assertEqual(self.output(f"open(text, read, S), {goal}"), "[97,10,98]-[]")

    def test_rest_of_a_stream(self):
        goal = "get_char(_), read_stream_to_codes(user_input, L), write(L)"
        self.assertEqual(self.output(goal, input="abc"), "[98,99]")
        goal = "read_stream_to_codes(user_input, L, [x]), write(L)"
        self.assertEqual(self.output(goal, input="a"), "[97,x]")

    def test_whole_files(self):
        self.write("data.pl", 'p("é").\n')
        for goal, expected in [
            ("read_file_to_codes('data.pl', [_,_,_,X|_], [])", "233"),
            ("read_file_to_codes('data.pl', [_,_,_,X|_], [type(binary)])", "195"),
            ("read_file_to_string('data.pl', X, [])", 'p("é").\n'),
            ("read_file_to_terms('data.pl', X, [tail([end])])", "[p([233]),end]"),
            ("read_file_to_terms(data, X, [extensions([pl]), double_quotes(atom)])", "[p(é)]"),
            ("catch(read_file_to_codes(no, _, []), error(X, _), true)", "existence_error(source_sink,no)"),
        ]:
            with self.subTest(goal):
                self.assertEqual(self.output(f"{goal}, write(X)"), expected)


class Messages(support.TestCase):
    def load(self, text, goal="true"):
        return self.isopl("-q", "-g", goal, "-t", "halt", self.write("program.pl", text))

    def test_debug_writes_only_its_topics(self):
        result = self.load("", "debug(a), debug(a, 'n = ~d', [1]), debug(b, no, [])")
        self.assertEqual(result.stderr, "% n = 1\n")

    def test_a_loop_variable_is_local_and_draws_a_warning(self):
        result = self.load("p(X, L) :- (foreach(Y, L) do Y = X).\n", "p(a, [b,c]), write(local)")
        self.assertEqual(result.stdout, "local")
        self.assertRegex(result.stderr, r"\bX\b.*local")

    def test_two_loops_may_use_the_same_names(self):
        text = "p :- (for(I, 1, 2) do write(I)), (for(I, 3, 4) do write(I)).\n"
        result = self.load(text, "p")
        self.assertEqual((result.stdout, result.stderr), ("1234", ""))

    def test_a_block_spec_needs_a_minus(self):
        result = self.load(":- block p(?).\np(a).\n", "p(X), write(X)")
        self.assertEqual(result.stdout, "a")
        self.assertIn("block_spec", result.stderr)

    def test_strict_mode_has_no_library(self):
        goal = "catch(append([], [], _), error(E, _), write(E))"
        self.assertEqual(self.output(goal, "--iso"), "existence_error(procedure,append/3)")
