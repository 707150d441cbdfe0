"""The standard streams at a terminal."""

from support import terminal


class Screen(terminal.TestCase):
    def run_goal(self, goal, until):
        return self.start("-q", "-g", goal + ", write(done), nl, read(_)", "-t", "halt", until=until)

    def test_they_are_interactive(self):
        goal = "forall((stream_property(S, interactive), stream_property(S, alias(A))), writeln(A))"
        self.assertEqual(self.run_goal(goal, "|:").screen, "user_input\nuser_output\nuser_error\ndone\n|:")

    def test_they_share_their_counts(self):
        goal = """write(a), nl, write(b), write(user_error, cd), line_position(user_output, Column),
                  line_count(user_error, Line), character_count(user_input, Count),
                  format('~N~w~n', Line/Column/Count)"""
        self.assertEqual(self.run_goal(goal, "|:").screen, "a\nbcd\n1/3/5\ndone\n|:")

    def test_a_line_typed_at_an_opened_terminal_ends_the_line_on_the_screen(self):
        goal = """open('/dev/tty', read, Terminal), write('name?'), read_line(Terminal, _),
                  line_position(user_output, Column), writeln(Column)"""
        self.assertEqual(self.run_goal(goal, "name?").press("ada\r", "|:"), "name?ada\n0\ndone\n|:")

    def test_the_prompt_can_be_changed(self):
        self.assertEqual(self.run_goal("prompt(_, 'name>')", "name>").screen, "done\nname>")
