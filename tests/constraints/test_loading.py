"""Loading library(clpfd) by every route, and the names that a program keeps for itself."""

import support

LOAD = ":- use_module(library(clpfd)).\n"
SOLVE = "p :- X in 1..5, X #> 4, write(X).\n"
DIALECTS = [], ["--dialect=swi"]


class Case(support.TestCase):
    def check(self, text, expected, goal="p"):
        self.write("a.pl", text)
        for dialect in DIALECTS:
            with self.subTest(text=text, dialect=dialect):
                self.assertEqual(self.output(goal, *dialect, "a.pl"), expected)

    def error(self, goal, *arguments):
        return self.output(f"catch(({goal}), error(E, _), writeq(E))", *arguments)


class Routes(Case):
    def test_every_directive(self):
        for directive in (
            "use_module(library(clpfd))",
            "use_module(library(clp/clpfd))",
            "use_module(library('clp/clpfd'))",
            "use_module(library('clpfd.pl'))",
            "use_module(library(clpz))",
            "use_module([library(lists), library(clpfd)])",
            "use_module(library(clpfd), [(#>)/2, (in)/2])",
            "use_module(library(clpfd), [op(_, _, _), (#>)/2, (in)/2])",
            "use_module(library(clpfd), except([sum/3]))",
            "use_module(_, library(clpfd), all)",
            "ensure_loaded(library(clpfd))",
            "consult(library(clpfd))",
            "[library(clpfd)]",
            "reexport(library(clpfd))",
            "autoload(library(clpfd))",
        ):
            self.check(f":- {directive}.\n{SOLVE}", "5")

    def test_in_a_module_and_through_one(self):
        self.check(f":- module(a, [p/0]).\n{LOAD}{SOLVE}", "5")
        self.write("b.pl", ":- module(b, [transpose/2]).\n:- reexport(library(clpfd)).\n")
        self.check(f":- use_module(b).\n{SOLVE}", "[[1],[2]]5", "transpose([[1,2]], T), write(T), p")

    def test_in_a_goal_and_in_the_init_file(self):
        self.assertEqual(self.output("use_module(library(clpfd))", "-g", "3 #= X + 1, write(X)"), "2")
        self.write("config/isopl/init.pl", LOAD)
        env = {"XDG_CONFIG_HOME": str(self.folder / "config")}
        self.assertEqual(self.isopl(input="3 #= X + 1.\n", env=env).stdout, "   X = 2.\n")

    def test_in_a_unit_and_in_a_sheet(self):
        unit = f":- begin_tests(u).\n{LOAD}test(a, X == 2) :- sum([X, 1], #=, 3).\n:- end_tests(u).\n"
        self.write("a.plt", unit)
        self.write("a.quads", f"{LOAD}\n?- 3 #= X + 1.\n   X = 2.\n")
        self.write("b.quads", "?- sum([], _, _).\n   existence_error(procedure, sum/3).\n")
        result = self.isopl("--test", "a.plt", "a.quads", "b.quads")
        self.assertEqual(result.returncode, 0, result.stdout)
        self.assertIn("3 passed", result.stdout)

    def test_when_it_is_added_before_make(self):
        self.write("a.pl", "p.\n")
        self.write("new.pl", LOAD + SOLVE)
        self.assertEqual(self.output("rename_file('new.pl', 'a.pl'), make, p", "-q", "a.pl"), "5")

    def test_a_renaming(self):
        text = ":- use_module(library(clp/clpfd), [as(transpose/2, flip)]).\ntranspose(_, own).\n"
        self.check(text, "[[1],[2]]", "flip([[1,2]], T), write(T)")

    def test_a_list_that_names_no_operator_declares_none(self):
        text = ":- use_module(library(clpfd), [transpose/2]).\np :- transpose([[1]], T), writeq(in(a, T)).\n"
        self.check(text, "in(a,[[1]])")

    def test_the_mark_of_a_variable(self):
        self.check(":- use_module(library(clpz)).\np :- #X #= #Y + 1, Y = 2, write(X).\n", "3")
        self.check(f"{LOAD}p :- # - wall = Key - Value, write([Key,Value]).\n", "[#,wall]")

    def test_it_exists_but_is_unknown_until_it_is_loaded(self):
        self.assertEqual(self.output("exists_source(library(clpfd)), \\+ current_op(_, _, #=)"), "")
        self.assertEqual(self.error("sum([], #=, 0)"), "existence_error(procedure,sum/3)")

    def test_strict_mode_rejects_it(self):
        for goal in "use_module(library(clpfd))", "#=(_, 1)", "current_prolog_flag(clpfd_monotonic, _)":
            self.assertRegex(self.error(goal, "--iso"), r"^(existence|domain)_error\(")
        self.write("a.pl", ":- ensure_loaded(library(clpfd)).\n")
        result = self.isopl("--iso", "a.pl", "-g", "current_op(_, _, #=) -> write(yes) ; true", "-t", "halt")
        self.assertEqual((result.returncode, result.stdout), (1, ""))

    def test_the_flags(self):
        self.check(
            ":- set_prolog_flag(clpfd_goal_expansion, false).\n:- set_prolog_flag(clpfd_monotonic, true).\n"
            f"{LOAD}p :- catch(_ #= 1, error(E, _), write(E)), #X #= 1, write(X).\n",
            "instantiation_error1",
        )


