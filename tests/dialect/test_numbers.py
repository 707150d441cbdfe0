"""Nested expressions, dates and seeded random numbers against SWI-Prolog, and the messages of arithmetic."""

import subprocess
from pathlib import Path

import support

PROGRAM = Path(__file__).with_name("numbers.pl")


@support.needs("swipl")
class Peer(support.TestCase):
    def check(self, goal, ways=([],), **variables):
        command = ["swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", PROGRAM]
        theirs = subprocess.run(command, env=support.environment(**variables), capture_output=True, text=True,
                                check=True, timeout=support.TIMEOUT).stdout.splitlines()
        self.assertGreater(len(theirs), 20)
        for way in ways:
            with self.subTest(way=way, **variables):
                ours = self.output(goal, "--dialect=swi", *way, PROGRAM, env=variables).splitlines()
                self.assertEqual(len(ours), len(theirs))
                differences = [(mine, other) for mine, other in zip(ours, theirs) if mine != other]
                self.assertEqual(differences[:10], [])

    def test_expressions_in_every_way_of_running(self):
        self.check("expressions", ways=(["--literal"], ["--direct"], ["--plan-at=1"]))

    def test_dates_in_several_zones(self):
        for zone in "UTC0", "EST5EDT,M3.2.0,M11.1.0", "ACST-9:30ACDT,M10.1.0,M4.1.0/3":
            self.check("dates", TZ=zone)

    def test_a_seed_gives_the_same_draws(self):
        self.check("draws")


class States(support.TestCase):
    def test_special_floats_and_their_flags_are_saved(self):
        goal = "set_prolog_flag(float_overflow, infinity), X is -inf, assertz(least(X)), save_program(state)"
        self.output(goal, "--dialect=swi")
        goal = "least(X), Y is X - 1, float_class(Y, C), write(C)"
        self.assertEqual(self.output(goal, "-r", "state"), "infinite")


class Messages(support.TestCase):
    def message(self, goal, *options):
        return self.isopl(*options, "-g", goal, "-t", "halt").stderr

    def test_rationals_are_left_out(self):
        for expression in "rdiv(1, 3)", "rational(0.5)", "rationalize(0.1)":
            for options in [], ["--dialect=swi"]:
                with self.subTest(expression, options=options):
                    message = self.message(f"_ is {expression}", *options)
                    self.assertIn("does not provide rational numbers", message)

    def test_the_empty_list_is_named(self):
        self.assertIn("Arithmetic met a list", self.message("_ is [] + 1", "--dialect=swi"))
