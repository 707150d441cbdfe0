"""Finding the random programs on which two ways to run them differ, and making those programs small."""

import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator, Sequence

import support
from programs import EXACT_SUPPORT, SUPPORT, Program, generate


def isopl(*options: str) -> list[str]:
    return [support.ISOPL, *options, "-q", "-g", "main", "-t", "halt"]


@dataclass(frozen=True)
class Way:
    """A way to run programs, which is compared with the direct way."""

    command: list[str]
    support: str = SUPPORT
    portable: bool = False


DIRECT = isopl("--direct")
OTHERS = {
    "planned": Way(isopl("--plan-at=1"), EXACT_SUPPORT),
    # Plans then arrive while calls of their clause, and choices within it, are still under way.
    "planned at the second call": Way(isopl("--plan-at=2"), EXACT_SUPPORT),
    "planned at the fifth call": Way(isopl("--plan-at=5"), EXACT_SUPPORT),
    "default": Way(isopl(), EXACT_SUPPORT),
    "literal": Way(isopl("--literal")),
    "zipping": Way(isopl("-g", "zip")),
    "debugging": Way(isopl("-g", "debug")),
    "swipl": Way(["swipl", "-q", "-f", "none", "-g", "main", "-t", "halt"], portable=True),
}

# Programs in one process.
BATCH = 50


def transcript(command: list[str], prelude: str, programs: Sequence[Program]) -> str:
    """What the programs write, each ending with a line that holds its name."""
    if command[0] == "swipl":
        # With it, swipl 9.0.4 lets p(X, X) match p(0, 1) in a last call, if X was first met in a branch.
        prelude = f":- set_prolog_flag(last_call_optimisation, false).\n{prelude}"
    main = f"main :- {', '.join(f'{p.name}, write({p.name}), nl' for p in programs)}.\n"
    file = Path(support.HOME.name, "random.pl")  # The same name each time, since a backtrace shows it.
    file.write_text(prelude + "".join(map(str, programs)) + main)
    try:
        result = subprocess.run(
            [*command, str(file)],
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


def transcripts(other: str, programs: Sequence[Program]) -> tuple[str, str]:
    way = OTHERS[other]
    return transcript(DIRECT, way.support, programs), transcript(way.command, way.support, programs)


def differ(other: str, programs: Sequence[Program]) -> bool:
    expected, found = transcripts(other, programs)
    return expected != found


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
    expected, found = transcripts(other, programs)
    return f"{''.join(map(str, programs))}% direct:\n{expected[:2000]}% {other}:\n{found[:2000]}"


def find(other: str, seeds: Sequence[int]) -> Iterator[str]:
    """A report for each seed whose program differs."""
    for start in range(0, len(seeds), BATCH):
        batch = [generate(seed, OTHERS[other].portable) for seed in seeds[start:start + BATCH]]
        if not differ(other, batch):
            continue
        culprits = (program for program in batch if differ(other, [program]))
        reports = (describe(other, [smallest(other, program)]) for program in culprits)
        yield next(reports, f"{batch[0].name} to {batch[-1].name} differ on {other} only when run together\n")
        yield from reports
