"""isopl --test on isopl itself."""

import os
import pty
import re
import signal
import subprocess
from xml.etree import ElementTree

import support

GOOD = "?- true.\n   true.\n"

# Each of these must fail. notation.quads has their twins that hold.
WRONG = [
    ("true", "false"),
    ("fail", "true"),
    ("X = 1", "true"),
    ("X = 1", "X = 1.0"),
    ("X = 1", "X = _"),
    ("X = 1", "X = 1 ; X = 1"),
    ("X = 1", "X = 1, Y = 2"),
    ("X = 1", "X = 1, X = 2"),
    ("X = 1", "X = 1. X = 2"),
    ("X = 1", "X = 1, unexpected"),
    ("X = 1", "X = 2 ; ... "),
    ("X = 1", "X = 1, maybe"),
    ("X = 1", "X = 1, nonsense"),
    ("X = 1", "Anything"),
    ("X = 1", "other_answer_sequence"),
    ("X = 1", "X = 1 | nonsense"),
    ("X = 1", "loops"),
    ("X = 1", "waits"),
    ("X = 1 ; X = 2", "X = 1"),
    ("X = 1 ; X = 2", "X = 2 ; X = 1"),
    ("X = 1 ; X = 2", "X = 2, unexpected"),
    ("X = 1 ; X = 2", "X = 1 ; X = 1 | other_answer_sequence"),
    ("X = 1 ; throw(a)", "X = 1"),
    ("X = f(Y, Z)", "X = f(Y, Y)"),
    ("X = f(Y)", "X = f(_)"),
    ("X = f(_)", "X = f(a)"),
    ("X = f(a)", "X = g(...)"),
    ("_X = 1", "_X = 2"),
    ("fail", "false ; true"),
    ("fail", "false, unexpected"),
    ("throw(a)", "throw(b)"),
    ("throw(a)", "throw(_)"),
    ("throw(a)", "a"),
    ("throw(error(a, b))", "error(a, c)"),
    ("throw(type_error(a, b))", "type_error(a, b)"),
    ("atom_length(1, _)", "type_error(atom, 2)"),
    ("write(ab)", 'outputs("a")'),
    ("write(ab)", 'outputs(("b", ...))'),
    ("true ; write(a)", 'outputs("a") ; true'),
    ("get_char(_)", 'inputs("ab")'),
    ("get_char(_)", 'peeks("a")'),
    ("get_char(_)", 'inputs("a"), waits'),
    ("peek_char(_)", 'inputs("a")'),
    ("true", 'peeks("a")'),
    ("freeze(X, true)", "true"),
    ("dif(X, a)", "dif(X, b)"),
    ("X = f(X)", "false"),
    ("X = f(X)", "sto, X = g(X)"),
    ("halt", "true"),
    ("halt", "false"),
    ("halt", "X = 1, unexpected"),
]


class Runner(support.TestCase):
    def check(self, text, *options, name="t.quads"):
        self.write(name, text)
        return self.isopl("--test", f"--timeout={support.TIMEOUT}", *options, name)

    def assert_tally(self, result, passed, failed):
        self.assertEqual(result.stdout.splitlines()[-1], f"{passed} passed, {failed} failed", result.stdout)
        self.assertEqual(result.returncode, 1 if failed or not passed else 0, result.stderr)


