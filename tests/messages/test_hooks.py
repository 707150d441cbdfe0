"""print_message/2 and ask_query/4, with their hooks."""

import support


class HookTest(support.TestCase):
    def run_goal(self, goal, program="", input="", options=()):
        """What GOAL writes to standard output and to standard error."""
        self.write("p.pl", program)
        result = self.isopl(*options, "p.pl", "-g", goal, "-t", "halt", input=input)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout, result.stderr


class Messages(HookTest):
    SEVERITIES = "forall(member(S, [error,warning,informational,help,silent,query]), print_message(S,m('A')))"

    def test_each_severity_has_its_prefix(self):
        self.assertEqual(self.run_goal(self.SEVERITIES), ("", "! m('A')\n* m('A')\n% m('A')\nm('A')\nm('A')"))

    def test_informational_messages_can_be_hidden(self):
        goal = "print_message(informational, m)"
        self.assertEqual(self.run_goal(goal, options=["-q"]), ("", ""))
        self.assertEqual(self.run_goal("set_prolog_flag(informational, off), " + goal), ("", ""))

    def test_a_format_as_message(self):
        self.assertEqual(self.run_goal('print_message(warning, format("~w~nb~n", [a]))'), ("", "* a\n* b\n"))

    def test_portray_message_replaces_everything(self):
        program = "portray_message(error, M) :- writeq(M).\nmessage_hook(_, _, _) :- write(-).\n"
        self.assertEqual(self.run_goal(self.SEVERITIES, program), ("m('A')-----", ""))

    def test_message_hook_gets_the_lines(self):
        program = "message_hook(S, m, Lines) :- writeq(S-Lines), nl.\n"
        goal = "print_message(error, m), print_message(silent, m), print_message(error, n)"
        self.assertEqual(self.run_goal(goal, program), ("error-[['~q'-[m]]]\nsilent-[]\n", "! n\n"))

    def test_hooks_see_an_uncaught_error_as_it_is(self):
        self.write("p.pl", "message_hook(error, error(E, _), _) :- writeq(E).\n")
        result = self.isopl("p.pl", input="atom_length(1, _).\n")
        self.assertEqual((result.stdout, result.stderr), ("type_error(atom,1)", ""))

    def test_the_order_of_wordings(self):
        program = """
            generate_message_hook(a) --> [hook-[], nl, write_term('B'), nl].
            :- multifile('SU_messages':generate_message/3).
            'SU_messages':generate_message(a, [unused-[], nl|Tail], Tail).
            'SU_messages':generate_message(b, [format('~a', [added]), nl|Tail], Tail).
        """
        goal = "print_message(error, a), print_message(error, b), print_message(error, c)"
        self.assertEqual(self.run_goal(goal, program), ("", "! hook\n! 'B'\n! added\n! c\n"))

    def test_a_wording_as_swi_prolog_has_it(self):
        program = """
            :- multifile(prolog:message//1).
            prolog:message(tired(Who)) --> ['~w is'-[Who], nl, 'tired~~'].
        """
        goal = "print_message(error, tired(ann))"
        self.assertEqual(self.run_goal(goal, program), ("", "! ann is\n! tired~\n"))

    def test_a_broken_hook_is_passed_over(self):
        self.assertEqual(
            self.run_goal("print_message(error, m)", "portray_message(_, _) :- atom_length(_, _).\n"),
            ("", "* The hook portray_message/2 raised instantiation_error, and was passed over.\n! m\n"),
        )

    def test_so_is_one_that_throws_any_ball(self):
        for hook in (
            "portray_message(_, _)",
            "message_hook(_, _, _)",
            "generate_message_hook(_, _, _)",
            "'SU_messages':generate_message(_, _, _)",
        ):
            with self.subTest(hook):
                _, stderr = self.run_goal("print_message(error, m)", f"{hook} :- throw(oops).\n")
                self.assertRegex(stderr, r"\A\* The hook \w+/\d raised oops, and was passed over.\n! m\n\Z")

    def test_aborts_and_limits_pass_through_a_hook(self):
        program = "message_hook(_, m(Goal), _) :- Goal.\n"
        goal = """catch(call_with_time_limit(0.05, print_message(error, m((repeat, fail)))), B, write(B)), nl,
                  call_with_inference_limit(print_message(error, m((repeat, fail))), 100000, R), write(R)"""
        self.assertEqual(self.run_goal(goal, program), ("time_limit_exceeded\ninference_limit_exceeded", ""))
        result = self.isopl("-q", "p.pl", input="print_message(error, m(abort)), write(on).\nX = 1.\n")
        self.assertEqual((result.stdout, result.stderr), ("   X = 1.\n", ""))

    def test_a_ball_from_another_hook_passes(self):
        for hook, goal in (
            ("portray(a)", "print(a)"),
            ("portray(a)", "format('~p', [a])"),
            ("term_expansion(a, _)", "expand_term(a, _)"),
            ("goal_expansion(a, _)", "expand_goal(a, _)"),
            ("unknown_predicate_handler(_, _, _)", "a"),
            ("exception(_, _, _)", "a"),
            ("file_search_path(a, _)", "absolute_file_name(a(b), _)"),
            ("file_search_path(a, _)", "open(a(b), read, _)"),
            ("file_search_path(a, _)", "consult(a(b))"),
        ):
            for ball in "oops", "error(oops,here)":
                with self.subTest(hook, goal=goal, ball=ball):
                    caught = self.run_goal(f"catch({goal}, B, write(B))", f"{hook} :- throw({ball}).\n")
                    self.assertEqual(caught, (ball, ""))

    def test_the_library_of_messages_can_be_named(self):
        program = """
            :- use_module(library('SU_messages')).
            :- ensure_loaded(library('SU_messages')).
            :- multifile('SU_messages':generate_message/3).
            'SU_messages':generate_message(m, [added-[], nl|Tail], Tail).
        """
        self.assertEqual(self.run_goal("print_message(error, m)", program), ("", "! added\n"))

    def test_a_wording_that_cannot_be_printed_does_not_end_the_top_level(self):
        self.write("p.pl", "generate_message_hook(_) --> ['~w ~w'-[a], nl].\n")
        result = self.isopl("p.pl", input="foo.\nfoo(.\nX = 1.\n")
        self.assertEqual((result.returncode, result.stdout), (0, "   X = 1.\n"))


