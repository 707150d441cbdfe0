"""Units of tests, and the dialect, under --test and --compare."""

from xml.etree import ElementTree

import support

MIXED = """\
:- begin_tests(u).
test(good) :- true.
test('<bad>', X == 1) :- X = 2.
test(later, blocked('not # yet')) :- fail.
test(choice) :- (true ; true).
:- end_tests(u).
"""

STRINGS = """\
?- X = "ab", string(X).
   X = "ab".

?- X = "ab".
   X = ab, unexpected.

?- write("ab"), X is 6/2.
   outputs("ab"), X = 3.
"""


def unit(text):
    return f":- begin_tests(u).\n{text}\n:- end_tests(u).\n"


class Tester(support.TestCase):
    def tally(self, *arguments):
        result = self.isopl("--test", "--timeout=60", *arguments)
        return result.returncode, result.stdout.splitlines()[-1]

    def test_the_reports(self):
        self.write("t.plt", MIXED)
        result = self.isopl("--test", "--tap", "--junit=j.xml", "--report=r.html", "t.plt")
        self.assertEqual(result.returncode, 1)
        self.assertEqual(
            [line for line in result.stdout.splitlines() if not line.startswith("# t.plt:5: warning:")],
            [
                "TAP version 13",
                "ok 1 - t.plt:2: u:good",
                "not ok 2 - t.plt:3: u:'<bad>'",
                "# t.plt:3: failed",
                "#   test:     u:'<bad>'",
                "#   expected: X == 1",
                "#   got:      X = 2",
                "ok 3 - t.plt:4: u:later # SKIP u:later is blocked: not # yet.",
                "ok 4 - t.plt:5: u:choice",
                "1..4",
                "# 2 passed, 1 failed, 1 skipped",
            ],
        )
        self.assertIn("left a choice", result.stdout)
        root = ElementTree.parse(self.folder / "j.xml").getroot()
        self.assertEqual(root.attrib, {"tests": "4", "failures": "1", "skipped": "1"})
        contents = [[child.tag for child in case] for case in root.iter("testcase")]
        self.assertEqual(contents, [[], ["failure"], ["skipped"], ["system-err"]])
        page = (self.folder / "r.html").read_text()
        self.assertIn("&lt;bad&gt;", page)
        self.assertIn("u:later is blocked", page)

    def test_a_test_disturbs_no_other(self):
        tests = "test(a) :- assertz(user:p).\ntest(b, fail) :- user:p.\n"
        tests += "test(c) :- halt.\ntest(d) :- repeat, fail.\ntest(e)."
        self.write("t.plt", ":- dynamic(p/0).\n" + unit(tests))
        result = support.with_enough_time(
            lambda limit: self.isopl("--test", f"--timeout={limit}", "t.plt"), running=1
        )
        self.assertIn("it halted", result.stdout)
        self.assertIn("t.plt:6: undecided", result.stdout)
        self.assertTrue(result.stdout.endswith("3 passed, 2 failed\n"))

    def test_a_folder_is_searched_and_the_programs_are_loaded(self):
        program = ":- module(a, []).\n:- op(700, xfx, likes).\nann likes bob.\n"
        self.write("d/a.pl", program + unit("test(own)."))
        self.write("d/a.plt", "pair(X likes Y, X, Y).\n" + unit("test(hidden) :- pair(G, ann, bob), G."))
        self.write("d/sub/b.pl", "b(\"s\").\n")
        self.write("d/sub/b_tests.plt", ":- expects_dialect(swi).\n" + unit("test(b) :- b(X), string(X)."))
        self.write("d/c.pl", ":- initialization(assertz(once_only)).\n")
        self.write("d/c.plt", ":- [c].\n" + unit("test(c, all(X == [1])) :- user:once_only, X = 1."))
        self.write("d/no_tests.pl", "% :- begin_tests(u).\n:- halt(1).\n")
        self.assertEqual(self.tally("d"), (0, "4 passed, 0 failed"))
        self.assertEqual(self.tally("--dialect=swi", "--jobs=1", "d"), (0, "4 passed, 0 failed"))
        self.assertEqual(self.tally("--filter=u:hid", "d"), (0, "1 passed, 0 failed"))

    def test_a_fault_in_the_program_counts(self):
        self.write("t.pl", "p(.\nq.\n")
        self.write("t.plt", unit("test(q) :- q.\ntest(s, setup(fail))."))
        self.assertEqual(self.tally("t.plt"), (1, "1 passed, 2 failed"))

    def test_a_test_in_another_file_has_its_own_place(self):
        self.write("inner.pl", unit("test(a) :- fail."))
        self.write("all.pl", ":- [inner].\n")
        self.assertTrue(self.isopl("--test", "all.pl").stdout.startswith("inner.pl:2: failed\n"))

    def test_a_file_that_runs_its_own_tests(self):
        for ending in (":- run_tests.\n:- halt.\n", "main :- run_tests, halt.\n:- initialization(main).\n"):
            self.write("t.pl", unit("test(a).") + ending)
            self.assertEqual(self.tally("t.pl"), (0, "1 passed, 0 failed"))

    def test_quads_beside_units(self):
        self.write("t.pl", unit("test(a) :- write(a).") + '?- run_tests.\n   outputs("a"), true.\n')
        self.assertEqual(self.tally("t.pl"), (0, "2 passed, 0 failed"))

    def test_quads_under_the_dialect(self):
        self.write("plain.quads", STRINGS)
        self.assertEqual(self.tally("--dialect=swi", "plain.quads"), (0, "3 passed, 0 failed"))

    def test_the_dialect_of_a_file_ends_with_it(self):
        self.write("a.quads", ":- expects_dialect(swi).\n" + STRINGS)
        self.write("b.quads", '?- X = "a", Y is 6/2.\n   X = [97], Y = 3.0.\n')
        self.assertEqual(self.tally("a.quads", "b.quads"), (0, "4 passed, 0 failed"))

    @support.needs("swipl")
    def test_on_another_system(self):
        self.write("t.pl", "p(1).\n")
        self.write("t.plt", unit('test("a name") :- p(1).\ntest(b) :- p(2).') + ":- run_tests, halt.\n")
        self.assertEqual(self.tally("--system=swipl", "t.plt"), (1, "1 passed, 1 failed"))
        self.write("s.quads", STRINGS)
        both = self.tally("--dialect=swi", "--system=swipl,isopl", "s.quads")
        self.assertEqual(both, (0, "3 passed, 0 failed"))

    @support.needs("swipl")
    def test_comparing(self):
        self.write("t.plt", MIXED)
        goals = ["-g", "run_tests", "-g", "run_tests(u:good)", "-g", 'X = "a", Y is 6/2']
        result = self.isopl("--dialect=swi", "--compare=swipl", "--timeout=60", *goals, "t.plt")
        self.assertEqual(result.returncode, 0, result.stdout)