class Verdicts(Runner):
    def test_wrong_descriptions_fail(self):
        result = self.check("".join(f"?- {query}.\n   {answer}.\n" for query, answer in WRONG), "--tap")
        self.assertEqual(re.findall(r"^ok .*", result.stdout, re.MULTILINE), [])
        self.assertIn(f"# 0 passed, {len(WRONG)} failed", result.stdout)

    def test_a_clause_after_a_directive_is_no_description(self):
        text = "?- true. p(1).\n?- true.\n   p(X) :- X = 2.\n?- p(X).\n   X = 1 ; X = 2.\n"
        self.assert_tally(self.check(text), 1, 0)
        text = "?- op(200, xf, th).\n   p(4 th).\n   p(5).\n?- p(X).\n   X = th(4) ; X = 5.\n"
        self.assert_tally(self.check(text, name="t.pl"), 1, 0)

    def test_a_misspelt_description_hides_no_test(self):
        for name, description in ("t.quads", "ture"), ("t.quads", "output(a)"), ("t.pl", "ture"):
            result = self.check(f"?- true.\n   {description}.\n", name=name)
            self.assert_tally(result, 0, 1)
            self.assertIn("cannot be understood", result.stdout)

    def test_a_failure_shows_place_query_expectation_and_result(self):
        result = self.check(GOOD + "\n% comment\nsum ?- X is 1 + 1 ; write(a), X = f(_).\n   X = 3.\n")
        expected = (
            "t.quads:5: failed\n"
            "  query:    sum ?- X is 1 + 1 ; write(a), X = f(_).\n"
            "  expected: X = 3.\n"
            '  got:      X = 2 ; outputs("a"), X = f(_A) ; ...\n\n'
            "1 passed, 1 failed\n"
        )
        self.assertEqual((result.returncode, result.stdout, result.stderr), (1, expected, ""))

    def test_time_outs(self):
        quads = (
            "?- repeat, fail.\n   false.\n"
            "?- true ; write(a), repeat, catch((repeat, fail), _, true).\n   true ; outputs(a), loops.\n"
            "?- repeat, write(flood), fail.\n   loops.\n"
        )
        result = support.with_enough_time(
            lambda seconds: self.check(quads, f"--timeout={seconds}", "--jobs=3"), running=1
        )
        self.assert_tally(result, 2, 1)
        self.assertIn("t.quads:1: undecided", result.stdout)

    def test_answers_of_the_top_level_can_be_pasted(self):
        queries = [
            "member(X, [1, f(_), Y, \"text\", - 1, -(1), (a :- b), (\\+), '$VAR'(1)]).",
            "X = Y, Z = [_|_T], _T = [].",
            "X = f(X), Y = g(X, Z), Z = [a|Z].",
            "dif(X, a), freeze(Y, write(X)), when(ground(X - Y), true).",
            "between(1, 2, X), X < 2.",
        ]
        quads = "".join(f"?- {query}\n{self.isopl('-q', input=query).stdout}" for query in queries)
        self.assert_tally(self.check(quads), len(queries), 0)

    def test_a_query_runs_once(self):
        log = self.folder / "log"
        query = f"?- open('{log}', append, _S), write(_S, x), close(_S), member(X, [1,2])."
        self.assert_tally(self.check(f"{query}\n   X = 1 ; X = 2.\n   X = 3 | X = 1 ; ... .\n"), 1, 0)
        self.assertEqual(log.read_text(), "x")

    def test_modes_apply_to_the_cases(self):
        quad = "?- \\+ is_list(a).\n   true.\n"
        self.assert_tally(self.check(quad, "--literal"), 1, 0)
        self.assertIn("existence_error(procedure,is_list/1)", self.check(quad, "--iso").stdout)


