"""The full text of the messages for uncaught balls, and of the warnings about a program."""

import textwrap

import support

PROGRAM = """\
father(tom, bob).
ancestor(X, Y) :- ancestor(X, Z), father(Z, Y).
count(N) :- M is N - 1, count(M), M < N.
size([], 0).
size([_|T], N) :-
    size(T, M),
    N is M + One, One = 1.
main :- measure, nl.
measure :- size([a], _), nl.
typo :- fathr(_, _), nl.
"""

EXTENSION = "That is an extension of the standard: it exists without --iso."
IN_DIALECT = "SWI-Prolog accepts this goal, and so does isopl with --dialect=swi."

# A query, the error term, and the sentences. The goal shown is the query.
ERRORS = (
    ("X is Y+1", "instantiation_error", "Arithmetic met a variable that has no value yet.",
     "Give it a value in an earlier goal: arithmetic computes, it does not solve equations."),
    ("atom_length(X,Y)", "instantiation_error", "atom_length/2 needs a value where it found a variable."),
    ("[File]", "instantiation_error", "'.'/2 needs a value where it found a variable.",
     "Put a file name in single quotes if it starts with a capital letter."),
    ("open(f,write,s)", "uninstantiation_error(s)", "open/3 expected a variable with no value, but found s."),
    ("X is foo+1", "type_error(evaluable,foo/0)", "Arithmetic met the atom foo where it needs a number.",
     "A variable starts with a capital letter. To compare atoms, use = or ==."),
    ("X is size([])", "type_error(evaluable,size/1)", "size/1 is not an arithmetic function.",
     "A predicate returns no value: call it as a goal, with an argument for the result."),
    ("X is 4/2 mod 2", "type_error(integer,2.0)", "Arithmetic expected an integer, but found 2.0.",
     "Note that / always gives a float; // divides integers.", IN_DIALECT),
    ("X is round(3)", "type_error(float,3)", "Arithmetic expected a float, but found 3.",
     "The standard wants a float here: write 3.0 or use float/1.", IN_DIALECT),
    ("atom_length([104,105],N)", "type_error(atom,[104,105])",
     "atom_length/2 expected an atom, but found [104,105].",
     "Double quotes make a list of codes. An atom has single quotes: 'hi'.", IN_DIALECT),
    ("arg(1+1,f(a),X)", "type_error(integer,1+1)", "arg/3 expected an integer, but found 1+1.",
     "Arguments are not computed: use is/2 first, as in M is N-1."),
    ("nth0(a,[],X)", "type_error(integer,a)", "nth0/3 expected an integer, but found a."),
    ("op(1201,xfx,a)", "domain_error(operator_priority,1201)",
     "op/3 expected a priority from 0 to 1200, but found 1201."),
    ("format('~w ~w',[a])", "domain_error(format_arguments,[a])",
     "The format has more or fewer directives, such as ~w, than there are arguments.",
     "Give the arguments as one list, with an element for each directive."),
    ("open(none,read,S)", "existence_error(source_sink,none)", "There is no file none."),
    ("nl(none)", "existence_error(stream,none)", "There is no open stream none."),
    ("assertz(father(a,b))", "permission_error(modify,static_procedure,father/2)",
     "father/2 is static, so assertz/1 cannot modify its clauses.",
     "Put :- dynamic(father/2). before them in the file."),
    ("asserta(atom(a))", "permission_error(modify,static_procedure,atom/1)",
     "atom/1 is built in, and cannot be changed."),
    ("nl(user_input)", "permission_error(output,stream,user_input)",
     "The stream user_input is for input, and cannot be written."),
    ("char_code(C,-1)", "representation_error(character_code)",
     "A number was given that is not the code of a character."),
    ("X is 1/0", "evaluation_error(zero_divisor)", "Arithmetic tried to divide by zero."),
    ("fathr(X,Y)", "existence_error(procedure,fathr/2)", "Unknown procedure fathr/2.",
     "Did you mean father/2?"),
    ("lenght([],N)", "existence_error(procedure,lenght/2)", "Unknown procedure lenght/2.",
     "Did you mean length/2?"),
    ("atomLength(a,N)", "existence_error(procedure,atomLength/2)", "Unknown procedure atomLength/2.",
     "Did you mean atom_length/2?"),
    ("father(X)", "existence_error(procedure,father/1)", "Unknown procedure father/1.",
     "There is father/2, but this call has 1 argument."),
    ("write(a,b,c)", "existence_error(procedure,write/3)", "Unknown procedure write/3.",
     "There is write/1 and write/2, but this call has 3 arguments."),
    ("visited(a)", "existence_error(procedure,visited/1)", "Unknown procedure visited/1.",
     "No clause defines it. If you have just added some to a file, type make.",
     "If it is to start with no clauses, declare :- dynamic(visited/1)."),
    ("quit", "existence_error(procedure,quit/0)", "Unknown procedure quit/0.",
     "To leave, type halt. or press Ctrl-D."),
    ("family", "existence_error(procedure,family/0)", "Unknown procedure family/0.",
     "To load the file family.pl, type [family]."),
    ("a:-b", "existence_error(procedure,(:-)/2)", "A rule cannot be run as a goal.",
     "Facts and rules go in a file, which [name]. loads. You can also type them after [user]."),
    ("1+2", "existence_error(procedure,(+)/2)", "An arithmetic expression cannot be run as a goal.",
     "To compute its value, use is/2, as in X is 1+2."),
)

