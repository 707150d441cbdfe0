"""The environment, system properties, the shell, the clock, and the options and flags on memory."""

import os
import re

import support


class Environment(support.TestCase):
    def test_variables(self):
        goal = ("getenv('GIVEN', A), setenv(mine, 12), getenv(mine, B), shell('echo $mine'), unsetenv(mine),"
                "\\+ getenv(mine, _), writeq(A-B)")
        self.assertEqual(self.output(goal, env={"GIVEN": "año"}), "12\naño-'12'")

    def test_a_value_that_is_not_utf8_is_latin1(self):
        value = os.fsdecode(b"a\xf1o")
        self.assertEqual(self.output("getenv('GIVEN', A), write(A)", env={"GIVEN": value}), "año")

    def test_a_file_name_that_is_not_utf8_is_found_again(self):
        self.write(os.fsdecode(b"a\xf1o"), "12345")
        goal = "expand_file_name('a?o', [F]), size_file(F, N), delete_file(F), write(F-N)"
        self.assertEqual(self.output(goal), "año-5")
        self.assertEqual(os.listdir(self.folder), [])

    def test_a_bad_name(self):
        goal = "catch(setenv('a=b', c), error(E, _), writeq(E))"
        self.assertEqual(self.output(goal), "domain_error(variable_name,'a=b')")

    def test_a_property_hides_a_variable(self):
        goal = ("environ(n, A), environ(n, B, environment), environ(n, C, properties), getenv(n, D),"
                "findall(V, (environ(N, V), N == n), All), \\+ environ(m, _, properties), environ(m, E),"
                "writeq([A,B,C,D,All,E])")
        self.assertEqual(self.output(goal, "-Dn=old", "-Dn=a=b", env={"n": "e", "m": "f"}),
                         "['a=b',e,'a=b',e,['a=b'],f]")

    def test_predefined_properties_and_their_aliases(self):
        program = os.path.realpath(support.ISOPL)
        folder = os.path.dirname(program)
        expected = {
            "'$SP_APP_PATH'": program,
            "'$SP_RT_PATH'": program,
            "'$SP_APP_DIR'": folder,
            "'$SP_RT_DIR'": folder,
            "'$SP_STARTUP_DIR'": self.folder,
            "application(x)": f"{folder}/x",
            "runtime(x)": f"{folder}/x",
            "temp(x)": f"{self.folder}/sub/x",
            "library(x)": "/site/library/x",
        }
        self.write("sub/file", "")
        specs = ",".join(expected)
        goal = f"chdir(sub), forall(member(S, [{specs}]), (absolute_file_name(S, P), write(P), nl))"
        lines = self.output(goal, "-DSP_PATH=/site", env={"TMPDIR": f"{self.folder}/sub"}).splitlines()
        self.assertEqual(lines, list(map(str, expected.values())))

    def test_the_startup_directory_is_entered_first(self):
        self.write("sub/p.pl", "p.")
        goal = "p, environ('SP_STARTUP_DIR', D), write(D)"
        self.assertEqual(self.output(goal, "-DSP_STARTUP_DIR=sub", "p.pl"), f"{self.folder}/sub")

    def test_a_name_is_relative_to_the_file_being_loaded(self):
        self.write("sub/p.pl", ":- absolute_file_name(data, Path), write(Path).")
        self.assertEqual(self.output("true", "sub/p.pl"), f"{self.folder}/sub/data")

    def test_the_calendar_is_local(self):
        goal = "convert_time(951782399.25, Y, M, D, H, N, S, L), write([Y,M,D,H,N,S,L])"
        self.assertEqual(self.output(goal, env={"TZ": "UTC0"}), "[2000,2,28,23,59,59,250]")
        self.assertEqual(self.output(goal, env={"TZ": "EAST-2"}), "[2000,2,29,1,59,59,250]")


class Shell(support.TestCase):
    def test_status(self):
        goal = "shell('exit 3', A), shell('kill -9 $$', B), shell(true), \\+ shell(false), write(A-B)"
        self.assertEqual(self.output(goal), "3-137")

    def test_output_keeps_its_order(self):
        self.assertEqual(self.output("write(a), shell('printf b'), write(c)"), "abc")

    def test_the_interactive_shell(self):
        self.write("my shell", "#!/bin/sh\necho mine\n").chmod(0o755)
        self.assertEqual(self.output("shell", env={"SHELL": f"{self.folder}/my shell"}), "mine\n")
        self.assertEqual(self.output("shell", env={"SHELL": ""}, input="echo $((6 * 7))\n"), "42\n")

    def test_a_time_limit_ends_a_command(self):
        goal = "catch(call_with_time_limit(0.1, shell('sleep 1000')), Ball, write(Ball))"
        self.assertEqual(self.output(goal), "time_limit_exceeded")

    def test_file_names_stay_text(self):
        self.write("a;touch b `touch c`", "")
        goal = "expand_file_name('a;touch b `touch c`*', [F]), rename_file(F, '$(touch d)')"
        self.output(goal)
        self.assertEqual(os.listdir(self.folder), ["$(touch d)"])


