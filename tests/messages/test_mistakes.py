"""What the loader and --check say of a beginner's slips, and what a later query is told about them."""

import json

import support

RULE = "A rule is written Head :- Body."
EARLY = "The likely cause is a full stop typed for a comma "
RELOAD = "Correct that, and load the program again."

# A text, the place of its one error, and the start of the advice.
SLIPS = (
    ("p(X) :- q(X),\nq(X) :- r(X).", "1:13", "Write a full stop in place of the comma."),
    ("p(X) :-\n    q(X),\n\n% next\nq(X) :-\n    r(X).", "2:9", "Write a full stop in place of the comma."),
    ("p :- a,\nq(1,2,3,4,5,6,7,8,9,10,11,12) :- a.", "1:7", "Write a full stop in place of the comma."),
    (":- op(200, xfx, is_a).\np :- a,\nX is_a X :- a.", "2:7", "Write a full stop in place of the comma."),
    ("s --> [a],\nt --> [b].", "1:10", "Write a full stop in place of the comma."),
    ("p :- a,\n:- dynamic(q/1).", "1:7", "Write a full stop in place of the comma."),
    ("p :- a;\nq :- b.", "1:7", "Write a full stop in place of the semicolon."),
    ("p :-\nq :- b.", "1:3", "Finish it, and end it with a full stop."),
    ("p :- a, q :- b.", "1:11", "If a new clause starts here, end the one before it with a full stop."),
    ("p :-\n  a\n  q :- b.", "2:4", "End a clause with a full stop"),
    ("p(a)\n  p(b).", "1:5", "End a fact with a full stop, the head of a rule with :-"),
    ("p(X) :- 0 < X < 9.", "1:15", "Write each as a goal of its own"),
    ("likes(a,b),\nlikes(c,d).", "1:1", "The comma at the end of line 1 joins two clauses."),
    ("p :- true.\nlikes(a,\n  b),\nlikes(c,d).", "2:1", "The comma at the end of line 3 joins two clauses."),
    ("likes(a,b),\nhappy :- likes(a,_).", "1:1", "The comma at the end of line 1 joins two clauses."),
    ("likes(a,b),\ns --> [].", "1:1", "The comma at the end of line 1 joins two clauses."),
    ("likes(a,b), likes(c,d).", "1:1", "A comma does not join facts."),
    ("p(X),\n    q(X).", "1:1", "Line 1 ends in a comma."),
    ("a, b :- true.", "1:1", "A rule has only one head."),
    ("p :- true.\n   b, c.", "2:4", EARLY + "at the end of the line before."),
    ("p :- true.\n\n   b, c.", "3:4", EARLY + "at the end of line 1."),
    (":- initialization(true).\n   b, c.", "2:4", EARLY + "at the end of the line before."),
    ("p :- true. b, c.", "1:12", EARLY + "earlier on this line."),
    ("p.\n   b, c.", "2:4", "If it is meant as the body of a rule, the line before must end in :-"),
    ("write(a), nl.", "1:1", "A goal belongs in the body of a rule"),
    ("op(700, xfx, ===).", "1:1", "If it is meant as a directive, put :- before it."),
    ("a ; b.", "1:1", 'A fact cannot say "or".'),
    ("\\+ likes(a,b).", "1:1", "A clause says what is true."),
    (": dynamic a/1.", "1:3", "Write both characters."),
    ("p :- true.\nliked(X) -> pet(X).", "2:1", RULE),
    ("man(X) -> mortal(X) ; god(X).", "1:1", RULE),
    ("double(X) = X*2.", "1:1", RULE),
    ("double(X) is X*2.", "1:1", RULE),
    ("big(X) = X :- X > 1.", "1:1", RULE),
    ("liked(X) : pet(X).", "1:1", RULE),
    ("liked(X) : pet(X), small(X).", "1:1", RULE),
    ("liked(X) : X > 1.", "1:1", RULE),
    ("main : write(a).", "1:1", RULE),
    ("liked(X) ;- pet(X).", "1:1", RULE),
    *((f"liked(X) {symbol} pet(X).", "1:10", RULE) for symbol in ("<-", "<=", "=>", "-:", ":--", "::-")),
    ("liked(a,b,c,d,e,f,g,h,X) <= pet(X).", "1:26", RULE),
    ("p(X) :- f(X) <= g(X).", "1:14", '"Less than or equal" is written =<.'),
)

# A text, the goals whose clauses or declaration it loses, and the place of the error.
LOSSES = (
    ("p(X) :- q(X.", "p(1)", "1:10"),
    ("p(X) :- q(X),\nq(X) :- r(X).", "p(1) q(1)", "1:13"),
    ("a.\np(1)\nq(2,[3,4]).", "p(1) q(1,2)", "2:5"),
    ("p(1).q(2).", "p(1) q(1)", "1:5"),
    ("p(a b, c).", "p(1,2) p(1,2,3)", "1:5"),
    ("s --> [a] [b].", "s(_,_)", "1:11"),
    ("Father(a,b).", "father(_,_)", "1:1"),
    ("'my p'(X) :- X X.", "'my\\x20\\p'(1)", "1:16"),
    ("a.\n/* these are\np(1).\nq :- p(_).", "p(1) q", "2:1"),
    (":- dynamic seen/1, n/2\np(1).", "seen(1) n(1,2) p(1)", "1:23"),
    ("likes(a,b),\nhates(c,d).", "likes(_,_) hates(_,_)", "1:1"),
    ("liked(X) -> pet(X).", "liked(a)", "1:1"),
    ("liked(X) : pet(X).", "liked(a)", "1:1"),
    ("double(X) = X*2.", "double(1,_)", "1:1"),
    ("p :- 1.", "p", "1:1"),
    ("dynamic a/1.", "a(1)", "1:1"),
)


