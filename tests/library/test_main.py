"""Programs that are run as commands. The statuses and the list of options are those of SWI-Prolog 9."""

import support

COMMAND = """
:- use_module(library(main), [main/0, argv_options/3]).
:- initialization(main, main).
opt_type(v, verbose, boolean).
opt_type(verbose, verbose, boolean).
opt_type(n, count, integer).
opt_type(name, name, string).
opt_help(verbose, "Say more ~w").
opt_help(help(usage), " [options] file").
opt_meta(name, 'WHO').
main(Arguments) :- argv_options(Arguments, Positional, Options), writeq(Positional-Options).
"""


class Main(support.TestCase):
    def command(self, *arguments, before=()):
        self.write("c.pl", COMMAND)
        result = self.isopl(*before, "c.pl", "--", *arguments)
        return result.returncode, result.stdout, result.stderr

    def test_main_0_calls_main_1_of_its_module(self):
        self.write("p.pl", "main(Arguments) :- writeq(Arguments).")
        self.write("m.pl", ":- module(m, [go/0]).\ngo :- main.\nmain(Arguments) :- writeq(m-Arguments).")
        self.assertEqual(self.output("main, go", "p.pl", "m.pl", "--", "a", "1"), "[a,'1']m-[a,'1']")

    def test_a_program_keeps_its_own_main_0(self):
        self.write("p.pl", ":- use_module(library(main)).\nmain :- write(own).\nmain(_).")
        self.assertEqual(self.output("main", "p.pl"), "own")

    def test_main_0_is_unknown_without_main_1_and_under_iso(self):
        self.write("p.pl", "main(_).")
        for arguments in [], ["--iso", "p.pl"]:
            with self.subTest(arguments):
                goal = "catch(main, error(E, _), write(E))"
                self.assertEqual(self.output(goal, *arguments), "existence_error(procedure,main/0)")

    def test_options(self):
        parsed = "[a]-[verbose(true),count(3),name(x)]"
        self.assertEqual(self.command("a", "-vn3", "--name=x"), (0, parsed, ""))
        self.assertEqual(self.command("--name=x", before=["--dialect=swi"]), (0, '[]-[name("x")]', ""))

    def test_help(self):
        usage = (
            "Usage: isopl c.pl [options] file\n"
            "\n"
            "Options:\n"
            "-h, -?, --help Show this help message and exit\n"
            "-v, --verbose  Say more ~w\n"
            "-n INTEGER     \n"
            "--name=WHO     \n"
        )
        self.assertEqual(self.command("--help"), (0, "", usage))

    def test_a_faulty_argument_ends_the_run(self):
        for argument, message in [
            ("--nope", "There is no option --nope. Use -h to list the options."),
            ("-n", "The option -n needs a value of type integer."),
            ("--verbose=~w", 'The option --verbose needs a value of type boolean, not "~w".'),
        ]:
            with self.subTest(argument):
                self.assertEqual(self.command(argument), (1, "", f"! {message}\n"))

    def test_options_for_debugging(self):
        goal = "cli_parse_debug_options([a(1), debug(io), interactive(false)], L), debugging(io), write(L)"
        self.assertEqual(self.output(goal), "[a(1)]")

    def test_the_option_spy(self):
        self.write("p.pl", "p(_).")
        result = self.isopl("-g", "cli_parse_debug_options([spy('p/1')], [])", "-t", "halt", "p.pl")
        self.assertIn("spypoint for user:p/1 added", result.stderr)

    def test_a_top_level_after_main(self):
        self.write("p.pl", ":- initialization(main, main).\nmain(_) :- cli_enable_development_system.")
        result = self.isopl("p.pl", input="X is 6 * 7.\n")
        self.assertIn("X = 42", result.stdout)
