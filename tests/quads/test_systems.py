"""Running tests and goals on other systems: --system and --compare."""

import json
import re

import support

QUADS = """\
:- include(part).
:- op(700, xfx, likes).
:- set_prolog_flag(double_quotes, chars).
:- dynamic(seen/1).
:- initialization(assertz(seen(it))).

'8.2.1.4 a' ?- part(X), seen(Y), Z = (a likes "b"), W = [V, 1.5|V].
   X = 1, Y = it, Z = likes(a, [b]), W = [V, 1.5|V]
;  X = 2, Y = it, Z = likes(a, [b]), W = [V, 1.5|V].

'8.12.1' ?- write(a), get_char(C), peek_char(D).
   outputs("a"), inputs("x"), peeks("y"), C = x, D = y.

'8.12.1' ?- get_char(_).
   waits.

'8.10.1' ?- atom_length(_, _).
   instantiation_error.

'9.1.7' ?- X is 4 / 2.
   X = 2.0.
"""


@support.needs("swipl")
@support.needs("gprolog")
class Systems(support.TestCase):
    def check(self, text, *options, **settings):
        self.write("sub folder/part.pl", "part(1).\npart(2).\n")
        self.write("sub folder/t.quads", text)
        return self.isopl("--test", "--timeout=20", *options, "sub folder", **settings)

    def test_side_by_side_by_subclause(self):
        result = self.check(QUADS, "--system=swipl,swipl-iso,gprolog", "--report=page.html")
        expected = """\
sub folder/t.quads:20: failed
  query:     '9.1.7' ?- X is 4 / 2.
  expected:  X = 2.0.
  isopl:     passed
  swipl:     X = 2
  swipl-iso: passed
  gprolog:   passed

subclause  cases  isopl  swipl  swipl-iso  gprolog
8.2.1          1      1      1          1        1
8.10.1         1      1      1          1        1
8.12.1         2      2      2          2        2
9.1.7          1      1      0          1        1
total          5      5      4          5        5

4 passed, 1 failed
"""
        self.assertEqual((result.stdout, result.stderr, result.returncode), (expected, "", 1))
        cells = re.findall(r">([^<>\n]+)<", (self.folder / "page.html").read_text())
        self.assertIn("9.1.7|1|1|0|1|1|total|5|5|4|5|5", "|".join(cells))

    def test_each_system_reads_the_query_itself(self):
        result = self.check('?- X = "a".\n   X = [97].\n', "--system=swipl")
        self.assertIn('swipl:    X = "a"\n', result.stdout)

    def test_wrong_input_and_halt_fail_there_too(self):
        quads = '?- get_char(_). inputs("ab").\n?- halt. true.\n?- true. waits.\n?- true. true.\n'
        self.assertTrue(self.check(quads, "--system=gprolog").stdout.endswith("\n1 passed, 3 failed\n"))

    def test_a_slow_query_is_not_taken_to_wait(self):
        quads = """?- write(a), flush_output, statistics(cputime, _Start),
                      repeat, statistics(cputime, _Now), _Now > _Start + 0.7, !, write(b), get_char(C).
                      outputs("ab"), inputs("x"), C = x.
        """
        result = self.check(quads, "--system=swipl")
        self.assertTrue(result.stdout.endswith("\n1 passed, 0 failed\n"), result.stdout)

    def test_the_inria_format(self):
        self.write("cases", '[set_prolog_flag(double_quotes, atom), success]. [X = "a", [[X <-- a]]].\n'
                   "[exists(current_input/1), success].\n")
        result = self.isopl("--test", "--timeout=20", "--system=swipl,gprolog", "cases")
        self.assertTrue(result.stdout.endswith("\n3 passed, 0 failed\n"), result.stdout)

    def test_users_extend_the_table(self):
        goal = "set_prolog_flag(prefer_rationals, true), isopl_driver"
        row = f"system({{}}, [swipl, '-q', '-g', '{goal}', 'DRIVER']).\n"
        self.write("config/isopl/systems.pl", row.format("usual"))
        self.write("table.pl", row.format("named"))
        settings = {"env": {"XDG_CONFIG_HOME": str(self.folder / "config")}}
        options = ["--systems=table.pl", "--system=usual,named"]
        result = self.check("?- X is 1 / 3.\n   false.\n", *options, **settings)
        self.assertIn("  usual:    X = 1r3\n  named:    X = 1r3\n", result.stdout)

    def test_a_relative_folder_of_configuration_is_ignored(self):
        self.write("config/isopl/systems.pl", "system(relative, [swipl, 'DRIVER']).\n")
        self.write(".config/isopl/systems.pl", "system(home, [swipl, 'DRIVER']).\n")
        variables = {"XDG_CONFIG_HOME": "config", "HOME": str(self.folder)}
        result = self.check("", "--system=relative", env=variables)
        self.assertIn("has no relative. It has gprolog, home, isopl,", result.stderr)

    def test_systems_that_cannot_be_used(self):
        self.write("table.pl", "system(absent, ['no-such-prolog', 'DRIVER']).\n")
        self.write("bad.pl", "system(short, [swipl]).\n")
        for table, name, message in [
            ("table.pl", "absent", "absent is not installed: the program no-such-prolog"),
            ("table.pl", "unheard", "has no unheard. It has absent, gprolog, isopl, swipl, swipl-iso."),
            ("bad.pl", "swipl", "no row of the table"),
            ("missing.pl", "swipl", "missing.pl"),
        ]:
            result = self.check("", f"--systems={table}", f"--system={name}")
            self.assertEqual((result.returncode, result.stdout), (2, ""))
            self.assertIn(message, result.stderr)


