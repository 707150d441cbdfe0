"""Grammars on files and streams. The places and the closing of files are as in SWI-Prolog 9."""

import subprocess

import support

GRAMMAR = """
count(N0, N) --> [_], !, { N1 is N0 + 1 }, count(N1, N).
count(N, N) --> [].

total(Sum, Sum) --> eos, !.
total(Sum0, Sum) --> integer(N), eol, { Sum1 is Sum0 + N }, total(Sum1, Sum).

here(Rest, Rest, Rest).

is_open(File) :- absolute_file_name(File, Path), stream_property(_, file_name(Path)).
"""


class PureInput(support.TestCase):
    def says(self, goal, *arguments, **options):
        self.write("grammar.pl", GRAMMAR)
        return self.output(goal, *arguments, "grammar.pl", **options)

    def test_a_file_is_its_codes(self):
        for content, options, codes in [
            (b"", "[]", "[]"),
            (b"a\r\nb", "[]", "[97,13,10,98]"),
            (b"\xef\xbb\xbfh\xc3\xa9", "[buffer_size(2)]", "[104,233]"),
            (b"\xc3\xa9", "[type(binary)]", "[195,169]"),
            (b"\xc3\xa9", "[encoding(iso_latin_1)]", "[195,169]"),
        ]:
            with self.subTest(content=content, options=options):
                self.write("in", content)
                self.assertEqual(self.says(f"phrase_from_file(string(Cs), in, {options}), write(Cs)"), codes)

    def test_a_list_many_times_larger_than_the_memory(self):
        text = "1234567\n" * 150_000
        self.write("in", text)
        for mode, goal in [
            ("--plan-at=32", "phrase_from_file((count(0, N), eos), in)"),
            ("--plan-at=32", "phrase_from_stream(count(0, N), user_input)"),
            ("--direct", "phrase_from_file(count(0, N), in)"),
        ]:
            with self.subTest(mode=mode, goal=goal):
                count = self.says(goal + ", write(N)", mode, "--memory-limit=8m", input=text)
                self.assertEqual(count, "1200000")

    def test_numbers_across_the_ends_of_blocks(self):
        self.write("in", "".join(f"{n}\r\n" for n in range(20_000)))
        for mode in "--plan-at=1", "--direct", "--dialect=swi":
            with self.subTest(mode):
                goal = "phrase_from_file(total(0, Sum), in), write(Sum)"
                self.assertEqual(self.says(goal, mode), str(sum(range(20_000))))

    def test_backtracking_on_a_pipe(self):
        text = "".join(f"{n}\xe9" for n in range(5000))
        grammar = '(string(_), "!" ; count(0, _), { fail } ; string(Cs))'
        goal = f"phrase_from_stream({grammar}, user_input), format('~s', [Cs])"
        self.assertEqual(self.says(goal, input=text), text)

    def test_a_copy_of_the_list_loses_nothing(self):
        self.write("in", "x" * 10_000)
        goal = """open(in, read, S), stream_to_lazy_list(S, L), copy_term(L, Copy),
                  phrase(count(0, A), Copy), phrase(count(0, B), L),
                  write(A-B)"""
        self.assertEqual(self.says(goal), "10000-10000")

    def test_it_waits_for_no_more_than_the_grammar_needs(self):
        goal = 'stream_to_lazy_list(user_input, L), phrase((integer(N), "\\n"), L, _), write(N)'
        command = [support.ISOPL, "-q", "-g", goal, "-t", "halt"]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "env": support.environment()}
        with subprocess.Popen(command, **pipes) as process:
            process.stdin.write(b"42\n")
            process.stdin.flush()
            self.assertEqual(process.wait(support.TIMEOUT), 0)
            self.assertEqual(process.stdout.read(), b"42")

    def test_the_file_is_open_while_there_are_choices(self):
        self.write("in", "ab")
        for goal, state in [
            ('phrase_from_file("ab", in)', "closed"),
            ('\\+ phrase_from_file("a", in)', "closed"),
            ("catch(phrase_from_file({ throw(x) }, in), x, true)", "closed"),
            ("once(phrase_from_file(string(_), in))", "closed"),
            ("phrase_from_file(string(_), in)", "open"),
        ]:
            with self.subTest(goal):
                self.assertEqual(self.says(goal + ", (is_open(in) -> write(open) ; write(closed))"), state)

    def test_places(self):
        for text, place in [
            ("!", "file(in,1,0,0)"),
            ("ab\ncd!\n", "file(in,2,2,5)"),
            ("a\tb!", "file(in,1,9,3)"),
            ("abc\n" * 1023 + "x" * 4 + "!", "file(in,1024,4,4096)"),
            ("a\n" + "x" * 9000 + "!" + "\n" * 9000, "file(in,2,9000,9002)"),
        ]:
            with self.subTest(place):
                self.write("in", text)
                grammar = '(string_without("!", _), lazy_list_location(L), remainder(_))'
                self.assertEqual(self.says(f"phrase_from_file({grammar}, in), write(L)"), place)

    def test_places_without_a_file(self):
        grammar = '("a\\nb", lazy_list_location(stream(_, L, C, N)), lazy_list_character_count(N), "c")'
        goal = f"phrase_from_stream({grammar}, user_input), write(L-C-N)"
        self.assertEqual(self.says(goal, input="a\nbc"), "2-1-3")
        goal = 'phrase(("a", lazy_list_location(L)), "abc", _), write(L)'
        self.assertEqual(self.says(goal), "end_of_file-2")

    def test_a_place_that_was_stored(self):
        self.write("in", "ab\ncd")
        grammar = '("ab\\nc", here(R), { nb_setval(k, R), nb_getval(k, K), lazy_list_location(L, K, _) },"d")'
        self.assertEqual(self.says(f"phrase_from_file({grammar}, in), write(L)"), "file(in,2,1,4)")

    def test_a_syntax_error_names_its_place(self):
        self.write("in", "ab\ncd")
        result = self.isopl("-g", 'phrase_from_file(("ab\\nc", syntax_error(no_digit)), in)', "-t", "halt")
        self.assertIn("in:2:2: Syntax error: no_digit.", result.stderr)

    def test_errors(self):
        for goal, error in [
            ("phrase_from_file([], none)", "existence_error(source_sink,none)"),
            ("phrase_from_file([], _)", "instantiation_error"),
            ("phrase_from_file([], none, foo)", "type_error(list,foo)"),
            ("phrase_from_stream([], user_output)", "permission_error(input,stream,user_output)"),
            ("stream_to_lazy_list(user_input, [])", "uninstantiation_error([])"),
        ]:
            with self.subTest(goal):
                self.assertEqual(self.says(f"catch({goal}, error(E, _), write(E))"), error)


