"""Under the dialect, generated texts are read and generated terms are written as swipl does it."""

import random
import re
import struct
import subprocess
from pathlib import Path

import support

DRIVER = Path(__file__).with_name("syntax_driver.pl")

PREFIX = r"- - + \ \+ :- ?- dynamic table not ~ $".split()
INFIX = r"- + * ** ^ = : :- => ; -> *-> mod is as likes v ===> := =.. rdiv ',' ',' '|'".split() + ["'A b'"]
POSTFIX = ["factorial", "#"]
ATOMS = r"a x1 [] {} ! @ ? 'A' '' 'it''s' 'a\nb' '\e\0\' '/*' é 'É' λx → do spy block mode".split()
NUMBERS = "0 1 12 -1 1.5 -2.0 -0.0 1.0e22 1.0e-7 1.0Inf -1.0Inf 1.5NaN 123456789012345678901234567890".split()
OTHERS = r"""X Y _ "s" "" "a'\"b" "+" '$VAR'(1) '$VAR'(27) '$VAR'(-2) '$VAR'('Foo') '$VAR'(a)""".split()

TOKENS = r"""a f( f( ( ( ) ) ) [ ] { } , , | X 1 2 -1 1.5 "s" `c` '-' '\\+' 'table'""".split()
TOKENS += "0'a 0'' 16'ff 1_000 1e3".split()
IN_QUOTES = r"a ' '' \" ` \\ \' \n \s \e \c \x41 \x41\ \101 \101\ \u00e9 \U0001F600 \z \ 1 é".split()
IN_QUOTES += [" ", "\n", "\t"]
IN_NUMBERS = "0 0 1 1 2 16 36 _ . .5 e E - + ' ' x b o f Inf NaN".split() + [" "]
IN_COMMENTS = ["/*", "/*", "*/", "*/", "/", "*", " ", "%", "\n"]

# Where a prefix operator is followed by two others, swipl guesses in another way which of them is an atom.
IN_A_ROW = (PREFIX, INFIX + POSTFIX, PREFIX + INFIX + POSTFIX)
THREE_OPERATORS = re.compile(" *".join("(" + "|".join(map(re.escape, names)) + ")" for names in IN_A_ROW))


def term(pick, depth):
    """The text of a term, without operators."""
    kind = pick(range(12)) if depth else 0
    if kind < 3:
        return pick(pick([ATOMS, ATOMS, NUMBERS, OTHERS, PREFIX + INFIX + POSTFIX]))
    first, second = term(pick, depth - 1), term(pick, depth - 1)
    if kind < 7:
        return f"{pick(INFIX)}({first},{second})"
    if kind < 10:
        return f"{pick(PREFIX + POSTFIX)}({first})"
    return pick(["f(%s,%s)", "[%s,%s]", "[%s|%s]", "{}(','(%s,%s))", "{}({}(%s,%s))"]) % (first, second)


def goal(pick, depth):
    """The text of a clause's body, in part too long for a line."""
    kind = pick(range(12)) if depth else 0
    if kind < 4:
        long = "a_rather_long_name_of_an_atom"
        arguments = [long, "X", "Y", "_", '"s"', "1+2", "-1", "(a:-b)", "[X|Y]"]
        arguments += [f"[{long},{long},X]", f"g({long},Y)"]
        listed = ",".join(pick(arguments) for _ in range(pick([1, 2, 3, 4])))
        return pick(["!", "nl", "X = f(Y)", "Y is X-1", "X > -1", "a likes b"] + [f"p({listed})"] * 2)
    shapes = ["(%s,%s)"] * 4 + ["(%s;%s)", "(%s->%s)", "(%s->%s;fail)", "(%s*->%s;true)", r"(\+ %s,%s)"]
    shapes += ["forall(%s,%s)", "(findall(X,%s,Y),%s)", "catch(%s,_,%s)", "(once(%s),%s)", "({%s},%s)"]
    return pick(shapes) % (goal(pick, depth - 1), goal(pick, depth - 1))


def quoted(text):
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'"