STRICT_ERRORS = (
    ("append(X,Y,[])", "existence_error(procedure,append/3)", "Unknown procedure append/3.", EXTENSION),
    ("X is gcd(1,2)", "type_error(evaluable,gcd/2)", "gcd/2 is not an arithmetic function.", EXTENSION),
    ("X is gdc(1,2)", "type_error(evaluable,gdc/2)", "gdc/2 is not an arithmetic function."),
    ("current_prolog_flag(argv,X)", "domain_error(prolog_flag,argv)",
     "current_prolog_flag/2 expected the name of a flag, but found argv.", EXTENSION),
    ("set_prolog_flag(unknown,trace)", "domain_error(flag_value,unknown+trace)",
     "set_prolog_flag/2 expected a value that the flag can take, but found unknown+trace.", EXTENSION),
    ("write_term(a,[max_depth(1)])", "domain_error(write_option,max_depth(1))",
     "write_term/2 expected one of its options, but found max_depth(1).", EXTENSION),
    ("write_term(a,[depth(1)])", "domain_error(write_option,depth(1))",
     "write_term/2 expected one of its options, but found depth(1)."),
    ("read_term(X,[cycles(true)])", "domain_error(read_option,cycles(true))",
     "read_term/2 expected one of its options, but found cycles(true).", EXTENSION),
    ("open(f,read,S,[bom(true)])", "domain_error(stream_option,bom(true))",
     "open/4 expected one of its options, but found bom(true).", EXTENSION),
    ("nl(user_error)", "existence_error(stream,user_error)", "There is no open stream user_error.",
     EXTENSION),
)


class MessageTest(support.TestCase):
    def assert_text(self, result, expected):
        self.assertEqual(result.stderr, textwrap.dedent(expected).lstrip("\n"))


