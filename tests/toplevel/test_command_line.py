"""The command line: options, exit statuses, scripts and the initialisation file."""

import os
import re
import subprocess

import support

SEE_HELP = "! isopl --help lists the options.\n"


class Statuses(support.TestCase):
    def ends(self, status, *arguments, **options):
        result = self.isopl(*arguments, **options)
        self.assertEqual(result.returncode, status, result.stderr)
        return result

    def test_goals_run_once_in_order_after_the_files(self):
        self.write("p.pl", "p(1).\np(2).\n")
        result = self.ends(0, "-g", "p(X), write(X)", "--goal=write(b).", "p", "-t", "write(c)")
        self.assertEqual(result.stdout, "1bc")

    def test_the_last_of_a_repeated_option_counts(self):
        self.assertEqual(self.ends(0, "-t", "write(a)", "--toplevel=write(b)").stdout, "b")
        self.write("p.pl", "p :- writeln(x).\n")
        self.ends(1, "--check", "--findings=first", "--findings=second", "p.pl")
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["p.pl", "second"])
        self.assertIn("p.pl:1:6", self.ends(1, "--check=json", "--check=text", "p.pl").stdout)
        self.ends(0, "p.pl", "-g", "save_program('p.sav')", "-t", "halt")
        self.assertEqual(self.ends(0, "-r", "missing.sav", "-r", "p.sav", "-t", "p").stdout, "x\n")

    def test_every_property_counts(self):
        goal = "environ(a, A), environ(b, B), write(A-B)"
        self.assertEqual(self.ends(0, "-Da=x", "-Db=y", "-t", goal).stdout, "x-y")

    def test_a_goal_that_fails_ends_the_run(self):
        result = self.ends(1, "-g", "fail", "-g", "write(later)", input="write(query).\n")
        self.assertEqual((result.stdout, result.stderr), ("", "* The goal failed: fail\n"))
        self.ends(1, "-t", "fail")

    def test_a_ball_ends_the_run(self):
        self.assertEqual(self.ends(2, "-g", "throw(x)", "-g", "write(later)").stdout, "")
        self.ends(2, "-t", "throw(x)")
        self.ends(2, "-g", "foo(")
        self.ends(2, "-g", "abort")

    def test_halt_0_keeps_the_status_earned(self):
        self.write("bad.pl", "p(.\n")
        self.ends(1, "bad.pl")
        self.ends(1, "missing.pl", "-t", "halt")
        self.ends(1, "bad.pl", input="halt.\n")
        self.ends(0, "bad.pl", "-g", "halt(0)")
        self.ends(7, "bad.pl", "-g", "halt(7)")
        self.ends(2, "bad.pl", "-g", "throw(x)")

    def test_queries_never_change_the_status(self):
        self.write("bad.pl", "p(.\n")
        self.ends(0, input="fail.\nthrow(x).\nfoo(.\n[bad].\n[missing].\nabort.\n")

    def test_steps_is_a_command_in_the_strict_mode(self):
        self.assertIn("(7.8.1)", self.ends(0, "--iso", input="steps(true).\n").stderr)

    def test_catching_everything_does_not_stop_abort(self):
        for goal in ("catch(abort, _, write(r))", "on_exception(_, abort, (write(r), fail))"):
            for mode in (*support.MODES, ("--audit", "--findings=found"), ("-g", "debug")):
                with self.subTest(goal=goal, mode=mode):
                    self.assertEqual(self.ends(2, *mode, "-g", f"({goal}, write(on) ; true)").stdout, "r")

    def test_no_catch_stops_the_time_limit(self):
        os.mkfifo(self.folder / "silent")
        for goal in ("repeat, catch((repeat, fail), _, true), fail", "open(silent, read, S), read(S, _)"):
            result = self.ends(2, "--time-limit=0.5", "-g", goal)
            self.assertEqual(result.stderr, "! The run was ended at its time limit of 0.5 s.\n")
        self.ends(0, "--time-limit=100", "-t", "halt")

    def test_the_time_limit_keeps_output_and_names_the_loop(self):
        self.write("p.pl", "married(ann, bob) :- fail.\nmarried(X, Y) :- married(Y, X).\n")
        goal = "write(kept), tell(begun), married(a, b)"
        with subprocess.Popen(
            [support.ISOPL, "--time-limit=999", "p.pl", "-g", goal],
            cwd=self.folder, env=support.environment(),
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True,
        ) as process:
            try:
                support.wait_until(process, (self.folder / "begun").exists)
                enough = support.ticks(process) + 5
                support.wait_until(process, lambda: support.ticks(process) >= enough)
                support.ring_time_limit(process, 1)
                output, errors = process.communicate(timeout=support.TIMEOUT)
            finally:
                process.kill()
        self.assertEqual((process.returncode, output), (2, "kept"))
        self.assertEqual(
            errors,
            "! The run was ended at its time limit of 999 s.\n"
            "! It was running married/2, in the clause at p.pl:2.\n",
        )


