"""Residual goals at the top level and in the tester."""

import support

LOAD = ":- use_module(library(clpfd)).\n"
DIALECTS = [], ["--dialect=swi"]


class Answers(support.TestCase):
    def answers(self, queries, *options, program=""):
        self.write("a.pl", LOAD + program)
        result = self.isopl(*options, "a.pl", input="".join(f"{query}.\n" for query in queries))
        self.assertEqual(result.stderr, "")
        return [answer.strip() for answer in result.stdout.split(".\n")[:-1]]

    def test_a_domain_has_no_prefix(self):
        queries = ["X in 1..5, X #\\= 4", "X #> 0", "X #< 0, X #> -4"]
        for dialect in DIALECTS:
            answers = self.answers(queries, *dialect)
            self.assertEqual(answers, ["X in 1..3\\/5", "X in 1..sup", "X in -3.. -1"])

    def test_an_answer_means_the_same_when_it_is_pasted_back(self):
        queries = [
            "[X,Y] ins -3..3, X #< Y, X #\\= -1",
            "[X,Y] ins -3..3, 2*X - 3*Y #>= -4",
            "[X,Y] ins -3..3, X + Y #= -1",
            "[X,Y,_Z] ins -2..2, X + Y + _Z #= 5",
            "[X,Y] ins -2..0, all_different([X,Y,-1])",
            "[X,Y] ins -3..3, X*Y + abs(X - Y) #= 1",
            "[X,Y] ins -3..3, X #= -2 #\\/ Y #< X",
        ]
        solutions = "findall(X-Y, (({}), label([X,Y])), L)".format
        for dialect in DIALECTS:
            answers = self.answers(queries, *dialect)
            self.assertNotRegex("".join(answers), r"clpfd|\$")
            found = self.answers(map(solutions, answers), *dialect)
            self.assertEqual(found, self.answers(map(solutions, queries), *dialect))
            self.assertNotIn("L = []", found)

    def test_the_prefix_stays_if_the_name_is_the_programs(self):
        answers = self.answers(["clpfd:all_different([X,Y]), X #> 0"], program="all_different(_).\n")
        self.assertEqual(answers, ["X in 1..sup, clpfd:all_different([X,Y])"])

    def test_a_sheet_may_write_the_goals_with_or_without_a_prefix(self):
        descriptions = "X in 1..2", "clpfd:(X in 1..2)", "clpz:(X in 1..2)", "X in 1..3"
        self.write("a.quads", LOAD + "".join(f"\n?- X in 1..2.\n   {each}.\n" for each in descriptions))
        for dialect in DIALECTS:
            report = self.isopl(*dialect, "--test", "a.quads").stdout
            self.assertRegex(report, r"(?s)X in 1\.\.3.*X in 1\.\.2.*3 passed, 1 failed")
            self.assertNotIn("clpfd:", report)
