"""Large, shared and cyclic terms pass through the built-ins with a small C stack, and runaway programs end.

One shape is a million deep. The others are deep enough to overflow the C stack many times over, and the
variable ISOPL_FULL_SIZE makes them a million deep too.
"""

import os
import resource
import subprocess
import unittest

import support
import sweep

PROGRAM = sweep.HERE / "limits.pl"

MILLION = 20_000 if support.SANITIZED else 1_000_000
DEEP = MILLION if os.environ.get("ISOPL_FULL_SIZE") else 20_000

RUNAWAYS = """
recursion :- recursion, recursion.
term(Term) :- term(f(Term)).
choices :- ( choices ; true ).
solutions :- findall(X, between(1, inf, X), _).
clauses :- between(1, inf, X), assertz(fact(X, X)), fail.
power :- _ is 7^(10^11).
squares(X) :- Y is X * X, squares(Y).
globals(N) :- atom_number(Key, N), nb_setval(Key, N), M is N + 1, globals(M).
text(Atom) :- atom_concat(Atom, Atom, Longer), text(Longer).

% Each time it must end by the error, and afterwards a third of the memory must be there for other work.
survive(Goal) :-
    forall(between(1, 3, _),
           ( catch(( Goal, fail ), error(resource_error(memory), _), retractall(fact(_, _))),
             length(_, 150000)
           )).

% The limit is reached in the setup and cleanup goals, which allocate the most.
fill(Kept) :-
    setup_call_cleanup(count(1), length(More, 3), count(-1)),
    fill([More|Kept]).
count(Step) :- numlist(1, 20, _), flag(open, N, N + Step).

make(atom, N) :- atom_number(Atom, N), atom_concat(Atom, ' is a number with a long name', _).
make(clause, N) :- assertz(fact(N, N)), retract(fact(N, _)).
make(stream, _) :- open('runaways.pl', read, Stream), close(Stream).
make(setting, N) :- atom_number(Atom, N), setenv('NUMBER', Atom), getenv('NUMBER', Atom).
make(global, N) :- atom_number(Key, N), \\+ nb_current(Key, _), nb_setval(Key, N), nb_delete(Key).
make(exception, N) :- catch(throw(f(N, _)), _, true).

% Each round drops what it has made, so all of them together need no more than one.
churn(_, 0) :- !.
churn(Kind, N) :- make(Kind, N), !, M is N - 1, churn(Kind, M).
"""


class Terms(support.TestCase):
    def check(self, goal, *options):
        command = [support.ISOPL, *options, PROGRAM, "-g", goal, "-t", "halt"]
        result = subprocess.run(command, cwd=self.folder, env=support.environment(), capture_output=True,
                                text=True, stdin=subprocess.DEVNULL, preexec_fn=sweep.limit_process,
                                timeout=5 * support.TIMEOUT)
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, "done", ""), (goal, options))

    def test_a_million_levels(self):
        self.check(f"run(deep, deep_left, {MILLION})")
        self.check(f"run(sum, deep_left, {MILLION})")

    def test_a_million_elements(self):
        self.check(f"run(list, long_list, {MILLION})")

    def test_depth_in_any_argument(self):
        for name in ("deep_right", "deep_middle", "deep_list", "long_list"):
            self.check(f"run(deep, {name}, {DEEP})")

    def test_long_bodies(self):
        self.check(f"run(goal, conjunction, {MILLION * 3 // 10})")
        for name in ("left_conjunction", "disjunction"):
            self.check(f"run(goal, {name}, {DEEP})")

    def test_nested_meta_calls(self):
        self.check(f"nest({MILLION // 5})")

    def test_literal_mode(self):
        for goal in ("run(deep, deep_left, 10000)", "run(goal, conjunction, 10000)", "nest(5000)"):
            self.check(goal, "--literal")

    def test_shared_subterms(self):
        for mode in support.MODES:
            self.check("run(shared, shared, 0)", *mode)

    def test_cyclic_terms(self):
        for name in ("term", "list", "conjunction", "sum", "qualified"):
            for mode in support.MODES:
                self.check(f"run(cyclic, cyclic_{name}, 0)", *mode)