class Usage(support.TestCase):
    def test_bad_usage(self):
        for arguments, message in (
            ("--litteral", "There is no option --litteral. Did you mean --literal?"),
            ("-Z", "There is no option -Z."),
            ("-g", "The option -g needs a value."),
            ("--iso=yes", 'The option --iso takes no value, but was given "yes".'),
            ("--time-limit=0",
             'The option --time-limit takes a number of seconds above 0, but was given "0".'),
            ("--test --jobs x", 'The option --jobs takes a whole number above 0, but was given "x".'),
            ("--memory-limit", "The option --memory-limit needs a value."),
            ("--steps=true", 'The option --steps takes json or no value, but was given "true".'),
            ("-Lx -L9 -Z", 'The option -Lx takes a whole number above 0, but was given "x".'),
            ("--tap", "The option --tap works only together with --test."),
            ("--audit --test", "The options --test and --audit cannot be used together."),
            ("--check --audit", "The options --check and --audit cannot be used together."),
            ("--steps --audit", "The options --audit and --steps cannot be used together."),
            ("--test --compare=swipl", "The options --test and --compare cannot be used together."),
        ):
            with self.subTest(arguments):
                result = self.isopl(*arguments.split())
                self.assertEqual((result.returncode, result.stdout), (2, ""))
                self.assertEqual(result.stderr, f"! {message}\n{SEE_HELP}")

    def test_a_value_is_never_taken_for_an_option(self):
        for value in ("--iso", "--memory-limit=much", "--memory-limit", "--help", "--"):
            with self.subTest(value):
                self.write("cases.pl", f"'{value}' ?- succ(1, X).\n   X = 2.\nother ?- fail.\n   true.\n")
                result = self.isopl("--test", "--filter", value, "cases.pl")
                self.assertEqual((result.returncode, result.stderr), (0, ""), result.stdout)
                self.assertIn("1 passed", result.stdout)

    def test_an_option_after_a_value_of_two_dashes_counts(self):
        self.write("cases.pl", "'--' ?- succ(1, X).\n   existence_error(procedure, succ/2).\n")
        result = self.isopl("--test", "--filter", "--", "--iso", "cases.pl")
        self.assertEqual((result.returncode, result.stderr), (0, ""), result.stdout)
        self.assertIn("1 passed", result.stdout)

    def test_version(self):
        self.assertRegex(self.isopl("--version").stdout, r"\Aisopl \d+\.\d+\.\d+\n\Z")

    def test_the_manual_has_every_option_of_help(self):
        result = self.isopl("--help")
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        options = re.findall(r"--([a-z-]+)", result.stdout)
        self.assertIn("time-limit", options)
        manual = "".join(page.read_text() for page in (support.ROOT / "man").glob("*.[17]"))
        manual = manual.replace("\\-", "-")
        self.assertEqual([name for name in options if f"Fl -{name}" not in manual], [])

    def test_arguments_after_two_dashes(self):
        goal = "current_prolog_flag(argv, A), writeq(A)"
        self.assertEqual(self.output(goal, "-O", "--", "a", "--help", "é 1"), "[a,'--help','é 1']")
        self.assertEqual(self.output(goal), "[]")


