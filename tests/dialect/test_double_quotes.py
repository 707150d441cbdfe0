"""The warning for a text that takes "..." for a string."""

import support

WRITTEN = [
    'p :- write("hi").',
    'p :- writeln(user_error, "hi").',
    'p :- format("~w~n", [a]), ( true -> print(f("hi")) ; true ).',
    'p :- format("~s ~`-t~20| ~*c ~w~n", ["a", 2, 0\'x, "hi"]).',
    "p :- format(user_output, '~p', [\"hi\"]).",
    'p :- format("~w", "hi").',
    'p :- writef("%w", ["hi"]).',
    'p :- X = "hi", writeq(X).',
    'p :- forall(member(X, ["hi", "ho"]), writeln(X)).',
    'p :- maplist(writeln, ["hi"]).',
    'p --> "a", {write("hi")}.',
    ':- initialization(write("hi")).',
    ':- write("hi"), halt.',
]

COMPARED = [
    'p :- string_concat("a", "b", S), S == "hi".',
    'p(S) :- string_upper(a, S), "hi" = S.',
    'p(L) :- split_string(L, " ", "", Words), Words = ["hi", _].',
    'p(L) :- split_string(L, " ", "", [Word|_]), ( Word \\= "hi" -> true ; fail ).',
    'p(L) :- split_string(L, " ", "", Words), member(Word, Words), memberchk(Word, ["hi", "ho"]).',
    'p :- read_line_to_string(user_input, Line), Line \\== "hi".',
    'p :- format(string(S), "~a", [a]), S == "hi".',
    'test(a, S == "hi") :- atom_string(a, S).',
]

INNOCENT = [
    'p :- writef("hi %w", [a]), writef("%s", ["hi"]).',
    'p :- format("hi~n"), format("~s ~w", ["hi", a]), format(user_error, "~i~w", ["hi", a]).',
    'p :- write([104,105]), write(`hi`), atom_codes(A, "hi"), write(A).',
    'p :- member(Code, "hi"), write(Code).',
    'p(Out) :- format(Out, "~q.~n", [word("hi")]), writeq(Out, word("hi")).',
    'p(write("hi")).\nq :- p(print("hi")).',
    'p :- string_codes(hi, Codes), Codes == "hi".',
    'p(S) :- string_concat("a", Rest, S), S == "hi", write(Rest).',
    'p :- S = "hi", string_concat(h, i, S), sub_string(S, 0, 1, _, "h").',
    'p :- atom_string(a, S), atom_codes(S, Codes), S-Codes == a-"a".',
    'p :- writeln("hi").\nwriteln(Codes) :- format("~s~n", [Codes]).',
    ':- if(fail).\np :- write("hi").\n:- endif.',
    ':- set_prolog_flag(double_quotes, codes).\np :- write("hi").',
    'p :- write("hi").\n:- set_prolog_flag(double_quotes, codes).',
    ':- set_prolog_flag(double_quotes, chars).\np :- write("hi").',
    ':- expects_dialect(swi).\np :- write("hi").',
]


class DoubleQuotes(support.TestCase):
    def load(self, text, *options):
        self.write("p.pl", text + "\n")
        result = self.isopl(*options, "p.pl", "-t", "halt")
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stderr

    def test_the_warning_names_the_option_and_the_place_of_the_literal(self):
        for text in WRITTEN + COMPARED:
            with self.subTest(text):
                first, second = self.load(text).splitlines()
                column = text.index('"hi"') + 1
                self.assertTrue(first.startswith(f"* p.pl:1:{column}: Warning: "), first)
                self.assertIn("writes" if text in WRITTEN else "never equals", first)
                self.assertIn("--dialect=swi", second)

    def test_a_text_that_means_codes_or_says_what_it_means_gets_none(self):
        for text in INNOCENT:
            with self.subTest(text):
                self.assertEqual(self.load(text), "")

    def test_there_is_none_in_the_other_modes(self):
        for option in "--iso", "--dialect=swi":
            self.assertEqual(self.load('p :- write("hi").', option), "")

    def test_each_file_gets_one(self):
        self.write("part.pl", 'q :- print("a").\nq :- print("b").\n')
        said = self.load('p :- writeln("a").\np :- write("b").\n:- include(part).')
        places = [line.split()[1] for line in said.splitlines() if "Warning" in line]
        self.assertEqual(places, ["p.pl:1:14:", "part.pl:1:12:"])
