"""library(atts), with a solver for finite domains as its user."""

import support

SOLVER = """
:- module(among, [among/2, watch/2]).
:- use_module(library(atts)).
:- attribute values/1, watched/1.

among(X, List) :- sort(List, Values), put_atts(Fresh, values(Values)), X = Fresh.
watch(X, Name) :- put_atts(X, +watched(Name)).

verify_attributes(Var, Other, Goals) :-
    get_atts(Var, values(Own)), !,
    (   nonvar(Other) -> memberchk(Other, Own), Goals = []
    ;   get_atts(Other, values(Others))
    ->  ord_intersection(Own, Others, Both),
        Both = [First|Rest],
        ( Rest == [] -> Goals = [Other = First] ; Goals = [], put_atts(Other, values(Both)) )
    ;   put_atts(Other, values(Own)), Goals = []
    ).
verify_attributes(Var, _, [report(Name, Var)]) :- get_atts(Var, [watched(Name), -values(_)]), var(Var).

report(Name, Value) :- write(Name = Value).

attribute_goal(Var, among(Var, Values)) :- get_atts(Var, values(Values)).

project_attributes(_, Variables) :- maplist(forget_z, Variables).
forget_z(Var) :- ( get_atts(Var, values(Old)) -> delete(Old, z, New), put_atts(Var, values(New)) ; true ).
"""


class Atts(support.TestCase):
    def setUp(self):
        super().setUp()
        self.write("among.pl", SOLVER)

    def test_a_binding_is_verified(self):
        goal = "among(X, [a,b]), findall(X, member(X, [c,b,d,a]), L), write(L)"
        self.assertEqual(self.output(goal, "among.pl"), "[b,a]")

    def test_two_variables_meet(self):
        goal = "among(X, [a,b]), among(Y, [b,c]), among(Z, [c,d]), \\+ X = Z, X = Y, write(X)"
        self.assertEqual(self.output(goal, "among.pl"), "b")

    def test_the_goals_run_after_the_binding(self):
        self.assertEqual(self.output("watch(X, x), X = 1", "among.pl"), "x=1")

    def test_attributes_are_listed_and_removed(self):
        goal = "watch(X, x), among:get_atts(X, L), write(L), among:put_atts(X, -watched(_)), \\+ attvar(X)"
        self.assertEqual(self.output(goal, "among.pl"), "[watched(x)]")

    def test_an_answer_is_projected_and_shown(self):
        result = self.isopl("among.pl", input="among(X, [a,z,b]).\n")
        self.assertEqual((result.stdout, result.stderr), ("   among(X,[a,b]).\n", ""))

    def test_an_attribute_belongs_to_its_module(self):
        goal = "catch(put_atts(_, values([])), error(E, _), write(E))"
        self.assertEqual(self.output(goal, "among.pl"), "existence_error(attribute,values/1)")

    def test_the_declaration_is_saved(self):
        self.output("save_program(state)", "among.pl")
        self.assertEqual(self.output("restore(state), among(X, [a]), \\+ X = b, write(kept)"), "kept")

    def test_the_check_reads_the_declaration(self):
        self.assertNotIn("Syntax error", self.isopl("--check", "among.pl").stdout)

    def test_the_operator_comes_with_the_import(self):
        self.assertEqual(self.output("\\+ current_op(_, _, attribute), write(none)"), "none")
