"""The full text of the message for each cause of a syntax error."""

import re

import support

CLOSE_IT = "Close it. A quote inside quotes is written twice, as in 'it''s'."
RETYPED = "as slides and word processors make."
NOT_EQUAL = "Write \\= for terms that do not match, or =\\= for numbers that differ."
BETWEEN = "two terms follow each other with nothing between them."
EXTENSION = "That is an extension of the standard: it exists without --iso."
DIALECT = "\n! If this was written for SWI-Prolog, run it with --dialect=swi, which reads it."

# In each text, § stands before the character that gets the caret.
CASES = (
    ("p(a)§\np(b).", "a full stop is missing here.",
     "End a clause with a full stop; join goals with commas."),
    ("p(a)§", "a full stop is missing here.", "End a clause with a full stop; join goals with commas."),
    ("p :-\n  a§\n  b.", "a comma is missing here.",
     "Join goals with commas; end a clause with a full stop."),
    ("p(a)§.p(b).", "a full stop needs a space or a new line after it.", ""),
    ("p :- write§ (a).", "there is a space between a name and its (.",
     "Take it out: write name(...), not name (...)."),
    ("p(§'abc).\n", "this quote is not closed on its line.", CLOSE_IT),
    ('p(§"abc).\n', "this quote is not closed on its line.", CLOSE_IT),
    ("p :- q§(a,\n  b.", "this ( is never closed.", "Add the missing ) before the full stop."),
    ("p :- _ = §[a.", "this [ is never closed.", "Add the missing ] before the full stop."),
    ("p.\n§/* a\nq.\n", "this comment is never closed.", "End it with */."),
    ("p(a)§).", "this ) closes a bracket that was never opened.", ""),
    ("p([a§).", "this bracket is of another kind than the one that is open.", ""),
    ("p(§‘a’).", "this is a typographic quote, " + RETYPED, "Type it again as a plain ' or \"."),
    ("p(§“a”).", "this is a typographic quote, " + RETYPED, "Type it again as a plain ' or \"."),
    ("p(1 §– 2).", "this is a typographic dash, " + RETYPED, "Type it again as a plain -."),
    ("p :- 1 §<= 2.", "<= is not an operator.", '"Less than or equal" is written =<.'),
    ("p :- 1 §=> 2.", "=> is not an operator.", '"Greater than or equal" is written >=.'),
    ("p :- 1 §!= 2.", 'this is not how Prolog writes "not equal".', NOT_EQUAL),
    ("p :- 1 §<> 2.", 'this is not how Prolog writes "not equal".', NOT_EQUAL),
    ("§Father(a).", "Father starts with a capital letter, so it is a variable, not a name.",
     "Write father(...), or call(Father, ...) if it stands for a goal."),
    ("§_f(a).", "a variable cannot be the name of a predicate or a term.",
     "Start the name with a small letter."),
    ("p :- a = b §= c.", "these operators clash: their priorities do not say which comes first.",
     "Add brackets to say it."),
    ("p(a §:- b).", "this operator binds too loosely to stand in an argument or a list.",
     "Put brackets around the whole argument." + DIALECT),
    ("p§().", "there is nothing between these brackets.",
     "With no arguments, write the name alone: isopl leaves out the f() of SWI-Prolog."),
    ("p(new §york).", BETWEEN, "A comma or an operator may be missing. An atom with spaces needs quotes."),
    ("p :- a, §.", "a term is missing here.", "Look for a comma or an operator too many."),
    ("p :- a §&& b.", "&& is not an operator.", 'Write a comma for "and".'),
    ("p :- a §#= b.", "#= is not an operator.",
     "It belongs to library(clpfd). Put :- use_module(library(clpfd)). at the top of the program."),
    ("p :- a §+* b.", "+* is not an operator.",
     "If it is two symbols, put a space between them. Otherwise declare it with op/3."),
    ("p :- a §and b.", '"and" is not a word of Prolog.', 'Write a comma for "and".'),
    ("p :- not §a.", '"not" is not a prefix operator.', "Write \\+ Goal, or not(Goal)."),
    ("// §note\np.", "this is not how Prolog writes a comment.",
     "A comment starts with % and ends with its line, or stands between /* and */."),
    ("p(a§|b).", "a | cannot stand here.",
     'It comes before the tail of a list. "Or" is written ;.' + DIALECT),
    ("p([a|b§,c]).", "a list must end after its tail.", "Only one term follows the |, as in [A,B|Rest]."),
    ("p('§\\z').", "this is not an escape sequence.", "A backslash inside quotes is written \\\\."),
    ("p('§\\101').", "this numeric escape sequence is not closed.",
     "End it with a backslash, as in \\x41\\." + DIALECT),
    ("p('§\\x110000\\').", "no character has this code.", ""),
    ("p(§1e5).", "this is not a number.", "Numbers look like 42, 1.5, 1.0e5, 0xFF and 0'a." + DIALECT),
    ("p(§1.0e999).", "this number is too large for a float.", ""),
)

