"""Text as the name of a file: in messages, in --check, and under --iso."""

import support


class Text(support.TestCase):
    def run_goal(self, goal, *arguments):
        return self.isopl(*arguments, "-g", goal, "-t", "halt")

    def test_messages_show_the_name(self):
        for goal, sentence in [('consult("no.pl")', "! Cannot load no.pl: there is no such file."),
                               ('see("no.txt")', "! There is no file 'no.txt'."),
                               ('tell("no/f")', "! There is no file 'no/f', and no folder no."),
                               ('chdir("no")', "! There is no directory no.")]:
            with self.subTest(goal):
                self.assertEqual(self.run_goal(goal).stderr.splitlines()[0], sentence)

    def test_explain(self):
        self.assertEqual(self.run_goal('explain(true, "t.dot"), exists_file(\'t.dot\')').returncode, 0)

    def test_the_check_follows_it(self):
        self.write("b.pl", "q.\n")
        self.write("a.pl", ':- ensure_loaded("b.pl").\np :- q.\n')
        self.assertNotIn("q/0", self.isopl("--check", "a.pl").stdout)
        self.write("a.pl", ':- ensure_loaded("no.pl").\n')
        self.assertIn("no Prolog text 'no.pl'", self.isopl("--check", "a.pl").stdout)

    def test_the_strict_mode_takes_atoms_alone(self):
        self.write("b", "q.\n")
        self.write("a.pl", ':- include("b").\n:- ensure_loaded("b").\n')
        errors = self.run_goal('open("b", read, _)', "--iso", "a.pl").stderr
        self.assertEqual(errors.count("error: domain_error(source_sink,[98])"), 3)