@support.needs("swipl")
class LikeSwipl(support.TestCase):
    def setUp(self):
        super().setUp()
        self.random = random.Random(14)

    def jumble(self, pieces, longest, separators=("",)):
        count = self.random.randint(1, longest)
        return "".join(self.random.choice(pieces) + self.random.choice(separators) for _ in range(count))

    def records(self, action, terms):
        """Each term, with what we and swipl write for it."""
        source = self.write("terms.txt", "".join(f"{text} .\n" for text in terms))
        command = f"see({quoted(str(source))}), each({action})"
        ours = self.output(command, "--dialect=swi", DRIVER)
        theirs = subprocess.run(
            ["swipl", "-g", command, "-t", "halt", DRIVER],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            env=support.environment(LC_ALL="C.UTF-8"),
            timeout=support.TIMEOUT,
            check=True,
        ).stdout
        return list(zip([*terms, ""], ours.split("\f"), theirs.split("\f"), strict=True))

    def assert_same(self, records):
        differences = {record for record in records if record[1] != record[2]}
        shortest = sorted(differences, key=lambda record: len(record[0]))[:8]
        shown = "".join(f"\n{text}\nours:  {ours}\nswipl: {theirs}" for text, ours, theirs in shortest)
        self.assertEqual(len(differences), 0, shown)

    def assert_read_alike(self, texts):
        """We may read what swipl rejects. Dicts and f() are left out."""
        records = self.records("parsed", [quoted(text) for text in texts])
        left_out = ("no term", "'.'(", "()", "_{", "\\{")
        terms = [record for record in records if not any(sign in record[2] for sign in left_out)]
        self.assertGreater(len(terms), len(texts) // 20)
        self.assert_same(terms)

    def test_terms(self):
        self.assert_same(self.records("written", [term(self.random.choice, 1 + n % 3) for n in range(3000)]))

    def test_floats(self):
        patterns = [self.random.randrange(1, 0x7FF << 52) for _ in range(300)]
        numbers = [struct.unpack("d", struct.pack("Q", bits))[0] for bits in patterns]
        numbers += [round(self.random.uniform(1, 10), n % 17) * 10.0 ** (n % 31 - 10) for n in range(1000)]
        self.assert_same(self.records("print", [f"{number:.17e}" for number in numbers]))

    def test_clauses(self):
        shapes = ["(p(X,Y,Z) :- %s)"] * 4 + ["(p(X) --> %s)", "(p(X) => %s)", "%s"]
        clauses = [self.random.choice(shapes) % goal(self.random.choice, n % 4) for n in range(600)]
        clauses += [f"(:- {goal(self.random.choice, 1)})" for _ in range(100)]
        self.assert_same(self.records("portray_clause", clauses))

    def test_tokens_and_operators(self):
        pieces = TOKENS + ["a", "X", "1"] * 10 + PREFIX + INFIX + POSTFIX
        texts = [self.jumble(pieces, 5, (" ", " ", "")) for _ in range(10000)]
        self.assert_read_alike([text for text in texts if not THREE_OPERATORS.search(text)])

    def test_quotes(self):
        self.assert_read_alike([quote + self.jumble(IN_QUOTES, 4) + quote for quote in "'\"`" * 500])

    def test_numbers(self):
        self.assert_read_alike([self.random.choice("012") + self.jumble(IN_NUMBERS, 4) for _ in range(3000)])

    def test_comments(self):
        self.assert_read_alike(["/*" + self.jumble(IN_COMMENTS, 6) + "*/ a" for _ in range(1000)])


class RoundTrip(support.TestCase):
    def test_quoted_terms_read_back(self):
        """Left out are operators that share a priority with one that nests the other way: a v b+c."""
        pick = random.Random(14).choice
        terms = [term(pick, 1 + n % 3) for n in range(5000)]
        terms = [text for text in terms if not re.search(r"[v~#]\(", text)]
        written = self.output("each(unreadable)", "--dialect=swi", DRIVER, input=" .\n".join([*terms, ""]))
        self.assertEqual([text for text in written.split("\f\n") if text], [])
