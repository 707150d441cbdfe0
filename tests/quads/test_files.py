"""How --test and --compare hand files on: pipes, awkward names, and files that a system cannot load."""

import json
import os
import subprocess

import support

CASES = "".join(f"?- p({number}).\n   true.\n" for number in range(20))
LAB = "Lab [2024] {a,b} *? 'é'"


class TestCase(support.TestCase):
    def bash(self, arguments, **variables):
        (self.folder / "tmp").mkdir(exist_ok=True)
        result = subprocess.run(
            ["bash", "-c", f'"$0" --timeout=20 {arguments}', support.ISOPL], cwd=self.folder, text=True,
            env=support.environment(TMPDIR="tmp", **variables), stdin=subprocess.DEVNULL, capture_output=True,
            timeout=support.TIMEOUT,
        )
        self.assertEqual(os.listdir(self.folder / "tmp"), [])
        return result


class Pipes(TestCase):
    def test_every_job_gets_the_whole_text(self):
        self.write("p.pl", "p(_).\n")
        self.write("t.quads", ":- ensure_loaded(p).\n" + CASES)
        os.mkfifo(self.folder / "fifo")
        for files, count in [
            ("<(cat t.quads)", 20),
            ("<(cat t.quads) <(cat t.quads)", 40),
            ("/dev/stdin < <(cat t.quads)", 20),
            ("/dev/stdin < t.quads", 20),
            ("fifo & cat t.quads > fifo; wait", 20),
        ]:
            with self.subTest(files):
                result = self.bash(f"--test --jobs=3 {files}")
                self.assertEqual((result.stdout, result.stderr), (f"{count} passed, 0 failed\n", ""))

    def test_a_case_has_the_descriptors_that_isopl_was_given(self):
        self.write("data", "hello.\n")
        self.write("t.quads", "?- see('/dev/fd/63'), read(X).\n   X = hello.\n")
        self.assertEqual(self.bash("--test /dev/fd/64 63<data 64<t.quads").stdout, "1 passed, 0 failed\n")

    def test_messages_name_the_pipe_and_a_new_reader_gets_its_text(self):
        self.write("t.quads", "bad syntax.\n:- missing.\n:- halt.\np(_).\n" + CASES)
        report = self.bash("--test /dev/fd/5 5< <(cat t.quads)").stdout
        self.assertRegex(report, r"(?s)error: +! /dev/fd/5:1:.*error: +. /dev/fd/5:2:.*/dev/fd/5:3: failed")
        self.assertTrue(report.endswith("\n20 passed, 3 failed\n"), report)

    @support.needs("swipl")
    @support.needs("gprolog")
    def test_other_systems_get_the_text_too(self):
        self.write("part.pl", "p(_).\n")
        result = self.bash("--compare=swipl,gprolog -g 'p(1)' -g 'p(2)' <(echo ':- include(part).')")
        self.assertEqual((result.stdout.count("true  | true  | true"), result.returncode), (2, 0), result)
        result = self.bash("--test --system=swipl,gprolog <(echo ':- include(part).\n?- p(1).\n  true.')")
        self.assertTrue(result.stdout.endswith("\n1 passed, 0 failed\n"), result.stdout)


