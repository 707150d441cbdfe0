"""module_transparent/1: meta-calls belong to the calling module, and other calls to the defining one."""

import loading
import support

TOOLS = """\
:- module(tools, [each/2, all/1, note/1, whose/1, first/1, mine/1]).
:- module_transparent each/2, all/1, note/1, whose/1, first/1, inner/1.
each(_, []).
each(Name, [X|Xs]) :- Goal =.. [Name, X], Goal, each(Name, Xs).
all(Xs-Y) :- findall(X, item(X), Xs), item(Y).
note(X) :- assertz(noted(X)).
whose(M) :- inner(M).
inner(M) :- context_module(M).
first(X) :- call(item, X), !.
first(none).
mine(M) :- whose(M).
item(tool).
"""

PROGRAM = ":- module(a, []).\n:- use_module(tools).\nitem(1).\nitem(2).\n"


class Transparent(loading.TestCase):
    def setUp(self):
        super().setUp()
        self.write("tools.pl", TOOLS)

    def test_meta_calls_are_the_callers(self):
        goal = ("a:(each(item, [1, 2]), \\+ each(item, [tool]), all(A), findall(X, first(X), B), note(n),"
                " noted(C), whose(D), mine(E), tools:whose(F), current_predicate(each/2),"
                " print([A,B,C,D,E,F]))")
        for mode in support.MODES:
            self.check(self.load(PROGRAM, goal, *mode), 0, "[[1,2]-tool,[1],n,a,tools,tools]")

    def test_properties_are_those_of_the_procedure(self):
        goal = "predicate_property(a:note(_), imported_from(M)), predicate_property(a:note(_), transparent)"
        goal += ", \\+ predicate_property(a:note(_), built_in), print(M)"
        self.check(self.load(PROGRAM, goal), 0, "tools")

    def test_a_saved_state_keeps_the_meaning(self):
        self.check(self.load(":- use_module(tools).\n", "save_program(state)"), 0, "")
        self.assertEqual(self.isopl("-r", "state", "-g", "whose(M), print(M)").stdout, "user")