@unittest.skipIf(support.SANITIZED, "sanitizers change the use of memory")
class Memory(support.TestCase):
    def run_within(self, megabytes, goal):
        """Run GOAL under a memory limit, which the process must stay near."""
        program = self.write("runaways.pl", RUNAWAYS)
        report = "read_file_to_string('/proc/self/status', Status, []), write(Status)"
        status = self.output(f"{goal}, {report}", f"--memory-limit={megabytes}m", program)
        peak = int(status.split("VmHWM:")[1].split()[0]) >> 10
        self.assertLess(peak, 2 * megabytes, goal)

    def test_runaways_end_and_the_memory_comes_back(self):
        for goal in "recursion term(a) choices solutions clauses power squares(3) text(a)".split():
            with self.subTest(goal):
                self.run_within(24, f"survive({goal})")

    def test_what_is_dropped_takes_no_memory(self):
        for kind in ("atom", "clause", "stream", "setting", "global", "exception"):
            with self.subTest(kind):
                self.run_within(16, f"churn({kind}, {20000 if kind == 'stream' else 300000})")

    def test_a_run_goes_on_after_names_have_filled_the_memory(self):
        goal = "catch(globals(0), error(resource_error(memory), _), true), atom_concat(an, ew, A), write(A)"
        program = self.write("runaways.pl", RUNAWAYS)
        for megabytes in (16, 20, 24, 28):
            self.assertEqual(self.output(goal, f"--memory-limit={megabytes}m", program), "anew")

    def test_calling_a_large_clause_takes_little_more_than_it_holds(self):
        goal = "numlist(1, 100000, N), append(N, _, L), assertz(big(L)), big(M), length(M, K), !, write(K)"
        self.assertEqual(self.output(goal, "--memory-limit=32m"), "100000")

    def test_the_time_limit_ends_one_long_builtin(self):
        result = self.isopl("--time-limit=0.2", "-g", "catch(_ is 7^(3*10^8), _, true)", "-t", "halt")
        self.assertEqual(result.returncode, 2)
        self.assertIn("time limit", result.stderr.lower())

    def test_a_cleanup_goal_has_room_at_the_limit(self):
        goal = "catch(fill([]), error(resource_error(memory), _), true), flag(open, N, N), write(N)"
        self.assertEqual(self.output(goal, "--memory-limit=16m", self.write("runaways.pl", RUNAWAYS)), "0")


class HugeIntegers(support.TestCase):
    def test_an_alarm_ends_one_operation(self):
        """Together they would take far longer than a run may."""
        goal = """
            Bound is 1 << 500000000, A is random(Bound), B is random(Bound),
            forall(member(Goal, [_ is 7^(3*10^9), _ is gcd(A, B), number_codes(A, _), format('~7r', [A])]),
                   catch(call_with_time_limit(0.05, Goal), time_limit_exceeded, write(x))),
            X is 7^80 // 7^79, write(X)
        """
        self.assertEqual(self.output(goal, "--memory-limit=16g"), "xxxx7")

    @unittest.skipIf(support.SANITIZED, "sanitizers need more address space")
    def test_memory_that_the_system_refuses_is_a_resource_error(self):
        goal = """
            forall(member(Goal, [_ is 7^(10^10), functor(_, f, 500000000)]),
                   catch(Goal, error(resource_error(memory), _), write(x))),
            X is 7^80 // 7^79, write(X)
        """
        result = subprocess.run(
            [support.ISOPL, "--memory-limit=64g", "-g", goal, "-t", "halt"], env=support.environment(),
            capture_output=True, text=True, timeout=support.TIMEOUT,
            preexec_fn=support.limit(resource.RLIMIT_AS, 3 << 30),
        )
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, "xx7", ""))
