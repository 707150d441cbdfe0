"""What the prompt tells at a terminal."""

from support import terminal


class Prompt(terminal.TestCase):
    def test_it_shows_a_type_in_module_other_than_user(self):
        session = self.start("-q")
        session.press("set_module(m).\r", until="\n[m] ?-")
        session.press("break.\r", until="\n[1] [m] ?-")
        shown = session.press("set_module(user).\r", until="\n[1] ?-")
        self.assertEqual(shown, "[1] [m] ?- set_module(user).\n   true.\n[1] ?-")

    def test_its_own_goals_are_not_audited(self):
        self.assertEqual(self.start("-q", "--audit").screen, "?-")

    def test_the_prompt_for_a_program_ends_with_its_query(self):
        session = self.start("-q", "-g", "prompt(_, early)")
        self.assertIn("P = '|: '.", session.press("prompt(P, mine).\r", until="\n?-"))
        self.assertIn("P = '|: '.", session.press("prompt(P, mine).\r", until="\n?-"))

    def test_a_break_has_a_prompt_of_its_own(self):
        queries = "prompt(_, outer), break, prompt(P, P).\nprompt(P, inner).\nend_of_file.\n"
        self.assertEqual(self.isopl("-q", input=queries).stdout, "   P = '|: '.\n   P = outer.\n")
