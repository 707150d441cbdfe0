"""The boundary between C and Prolog: that isopl's is sound, and that each kind of fault in one is found."""

import subprocess
import sys

import support
from boundary import CALL_TABLE, OPTION_TABLE, Boundary, Indicator, is_of_dialect

# The predicates that only tests call.
FOR_TESTS = frozenset({Indicator("$fail_allocation", 1), Indicator("$undocumented", 1)})


class Sources(support.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.boundary = Boundary(support.ROOT)

    def indicators(self, goal):
        """Each Name/Arity for which GOAL is true in the binary."""
        lines = self.output(f"forall(({goal}), format('~w ~d~n', [Name, Arity]))").splitlines()
        return sorted(Indicator(name, int(arity)) for name, arity in map(str.split, lines))

    def test_the_boundary_has_no_fault(self):
        self.assertEqual(self.boundary.faults(FOR_TESTS), [])

    def test_the_rows_that_were_read_are_those_of_the_binary(self):
        goal = (
            "use_module(library(clpfd)), member(Module, ['$system', '$clpfd']), '$records'(Module, All), "
            "member(Name/Arity, All), '$property'(Module, Name/Arity, defined), "
            "\\+ '$property'(Module, Name/Arity, number_of_clauses(_))"
        )
        rows = sorted(row.indicator for row in self.boundary.rows if not is_of_dialect(row))
        self.assertEqual(rows, self.indicators(goal))

    def test_the_binary_has_every_export(self):
        exports = sorted({export.indicator for export in self.boundary.exports})
        self.write("exports.pl", "".join(f"wanted({list(map(ord, name))}, {n}).\n" for name, n in exports))
        goal = "wanted(Codes, Arity), atom_codes(Name, Codes), '$home'(user, Name/Arity, _)"
        opening = "consult(exports), expects_dialect(swi), use_module(library(clpfd))"
        self.assertEqual(self.indicators(f"{opening}, {goal}"), exports)

    def test_the_map_shows_side_file_and_contract(self):
        script = support.ROOT / "tests/boundary/boundary.py"
        result = subprocess.run(
            [sys.executable, script, "cleanup goal"], capture_output=True, text=True, timeout=support.TIMEOUT
        )
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        self.assertRegex(result.stdout, r"(?m)^'\$take_cleanup'/1 +C +src/\S+ +'\$take_cleanup'\(-Goal\): ")
        self.assertRegex(result.stdout, r"(?m)^'\$halt'/1 +Prolog, called from C +boot/\S+\.pl +'\$halt'\(\+")
        self.assertNotIn("'$bagof'", result.stdout)


C_FILE = "src/builtin/primitive/ticks.c"
MAIN = "boot/main.pl"
OTHER = "boot/other.pl"
CONTROLS = {
    ",": 2, ";": 2, "->": 2, "*->": 2, "\\\\+": 1, "=": 2, "==": 2, "true": 0, "catch": 3, "findall": 3,
    "bagof": 3, "phrase": 2, "call": 2, "setup_call_cleanup": 3,
}

# A small project with a sound boundary.
SOUND = {
    "src/engine/control.c": "static const Control controls[] = {\n"
    + "".join(f'    {{"{name}", {arity}, control}},\n' for name, arity in CONTROLS.items())
    + "};\n",
    CALL_TABLE: """\
#define BOOT_CALLS(X) \\
    /* '$start'(+Arguments): the whole run. */ \\
    X(BOOT_START, "$start", 1)
""",
    C_FILE: """\
/* '$tick'(-Count): counts. */
static bool tick(Engine *engine, const Value *args)
{
    return continue_with(engine, BOOT_GOAL(BOOT_START, args[0]), system_module);
}

const Builtin tick_primitives[] = {
    {"$tick", 1, tick},
    {0},
};
""",
    MAIN: """\
:- module(main, ['$start'/1]).
'$start'(Count) :- '$tick'(Count), true.
local(_).
word --> [a].
""",
    OTHER: """\
:- module(other, [declared/1, undeclared/1, relayed/1]).
:- meta_predicate(declared(1)).
declared(Closure) :- call(Closure, _).
undeclared(Closure) :- call(Closure, _).
relayed(Closure) :- undeclared(Closure).
private(_).
""",
}


class Faults(support.TestCase):
    """Each test spoils the sound project in one place."""

    def faults(self, file=MAIN, old="", new="", for_tests=frozenset()):
        self.assertIn(old, SOUND.get(file, ""))
        for name, text in {file: "", **SOUND}.items():
            self.write(name, text.replace(old, new, 1) if name == file else text)
        return Boundary(self.folder).faults(for_tests)

    def faults_of_goal(self, goal):
        return self.faults(MAIN, "true", goal)

    def test_the_sound_project_has_none(self):
        self.assertEqual(self.faults(), [])

    def test_a_contract_must_have_the_name_the_modes_and_some_words(self):
        for comment in (
            "",
            "/* '$tick'(-Count) */",
            "/* '$tick'(-Count, -Time): counts. */",
            "/* '$tick': counts. */",
            "/* '$tick'(Count): counts. */",
            "/* '$tock'(-Count): counts. */",
        ):
            with self.subTest(comment):
                self.assertEqual(
                    self.faults(C_FILE, "/* '$tick'(-Count): counts. */", comment),
                    [f"{C_FILE}: '$tick'/1 has no contract"],
                )

    def test_a_call_from_c_needs_a_contract_too(self):
        self.assertEqual(
            self.faults(CALL_TABLE, "(+Arguments)", ""), [f"{CALL_TABLE}: '$start'/1 has no contract"]
        )

    def test_a_row_in_the_wrong_folder(self):
        rows = '{"tick", 1, tick}, {"tock", 1, tick, .subclause = "8.2.1"}, {0}'
        self.assertEqual(
            self.faults(C_FILE, "{0}", rows),
            [f"{C_FILE}: tick/1 belongs in extension/", f"{C_FILE}: tock/1 belongs in iso/"],
        )

    def test_an_unknown_call_is_found_wherever_it_stands(self):
        goals = {
            "lost(_)": "lost/1",
            "local(_, _)": "local/2",
            "private(_)": "private/1",
            "(true -> true ; \\+ lost)": "lost/0",
            "(lost *-> true)": "lost/0",
            "catch(true, _, lost)": "lost/0",
            "setup_call_cleanup(true, true, lost)": "lost/0",
            "findall(X, lost(X), _)": "lost/1",
            "bagof(X, Y^lost(X, Y), _)": "lost/2",
            "call(local(a), _)": "local/2",
            "declared(lost(a))": "lost/2",
            "declared([X]>>lost(X))": "lost/1",
            "Closure = lost(a), declared(Closure)": "lost/2",
            "phrase((word, lost), _)": "lost/2",
            "phrase((word ; {lost}), _)": "lost/0",
        }
        for goal, callee in goals.items():
            with self.subTest(goal):
                self.assertEqual(
                    self.faults_of_goal(goal),
                    [f"{MAIN}: '$start'/1 calls {callee}, which is unknown in {MAIN}"],
                )

    def test_an_unknown_call_in_a_grammar_rule(self):
        self.assertEqual(
            self.faults(MAIN, "[a]", "[a], lost(b)"),
            [f"{MAIN}: word/2 calls lost/3, which is unknown in {MAIN}"],
        )

    def test_a_call_is_looked_up_in_the_module_that_makes_it(self):
        for goal in ("undeclared(local)", "relayed(local)", "'$other':local(_)"):
            with self.subTest(goal):
                self.assertEqual(
                    self.faults_of_goal(goal),
                    [f"{MAIN}: '$start'/1 calls local/1, which is unknown in {OTHER}"],
                )
        self.assertEqual(self.faults_of_goal("declared(local), relayed(private), '$other':private(_)"), [])

    def test_a_program_may_define_a_hook_but_no_dollar_predicate(self):
        self.assertEqual(
            self.faults_of_goal("user:portray(_), user:'$lost'"),
            [f"{MAIN}: '$start'/1 calls '$lost'/0, which is unknown in user"],
        )

    def test_an_option_that_names_an_unknown_predicate(self):
        self.assertEqual(
            self.faults(OPTION_TABLE, "", "\"setting('$start'), command('$start')\""),
            [f"{OPTION_TABLE}: an option calls '$start'/2, which is unknown in $system"],
        )

    def test_an_export_that_is_not_defined(self):
        self.assertEqual(
            self.faults(MAIN, "/1]", "/1, lost//1]"), [f"{MAIN}: lost/3 is exported but not defined"]
        )

    def test_a_name_that_both_sides_define(self):
        self.assertEqual(
            self.faults(OTHER, "relayed/1]).", "relayed/1, '$tick'/1]).\n'$tick'(0)."),
            [f"{OTHER}: '$tick'/1 is also defined in C"],
        )

    def test_a_primitive_that_is_only_mentioned(self):
        self.assertEqual(
            self.faults(MAIN, "'$tick'(Count)", "local('$tick'(Count))"),
            [f"{C_FILE}: '$tick'/1 is never called"],
        )

    def test_an_export_that_only_calls_itself(self):
        self.assertEqual(
            self.faults(OTHER, "relayed/1]).", "relayed/1, '$idle'/0]).\n'$idle' :- '$idle'."),
            [f"{OTHER}: '$idle'/0 is never called"],
        )

    def test_a_primitive_for_tests_is_called_by_tests_alone(self):
        tick = frozenset({Indicator("$tick", 1)})
        self.assertEqual(self.faults(for_tests=tick), ["'$tick'/1 is not for tests alone"])
        self.assertEqual(self.faults(MAIN, "'$tick'", "local", tick), ["'$tick'/1 is called by no test"])
        self.write("tests/clock/ticks.quads", "?- '$tick'(0).\n   true.\n")
        self.assertEqual(self.faults(MAIN, "'$tick'", "local", tick), [])

    def test_a_call_from_c_that_is_not_exported(self):
        self.assertEqual(
            self.faults(MAIN, "['$start'/1]", "[]"), [f"{CALL_TABLE}: '$start'/1 is not exported by boot/"]
        )

    def test_c_calls_by_name_and_not_through_the_table(self):
        self.assertEqual(
            self.faults(C_FILE, "BOOT_GOAL(BOOT_START,", '/* BOOT_START */ MAKE("$start",'),
            [f"{CALL_TABLE}: BOOT_START is never used", f"{C_FILE}: '$start' is named outside {CALL_TABLE}"],
        )
