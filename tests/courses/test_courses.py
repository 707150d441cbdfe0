"""Whole programs of the kinds that people already have run unchanged, and draw no message."""

from pathlib import Path

import support

HERE = Path(__file__).resolve().parent


class Courses(support.TestCase):
    def check(self, name, expected, *arguments, input=""):
        for mode in support.MODES:
            result = self.isopl(*mode, str(HERE / name), *arguments, input=input)
            self.assertEqual((result.returncode, result.stdout, result.stderr), (0, expected, ""))

    def test_a_textbook_program(self):
        expected = ("Derived: problem_in_kitchen\nDerived: no_water_from_outside\nDerived: leak_in_kitchen\n"
                    "No more facts\na1\n  +(2,1)\ns(cat,sleeps)\n[2,1]\n")
        self.check("textbook.pl", expected, "-g", "main")

    def test_a_sicstus_module(self):
        expected = "[[1,3],[2,4]]\n10  ok\n[double/2,main/0,timed/2,trace_of/2,transpose/2]\n"
        self.check("sicstus.pl", expected, "-g", "main")

    def test_an_swi_script(self):
        expected = "the     2 50.00%\ncat     1 25.00%\ndog     1 25.00%\n----------------\n"
        self.check("swi.pl", expected, input="The cat the dog.\n")

    def test_an_edinburgh_program(self):
        self.check("edinburgh.pl", "john likes Mary\n[john,likes,'Mary'.]\nnone\nba\n", input="x: ab\n")
