"""Runs to which the system allows less memory than isopl's usual limit, as a grader or a container does."""

import resource
import subprocess
import unittest
from pathlib import Path

import support

MB = 1 << 20

PROGRAM = """
term(List) :- term([x|List]).
frames :- frames, frames.
choices :- ( choices ; true ).
text(Atom) :- atom_concat(Atom, Atom, Longer), text(Longer).
solutions :- findall(X, between(1, inf, X), _).
clauses :- between(1, inf, X), assertz(fact(X, X)), fail.

survive(Goals) :-
    forall(member(Goal, Goals), catch(( Goal, fail ), error(resource_error(memory), _), write(x))),
    count(2000, Count),
    write(Count).

count(N, Count) :- length(List, N), walk(List, Count).
walk([], 0).
walk([_|Rest], N) :- walk(Rest, M), N is M + 1.

% Each level fills a variable of its frame under a choice, so the trail names frames that are then given back.
levels(0) :- !.
levels(N) :- ( true ; true ), M is N - 1, levels(M), !.

wide(Arity) :- functor(Head, wide, Arity), assertz(Head), call(Head).
"""


@unittest.skipIf(support.SANITIZED, "sanitizers need all the address space")
class TestCase(support.TestCase):
    def start(self, goal, *options, wrapper=(), prepare=None):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        program = self.write("p.pl", PROGRAM)
        command = [*wrapper, support.ISOPL, "-q", *options, "-g", goal, "-t", "halt", program]
        process = subprocess.Popen(command, text=True, env=support.environment(), preexec_fn=prepare, **pipes)
        self.addCleanup(process.kill)
        return process

    def finish(self, process):
        output, errors = process.communicate("\n", support.TIMEOUT)
        return process.returncode, output, errors


class AddressSpace(TestCase):
    def under(self, kind, megabytes, goal, *options):
        return self.finish(self.start(goal, *options, prepare=support.limit(kind, megabytes * MB)))

    def test_every_runaway_gets_the_error_each_time(self):
        goal = "survive([term([]), frames, term([]), choices, text(a), solutions, frames, term([])])"
        for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA):
            for megabytes, options in ((32, ()), (64, ("--direct",)), (100, ("--memory-limit=4g",))):
                with self.subTest(kind=kind, megabytes=megabytes):
                    self.assertEqual(self.under(kind, megabytes, goal, *options), (0, "xxxxxxxx2000", ""))

    def test_clauses_that_fill_the_memory(self):
        goal = "catch(clauses, error(Formal, _), write(Formal))"
        self.assertEqual(self.under(resource.RLIMIT_AS, 64, goal), (0, "resource_error(memory)", ""))

    def test_more_memory_never_breaks_a_run(self):
        for megabytes in (200, 256, 512, 1024, 2048, 2200, 3072, 4096, 4400, 8300):
            with self.subTest(megabytes):
                result = self.under(resource.RLIMIT_AS, megabytes, "count(600000, N), write(N)")
                self.assertEqual(result, (0, "600000", ""))

    def test_the_heap_gets_what_the_stacks_have_left(self):
        goal = "survive([frames]), length(List, 1500000), is_list(List)"
        self.assertEqual(self.under(resource.RLIMIT_AS, 128, goal), (0, "x2000", ""))

    def test_backtracking_after_the_stacks_have_shrunk(self):
        goal = "( levels(900), garbage_collect, fail ; levels(50000), garbage_collect, fail ; levels(50000) )"
        for mode in support.MODES:
            self.assertEqual(self.under(resource.RLIMIT_AS, 500, goal, *mode), (0, "", ""))

    def test_a_frame_that_is_larger_than_the_slack(self):
        self.assertEqual(self.under(resource.RLIMIT_AS, 500, "wide(200000), garbage_collect"), (0, "", ""))

    def test_the_advice_is_one_that_can_help(self):
        _, _, errors = self.under(resource.RLIMIT_AS, 64, "term([])")
        self.assertIn("ulimit", errors)
        self.assertNotIn("--memory-limit", errors)
        _, _, errors = self.under(resource.RLIMIT_AS, 640, "term([])", "--memory-limit=16m")
        self.assertIn("--memory-limit", errors)

    def test_a_refusal_that_could_not_be_foreseen(self):
        process = self.start("write(ready), nl, get_char(_), survive([term([]), term([]), solutions])")
        self.assertEqual(process.stdout.readline(), "ready\n")
        size = int(Path(f"/proc/{process.pid}/statm").read_text().split()[0]) * resource.getpagesize()
        resource.prlimit(process.pid, resource.RLIMIT_AS, (size + 30 * MB,) * 2)
        self.assertEqual(self.finish(process), (0, "xxx2000", ""))


class ControlGroups(TestCase):
    """A folder of ours stands in for the kernel's, in a name space of its own."""

    SCRIPT = 'mount --bind groups /sys/fs/cgroup && mount --bind own /proc/$$/cgroup && exec "$@"'

    def peak(self, own, files, *options):
        self.write("own", own)
        for name, content in files.items():
            self.write(f"groups/{name}", f"{content}\n")
        wrapper = ["env", "-C", self.folder, "unshare", "-rm", "sh", "-c", self.SCRIPT, "sh"]
        if subprocess.run([*wrapper, "true"], capture_output=True).returncode != 0:
            self.skipTest("this system allows no name spaces")
        goal = "survive([term([]), frames, text(a), term([])]), nl, shell('grep VmHWM /proc/$PPID/status')"
        status, output, errors = self.finish(self.start(goal, *options, wrapper=wrapper))
        self.assertEqual((status, output.split()[0], errors), (0, "xxxx2000", ""))
        return int(output.split()[2]) * 1024

    def test_version_2_with_a_limit_further_up(self):
        files = {"a/b/memory.max": "max", "a/memory.max": 64 * MB, "other/memory.max": MB}
        self.assertIn(self.peak("0::/a/b\n", files), range(32 * MB, 64 * MB))

    def test_version_1_in_a_container_that_sees_only_its_own_group(self):
        files = {"memory/memory.limit_in_bytes": 64 * MB}
        self.assertIn(self.peak("5:cpu:/x\n4:memory:/docker/abc\n0::/\n", files), range(32 * MB, 64 * MB))

    def test_the_option_counts_for_more(self):
        self.assertGreater(self.peak("0::/\n", {"memory.max": 32 * MB}, "--memory-limit=80m"), 64 * MB)
