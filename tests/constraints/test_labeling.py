"""What a search says of a variable that it cannot label, and searches that are saved or cut short."""

import support

PROGRAM = """\
:- use_module(library(clpfd)).
written_out(Low, High) :- Low in 1..3, High #> Low, label([Low, High]).
named_list(Digits) :- Digits = [Tens, Units], Tens in 1..9, Units #< 5, labeling([ff], Digits).
unnamed :- length(Cells, 3), Cells = [1, 2|_], label(Cells).
open_cost :- X in 1..3, labeling([min(X + Fee)], [X]), write(Fee).
pigeons(Pigeons) :- length(Pigeons, 30), Pigeons ins 1..29, all_different(Pigeons).
:- multifile clpfd:run_propagator/2.
clpfd:run_propagator(twice(X, Y), State) :- ( integer(X) -> clpfd:kill(State), Y is 2 * X ; true ).
twice(X, Y) :- clpfd:make_propagator(twice(X, Y), P), clpfd:init_propagator(X, P), clpfd:trigger_once(P).
"""

# A query, and some words of its message.
ERRORS = {
    "X in 1..3, label([X, Y])": "label/1 cannot try every value of Y (element 2 of the list), because",
    "indomain(Size)": "Give it a domain first, with in/2 or ins/2, as in Size in 0..100.",
    "Vs = [A, B], A in 1..3, label(Vs)": "every value of B (",
    "X #< -3, labeling([down], [X])": "It is at most -4, but has no lower bound.",
    "findall(N, label([N]), Ns)": "every value of N,",
    "written_out(_, _)": "every value of High (element 2 of the list), because it has no finite domain.\n"
    "! It is at least 2, but has no upper bound.",
    "named_list(_)": "labeling/2 cannot try every value of Units (",
    "unnamed": "(element 3 of the list)",
    "open_cost": "cannot tell how good it is, because Fee still has no value.",
    "minimize(true, Cost)": "because Cost still has no value.",
    "label(X)": "For one variable, write [X].",
    "cumulative([task(Start, 2, _, 1, _)])": "for each start and duration, but Start has none.",
    "labeling([_], [1])": "labeling/2 needs a value where it found a variable.",
}


class Labeling(support.TestCase):
    def setUp(self):
        super().setUp()
        self.write("program.pl", PROGRAM)

    def test_the_message_names_the_variable(self):
        for query, words in ERRORS.items():
            with self.subTest(query):
                result = self.isopl("program.pl", input=query + ".\n")
                self.assertIn(words, result.stderr)
                self.assertIn("error: instantiation_error", result.stderr)

    def test_a_limit_ends_a_search(self):
        goal = "pigeons(Ps), Ps = [P|_], call_with_inference_limit(labeling([min(P)], Ps), 9000, R), write(R)"
        self.assertEqual(self.output(goal, "program.pl"), "inference_limit_exceeded")

    def test_a_saved_state_keeps_sets_and_custom_constraints(self):
        self.output("list_to_fdset([5, 70], S), assertz(set(S)), save_program(state)", "program.pl")
        query = "set(S), twice(X, Y), in_set(X, S), labeling([max(X)], [X]), write(Y), nl, halt.\n"
        self.assertEqual(self.isopl("-g", "restore(state)", input=query).stdout, "140\n")
