"""The termcap predicates. The expected values are those of terminfo's vt100."""

import support


class Capabilities(support.TestCase):
    def shown(self, goal, term="vt100"):
        return self.output(goal, env={"TERM": term, "COLUMNS": "", "LINES": ""})

    def test_each_type(self):
        wanted = "[co-number, am-bool, hc-bool, ho-string]"
        goal = f"forall(member(N-T, {wanted}), (tty_get_capability(N,T,V), write(V)))"
        self.assertEqual(self.shown(goal), "80onoff\x1b[H")

    def test_what_is_missing_fails(self):
        self.shown("\\+ tty_get_capability(zz, string, _), \\+ tty_get_capability(zz, number, _)")
        self.shown("\\+ tty_get_capability(co, number, _)", term="no-such-terminal")

    def test_output_has_no_padding(self):
        self.assertEqual(self.shown("tty_goto(4, 9)"), "\x1b[10;5H")
        self.assertEqual(self.shown("tty_get_capability(cl, string, C), tty_put(C, 1)"), "\x1b[H\x1b[J")

    def test_another_stream(self):
        goal = "open(f, write, S), set_tty(Old, S), tty_goto(0, 0), set_tty(S, Old), close(S), write(Old)"
        self.assertEqual(self.shown(goal), "user_output")
        self.assertEqual((self.folder / "f").read_text(), "\x1b[1;1H")

    def test_errors(self):
        for goal, error in (
            ("tty_get_capability(_, string, _)", "instantiation_error"),
            ("tty_get_capability(co, colour, _)", "domain_error(tty_capability_type,colour)"),
            ("tty_goto(a, 1)", "type_error(integer,a)"),
            ("tty_goto(1, -1)", "domain_error(not_less_than_zero,-1)"),
            ("tty_goto(1, 1)", "existence_error(tty_capability,cm)"),
            ("tty_put(1, 1)", "type_error(atom,1)"),
            ("set_tty(_, user_input)", "permission_error(output,stream,user_input)"),
        ):
            self.assertEqual(self.shown(f"catch({goal}, error(E, _), writeq(E))", term="dumb"), error)
