"""Finding the random programs on which lean mode differs from another system, and making them small."""

import subprocess
import tempfile
from typing import Iterator, Sequence

import support
from programs import SUPPORT, Program, generate

LEAN = [support.ISOPL, "-q", "-g", "main", "-t", "halt"]
OTHERS = {
    "literal": [support.ISOPL, "--literal", *LEAN[1:]],
    "swipl": ["swipl", "-q", "-f", "none", "-g", "main", "-t", "halt"],
}

# Programs in one process.
BATCH = 50


def transcript(command: list[str], programs: Sequence[Program]) -> str:
    """What the programs write, each ending with a line that holds its name."""
    with tempfile.NamedTemporaryFile("w", suffix=".pl") as file:
        if command[0] == "swipl":
            # With it, swipl 9.0.4 lets p(X, X) match p(0, 1) in a last call, if X was first met in a branch.
            file.write(":- set_prolog_flag(last_call_optimisation, false).\n")
        file.write(SUPPORT + "".join(map(str, programs)))
        file.write(f"main :- {', '.join(f'{p.name}, write({p.name}), nl' for p in programs)}.\n")
        file.flush()
        try:
            result = subprocess.run(
                [*command, file.name],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                env=support.environment(),
                timeout=support.TIMEOUT,
            )
        except subprocess.TimeoutExpired:
            return f"{command} timed out\n"
    output = result.stdout.decode(errors="replace")
    if not output.endswith(f"{programs[-1].name}\n") or result.returncode < 0:
        output += f"\n{command} ended with {result.returncode}: {result.stderr[-300:]!r}\n"
    return output


def differ(other: str, programs: Sequence[Program]) -> bool:
    return transcript(LEAN, programs) != transcript(OTHERS[other], programs)


def smallest(other: str, program: Program) -> Program:
    """Goes on from the place of the last success, and ends when a whole round has none."""
    skipped = 0
    while True:
        candidates = list(program.simpler())
        order = [*range(skipped, len(candidates)), *range(min(skipped, len(candidates)))]
        found = next((index for index in order if differ(other, [candidates[index]])), None)
        if found is None:
            return program
        program, skipped = candidates[found], found


def describe(other: str, programs: Sequence[Program]) -> str:
    return (
        f"{''.join(map(str, programs))}"
        f"% lean:\n{transcript(LEAN, programs)[:2000]}"
        f"% {other}:\n{transcript(OTHERS[other], programs)[:2000]}"
    )


def find(other: str, seeds: Sequence[int]) -> Iterator[str]:
    """A report for each seed whose program differs."""
    for start in range(0, len(seeds), BATCH):
        batch = [generate(seed, portable=other == "swipl") for seed in seeds[start:start + BATCH]]
        if not differ(other, batch):
            continue
        culprits = (program for program in batch if differ(other, [program]))
        reports = (describe(other, [smallest(other, program)]) for program in culprits)
        yield next(reports, f"{batch[0].name} to {batch[-1].name} differ on {other} only when run together\n")
        yield from reports
