"""What a slip in a constraint is told, and a program that has not loaded the library."""

import support

LOAD = ":- use_module(library(clpfd)).\n"
DIRECTIVE = "Put :- use_module(library(clpfd)). at the top of the program."

# A goal, and some words of its message.
ERRORS = {
    "X #= Y/2": "(#=)/2 expected an expression over integers, but found Y/2.\n! Write // or div",
    "X #< 2**Y": "Write ^ for a power.",
    "X #= 1.5": "Constraints know no floats.",
    "X #= red": "A variable starts with a capital letter.",
    "X #= [1,2]": "use sum/3",
    "X #= p(1)": "A predicate returns no value",
    "X #= cos(1)": "It may use + - *",
    "X in [1,2,3]": "expected a domain such as 1..9 or 1..3\\/5, but found [1,2,3].\n! Join single values",
    "X in 0..3-1": "Its bounds are not computed",
    "X in 1-3": "A range has two dots",
    "X in 0..2.5": "Its bounds are integers, inf or sup.",
    "X in 1..N": "The bounds of a domain must have values.",
    "[X,Y] in 1..3": "For a list of variables, use ins/2.",
    "X ins 1..3": "For one variable, write X in Domain.",
    "2 ins 1..3": "use in/2",
    "[[X],[Y]] ins 1..3": "use append/2",
    "all_different([X+1,Y])": "An expression needs a variable of its own here",
    "sum([X], =<, 3)": "expected one of #=, #\\=, #<, #>, #=< and #>=, but found =<.\n! Write #=< instead.",
    "sum(Xs, #=, 3)": "sum/3 needs a list as argument 1, but the length of this one is not known.",
    "element(1, [2|Xs], 3)": "element/3 needs a list as argument 2",
    "tuples_in([X,Y], [[1,2]])": "tuples_in/2 needs a list of lists",
    "length(Rows, 2), transpose(Rows, _)": "Each row needs its length first",
    "X in 1..3, labeling([X], [ff])": "The options come first",
    "X in 1..3, label(X)": "stands for an integer.\n! For one variable, write [X].",
    "disjoint2([r(1, 2)])": "disjoint2/1 expected a term such as r(X, Width, Y, Height)",
    "domain_error(rectangle, a)": "expected a value of the kind rectangle",
    "automaton(_, _, [0], [source(a),sink(a)], [arc(a,0,a)], [C], [_], [x])": "automaton/8 expected",
    "fd_statistics(time, _)": "expected one of resumptions, entailments",
    "labeling([fast], [])": "labeling/2 expected an option such as ff",
    "labeling([up,down], [])": "at most one option of each kind",
    "X #<==> (Y > 1)": "In place of > write #> here.",
    "X #<= 3": "To compare integers, write #=< instead.",
    "X+1 #=> Y": "To compare integers, write #>= instead.",
    "X in 1..3, Y is X+1": "has constraints, but no value yet.\n! Write #= in place of is",
    "X in 1..3, X < 2": "Write #< in place of <",
    "X in 1..3, Y < 2": "Arithmetic met a variable that has no value yet.",
    "X in 1..3, sum_list([1,X], _)": "has constraints, but no value yet.\n! Use sum/3",
    "X in 1..3, sum_list([1,_], X)": "sum_list/2 needs a value",
    "X in 1..3, between(1, X, _)": "Use #=< instead",
    "X in 1..3, format('~d', [X])": "Give the variable a value with label/1 first.",
    "X in 1..3, X = red": "A variable with constraints stands for an integer, but was unified with red.",
    "X in 1..3, X = Y+1": "Unification does not compute",
    "X in 1..3, nth1(1, [red], X)": "A variable with constraints stands for an integer",
}

SYNTAX_ERRORS = {
    "X =<# 3": "Write #=< instead.",
    "X #!= 3": "Write #\\= instead.",
    "X #== 3": "Write #= instead.",
    "X #=-1": "Put a space between #= and the - after it.",
    "X in -3..-1": "Put a space between .. and the - after it.",
    "1 #< X #< 3": "comparisons cannot be chained",
}


class Messages(support.TestCase):
    def messages(self, goals, *options, start=LOAD):
        """For each goal, what is said when it stands in a clause of its own and is called."""
        clauses = "".join(f"p({number}) :- {goal}, true.\n" for number, goal in enumerate(goals))
        self.write("a.pl", f":- style_check(-singleton). {start.strip()}\n{clauses}")
        queries = "".join(f"p({number}).\nwrite(user_error, '\\f').\n" for number in range(len(goals)))
        return dict(zip(goals, self.isopl(*options, "a.pl", input=queries).stderr.split("\f")))

    def test_an_error_names_the_slip_and_the_place(self):
        for options in [], ["--dialect=swi"], ["--literal"]:
            for line, (goal, message) in enumerate(self.messages(ERRORS, *options).items(), 2):
                with self.subTest(goal=goal, options=options):
                    self.assertIn(ERRORS[goal], message)
                    self.assertRegex(message, rf"goal: .*\n.* p/1 at a.pl:{line}\b")
                    self.assertNotIn("$", message)

    def test_a_misspelt_operator(self):
        self.write("a.pl", LOAD)
        for goal, words in SYNTAX_ERRORS.items():
            with self.subTest(goal):
                self.assertIn(words, self.isopl("a.pl", input=f"{goal}.\n").stderr)

    def test_a_bare_variable_under_the_monotonic_flag(self):
        start = LOAD.strip() + " :- set_prolog_flag(clpfd_monotonic, true)."
        self.assertIn("Write #(X) or ?(X)", self.messages(["X #= 1"], start=start)["X #= 1"])

    def test_the_missing_directive(self):
        goals = "X #= 1", "X#=-1", "X in 1..3", "Xs ins D", "B #<==> C", "#\\ B", "label([X])", "#=(X, 1)"
        for options in [], ["--dialect=swi"]:
            result = self.isopl(*options, input="".join(f"{goal}.\n" for goal in goals))
            self.assertEqual(result.stderr.count(DIRECTIVE), len(goals), result.stderr)

    def test_it_is_not_advised_where_it_would_not_help(self):
        self.write("a.pl", "sum(_, _).\n")
        self.assertNotIn("clpfd", self.isopl("a.pl", input="X in [1,2].\nsum(_, _, _).\n").stderr)
        self.assertNotIn(DIRECTIVE, self.isopl("--iso", input="X #= 1.\nlabel([]).\n").stderr)

    def test_a_near_name_of_the_program_is_still_suggested(self):
        self.write("a.pl", "labels(_).\n")
        self.assertRegex(self.isopl("a.pl", input="label(_).\n").stderr, r"Did you mean labels/1\?\n.*clpfd")