class Mistakes(support.TestCase):
    def run_on(self, text, *arguments, queries=""):
        self.write("p.pl", text + "\n")
        return self.isopl(*arguments, "p.pl", input=queries)

    def test_the_loader_and_the_check_give_the_same_advice(self):
        for text, place, advice in SLIPS:
            with self.subTest(text):
                loaded = self.run_on(text)
                self.assertEqual(loaded.returncode, 1)
                self.assertTrue(loaded.stderr.startswith(f"! p.pl:{place}: "), loaded.stderr)
                self.assertIn("\n! " + advice, loaded.stderr)
                self.assertEqual(loaded.stderr.count("p.pl:"), 1)
                self.assertEqual("line before" in loaded.stderr, "line before" in advice)
                findings = map(json.loads, self.run_on(text, "--check=json").stdout.splitlines())
                (found,) = (each for each in findings if f"{each['line']}:{each['column']}" == place)
                self.assertTrue(found["portable"].startswith(advice), found)

    def test_sentences_that_are_no_slips(self):
        text = ("m:(p :- true).\nn:(s --> []).\no:(:- dynamic(d/1)).\nq:[a, b].\nr:t:u.\n"
                "v :- v.\n  :- dynamic(w/1).\n  ?- true.\n  [x, y].\n  z.")
        self.assertEqual(self.run_on(text).stderr, "")
        said = self.run_on(text, "--check").stdout
        self.assertNotRegex(said, "not a clause|built in")

    def test_a_doubtful_layout_gets_both_readings(self):
        said = self.run_on("p(X) :-\nq(X).\nr(X), s(X).").stderr
        self.assertIn("! A comma does not join facts.", said)
        self.assertIn("! If it is meant as a goal, the line before may end in a full stop", said)

    def test_strict_mode_does_not_take_a_wrong_neck_for_an_extension(self):
        self.assertTrue(self.run_on("liked(X) : pet(X).", "--iso").stderr.endswith(f"! {RULE}\n"))

    def test_text_that_is_typed_in(self):
        said = self.isopl(input="[user].\np :- a,\nq :- b.\nend_of_file.\nq.\n").stderr
        self.assertIn("in place of the comma", said)
        self.assertIn("because of the syntax error at user_input:2:7.", said)

    def test_an_unknown_procedure_points_to_the_error(self):
        for text, goals, place in LOSSES:
            with self.subTest(text):
                queries = "".join(goal + ".\n" for goal in goals.split())
                said = self.run_on(text, queries=queries).stderr
                self.assertEqual(said.count(f" at p.pl:{place}.\n! {RELOAD}\n"), len(goals.split()), said)

    def test_no_other_procedure_is_blamed_on_the_error(self):
        text = "p(X) :-\n    q(X) r(X).\ns(X) :-\nt(X),\nu(X) X."
        said = self.run_on(text, queries="q(1).\nr(1).\np(1,2).\nt(1).\nu(1).\nother.\n").stderr
        self.assertEqual(said.count("Unknown procedure"), 6)
        self.assertNotIn("was not loaded", said)
        self.assertNotIn("No program", said)

    def test_an_error_is_forgotten_when_the_file_is_loaded_again(self):
        said = self.run_on("gone(.", queries="tell('p.pl'), told, [p].\ngone.\ngone(1).\n").stderr
        self.assertEqual((said.count("Unknown procedure"), said.count("was not loaded")), (2, 0))

    def test_the_check_does_not_call_a_rejected_procedure_undefined(self):
        result = self.run_on("p :- q(1), r, s.\nq(X) :- X X.\nr -> true.", "--check=json")
        findings = [json.loads(line) for line in result.stdout.splitlines()]
        self.assertEqual([each["message"] for each in findings if each["kind"] == "undefined"],
                         ["The procedure s/0 is not defined."])

    def test_slips_that_load_without_an_error(self):
        self.assertIn("! What stands at p.pl:2:1 is a goal, because the rule before it ends in a comma.\n",
                      self.run_on("p(X) :- q(X),\nq(1).", queries="p(_).\n").stderr)
        self.assertNotIn("comma", self.run_on("p(X) :-\nq(X),\nq(1).", queries="p(_).\n").stderr)
        self.assertIn(RULE, self.run_on("happy : rich.", queries="happy.\n").stderr)

    def test_a_directive_without_its_neck(self):
        self.write("other.pl", "")
        facts = ("dynamic a/1", "dynamic((b/1, c//2))", "discontiguous([a/1])", "initialization(main)",
                 "initialization(main, main)", "use_module(library(lists))", "include(other)",
                 "ensure_loaded(other)", "module(m, [a/1])", "meta_predicate p(0, ?)", "style_check(-atom)")
        text = "".join(fact + ".\n" for fact in facts)
        result = self.run_on(text, queries="dynamic(X), X = a/_.\n")
        self.assertEqual((result.returncode, result.stdout.split()[:3]), (0, ["X", "=", "a/1"]))
        for said in result.stderr, self.run_on(text, "--check").stderr:
            self.assertEqual(said.count("To make it a directive, put :- before it."), len(facts))
            self.assertIn(":1:1: Warning: this is not a directive, but a fact that defines dynamic/1", said)

    def test_facts_that_only_have_the_name_of_a_directive(self):
        text = ("block(a).\nblock(pos(1, 2)).\nmodule(cs101, [ann, bob]).\ndynamic(tempo).\ninclude(salt).\n"
                "mode(major).\n:- discontiguous((public)/1).\npublic(a/1).")
        self.assertEqual(self.run_on(text).stderr, "")
        self.assertEqual(self.run_on(text, "--check").stderr, "")
