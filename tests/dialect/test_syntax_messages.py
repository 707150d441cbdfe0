"""What a syntax error says of text that SWI-Prolog reads."""

import support

OPTION = "--dialect=swi"

READ_BY_THE_DIALECT = [
    "a :- write('one.\ntwo. three'), nl.",
    'a("' + "a long line\n" * 1000 + '").',
    "a('\t').",
    "a('\\u00e9').",
    "a('\\x41').",
    "a(1e10).",
    "a(1 000).",
    "a(0'').",
    "a :- assertz(b :- c).",
    "a([b ; c]).",
    "a(X) => b(X).",
    "a :- X = (b as c), d(X).",
]

READ_BY_NEITHER = [
    "a :- write('one), nl.\nb :- write('two').",
    "a(b c).",
    "a([1 2]).",
    "a(X) :- X => 1.",
    "a (b).",
    "/* a.",
]

LEFT_OUT = {
    "a(_{b:1, c:_{d:2}}).": "does not provide dicts",
    "a(X) :-\n  X = point{x:1}.put(y, 2),\n  b(X).": "does not provide dicts",
    "a(X, Y) :- Y = X.y, b(Y).": "does not provide dicts",
    "a :- b(), c().": "leaves out the f()",
    "a(X) :- X is 1r3 + 2r3.": "does not provide rational numbers",
}


class SyntaxMessages(support.TestCase):
    def messages(self, text, *options):
        return self.isopl("-q", *options, "-t", "halt", self.write("program.pl", text + "\nlast.\n")).stderr

    def test_the_option_is_named_where_it_helps(self):
        for text in READ_BY_THE_DIALECT:
            with self.subTest(text[:40]):
                self.assertIn(OPTION, self.messages(text))
                self.assertEqual(self.messages(text, OPTION), "")
                self.assertNotIn(OPTION, self.messages(text, "--iso"))

    def test_it_is_not_named_for_a_mistake(self):
        for text in READ_BY_NEITHER:
            with self.subTest(text):
                messages = self.messages(text)
                self.assertIn("Syntax error", messages)
                self.assertNotIn(OPTION, messages)

    def test_it_is_named_for_a_query_and_for_an_atom(self):
        for query in ("X = f(a :- b).\n", "term_to_atom(_, '1e10').\n"):
            with self.subTest(query):
                self.assertIn(OPTION, self.isopl("-q", input=query).stderr)

    def test_it_is_not_named_for_a_term_that_is_no_number(self):
        self.assertNotIn(OPTION, self.isopl("-q", input='number_codes(_, "a").\n').stderr)

    def test_what_is_left_out_gets_one_message(self):
        for text, words in LEFT_OUT.items():
            for options in ((), (OPTION,)):
                with self.subTest(text, options=options):
                    messages = self.messages(text, *options, "-g", "last")
                    self.assertEqual(messages.count("Syntax error"), 1, messages)
                    self.assertEqual(messages.count(words), 1, messages)
                    self.assertNotIn(OPTION, messages)