class OwnNames(Case):
    OWN = "sum(_, _, own).\nlabel(own).\ntranspose(_, own).\nfd_dom(_, own).\nall_different(own).\n"

    def test_they_win_before_or_after_the_directive(self):
        goal = "sum(_, _, A), label(B), transpose(_, C), fd_dom(_, D), write([A,B,C,D])"
        for text in LOAD + self.OWN, self.OWN + LOAD:
            self.check(text, "[own,own,own,own]", goal)

    def test_they_may_be_asserted(self):
        self.check(LOAD, "own", "assertz(count(_, _, _, own)), count(_, _, _, X), write(X)")

    def test_the_library_goes_on_using_its_own(self):
        goal = "X in 1..3, Y #> X, Y #< 4, labeling([max(X)], [X]), copy_term(Y, _, _), write(X-Y)"
        self.check(LOAD + self.OWN, "2-3", goal)

    def test_a_prefix_reaches_the_library(self):
        self.check(LOAD + self.OWN, "2-3", "clpfd:sum([1,1], #=, X), clpz:sum([X,1], #=, Y), write(X-Y)")

    def test_a_module_that_asks_for_the_library_gets_it(self):
        self.write("relay.pl", ":- module(relay, []).\n:- reexport(library(clpfd)).\n")
        for directive, expected in (LOAD, "2"), (":- use_module(relay).\n", "2"), ("", "own"):
            self.write("b.pl", f":- module(b, [p/0]).\n{directive}p :- sum([1,1], #=, X), write(X).\n")
            self.check(f"{LOAD}{self.OWN}:- use_module(b).\n", expected)

    def test_a_call_that_has_run_follows_a_later_directive(self):
        goal = "b:sum([1], #=, X), b:use_module(library(clpfd)), b:sum([1], #=, Y), write(X-Y)"
        self.check(self.OWN, "own-1", goal)

    def test_a_program_may_bring_its_own_library(self):
        for name in "clpfd", "clpz":
            self.write(f"lib/{name}.pl", f":- module({name}, [label/1]).\nlabel(own).\n")
            text = f"user:library_directory(lib).\n:- use_module(library({name})).\n"
            self.check(text, "own", "label(X), write(X), \\+ current_op(_, _, #=)")

    def test_a_program_may_have_operators_of_these_names(self):
        self.check(":- op(200, xfy, #=).\nX #= X.\np :- a #= Y, write(Y).\n", "a")
        self.check(f"{LOAD}:- op(200, xfy, in).\np :- write_canonical(a in b - c).\n", "-(in(a,b),c)")
        self.write("a.pl", f":- op(200, xf, in).\n{LOAD}p :- X #= 1, write_canonical(X in).\n")
        self.assertEqual(self.output("p", "a.pl"), "in(1)")