STRICT_CASES = (
    (":- dynamic §p/1.", BETWEEN, EXTENSION),
    ("p(a§:b).", ": is not an operator.", EXTENSION),
    ("p('§\\e').", "this is not an escape sequence.", EXTENSION),
    ("p(§`a`).", "text in back quotes is not a term.", EXTENSION),
    ("p :- _ = §+ .", "an operator stands where a term belongs.", EXTENSION),
    ("p :- 1 §<= 2.", "<= is not an operator.", '"Less than or equal" is written =<.'),
)


class SyntaxErrors(support.TestCase):
    def report(self, text, *options):
        self.write("p.pl", text)
        result = self.isopl(*options, "p.pl", "-t", "halt")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        return result.stderr

    def check(self, cases, *options):
        for marked, sentence, advice in cases:
            text = marked.replace("§", "")
            before = marked[:marked.index("§")].split("\n")
            line, column = len(before), len(before[-1]) + 1
            lines = [
                f"p.pl:{line}:{column}: Syntax error: {sentence}",
                "    " + text.split("\n")[line - 1],
                "    " + "^".rjust(column),
                advice,
            ]
            with self.subTest(text):
                expected = "".join(f"! {each}\n" for each in lines if each)
                self.assertEqual(self.report(text, *options), expected)

    def test_each_cause(self):
        self.check(CASES)

    def test_strict_mode_names_extensions(self):
        self.check(STRICT_CASES, "--iso")

    def test_every_cause_of_the_reader_has_a_wording(self):
        causes = re.findall(r"X\([A-Z_]+, ([a-z_]+)\)", (support.ROOT / "src/syntax/causes.h").read_text())
        goal = f"forall(member(C, [{','.join(causes)}]), print_message(error, error(syntax_error(C), _)))"
        sentences = re.findall(r"Syntax error: (.*)", self.isopl("-g", goal).stderr)
        self.assertEqual(len(sentences), len(causes))
        self.assertEqual([sentence for sentence in sentences if " " not in sentence], [])

    def test_the_caret_allows_for_tabs_and_wide_characters(self):
        self.assertIn("p.pl:1:8: ", report := self.report("\tp(日本, ,)."))
        self.assertIn("\n!      p(日本, ,).\n!              ^\n", report)

    def test_control_characters_are_not_sent_to_the_terminal(self):
        self.assertEqual(
            self.report("% A file with one stray character in its second line.\np(\x1b[2J)."),
            "! p.pl:2:3: Syntax error: the character U+001B cannot stand outside quotes.\n"
            "!     p(?[2J).\n!       ^\n",
        )

    def test_a_long_line_is_cut_around_the_caret(self):
        _, line, caret, _ = self.report("p(" + "a," * 200 + "b c" + ",a" * 200 + ").").splitlines()
        self.assertRegex(line, r"\A!     \.\.\.[a,]{40,50}b c[a,]{15,30}\.\.\.\Z")
        self.assertEqual(line[caret.index("^")], "c")

    def test_at_the_prompt_and_in_a_goal(self):
        lines = "Syntax error: this ( is never closed.\n!     f(a{}\n!      ^\n"
        lines += "! Add the missing ) before the full stop.\n"
        self.assertEqual(self.isopl(input="true.\nf(a.\n").stderr, "! user_input:2:2: " + lines.format("."))
        self.assertEqual(self.isopl("-g", "f(a").stderr, "! " + lines.format(""))