class Isolation(Runner):
    def test_an_accident_costs_one_case(self):
        accidents = {
            "halt(7)": "halted with status 7",
            "shell('kill -KILL $PPID')": "crashed",
            "abort": "aborted",
            "grow([])": "resource_error(memory)",
            "close(user_output), close(user_input), open(f, write, _S), set_output(_S), fail": "false",
        }
        quads = "grow(X) :- grow([X|X]), fail.\n" + "".join(f"?- {q}.\n   true.\n{GOOD}" for q in accidents)
        result = self.check(quads, "--memory-limit=32m")
        self.assert_tally(result, len(accidents), len(accidents))
        for sign in accidents.values():
            self.assertIn(sign, result.stdout)

    def test_an_answer_too_large_to_judge_is_a_failure(self):
        quads = "?- length(_L, 600), maplist(=(x), _L), length(M, 600), maplist(=(_L), M).\n   M = ... .\n"
        result = self.check(quads + GOOD, "--memory-limit=24m", "--timeout=50", "--jobs=1")
        self.assert_tally(result, 1, 1)
        self.assertIn("could not be judged", result.stdout)

    def test_faulty_program_text_costs_one_failure_each(self):
        faults = ["foo(.", "atom(_).", ":- halt.", ":- repeat, fail.", "?- f(.\n  true.", "?- true.\n  f(."]
        quads = "".join(f"{fault}\n{GOOD}" for fault in faults)
        result = support.with_enough_time(
            lambda seconds: self.check(quads, f"--timeout={seconds}"), loading=1
        )
        self.assert_tally(result, len(faults), len(faults))
        lines = re.findall(r"^t.quads:(\d+): failed", result.stdout, re.M)
        self.assertEqual(lines, "1 4 7 10 13 17".split())

    def test_a_term_too_large_to_read_costs_one_failure(self):
        large = f"p([{'f(1),' * 500000}end]).\n"
        result = self.check(GOOD + large + GOOD, "--memory-limit=16m", "--jobs=1")
        self.assert_tally(result, 2, 1)
        self.assertRegex(result.stdout, r"(?s)\At.quads:3: failed.*resource_error\(memory\)")

    def test_cases_that_are_never_reached_are_a_failure(self):
        for text in (":- prolog_load_context(stream, S), close(S).\n", ":- if(fail).\n"):
            with self.subTest(text):
                self.assert_tally(self.check(GOOD + text + GOOD), 1, 1)

    def test_cases_leave_no_files_and_no_output(self):
        (self.folder / "tmp").mkdir()
        self.write("t.quads", "?- tell(made), told, write('9 passed'), write(user_error, e).\n   true.\n")
        result = self.isopl("--test", "t.quads", env={"TMPDIR": "tmp"})
        self.assertEqual((result.stdout, result.stderr), ("1 passed, 0 failed\n", ""))
        self.assertEqual(sorted(path.name for path in self.folder.rglob("*")), ["t.quads", "tmp"])

    def stop_a_case(self, stop, status):
        temporary = self.folder / "tmp"
        temporary.mkdir()
        self.write("t.quads", "?- tell(begun), told, repeat, fail.\n   loops.\n")
        command = [support.ISOPL, "--test", "--timeout=999", "--time-limit=999", "t.quads"]
        env = support.environment(TMPDIR="tmp")
        with subprocess.Popen(command, cwd=self.folder, env=env, stderr=subprocess.DEVNULL) as process:
            support.wait_until(process, lambda: any("begun" in names for _, _, names in os.walk(temporary)))
            stop(process)
            self.assertEqual(process.wait(support.TIMEOUT), status)
        self.assertEqual(list(temporary.iterdir()), [])

    def test_an_interrupt_ends_the_cases_and_removes_their_files(self):
        self.stop_a_case(subprocess.Popen.terminate, -signal.SIGTERM)

    def test_so_does_the_time_limit(self):
        self.stop_a_case(lambda process: support.ring_time_limit(process, 1), 2)

    def test_jobs_run_cases_at_once(self):
        meet = "meet(Own, Other) :- tell(Own), told, repeat, exists_file(Other), !.\n"
        one, two = self.folder / "one", self.folder / "two"
        quads = f"{meet}?- meet('{one}', '{two}').\n   true.\n?- meet('{two}', '{one}').\n   true.\n"
        self.assert_tally(self.check(quads, "--jobs=2", "--timeout=30"), 2, 0)