class States(Case):
    def test_a_program(self):
        text = f"{LOAD}:- set_prolog_flag(clpfd_monotonic, true).\np :- #X #= 2, write(X).\nsum(_, _, own).\n"
        self.write("a.pl", text)
        goal = "p, current_prolog_flag(clpfd_monotonic, true), clpfd:sum([1], #=, Y), write(Y)"
        for dialect in DIALECTS:
            self.output("save_program(state)", *dialect, "a.pl")
            self.assertEqual(self.output(goal, "-r", "state"), "21")

    def test_a_program_is_restored_where_the_library_is_loaded(self):
        self.write("a.pl", f"{LOAD}{SOLVE}")
        self.output("save_program(state)", "a.pl")
        self.assertEqual(self.output("restore(state), p, clpfd:make_propagator(a, _)", "a.pl"), "5")

    def test_the_hash_stays_an_atom(self):
        self.write("a.pl", LOAD)
        self.output("save_program(state)", "a.pl")
        self.assertEqual(self.output("# - wall = A - _, write(A)", "-r", "state"), "#")

    def test_each_kind_of_part(self):
        self.write("a.pl", f":- module(a, [p/0]).\n{LOAD}{SOLVE}")
        for goal in "save_files([a], part)", "save_modules([a], part)", "save_predicates([a:p/0], part)":
            with self.subTest(goal):
                self.output(goal, "a.pl")
                self.assertEqual(self.output("load_files('part.po'), a:p"), "5")

    def test_a_program_without_it_stays_so(self):
        self.output("save_program(state)")
        self.assertEqual(self.error("label([])", "-r", "state"), "existence_error(procedure,label/1)")


class Tools(Case):
    def test_the_properties_name_one_library(self):
        goal = (
            "forall(member(H, [sum(_,_,_), fd_var(_), label(_)]), "
            "(predicate_property(H, imported_from(L)), write(L)))"
        )
        self.check(":- use_module(library(clpz)).\n", "clpfd" * 3, goal)
        self.assertEqual(self.output("\\+ predicate_property(label(_), _)"), "")

    def test_the_profiler_and_a_spypoint_name_no_inner_module(self):
        self.write("a.pl", f"{LOAD}p :- X in 1..2, label([X]).\n")
        result = self.isopl("a.pl", input="profile(p).\nspy(label/1).\n")
        self.assertRegex(result.stdout, r"(?m)^label/1 +1 ")
        self.assertIn("spypoint for clpfd:label/1", result.stderr)
        self.assertNotIn("fd_", result.stdout + result.stderr)

    def test_the_names_are_the_same_before_and_after_loading(self):
        goal = (
            "'$constraint_names'(Late), '$predicate_names'(Old), use_module(library(clpfd)), "
            "'$predicate_names'(New), subtract(New, Old, Added), msort(Late, Names), msort(Added, Names)"
        )
        self.assertEqual(self.output(goal), "")

    def test_the_check_knows_it_only_if_the_program_loads_it(self):
        clause = "p(X) :- label([X]).\n"
        self.write("without.pl", clause)
        self.assertRegex(self.isopl("--check", "without.pl").stdout, r"label/1 is (not|never) defined")
        for directive in LOAD, ":- use_module([library(clpz)]).\n", ":- reexport(library(clp/clpfd)).\n":
            self.write("with.pl", f"{directive}{clause}q(X) :- X in 1..2, minimize(lost(X), X).\n")
            report = self.isopl("--check", "with.pl").stdout
            self.assertNotRegex(report, r"(?i)syntax|label/1 is (not|never) defined")
            self.assertRegex(report, r"lost/1 is (not|never) defined")

    def test_the_check_knows_what_needs_the_prefix(self):
        self.write("a.pl", f"{LOAD}p(P) :- clpfd:kill(P), trigger_once(P).\n")
        report = self.isopl("--check", "a.pl").stdout
        self.assertIn("kill/1 is an extension", report)
        self.assertIn("trigger_once/1 is not defined", report)

    def test_a_listing_reads_back(self):
        self.write("a.pl", f"{LOAD}:- dynamic(p/0).\np :- X in -3.. -1, #\\ X #= -1, X #> -3, write(X).\n")
        for dialect in DIALECTS:
            self.write("b.pl", LOAD + self.output("listing(p/0)", *dialect, "a.pl"))
            self.assertEqual(self.output("p", *dialect, "b.pl"), "-2")
