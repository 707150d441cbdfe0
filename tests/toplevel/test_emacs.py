"""The top level in a buffer of Emacs, which shows what is typed by itself and sends whole lines."""

import support
from support import terminal

COMINT = {"TERM": "dumb", "INSIDE_EMACS": "29.1,comint", "echo": False}


class Emacs(terminal.TestCase):
    def answers(self, *options, **settings):
        """All that isopl writes for a query with two answers."""
        isopl = self.start("-q", *options, **settings)
        for line, awaited in (("member(X, [one,two]), atom(X).\n", "X = one"), (";\n", "X = two")):
            isopl.type(line)
            isopl.wait_until(lambda: awaited in isopl.output, awaited)  # noqa: B023
            isopl.let_block()
        isopl.wait_until(lambda: isopl.output.endswith("?- "), "the prompt")
        self.assertEqual(isopl.status("halt.\n"), 0)
        return isopl.output

    def test_the_query_is_not_repeated_and_a_key_takes_its_line(self):
        output = self.answers(**COMINT)
        self.assertNotIn("member", output)
        self.assertEqual(output.count("?- "), 2)
        self.assertEqual(output, self.answers("--plain", echo=False, NO_COLOR="1"))

    def test_each_sign_is_enough(self):
        for sign in ({"TERM": "dumb"}, {"TERM": "emacs"}, {"INSIDE_EMACS": "t"}, {"echo": False}):
            with self.subTest(sign):
                isopl = self.start(**sign)
                self.assertEqual(isopl.modes(), isopl.first_modes)

    def test_a_terminal_emulator_has_editing(self):
        for mode in ("29.1,term:0.96", "vterm", "29.1,eat", ""):
            with self.subTest(mode):
                isopl = self.start(INSIDE_EMACS=mode)
                self.assertNotEqual(isopl.modes(), isopl.first_modes)

    def test_no_escape_code_is_written(self):
        self.write("t.quads", "?- true.\n   true.\n")
        for settings in (COMINT, {**COMINT, "TERM": "ansi"}):
            isopl = self.start(**settings)
            self.assertEqual(isopl.status("foo.\nsteps(true).\nhelp(atom/1).\nhalt.\n"), 0)
            self.assertIn("foo/0", isopl.output)
            self.assertNotIn("\x1b", isopl.output)
            tester = self.start("--test", "t.quads", until="0 failed\n", **settings)
            self.assertEqual(tester.output, "1 passed, 0 failed\r\n")

    @support.needs("swipl")
    def test_the_prompt_of_compare_is_plain_too(self):
        for options, settings in (((), COMINT), (("--plain",), {})):
            isopl = self.start("--compare=swipl", *options, **settings)
            self.assertEqual(isopl.modes(), isopl.first_modes)