class Scripts(support.TestCase):
    PROGRAM = ":- initialization(main, main).\nmain :- current_prolog_flag(argv, A), writeq(A).\n"

    def setUp(self):
        super().setUp()
        (self.folder / "isopl").symlink_to(support.ISOPL)

    def run_script(self, first_line, *arguments, program=PROGRAM):
        path = self.write("script", first_line + "\n" + program)
        path.chmod(0o755)
        env = support.environment(PATH=f"{self.folder}{os.pathsep}{os.environ['PATH']}")
        result = subprocess.run([path, *arguments], env=env, input="", capture_output=True, text=True)
        return result.returncode, result.stdout, result.stderr

    def test_the_arguments_are_the_script_s(self):
        self.assertEqual(self.run_script("#!/usr/bin/env isopl", "a.pl", "-q"), (0, "['a.pl','-q']", ""))

    def test_options_on_the_first_line(self):
        self.assertEqual(self.run_script(f"#!{self.folder}/isopl -q -g write(g)", "x"), (0, "g[x]", ""))

    def test_no_option_after_the_name_is_taken(self):
        """Under --iso the program would not even load."""
        for words in (["a", "--iso"], ["--iso"], ["--memory-limit=much"], ["--memory-limit", "1"], ["-Z"]):
            with self.subTest(words):
                status, output, errors = self.run_script("#!/usr/bin/env isopl", *words)
                self.assertEqual((status, output.replace("'", ""), errors), (0, f"[{','.join(words)}]", ""))

    def test_only_the_first_two_dashes_are_dropped(self):
        self.assertEqual(self.run_script("#!/usr/bin/env isopl", "--", "--", "a"), (0, "[--,a]", ""))

    def test_iso_on_the_first_line(self):
        program = ":- initialization((catch(succ(1, X), error(X, _), true), write(X), halt)).\n"
        for options in ("--iso", "--iso -q", "-q  --iso", "-q --memory-limit 20m --iso"):
            with self.subTest(options):
                result = self.run_script(f"#!{self.folder}/isopl {options}", program=program)
                self.assertEqual(result, (0, "existence_error(procedure,succ/2)", ""))

    def test_the_memory_limit_on_the_first_line_and_not_after_the_name(self):
        program = """
            :- initialization(main, main).
            main :- catch((length(L, 2000000), L = [_|_], R = fits), error(resource_error(R), _), true),
                    write(R).
        """
        for options, words, expected in (
            ("--memory-limit=16m -q", [], "memory"),
            ("-q --memory-limit 16m", ["--memory-limit=1g"], "memory"),
            ("-q", ["--memory-limit=16m"], "fits"),
        ):
            with self.subTest(options=options, words=words):
                result = self.run_script(f"#!{self.folder}/isopl {options}", *words, program=program)
                self.assertEqual(result, (0, expected, ""))

    def test_a_file_that_is_not_executable_is_no_script(self):
        self.write("a.pl", "#!/usr/bin/env isopl\na.\n")
        self.write("b.pl", "b.\n")
        self.assertEqual(self.output("a, b, write(both)", "a.pl", "b.pl"), "both")


class InitFile(support.TestCase):
    def test_it_is_loaded_first_unless_refused(self):
        self.write("isopl/init.pl", ":- initialization(write(init)).\n")
        self.write("p.pl", ":- initialization(write(p)).\n")
        env = {"XDG_CONFIG_HOME": str(self.folder)}
        self.assertEqual(self.output("true", "p.pl", env=env), "initp")
        for option in ("-f", "--no-init", "--iso"):
            self.assertEqual(self.output("true", option, "p.pl", env=env), "p")

    def test_its_errors_do_not_count(self):
        self.write(".config/isopl/init.pl", "oops(.\n")
        result = self.isopl("-t", "halt", env={"HOME": str(self.folder)})
        self.assertEqual(result.returncode, 0)
        self.assertIn("init.pl:1:", result.stderr)
