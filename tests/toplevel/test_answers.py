"""The top level on a pipe: the text of answers."""

import support

ANSWERS = {
    "true.": "   true.",
    "fail.": "   false.",
    "X = 1, Y = f(_).": "   X = 1, Y = f(_A).",
    "member(X, [1,2]).": "   X = 1\n;  X = 2.",
    "member(X, [1,2]), X < 2.": "   X = 1\n;  false.",
    "true ; true.": "   true\n;  true.",
    "X = Y, Z = f(Y).": "   X = Y, Z = f(X).",
    "X = f(Y, _Z, _), _Hidden = 1.": "   X = f(Y,_Z,_A).",
    "X = f(_, _A).": "   X = f(_B,_A).",
    "var(X).": "   true.",
    "X = f(X), Y = 1.": "   X = f(X), Y = 1.",
    "_C = [a|_C], X = g(_C).": "   X = g(_A), _A = [a|_A].",
    "X = 'A b', Y = (a:-b), Z = (a,b).": "   X = 'A b', Y = (a:-b), Z = (a,b).",
    "X = (+), Y = (a=b), Z = # .": "   X = (+), Y = (a=b), Z = # .",
    "X = '$VAR'(1).": "   X = '$VAR'(1).",
    "dif(X, a).": "   dif(X,a).",
    "freeze(X, foo(Y)), Y = 1.": "   Y = 1, freeze(X,foo(1)).",
    'X = "hello", Y = [1,2,3].': '   X = [104,101,108,108,111], Y = [1,2,3].  % X spells "hello"',
    "numlist(1, 20, X), numlist(1, 12, Y).": "   X = [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20],\n"
    "   Y = [1,2,3,4,5,6,7,8,9,10,11,12].",
}


class Answers(support.TestCase):
    def dialogue(self, text, *arguments):
        result = self.isopl("-q", *arguments, input=text)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        return result.stdout

    def test_their_text_in_both_modes(self):
        for mode in support.MODES:
            shown = self.dialogue("\n".join(ANSWERS), *mode)
            self.assertEqual(shown, "".join(answer + "\n" for answer in ANSWERS.values()))

    def test_pasted_back_they_give_themselves(self):
        answers = "".join(answer + "\n" for answer in ANSWERS.values())
        renamed = answers.replace("g(_A), _A = [a|_A]", "g(_B), _B = [a|_B]")
        self.assertEqual(self.dialogue(answers), renamed)

    def test_they_can_be_pasted_into_quads(self):
        self.write("pasted.quads", "".join(f"?- {query}\n{answer}\n" for query, answer in ANSWERS.items()))
        self.assertEqual(self.isopl("--test", "pasted.quads").stdout, f"{len(ANSWERS)} passed, 0 failed\n")

    def test_nothing_is_shortened(self):
        numbers = ",".join(map(str, range(1, 3001)))
        self.assertEqual(self.dialogue("numlist(1, 3000, L).\n"), f"   L = [{numbers}].\n")

    def test_an_answer_starts_on_its_own_line(self):
        self.assertEqual(self.dialogue("member(X, [1,2]), write(X).\n"), "1\n   X = 1\n2\n;  X = 2.\n")

    def test_the_print_options_are_obeyed(self):
        text = ":- set_prolog_flag(toplevel_print_options, [ignore_ops(true)]).\nX = 'A'+1.\n"
        self.assertEqual(self.dialogue(text), "   X = +(A,1).\n")

    def test_portray_is_used(self):
        self.write("p.pl", "portray(secret(_)) :- write(hidden).\n")
        self.assertEqual(self.dialogue("X = [secret(1)].\n", "p.pl"), "   X = [hidden].\n")

    def test_a_program_reads_the_lines_after_its_query(self):
        text = "get_char(C).  % comment\nx\nread(T).\nf(1).\nX = 1. Y = 2."
        self.assertEqual(self.dialogue(text), "   C = x.\n   T = f(1).\n   X = 1.\n   Y = 2.\n")

    def test_directives_and_pasted_prompts(self):
        self.assertEqual(self.dialogue(":- member(X, [1,2]), write(X).\n?- X = 1.\n"), "1\n   X = 1.\n")

    def test_clauses_from_the_user(self):
        self.assertEqual(self.dialogue("[user].\np(1).\nend_of_file.\np(X).\n"), "   true.\n   X = 1.\n")

    def test_answers_ignore_the_current_streams(self):
        self.assertEqual(self.dialogue("tell(file).\nX = 1.\n"), "   true.\n   X = 1.\n")

    def test_it_goes_on_after_errors(self):
        result = self.isopl(input="foo(.\nfoo.\n'open\n.\nX = 1.\n")
        self.assertEqual(result.stdout, "   X = 1.\n")

    def test_strict_mode(self):
        self.write("p.pl", "p(1).\np(2).\n")
        self.assertEqual(self.dialogue("[p].\np(X).\n", "--iso"), "   true.\n   X = 1\n;  X = 2.\n")


class Levels(support.TestCase):
    def test_break_and_abort(self):
        text = "tell(f), break, write(after), told.\nwrite(in).\nabort.\nX = 1.\nend_of_file.\n"
        result = self.isopl(input=text)
        self.assertEqual(result.stdout, "in\n   true.\n   X = 1.\n   true.\n")
        self.assertEqual(
            result.stderr, "% Break level 1. Ctrl-D goes back.\n% Aborted.\n% End of break level 1.\n"
        )
        self.assertEqual((self.folder / "f").read_text(), "after")

    def test_abort_runs_cleanup_goals(self):
        self.assertEqual(self.isopl(input="call_cleanup(abort, write(cleaned)).\n").stdout, "cleaned")

    def test_prolog_0_returns_at_the_end_of_input(self):
        self.assertEqual(self.output("prolog, write(back)", input="X = 1.\n"), "   X = 1.\nback")

    def test_protocols(self):
        self.write("log", "old\n")
        self.isopl(input="protocola(log).\nprotocolling(F).\nnoprotocol.\nX = unseen.\n")
        log = self.folder / "log"
        self.assertEqual(log.read_text(), "old\n   true.\n?- protocolling(F).\n   F = log.\n?- noprotocol.\n")
        self.output("protocol(log), write(new), noprotocol, \\+ protocolling(_)")
        self.assertEqual(log.read_text(), "new")
