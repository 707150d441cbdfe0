"""Our own tools, on a program in the dialect."""

import json

import support

PROGRAM = """\
:- expects_dialect(swi).
greet(Name, Text) :- string_concat("<b>\\"", Name, Text).
size(N) :- atom_length(12, N).
sign(N, Sign), N < 0 => Sign = minus.
sign(_, Sign) => Sign = plus.
:- thread_local seen/1.
main :- greet(you, _), size(_), sign(1, _), \\+ seen(_), phrase("a", [0'a]).
"""


class Tools(support.TestCase):
    def setUp(self):
        super().setUp()
        self.write("p.pl", PROGRAM)

    def findings(self, *arguments):
        result = self.isopl("p.pl", *arguments)
        self.assertEqual(result.stderr, "")
        return {(each["line"], each["message"]) for each in map(json.loads, result.stdout.splitlines())}

    def test_the_check_and_the_audit_find_the_extensions_and_nothing_else(self):
        expected = {
            (1, "The directive expects_dialect/1 is an extension."),
            (2, "A string is an extension."),
            (2, "The predicate string_concat/3 is an extension."),
            (3, "In the standard, this raises type_error(atom, 12)."),
            (4, "A rule written with => is an extension."),
            (5, "A rule written with => is an extension."),
            (6, "The directive (thread_local)/1 is an extension."),
            (7, "A string is an extension."),
        }
        self.assertEqual(self.findings("--check=json"), expected)
        self.assertEqual(self.findings("--audit=json", "-g", "main", "-t", "halt"), expected)

    def test_the_audit_does_not_blame_the_loader_for_the_prefix_of_main(self):
        self.write("p.pl", ":- initialization(main, main).\nmain.\n")
        expected = {(1, "The directive initialization/2 is an extension.")}
        self.assertEqual(self.findings("--audit=json"), expected)

    def test_an_error_has_its_context_under_the_audit(self):
        goal = "catch(atom_length(_, _), E, true), E = error(_, context(P, _)), write(P)"
        result = self.isopl("p.pl", "--audit", "-g", goal, "-t", "halt")
        self.assertEqual(result.stdout.splitlines()[-1], "system:atom_length/2")

    def test_the_audit_ignores_a_catcher_for_another_error(self):
        goal = "catch(catch(atom_length(_, _), error(syntax_error(x), _), true), _, true)"
        self.assertNotIn("syntax or resource", str(self.findings("--audit=json", "-g", goal, "-t", "halt")))

    def test_a_qualified_operator_is_an_extension_and_no_error(self):
        self.write("p.pl", ":- op(700, xfx, user:likes).\n")
        self.assertNotIn("raises", str(self.findings("--check=json")))

    def test_the_steps_show_a_string_in_its_quotes(self):
        result = self.isopl("p.pl", "--steps=json", "-g", "greet(you, T)", "-t", "halt")
        self.assertIn('T = "<b>\\"you"', json.loads(result.stderr.splitlines()[-1])["text"])

    def test_a_string_stays_text_in_the_page(self):
        self.isopl("p.pl", "--explain=page.html", "-g", "greet(you, T)", "-t", "halt")
        page = (self.folder / "page.html").read_text()
        self.assertIn("string_concat", page)
        self.assertNotIn("<b>", page)

    def test_the_debugger_and_the_answer_show_it(self):
        result = self.isopl("p.pl", input="leash([]), trace, greet(you, T).\n")
        self.assertIn('Exit: greet(you,"<b>\\"you")', result.stderr)
        self.assertEqual(result.stdout, '   T = "<b>\\"you".\n')

    def test_a_message_shortens_a_long_string(self):
        goal = 'format(string(S), "~*c", [5000, 0\'a]), atom_length(f(S), _)'
        said = self.isopl("p.pl", "-g", goal).stderr
        self.assertRegex(said, r'goal:  atom_length\(f\("a{,60}\.\.\.a{,60}"\),_A\)')

    def test_a_string_is_no_goal(self):
        self.write("p.pl", 'p :- "q".\n')
        self.assertIn("A string cannot be a head or a goal.", self.isopl("--dialect=swi", "p.pl").stderr)
        self.assertIn('type_error(callable, "q")', self.isopl("--dialect=swi", "--check", "p.pl").stdout)

    def test_help_takes_a_string(self):
        self.assertEqual(self.output('help("msort")', "p.pl"), self.output("help(msort)"))