@support.needs("swipl")
@support.needs("gprolog")
class Compare(support.TestCase):
    def compare(self, *arguments, systems="swipl,gprolog", **settings):
        return self.isopl(f"--compare={systems}", "--timeout=20", *arguments, **settings)

    def test_the_first_difference_is_marked(self):
        self.write("my program.pl", "half(X, Y) :- Y is X / 2.\n")
        result = self.compare("-g", "member(X, [3,4]), half(X, Y)", "my program.pl")
        expected = """\
?- member(X, [3,4]), half(X, Y)
      isopl          | swipl          | gprolog
   1  X = 3, Y = 1.5 | X = 3, Y = 1.5 | X = 3, Y = 1.5
>  2  X = 4, Y = 2.0 | X = 4, Y = 2   | X = 4, Y = 2.0
   3  false          | false          | false
First difference in row 2: the result on swipl is not that on isopl.
my program.pl:1:15: The run reaches A is 4/2, which differs by itself. isopl: A = 2.0. swipl: A = 2. (8.6.1)
    half(X, Y) :- Y is X / 2.
                  ^

"""
        self.assertEqual((result.stdout, result.stderr, result.returncode), (expected, "", 1))

    def test_what_the_standard_leaves_open_is_no_difference(self):
        goals = ["X = f(Y, _), write(X-Y).", "atom_length(_, _)", "current_output(S)", "throw(f(_))", "a b"]
        result = self.compare(*(word for goal in goals for word in ("-g", goal)))
        self.assertEqual((result.stdout.count("No difference.\n"), result.returncode), (5, 0), result.stdout)

    def test_json_has_a_line_for_each_difference(self):
        result = self.compare("--json", "-g", "true", "-g", 'X = "a"')
        finding = json.loads(result.stdout)
        self.assertEqual((finding["source"], result.returncode), ('X = "a"', 1))
        self.assertEqual(finding["message"], 'The systems differ in row 1. isopl: X = [97]. swipl: X = "a".')

    def causes(self, text, *goals):
        self.write("p.pl", text)
        result = self.compare("--json", "p.pl", input="".join(f"{goal}.\n" for goal in goals))
        findings = [json.loads(line) for line in result.stdout.splitlines()]
        self.assertEqual([each["source"] for each in findings], [f"{goal}." for goal in goals])
        return [(each["file"], each["line"], each["column"], each["subclause"]) for each in findings]

    def test_a_difference_has_the_place_and_subclause_of_its_cause(self):
        text = """\
length_of(N) :- atom_length(abc, _), atom_length(12, N).
text(X) :- atom_length(abc, _), X = "ab".
global :- nb_setval(k, 1).
inner(L) :- true, findall(Y, (member(X, [3,4]), Y is X / 2), L).
foreign :- g_assign(k, 1).
sorted(L) :- msort([1, 2.0], L).
"""
        expected = {
            "length_of(N)": ("p.pl", 1, 38, "8.16.1"),
            "text(X)": ("p.pl", 2, 37, "7.11.2.5"),
            "global": ("p.pl", 3, 11, "5.5.9"),
            "inner(L)": ("p.pl", 4, 19, "8.6.1"),
            "foreign": ("p.pl", 5, 12, "7.7.7"),
            "sorted(L)": ("p.pl", 6, 14, "5.5.9"),
            "write_canonical([a])": (None, None, None, "8.14.2"),
            "X = (a xor b)": (None, None, None, "5.5.2"),
            "open('p.pl', read, _S), line_count(_S, N)": (None, None, None, None),
        }
        self.assertEqual(self.causes(text, *expected), list(expected.values()))

    def test_a_system_that_did_not_load_the_program_is_not_blamed_on_its_goals(self):
        self.assertEqual(self.causes("p :- format(a).\nq('\\e').\n", "p"), [(None, None, None, "7.7.7")])

    def test_looking_for_the_cause_changes_nothing_for_later_queries(self):
        result = self.compare(input="assertz(p(1)), X is 4/2.\nfindall(X, p(X), L).\n")
        self.assertIn("(8.6.1)", result.stdout)
        self.assertEqual(result.stdout.count("L = [1]"), 3, result.stdout)

    def test_the_others_get_a_file_whose_suffix_is_left_out(self):
        self.write("p.pro", "p(1).\n")
        self.assertIn("No difference.", self.compare("-g", "p(X)", "p").stdout)

    def test_output_is_compared(self):
        result = self.compare("-g", "write_canonical([a])", systems="swipl")
        self.assertIn("row 1: the output on swipl", result.stdout)

    def test_queries_at_the_prompt_build_on_each_other(self):
        queries = "assertz(p(1)).\nbad syntax.\nop(200, xfy, &).\np(X), % a. b\n_Z = '. ', Y = a&b.\n"
        result = self.compare(input=queries + "halt.\nfail.\n")
        self.assertEqual(result.stdout.count("X = 1, Y = &(a,b)"), 3, result.stdout)
        self.assertEqual((result.stdout.count("No difference.\n"), result.returncode), (4, 0))
        self.assertEqual(result.stdout.count("the query cannot be read"), 3)

    def test_answers_and_time_are_bounded(self):
        goals = ["-g", "repeat", "-g", "repeat, fail", "-g", "X = 1"]
        expected = [" up to answer 2, where the search was stopped.", " within the time limit.", "."]

        def attempt(seconds):
            limits = ["--max-answers=2", f"--timeout={seconds}"]
            return self.compare(*limits, *goals, systems="swipl", env={"COLUMNS": "200"})

        # The endless goal runs out of time once on each system.
        result = support.with_enough_time(attempt, running=2)
        self.assertEqual(re.findall(r"^No difference(.*)", result.stdout, re.MULTILINE), expected)

    def test_complaints_about_the_files_are_passed_on(self):
        self.write("p.pl", "p(X) :- X = (a do b).\n")
        result = self.compare("-g", "p(_)", "p.pl")
        self.assertRegex(result.stderr, r"(?s)swipl said:.*rror.*gprolog said:.*rror")
        self.assertEqual(result.returncode, 1)