class Memory(support.TestCase):
    def figure(self, key, *arguments, **options):
        return int(self.output(f"statistics({key}, N), write(N)", *arguments, **options))

    def test_options_set_limits(self):
        for option, key in (("-L", "locallimit"), ("-G", "globallimit"), ("-T", "traillimit")):
            self.assertEqual(self.figure(key, f"{option}40960"), 40 << 20, option)

    def test_properties_set_limits(self):
        self.assertEqual(self.figure("globallimit", env={"PROLOGMAXSIZE": "64M"}), 64 << 20)
        self.assertEqual(self.figure("globallimit", "-DSP_ULIMIT_DATA_SEGMENT_SIZE=65536K"), 64 << 20)
        self.assertEqual(self.figure("globallimit", "-DPROLOGMAXSIZE=0", env={"PROLOGMAXSIZE": "64M"}),
                         1 << 30)

    def test_properties_set_first_sizes(self):
        for name, key in (("LOCAL", "local_stack_free"), ("CHOICE", "choice_free"), ("TRAIL", "trail_free")):
            self.assertGreater(self.figure(key, f"-D{name}STKSIZE=8M"), 7 << 20, name)

    def test_properties_that_have_no_effect_are_accepted(self):
        sizes = ["GLOBALSTKSIZE", "PROLOGINITSIZE", "PROLOGINCSIZE", "PROLOGKEEPSIZE"]
        options = [f"-D{name}=4M" for name in sizes] + ["-DGROWTHFACTOR=50", "-DSP_USE_MALLOC=yes"]
        self.assertEqual(self.figure("globallimit", *options), self.figure("globallimit"))

    def test_a_bad_size(self):
        result = self.isopl("-DPROLOGMAXSIZE=lots", "-t", "halt")
        self.assertEqual(result.returncode, 2)
        self.assertIn("lots", result.stderr)

    def collections(self, setting):
        goal = (f"{setting}, statistics(gc_count, A),"
                "forall(between(1, 100, _), length(_, 10000)), statistics(gc_count, B), N is B - A, write(N)")
        return int(self.output(goal, env={"ISOPL_COLLECT_EVERY": "0"}))

    def test_run_time_starts_anew_in_each_case_of_a_sheet(self):
        self.write("t.quads", """:- forall(between(1, 100, _), garbage_collect), statistics(runtime, _).
?- statistics(runtime, [_Time, _Lap]), _Time >= 0, _Lap >= 0.
   true.
""")
        self.assertEqual(self.isopl("--test", "t.quads").stdout, "1 passed, 0 failed\n")

    def test_flags_postpone_collection(self):
        self.assertGreater(self.collections("true"), 1)
        self.assertEqual(self.collections("set_prolog_flag(gc, off)"), 0)
        self.assertEqual(self.collections("set_prolog_flag(gc_margin, 200000)"), 0)
        off_and_on = "set_prolog_flag(gc, off), garbage_collect, set_prolog_flag(gc, on)"
        self.assertGreater(self.collections(off_and_on), 1)

    def test_collections_can_be_traced(self):
        for value, pattern in (("terse", r"collection \d+\.\n"), ("verbose", r"collection \d+: \d+ bytes")):
            goal = f"set_prolog_flag(gc_trace, {value}), garbage_collect"
            self.assertRegex(self.isopl("-g", goal, "-t", "halt").stderr, pattern)

    def test_the_report_goes_to_standard_error(self):
        result = self.isopl("-g", "statistics", "-t", "halt")
        self.assertEqual(result.stdout, "")
        for row in (r"memory \(total\) +[\d,]+ bytes", r" +heap +[\d,]+ bytes: [\d,]+ in use",
                    r"runtime +\d+\.\d+ s"):
            self.assertTrue(re.search(f"^{row}", result.stderr, re.MULTILINE), result.stderr)

    def test_unknown_tells_the_new_effect(self):
        self.assertIn("just fail", self.isopl("-g", "unknown(_, fail)", "-t", "halt").stderr)
