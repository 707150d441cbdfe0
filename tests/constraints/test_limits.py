"""Limits and Ctrl-C act inside a propagation, loops take constant memory, and terms may be of any size."""

import re
import resource
import subprocess
import unittest
from pathlib import Path

import support
from support import terminal
from support.terminal import CTRL_C, CTRL_D

HERE = Path(__file__).resolve().parent
PROGRAM = HERE / "limits.pl"
ENDLESS = ("endless", "endless_after(unification)", "endless_after(labeling)")
C_STACK = (1 << 20) if support.SANITIZED else (256 << 10)
MENU = "(e)xit or (h)elp?"


class Limits(support.TestCase):
    def check(self, goal, expected, *options, **settings):
        """GOAL writes what is expected, and leaves the solver in order."""
        self.assertEqual(
            self.output(f"{goal}, works", *options, PROGRAM, **settings), expected, (goal, options)
        )

    def each_endless(self, goal):
        return f"forall(member(Endless, [{', '.join(ENDLESS)}]), ({goal}, works))"

    def test_call_with_time_limit(self):
        goal = "catch(call_with_time_limit(0.02, Endless), time_limit_exceeded, write(x))"
        for mode in support.MODES:
            self.check(self.each_endless(goal), "xxx", *mode)

    def test_call_with_inference_limit(self):
        goal = "call_with_inference_limit(Endless, 50000, inference_limit_exceeded)"
        for mode in support.MODES:
            self.check(self.each_endless(goal), "", *mode)

    def test_the_time_limit_of_the_run(self):
        result = self.isopl("--time-limit=0.2", "-g", "catch(endless, _, true)", "-t", "halt", PROGRAM)
        self.assertEqual(result.returncode, 2)
        self.assertIn("time limit", result.stderr.lower())

    def test_the_time_limit_acts_in_a_huge_known_expression(self):
        goal = "catch(call_with_time_limit(0.05, huge_expression), time_limit_exceeded, write(x))"
        self.check(goal, "x")

    def test_a_long_propagation_remembers_that_variables_were_unified(self):
        self.check("\\+ unify_many(20000)", "")

    def test_a_long_propagation_comes_to_its_result(self):
        for mode in support.MODES:
            self.check("creep(100000, X), write(X)", "100000", *mode)

    @unittest.skipIf(support.SANITIZED, "sanitizers change the use of memory")
    def test_the_memory_limit(self):
        self.check("catch(greedy, error(resource_error(memory), _), write(x))", "x", "--memory-limit=24m")

    @unittest.skipIf(support.SANITIZED, "sanitizers change the use of memory")
    def test_a_long_propagation_takes_constant_memory(self):
        self.check("creep(1000000, X), write(X)", "1000000", "--memory-limit=16m")

    @unittest.skipIf(support.SANITIZED, "sanitizers change the use of memory")
    def test_a_loop_takes_constant_memory(self):
        kinds = "known bound_later labeled dropped narrowed watched overlapping unified handed_on"
        for kind in kinds.split():
            self.check(f"loop({kind}, 150000)", "", "--memory-limit=16m")

    def test_each_allocation_may_fail(self):
        self.check("sweep(allocation)", "")

    def test_each_inference_may_be_the_last(self):
        self.check("sweep(interrupt)", "")

    def test_cyclic_terms_raise_errors(self):
        goal = "forall(cyclic(Goal), catch((Goal, fail), error(Error, _), Error \\= resource_error(_)))"
        self.check(goal, "", "--memory-limit=64m")

    def test_large_terms_need_little_of_the_c_stack(self):
        kinds = ", ".join(re.findall(r"^large\((\w+),", PROGRAM.read_text(), re.MULTILINE))
        goal = f"forall(member(Kind, [{kinds}]), (large(Kind, 20000) -> true ; write(Kind)))"
        result = subprocess.run(
            [support.ISOPL, PROGRAM, "-g", goal, "-t", "halt"],
            env=support.environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            preexec_fn=support.limit(resource.RLIMIT_STACK, C_STACK),
            timeout=support.TIMEOUT,
        )
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, "", ""))


class Interrupts(terminal.TestCase):
    def interrupt(self, isopl):
        isopl.let_run()
        isopl.press(CTRL_C, MENU)

    def interrupted(self, goal, *options):
        isopl = self.start(PROGRAM, *options)
        isopl.press(f"write(go), nl, {goal}.\r", "\ngo\n")
        self.interrupt(isopl)
        return isopl

    def test_continue_and_abort(self):
        """A propagation that did not go on would give an answer, and there would be no second menu."""
        for goal, mode in zip(ENDLESS * 2, support.MODES):
            isopl = self.interrupted(goal, *mode)
            isopl.press("c", "% Continuing.\n")
            self.interrupt(isopl)
            self.assertEqual(isopl.press("a"), "% Aborted.\n?-")
            self.assertEqual(isopl.press("works.\r"), "?- works.\n   true.\n?-")

    def test_a_break_may_use_the_solver(self):
        isopl = self.interrupted("endless")
        isopl.press("b", "[1] ?-")
        isopl.press("works.\r", "true.\n[1] ?-")
        isopl.press(CTRL_D, MENU)
        isopl.press("c", "% Continuing.\n")
        self.interrupt(isopl)
        self.assertEqual(isopl.press("a"), "% Aborted.\n?-")