class Questions(HookTest):
    WORDS = "generate_message_hook(q) --> ['Sure?'-[], nl].\ngenerate_message_hook(h) --> ['Help.'-[], nl].\n"

    def ask(self, query_class, input, program=""):
        return self.run_goal(f"ask_query({query_class}, q, h, A), writeq(A)", self.WORDS + program, input)

    def test_yes_or_no(self):
        self.assertEqual(self.ask("yes_or_no", "  Yes\n"), ("yes", "Sure? (y or n) "))
        self.assertEqual(self.ask("yes_or_no", "x\nn\n"), ("no", "Sure? (y or n) \nHelp.\nSure? (y or n) "))

    def test_yes_no_proceed(self):
        for answer in ("yes", "no", "proceed", "suppress", "abort"):
            shown = self.ask("yes_no_proceed", answer[0] + "\n")
            self.assertEqual(shown, (answer, "Sure? (y, n, p, s, a, or ?) "))

    def test_next_solution(self):
        goal = 'ask_query(next_solution, solutions([binding("X",2)]), bindings_help, A), write(A)'
        self.assertEqual(self.run_goal(goal, input="\n"), ("no", "\nX = 2 ? "))
        self.assertEqual(
            self.run_goal(goal, input="no\n;\n"),
            ("yes", "\nX = 2 ? \nType ; for the next answer, or just Enter to stop.\n ? "),
        )

    def test_each_failure_mode(self):
        for mode, between in (("none", ""), ("help", "\nHelp.\n"), ("query", "\nSure?")):
            program = f'query_class_hook(c, >, line, char([ok-"k"]), {mode}).\n'
            self.assertEqual(self.ask("c", "x\nk\n", program), ("ok", f"Sure?>{between}>"))

    def test_terms_as_input(self):
        program = """
            :- multifile('SU_messages':query_class/5).
            'SU_messages':query_class(plain, '', term([]), =, none).
            'SU_messages':query_class(named, '', (T-Vs)^term(T, [variable_names(Vs)]), =, none).
        """
        self.assertEqual(self.ask("plain", "f(1).\n", program)[0], "f(1)")
        self.assertRegex(self.ask("named", "f(X).\n", program)[0], r"\Af\((_\w+)\)-\['X'=\1\]\Z")

    def test_methods_can_be_added(self):
        program = """
            :- multifile(['SU_messages':query_input/3, 'SU_messages':query_map/4]).
            query_class_hook(c, p, fixed, twice, none).
            'SU_messages':query_input(fixed, Prompt, Prompt).
            'SU_messages':query_map(twice, Raw, success, Raw-Raw).
        """
        self.assertEqual(self.ask("c", "", program)[0], "p-p")

    def test_abbreviations_can_be_replaced(self):
        program = """
            :- multifile('SU_messages':query_abbreviation/3).
            'SU_messages':query_abbreviation(yes_or_no, ' (j/n) ', [yes-"j", no-"n"]).
        """
        self.assertEqual(self.ask("yes_or_no", "j\n", program), ("yes", "Sure? (j/n) "))

    def test_hooks_come_first(self):
        self.assertEqual(self.ask("yes_or_no", "", 'query_input_hook(line, _, "n").\n'), ("no", "Sure?"))
        self.assertEqual(self.ask("yes_or_no", "y\n", "query_map_hook(_, L, success, L).\n")[0], "[121]")
        self.assertEqual(
            self.ask("any", "", "query_hook(any, q, Lines, h, _, Lines).\n"), ("[['Sure?'-[]]]", "")
        )

    def test_a_hook_that_throws_is_passed_over(self):
        for hook in (
            "query_hook(_, _, _, _, _, _)",
            "query_class_hook(_, _, _, _, _)",
            "query_input_hook(_, _, _)",
            "query_map_hook(_, _, _, _)",
        ):
            with self.subTest(hook):
                goal = "ask_query(yes_or_no, [], [], A), write(A)"
                stdout, stderr = self.run_goal(goal, f"{hook} :- throw(oops).\n", "y\n")
                self.assertEqual(stdout, "yes")
                self.assertIn("raised oops", stderr)

    def test_a_map_can_complain(self):
        program = 'query_map_hook(_, "x", failure(not_x), _).\n'
        self.assertIn("\n* not_x\nHelp.\n", self.ask("yes_or_no", "x\ny\n", program)[1])

    def test_the_end_of_input_is_an_error(self):
        goal = "catch(ask_query(yes_or_no, [], [], _), error(E, _), writeq(E))"
        self.assertEqual(self.run_goal(goal)[0], "permission_error(input,past_end_of_stream,user_input)")


class TopLevel(HookTest):
    def answers(self, program, replies=""):
        self.write("p.pl", program)
        return self.isopl("p.pl", input="member(X, [1,2,3]).\n" + replies).stdout

    def test_a_hook_decides_whether_to_go_on(self):
        program = """
            query_hook(next_solution, solutions([binding("X", X)]), _, _, _, A) :- X < 2 -> A = yes ; A = no.
        """
        self.assertEqual(self.answers(program), "   X = 1\n;  X = 2\n;  ... .\n")

    def test_an_input_hook_supplies_the_reply(self):
        self.assertEqual(self.answers("query_input_hook(line, _, []).\n"), "   X = 1\n;  ... .\n")

    def test_the_class_can_be_changed(self):
        program = """query_class_hook(next_solution, '', line, char([yes-"j", no-"n"]), none).\n"""
        self.assertEqual(self.answers(program, "j\nn\n"), "   X = 1\n;  X = 2\n;  ... .\n")

    def test_hooks_for_other_classes_change_nothing(self):
        program = "query_hook(mine, _, _, _, _, no).\nquery_class_hook(mine, '', line, =, none).\n"
        self.assertEqual(self.answers(program), "   X = 1\n;  X = 2\n;  X = 3.\n")
