"""Call every predicate with combinations of awkward arguments, and report those that crash or hang, or
whose error does not name them in its second argument.

    PYTHONPATH=tests python3 tests/reliability/sweep.py [--whole] [--size N] [--seed N] [--endless] [NAME...]

Each process runs in a temporary folder with a small C stack. test_sweep.py runs a sample.
"""

import argparse
import itertools
import random
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import support

HERE = Path(__file__).resolve().parent

ARGUMENTS = re.findall(r"^awkward\((\w+),", (HERE / "awkward.pl").read_text(), re.MULTILINE)

# These get a predicate past the checks of its other arguments.
ORDINARY = ["variable", "atom", "one", "nil", "true", "list", "compound", "output_stream", "input_stream"]

# They start commands, or end the run, or hand it over to a user who is not there, or close the log.
LEFT_OUT = {"shell", "halt", "abort", "break", "prolog", "trace", "leash", "close_all_streams"}

# A recursion in C over a large term overflows this, however small its frames.
C_STACK = (1 << 20) if support.SANITIZED else (256 << 10)

# A limit ended these. That may be right, as for member/2 on a cyclic list or write/1 on a much shared term.
ENDLESS = ("endless", "slow", "exhausted")


def limit_process():
    resource.setrlimit(resource.RLIMIT_STACK, (C_STACK, C_STACK))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def predicates(kinds=("system", "library")):
    """Each public predicate of those kinds, as its quoted name and its arity."""
    lines = support.run("-g", "list_predicates", "-t", "halt", HERE / "sweep.pl").stdout.splitlines()
    rows = [line.rsplit(" ", 2) for line in lines]
    return sorted((name, int(arity)) for name, arity, kind in rows if kind in kinds and name not in LEFT_OUT)


def sample(arity, chance, count):
    """Arguments with one awkward term among mostly ordinary ones."""
    for _ in range(count if arity else 1):
        place = chance.randrange(arity or 1)
        yield tuple(chance.choice(ARGUMENTS if index == place or chance.random() < 0.2 else ORDINARY)
                    for index in range(arity))


def whole(arity, chance):
    """Every term in every place. The other places get each ordinary term in turn, and random ones."""
    cases = set(sample(arity, chance, 100 * arity))
    for place, name, other in itertools.product(range(arity), ARGUMENTS, ORDINARY):
        cases.add(tuple(name if index == place else other for index in range(arity)))
    cases.update((name,) * arity for name in ARGUMENTS)
    return sorted(cases)


def run_until_death(cases, size, options, seconds):
    """The outcome of each case, up to and including the first that the process does not survive."""
    with tempfile.TemporaryDirectory(prefix="isopl-sweep-") as name:
        folder = Path(name)
        facts = [f"case(({predicate}), [{','.join(names)}]).\n" for predicate, names in cases]
        (folder / "cases").write_text("".join(facts))
        log = folder / "log"
        log.touch()
        command = [support.ISOPL, *options, "-q", f"--memory-limit={64 + size // 1000}m", HERE / "sweep.pl",
                   "-g", f"sweep({size}, {100000 + 50 * size}, {seconds})", "-t", "halt"]
        with subprocess.Popen(command, cwd=folder, env=support.environment(HOME=name, TMPDIR=name, PATH=name),
                              stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                              preexec_fn=limit_process) as process:
            fate = watch(process, log, support.TIMEOUT)
        lines = log.read_text().split()
    outcomes = [line for line in lines if line != "start"]
    return outcomes + [fate] if len(outcomes) < len(cases) else outcomes


def watch(process, log, patience):
    """Wait for the process to end, or kill it when its log stops growing. Tell which it was."""
    while True:
        written = log.stat().st_size
        try:
            status = process.wait(patience)
            return f"signal {-status}" if status < 0 else f"exit {status}"
        except subprocess.TimeoutExpired:
            if log.stat().st_size == written:
                process.kill()
                return "hang"


def findings(cases, size, options=(), seconds=1.0):
    """Each case that does not just end, as its outcome and its goal."""
    while cases:
        outcomes = run_until_death(cases, size, options, seconds)
        for outcome, (name, names) in zip(outcomes, cases):
            if outcome != "ended":
                yield outcome, f"{name}({', '.join(names)})"
        cases = cases[len(outcomes):]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", help="only the predicates of these names")
    parser.add_argument("--whole", action="store_true", help="every awkward term in every place")
    parser.add_argument("--only", choices=("system", "library"), help="only the built-ins, or the libraries")
    parser.add_argument("--count", type=int, default=20, help="otherwise, the cases for each predicate")
    parser.add_argument("--size", type=int, default=20000, help="the depth and length of the large terms")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--seconds", type=float, default=1.0, help="the time limit of one case")
    parser.add_argument("--literal", action="store_true", help="run in literal mode")
    parser.add_argument("--endless", action="store_true", help="also show cases that a limit had to end")
    given = parser.parse_args()
    chance = random.Random(given.seed)
    faults = 0
    for name, arity in predicates([given.only]) if given.only else predicates():
        if given.names and name not in given.names:
            continue
        arguments = whole(arity, chance) if given.whole else sample(arity, chance, given.count)
        cases = [(name, names) for names in arguments]
        for outcome, goal in findings(cases, given.size, ["--literal"] * given.literal, given.seconds):
            faults += outcome not in ENDLESS
            if given.endless or outcome not in ENDLESS:
                print(f"{outcome}: {goal}", flush=True)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