class Uncaught(MessageTest):
    def ask(self, query, *options):
        self.write("family.pl", PROGRAM)
        return self.isopl(*options, "family.pl", input=query + ".\n")

    def check(self, errors, *options):
        expected = [
            line
            for goal, term, *sentences in errors
            for line in (*sentences, f"  error: {term}", f"  goal:  {goal}")
        ]
        result = self.ask(".\n".join(error[0] for error in errors), *options)
        self.assertEqual(result.stderr.splitlines(), ["! " + line for line in expected])

    def test_each_kind_in_both_modes(self):
        for mode in support.MODES:
            self.check(ERRORS, *mode)

    def test_strict_mode_names_extensions(self):
        self.check(STRICT_ERRORS, "--iso")

    def test_the_clause_and_its_callers(self):
        for mode in support.MODES:
            self.assert_text(self.ask("main", *mode), """
                ! Arithmetic met a variable that has no value yet.
                ! Give it a value in an earlier goal: arithmetic computes, it does not solve equations.
                !   error: instantiation_error
                !   goal:  N is 0+One
                !   in:    size/2 at family.pl:7:5 (the clause starts on line 5)
                !   from:  measure/0 at family.pl:9
                !   from:  main/0 at family.pl:8
                """)
            self.assert_text(self.ask("typo", *mode), """
                ! Unknown procedure fathr/2.
                ! Did you mean father/2?
                !   error: existence_error(procedure,fathr/2)
                !   goal:  fathr(_A,_B)
                !   in:    typo/0 at family.pl:10:9
                """)

    def test_the_goal_and_clause_of_a_library_error(self):
        self.write("p.pl", "age(N) :-\n    M = f(N),\n    must_be(integer, M).\nmain :- age(ten), nl.\n")
        message = ("! must_be/2 expected an integer, but found f(ten).\n"
                   "!   error: type_error(integer,f(ten))\n")
        for mode in support.MODES:
            self.assert_text(self.isopl(*mode, "p.pl", input="main.\n"), message + textwrap.dedent("""\
                !   goal:  must_be(integer,f(ten))
                !   in:    age/1 at p.pl:3:5 (the clause starts on line 1)
                !   from:  main/0 at p.pl:4
                """))
            result = self.isopl(*mode, input="X = 1, must_be(integer, f(ten)), write(X).\n")
            self.assert_text(result, message + "!   goal:  must_be(integer,f(ten))\n")

    def test_the_second_argument_is_worded_like_the_whole_error(self):
        goals = ["see(nofile)", "bb_put(_, 1)", "open(f, write, a)", "atom_length(1, _)", "_ is 1/0",
                 "char_code(_, -1)", "assertz(atom(_))", "term_to_atom(_, 'a b')", "foo", "open(f, r, _)",
                 "consult(nofile)", "length(L, L)"]
        for goal in goals:
            with self.subTest(goal):
                whole, long = (self.ask(f"catch({goal}, error(F, C), print_message(warning, {shown}))").stderr
                               for shown in ("error(F, C)", "C"))
                self.assertEqual(long, whole)
                self.assertRegex(long, r"\A\* .* .*\.\n")

    def test_the_source_of_an_error(self):
        self.write("p.pl", "p :-\n    atom_length(_, _).\n")
        goal = ("catch(p, error(_, instantiation_error(A, _)), true), goal_source_info(A, A, Info),"
                " Info = fileref(Path, Line), file_base_name(Path, File), goal_source_info(q, q, None),"
                " print(File:Line-None)")
        for mode in support.MODES:
            self.assertEqual(self.isopl(*mode, "p.pl", "-g", goal).stdout, "p.pl:2-[]")

    def test_abort_passes_a_catch_of_everything(self):
        queries = ("catch(abort, _, write(a)), write(b).\ncatch(abort, _, fail) ; write(c).\n"
                   "catch(abort, '$aborted', write(d)).\n")
        for mode in support.MODES:
            result = self.isopl(*mode, input=queries)
            self.assertEqual((result.stdout, result.stderr), ("ad\n   true.\n", "% Aborted.\n" * 2))

    def test_runaway_recursion(self):
        self.assertRegex(
            self.ask("ancestor(tom, X)", "--memory-limit=20m").stderr,
            r"\A! The program ran out of memory.\n"
            r"! ancestor/2 calls itself with the same arguments, so it can never finish.\n"
            r"! Look for a clause whose recursive call comes before any goal that makes progress.\n"
            r"!   error: resource_error\(memory\)\n"
            r"!   in:    ancestor/2 at family.pl:2(:\d+)?\n\Z",
        )
        self.assertRegex(
            self.ask("count(3)", "--memory-limit=20m").stderr,
            r"\A! The program ran out of memory.\n"
            r"! count/1 calls itself again and again.\n"
            r"! Check that it has a base case, and that each call comes closer to it.\n"
            r"! If it really needs more, raise the limit with an option such as --memory-limit=4g.\n"
            r"!   error: resource_error\(memory\)\n"
            r"!   in:    count/1 at family.pl:3(:\d+)?\n\Z",
        )

    def test_runaway_recursion_under_the_debugger(self):
        self.assertIn("! count/1 calls itself again", self.ask("zip, count(3)", "--memory-limit=20m").stderr)

    def test_other_balls(self):
        self.assert_text(self.ask("throw(oops(X,X,_)). throw(error(mine, here/1)). X. [none]. :- 1 = 2"), """
            ! A term was thrown, and no catch/3 was waiting for it.
            !   ball:  oops(_A,_A,_B)
            ! An error was raised, and nothing caught it.
            !   error: mine
            !   where: here/1
            ! A variable with no value was called as a goal.
            ! A name that starts with a capital letter or _ is a variable.
            !   error: instantiation_error
            !   goal:  call(_A)
            ! Cannot load none: there is no such file.
            * The directive failed: 1=2
            """)

    def test_malformed_errors_are_still_shown(self):
        balls = ("error(_,_)", "error(type_error(_,_),_)", "error(existence_error(procedure,1),a)",
                 "error(permission_error(a,1,_),permission_error(_,_))", "error(syntax_error(f(_)),[])")
        for ball in balls:
            with self.subTest(ball):
                self.assertRegex(self.ask(f"throw({ball})").stderr, r"\A! [A-Z].*\n!   (error|ball): ")

    def test_a_huge_or_cyclic_culprit_is_shortened(self):
        for query in ("numlist(1, 100000, L), atom_length(f(L), _)", "L = [a|L], atom_length(L, _)"):
            self.assertRegex(self.ask(query).stderr, r"(?s)\A! atom_length/2 expected an atom.{,400}\Z")

    def test_a_huge_integer_is_shown_by_its_ends_and_its_length(self):
        number = 7**3000
        digits = str(number)
        short = f"{digits[:10]}...{digits[-10:]}<{len(digits)} digits>"
        self.assert_text(self.ask("X is -(7^3000), atom_length(X, N)"), f"""
            ! atom_length/2 expected an atom, but found -{short}.
            ! {IN_DIALECT}
            !   error: type_error(atom,-{short})
            !   goal:  atom_length(-{short},N)
            """)
        for digits in "9" * 60, "9" * 61, "1" + "0" * 61:
            shown = digits if len(digits) == 60 else f"{digits[:10]}...{digits[-10:]}<{len(digits)} digits>"
            self.assertIn(f"ball:  {shown}\n", self.ask(f"throw({digits})").stderr)

    def test_no_kind_of_culprit_makes_a_long_message(self):
        makers = ("X is 7^300000", "format(atom(X), '~*c', [30000, 0'a])", "functor(X, f, 30000)",
                  "Y = f(X,X,X,X,X,X), X = g(Y,Y,Y,Y,Y,Y)", "Y is 7^3000, length(X, 99), maplist(=(Y), X)")
        uses = ("throw(X)", "atom_length(f(X), _)", "_ is round(X) + a", "nothing(X)", "X:nothing",
                "consult(library(X))", "throw(error(syntax_error(X), _))", "throw(error(a, context(_, X)))",
                "throw(error(permission_error(X, a, b), _))", "assertion(X == [])",
                "throw(error(existence_error(procedure, a/X), _))")
        for maker in makers:
            with self.subTest(maker):
                text = self.ask(".\n".join(f"{maker}, {use}" for use in uses)).stderr
                self.assertGreater(len(text.splitlines()), len(uses))
                self.assertLess(max(map(len, text.splitlines())), 800)

    def test_no_program(self):
        self.assert_text(self.isopl(input="likes(ann, tea).\n"), """
            ! Unknown procedure likes/2.
            ! No program is loaded.
            ! Facts and rules go in a file, which [name]. loads. You can also type them after [user].
            !   error: existence_error(procedure,likes/2)
            !   goal:  likes(ann,tea)
            """)