class CsvFiles(support.TestCase):
    def test_writing_and_reading(self):
        rows = "[row(a,'b,c'),row(1,'x\\n\"y')]"
        for name, content in ("t.csv", b'a,"b,c"\r\n1,"x\n""y"\r\n'), ("t.tsv", b'a\tb,c\r\n1\t"x\n""y"\r\n'):
            with self.subTest(name):
                goal = f"""csv_write_file('{name}', {rows}), csv_read_file('{name}', Rows),
                           findall(N-R, csv_read_file_row('{name}', R, [line(N)]), Found),
                           pairs_keys_values(Found, [1,2], Rows), writeq(Rows)"""
                self.assertEqual(self.output(goal), rows)
                self.assertEqual((self.folder / name).read_bytes(), content)

    def test_a_faulty_row_leaves_the_file_alone(self):
        path = self.write("t.csv", "kept")
        goal = "catch(csv_write_file('t.csv', [row(a), row(f(x))]), error(E, _), write(E))"
        self.assertEqual(self.output(goal), "type_error(atomic,f(x))")
        self.assertEqual(path.read_text(), "kept")

    def test_a_faulty_row_is_not_taken_for_the_end(self):
        self.write("t.csv", 'a\n"b\nc\n')
        goal = "catch(forall(csv_read_file_row('t.csv', R, []), write(R)), error(E, _), write(E))"
        self.assertEqual(self.output(goal), "row(a)syntax_error(misplaced_quote_in_row(2))")

    def test_the_message_for_rows_of_different_lengths(self):
        self.write("t.csv", "a,b\n\n")
        result = self.isopl("-g", "csv_read_file('t.csv', _)", "-t", "halt")
        self.assertIn("differ in their numbers of fields: 2 and 1.", result.stderr)