@support.needs("swipl")
@support.needs("gprolog")
class Names(TestCase):
    def test_compare_loads_the_file_that_is_named(self):
        self.write("script.pl", "p(wrong).\n")
        self.write("a1.pl", "p(wrong).\n")
        for name in (f"{LAB}/p.pl", f"{LAB}/p", "script", "a[1].pl", "$HOME/p.pl", "v1.0/p", "p.txt", ".p"):
            with self.subTest(name):
                self.write(name, ":- include(part).\n").with_name("part.pl").write_text("p(right).\n")
                result = self.isopl("--compare=swipl,gprolog", "--timeout=20", "-g", "p(X)", name)
                self.assertEqual((result.stdout.count("X = right"), result.stderr), (3, ""), result.stdout)
                self.assertTrue((self.folder / name).with_name("part.pl").exists())

    def test_the_temporary_folder_may_have_such_a_name_too(self):
        self.write(f"{LAB}/t.quads", "p(_).\n?- p(1).\n   true.\n")
        result = self.isopl("--test", "--system=swipl,gprolog", "--timeout=20", LAB, env={"TMPDIR": LAB})
        self.assertTrue(result.stdout.endswith("\n1 passed, 0 failed\n"), result.stdout)

    def test_the_files_that_a_test_loads(self):
        for name in "abcd":
            self.write(f"{LAB}/sub/{name}.pl", f"{name}.\n")
        loads = ":- consult('sub/a.pl').\n:- [sub/b, 'sub/c'].\n:- ensure_loaded(sub/d).\n"
        self.write(f"{LAB}/t.quads", loads + "?- a, b, c, d.\n   true.\n")
        result = self.isopl("--test", "--system=swipl", "--timeout=20", LAB)
        self.assertTrue(result.stdout.endswith("\n1 passed, 0 failed\n"), result.stdout)

    def test_a_test_may_name_them_as_text_or_from_home(self):
        for name in (f"{LAB}/a", f"{LAB}/b", f"{LAB}/c", "home/d"):
            self.write(f"{name}.pl", f"{name[-1]}.\n")
        loads = """:- ensure_loaded("a.pl").\n:- ["b"].\n:- load_files(c, []).\n:- consult('~/d').\n"""
        self.write(f"{LAB}/t.quads", loads + "?- a, b, c, d.\n   true.\n")
        home = {"HOME": str(self.folder / "home")}
        result = self.isopl("--test", "--system=swipl", "--timeout=20", LAB, env=home)
        self.assertRegex(result.stdout, r"total +1 +1 +1\n")


@support.needs("swipl")
@support.needs("gprolog")
class FailedLoads(TestCase):
    TEXT = "p(1).\nq('\\e').\n"  # GNU Prolog has no such escape, and then loads nothing

    def test_the_system_is_left_out_of_the_comparison(self):
        self.write("prog", self.TEXT)
        result = self.bash("--compare=gprolog,swipl -g 'p(X)' -g halt -g 'X is 4/2' prog")
        self.assertEqual(result.stdout.count("gprolog could not load prog, so it is not compared.\n"), 3)
        self.assertIn("compared.\nNo difference.\n", result.stdout)
        self.assertIn("the result on swipl is not that on isopl", result.stdout)
        self.assertNotIn("existence_error", result.stdout)
        self.assertRegex(result.stderr, r"gprolog said:\n.*/prog:2:\d+: syntax error")

    def test_nothing_is_claimed_if_no_system_is_left(self):
        self.write("p.pl", self.TEXT)
        result = self.bash("--compare=gprolog -g 'p(X)' p.pl")
        self.assertEqual(("difference" in result.stdout, result.returncode), (False, 1))
        finding = json.loads(self.bash("--compare=gprolog --json -g 'p(X)' p.pl").stdout)
        self.assertTrue(finding["message"].startswith("gprolog could not load p.pl."))

    def test_a_ball_from_the_load_is_shown(self):
        self.write("gone.pl", "")
        script = "rm gone.pl; swipl -q -g isopl_driver $0"
        self.write("table.pl", f"system(other, [sh, '-c', '{script}', 'DRIVER']).")
        result = self.bash("--systems=table.pl --compare=other -g true gone.pl")
        self.assertIn("other could not load gone.pl", result.stdout)
        self.assertIn("existence_error(source_sink,", result.stderr)

    def test_what_a_query_says_is_no_complaint_about_the_files(self):
        self.write("p.pl", "p :- write(user_error, oops), nl(user_error), halt.\n")
        result = self.bash("--compare=swipl,gprolog -q " + "-g p " * 5 + "p.pl")
        self.assertEqual(result.stderr, "")
        self.assertNotIn("x1e", result.stdout)

    def test_a_missing_file_is_reported_once(self):
        result = self.bash("--compare=swipl -g true missing.pl")
        self.assertEqual((result.stderr.count("missing.pl"), result.returncode), (1, 1))

    def test_a_case_is_not_blamed(self):
        self.write("t.quads", self.TEXT + "?- p(1).\n   true.\n?- true.\n   true.\n")
        report = self.bash("--test --system=gprolog t.quads").stdout
        self.assertRegex(report, r"gprolog: +the program text could not be loaded\n +program text:2:.*error")
        self.assertTrue(report.endswith("\n1 passed, 1 failed\n"), report)

    def test_a_load_that_was_passed_over_is_shown_with_its_effect(self):
        self.write("p.pl", "p(1).\n")
        self.write("t.quads", ":- consult(p).\n?- p(1).\n   true.\n")
        report = self.bash("--test --system=gprolog t.quads").stdout
        self.assertRegex(report, r"existence_error\(procedure,p/1\)\n +while it loaded .*\n.*consult/1")