class Loading(MessageTest):
    def load(self, text, *arguments):
        self.write("p.pl", text)
        return self.isopl(*arguments, "p.pl", "-t", "halt")

    def test_a_space_in_the_neck(self):
        for clause in ("p : - q.", "p(X) : - q(X), r.", "p(X) : - X > 1."):
            self.assert_text(self.load(clause), """
                ! p.pl:1:1: This is not a rule, because there is a space between : and -.
                ! Write :- as one symbol.
                """)
        self.assert_text(self.load("p : - q.", "--iso"), """
            ! p.pl:1:3: Syntax error: there is a space between : and -.
            !     p : - q.
            !       ^
            ! Write :- as one symbol.
            """)

    def test_warnings(self):
        self.write("first.pl", "r(1).\n")
        result = self.load("p(Name, _Other).\nq(A, B).\np(a, b).\nr(2).\n:- 1 = 2.\n", "first.pl")
        self.assertEqual(result.returncode, 0)
        self.assert_text(result, """
            * p.pl:1:1: Warning: singleton variable Name.
            * It occurs only once in the clause. Check its spelling, or write _Name if that is meant.
            * p.pl:2:1: Warning: singleton variables A, B.
            * Each occurs only once in the clause. Check their spelling, or start them with _.
            * p.pl:3:1: Warning: the clauses of p/2 are not together; the first is at p.pl:1.
            * Move them together, or declare :- discontiguous(p/2).
            * p.pl:4:1: Warning: this redefines r/1, and its clauses from first.pl:1 are gone.
            * To keep both, declare :- multifile(r/1). in each file.
            * p.pl:5:1: Warning: this directive failed: 1=2
            """)

    def test_clauses_that_cannot_be(self):
        self.assert_text(self.load("p :- a.\n  b, c.\n  nl.\narg(a, b, c).\nq :- 1.\n_Q :- a.\n"), """
            ! p.pl:2:3: This clause would define the control construct (',')/2, which cannot be changed.
            ! The likely cause is a full stop typed for a comma at the end of the line before.
            ! p.pl:3:3: This clause would define nl/0, a built-in of the standard, which cannot be changed.
            ! If it is meant as a goal, the line before may end in a full stop that should be a comma.
            ! p.pl:4:1: This clause would define arg/3, a built-in of the standard, which cannot be changed.
            ! Give your predicate another name.
            ! p.pl:5:1: This is not a clause: q:-1
            ! A number cannot be a head or a goal.
            ! p.pl:6:1: This is not a clause: _Q:-a
            ! Its head is a variable. The name of a predicate starts with a small letter.
            """)

    def test_huge_names_and_numbers_in_a_text(self):
        name, number = "a" * 30000, "7" * 30000
        text = (f"p(X{name}).\n{name}.\nq.\n{name}.\n:- {number} = 1.\nq :- {number}.\n:- [{name}].\n"
                f"r :- {name}(1), atom_length([{number}], _).\n:- r.\n")
        for options in (), ("--check",):
            result = self.load(text, *options)
            self.assertEqual(result.returncode, 1)
            self.assertLess(max(map(len, (result.stdout + result.stderr).splitlines())), 800)

    def test_a_goal_that_asks_for_what_is_not_provided_fails_the_run(self):
        self.write("solver.pl", ":- use_module(library(chr)).\n")
        self.write("tabled.pl", ":- table p/1.\n")
        self.write("main.pl", ":- initialization(consult(solver), main).\n")
        for goal in "use_module(library(chr))", "[library(tabling)]", "[tabled]", "[solver], halt":
            with self.subTest(goal):
                self.assertEqual(self.isopl("-g", goal, "-t", "halt").returncode, 1)
                self.assertEqual(self.isopl("-t", goal).returncode, 1)
                self.assertEqual(self.isopl("-g", "true", input=goal + ".\n").returncode, 0)
        self.assertEqual(self.isopl("main.pl").returncode, 1)
        self.assertEqual(self.isopl("-g", "[solver], halt(0)").returncode, 0)

    def test_other_errors_in_a_file_that_a_goal_loads_leave_the_status(self):
        self.write("bad.pl", "p(.\n")
        result = self.isopl("-g", "[bad]", "-t", "halt")
        self.assertEqual((result.returncode, "Syntax error" in result.stderr), (0, True))

    def test_a_declaration_in_strict_mode_is_not_taken_for_a_goal(self):
        said = str(self.load(":- module(m, []).\n:- use_module(a).\n", "--iso"))
        self.assertIn("Use ensure_loaded/1", said)
        self.assertNotIn("initialization", said)

    def test_a_directive_in_strict_mode(self):
        self.assert_text(self.load(":- write(a).\n", "--iso"), f"""
            ! p.pl:1:1: write/1 is not a directive of the standard.
            ! To run a goal after loading, write :- initialization(Goal).
            ! {EXTENSION}
            !   error: domain_error(directive,write/1)
            !   goal:  write(a)
            """)