class Files(Runner):
    def test_folders_are_searched_in_natural_order(self):
        for name in ("s/8.10.quads", "s/8.2.quads", "s/deep/a.quads", "s/.hidden/a.quads", "s/helper.pl"):
            self.write(name, GOOD)
        self.write("s/inria", "/* file */\n[true, success].\n")
        self.write("s/README", "Not a suite.\n")
        titles = re.findall(r"^ok \d+ - (\S+):", self.isopl("--test", "--tap", "s").stdout, re.MULTILINE)
        self.assertEqual(titles, ["s/8.2.quads:1", "s/8.10.quads:1", "s/deep/a.quads:1", "s/inria:2"])

    def test_nothing_found_is_a_failure(self):
        result = self.check("fact.\n")
        self.assert_tally(result, 0, 0)
        self.assertIn("No test case", result.stderr)

    def test_a_missing_or_binary_file_is_a_failure(self):
        self.write("binary.quads", bytes(range(256)))
        result = self.check(GOOD, "missing.quads", "binary.quads")
        self.assert_tally(result, 1, 2)
        self.assertIn("missing.quads: failed", result.stdout)

    def test_files_as_windows_saves_them(self):
        text = "?- X = 'é'.\r\n   X = '\\xe9\\'.\r\nfact.\r\n?- fact.\r\n\ttrue."
        for encoding in ("utf-8-sig", "utf-16", "cp1252"):
            self.assert_tally(self.check(text.encode(encoding)), 2, 0)

    def test_includes_conditions_and_modules(self):
        self.write("sub/part.pl", "part(1).\n")
        text = (
            ":- module(m, []).\n:- include(part).\n:- if(fail).\n?- fail.\n   true.\n:- else.\n"
            "?- part(X).\n   X = 1.\n:- endif.\n"
        )
        self.assert_tally(self.check(text, name="sub/t.quads"), 1, 0)

    def test_consulting_skips_quads(self):
        quads = "?- write(ran).\n   false | true.\nlabel ?- a(X).\n   X = 1\n;  X = 2.\n"
        text = f"a(1).\n{quads}a(2).\n?- write(go).\n"
        for name in ("p.pl", "p.quads"):
            self.write(name, text)
            self.assertEqual(self.output("findall(X, a(X), L), write(L)", name), "go[1,2]")

    def test_the_inria_format(self):
        holding = """
            [true, success]. [fail, failure]. [(X = 1 ; X = f(Y)), [[X <-- 1], [X <-- f(Y)]]].
            [atom_length(1, _), type_error(_, 1)]. [exists(current_input/1), success].
            [current_predicate(run_tests/1), success]. [current_op(_, _, <--), failure].
            [set_prolog_flag(double_quotes, atom), success]. [X = "fred", [[X <-- fred]]].
            [set_prolog_flag(unknown, fail), success]. [nothing, existence_error(procedure, nothing/0)].
        """
        self.assert_tally(self.check(holding, "--iso", name="cases"), 11, 0)
        failing = "[X = 1, success]. [(true ; true), success]. [halt, impl_defined]. [true, _]. [fail, [[]]]."
        self.assert_tally(self.check(failing, name="cases"), 0, 5)


class Reports(Runner):
    QUADS = "'8.1 a' ?- true.\n   true.\n'8.2 # SKIP <b>&\"' ?- write('\\e]]>').\n   false.\n" + GOOD

    def test_the_filter_selects_by_label(self):
        self.assert_tally(self.check(self.QUADS, "--filter=8.1"), 1, 0)
        self.assert_tally(self.check(self.QUADS, "--filter=true"), 0, 0)

    def test_tap(self):
        lines = self.check(self.QUADS, "--tap").stdout.splitlines()
        expected = [
            "TAP version 13",
            "ok 1 - t.quads:1: '8.1 a' ?- true.",
            "not ok 2 - t.quads:3: '8.2 \\# SKIP <b>&\"' ?- write('\\\\e]]>').",
            "ok 3 - t.quads:5: ?- true.",
            "1..3",
        ]
        self.assertEqual([line for line in lines if not line.startswith("# ")], expected)

    def test_junit(self):
        self.assert_tally(self.check(self.QUADS, "--junit=out.xml"), 2, 1)
        root = ElementTree.parse(self.folder / "out.xml").getroot()
        self.assertEqual((root.get("tests"), root.get("failures")), ("3", "1"))
        (case,) = root.findall("testsuite/testcase[failure]")
        self.assertIn('<b>&"', case.get("name"))
        self.assertIn('outputs("\\x1b\\]]>"), true', case.find("failure").text)

    def test_text_on_the_page_stays_text(self):
        self.check(self.QUADS, "--report=out.html")
        page = (self.folder / "out.html").read_text()
        self.assertIn("&lt;b&gt;&amp;&quot;", page)
        self.assertNotIn("<b>", page)

    def test_bad_options_are_bad_usage(self):
        for option in ("--jobs=0", "--timeout=soon", "--junit=no/folder.xml", "--report=."):
            result = self.check(GOOD, option)
            self.assertEqual((result.returncode, result.stdout), (2, ""), option)
            self.assertIn(option.split("=")[1], result.stderr)

    def test_progress_shows_on_a_terminal_and_is_erased(self):
        self.write("t.quads", GOOD)
        master, terminal = pty.openpty()
        self.addCleanup(os.close, master)
        command = [support.ISOPL, "--test", "t.quads"]
        subprocess.run(command, cwd=self.folder, stdout=terminal, stderr=terminal, timeout=support.TIMEOUT)
        self.addCleanup(os.close, terminal)
        shown = b""
        while not shown.endswith(b"failed\r\n"):
            shown += os.read(master, 4096)
        self.assertRegex(shown, rb"\d passed, 0 failed  t.quads\r\x1b\[K1 passed, 0 failed\r\n$")
