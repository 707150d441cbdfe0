"""Deterministic loops run in constant memory, and deep or endless recursion does no harm."""

import os
import re
import subprocess
import unittest
from pathlib import Path

import support

LOOPS = Path(__file__).with_name("loops.pl")
STREAMS = Path(__file__).with_name("streams.pl")


class Memory(support.TestCase):
    def peak_megabytes(self, goal, expected, *options):
        command = [support.ISOPL, *options, "-q", "-g", goal, "-t", "halt", LOOPS]
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=support.environment()) as process:
            self.assertEqual(process.stdout.read(), expected)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = status
        self.assertEqual(status, 0)
        return usage.ru_maxrss / 1024

    @unittest.skipIf(support.SANITIZED, "sanitizers take memory of their own")
    def test_a_list_passes_through_a_million_rounds(self):
        for loop in ("plain", "guarded"):
            with self.subTest(loop):
                goal = f"numlist(1, 100, List), {loop}(1000000, List)"
                self.assertLess(self.peak_megabytes(goal, b"1000001"), 64)
                goal = f"numlist(1, 10, List), {loop}(1000000, List)"
                self.assertLess(self.peak_megabytes(goal, b"1000001", "--direct"), 64)

    def test_a_round_leaves_nothing_behind(self):
        rounds = ["with_cleanup", "with_soft_cut", "with_woken_goal", "with_mutable(M)", "with_setarg(T)",
                  "with_global", "with_unknown_name", "with_late_variables", "with_rerun_body"]
        for name in rounds:
            goal = f"create_mutable(0, M), functor(T, t, 1), round(300000, {name}), write(done)"
            for mode in ((), ("--direct",)):
                with self.subTest(name, mode=mode):
                    self.assertEqual(self.output(goal, *mode, "--memory-limit=12m", LOOPS), "done")

    def test_a_list_that_nothing_needs_is_collected_as_it_grows(self):
        for name in ("dropped", "after_a_plan", "after_a_loop"):
            for mode in ((), ("--direct",), ("--plan-at=1",)):
                with self.subTest(name, mode=mode):
                    goal = f"{name}(2000000), write(done)"
                    self.assertEqual(self.output(goal, *mode, "--memory-limit=32m", LOOPS), "done")

    def test_a_loop_may_pass_through_a_library(self):
        for way in ("freeze", "when", "apply", "caret", "lambda"):
            for mode in ((), ("--direct",)):
                with self.subTest(way, mode=mode):
                    goal = f"through_library(150000, {way}), write(done)"
                    self.assertEqual(self.output(goal, *mode, "--memory-limit=12m", LOOPS), "done")

    def test_a_stream_takes_no_more_than_the_part_that_is_in_use(self):
        """Each list would take 14 MB or more."""
        names = re.findall(r"^run\((\w+),", STREAMS.read_text(), re.MULTILINE)
        self.assertIn("freeze", names)
        for number, name in enumerate(names):
            for mode in ((), ("--direct",), ("--plan-at=1",)) if number < 2 else ((), ("--plan-at=1",)):
                with self.subTest(name, mode=mode):
                    goal = f"run({name}, 300000)"
                    self.assertEqual(self.output(goal, *mode, "--memory-limit=10m", STREAMS), "")

    def test_what_is_cleared_or_undone_early_is_never_missed(self):
        for mode in ((), ("--direct",), ("--plan-at=1",), ("--plan-at=2",)):
            self.assertEqual(self.output("forall(between(1, 3, _), survivors)", *mode, STREAMS), "")

    def test_a_run_goes_on_when_tidying_its_trail_takes_much_memory(self):
        goal = """numlist(1, 100000, Ns), T =.. [t|Ns], (true ; true),
                  assertz((set(Term, N) :- setarg(N, Term, N))),
                  maplist(set(T), Ns), churn, arg(100000, T, Last), write(Last)"""
        for mode in ((), ("--direct",)):
            self.assertEqual(self.output(goal, *mode, STREAMS), "100000")

    def test_a_recursion_three_million_deep(self):
        for mode in ((), ("--direct",)):
            self.assertEqual(self.output("depth(3000000, D), write(D)", *mode, LOOPS), "3000000")

    def test_the_query_after_an_endless_recursion_runs(self):
        queries = "catch(endless(a), error(E, _), true).\nendless(a).\ndepth(1000, D).\n"
        for mode in support.MODES:
            result = self.isopl("-q", "--memory-limit=32m", *mode, LOOPS, input=queries)
            self.assertEqual(result.stdout.split(), "E = resource_error(memory). D = 1000.".split())
            self.assertIn("endless/1", result.stderr)
            self.assertEqual(result.returncode, 0)

    def test_halt_runs_the_cleanup_goals_newest_first(self):
        goal = "catch(call_cleanup(call_cleanup(halt(3), (write(a), throw(b))), write(c)), _, write(wrong))"
        for mode in support.MODES:
            result = self.isopl("-q", *mode, "-g", goal)
            self.assertEqual((result.returncode, result.stdout), (3, "ac"))
