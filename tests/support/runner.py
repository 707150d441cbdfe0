"""Find the tests of each topic, run them on all cores, and add up the results. tests/run starts this.

    tests/TOPIC/*.quads       run by isopl --test, in each of support.MODES
    tests/TOPIC/*.iso.quads   the same under --iso, as is all of iso-suite/
    tests/TOPIC/*.swi.quads   the same under --dialect=swi
    tests/TOPIC/test_*.py     run by unittest
"""

import os
import re
import shlex
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

import support

QUADS_SUMMARY = re.compile(r"^(\d+) passed, (\d+) failed\n\Z", re.MULTILINE)
UNITTEST_SUMMARY = re.compile(r"^Ran (\d+) tests? in .*\n\n(?:OK|FAILED)(.*)\n", re.MULTILINE)

# Seconds after which a whole job counts as hung.
JOB_TIMEOUT = 30 * support.TIMEOUT


@dataclass
class Job:
    name: str
    command: list[str]


@dataclass
class Tally:
    passed: int = 0
    failed: int = 0
    skipped: int = 0

    def add(self, other: "Tally") -> None:
        self.passed += other.passed
        self.failed += other.failed
        self.skipped += other.skipped

    def __str__(self) -> str:
        skipped = f", {self.skipped} skipped" if self.skipped else ""
        return f"{self.passed} passed, {self.failed} failed{skipped}"


def quads_jobs(folder: Path, options: list[str], paths: list[Path]) -> Iterator[Job]:
    for mode in support.MODES if paths else ():
        command = [support.ISOPL, *options, *mode, "--test", "--jobs=1", "--timeout=60", *map(str, paths)]
        yield Job(" ".join([str(folder), *options, *mode]), command)


def find_jobs(folder: Path) -> Iterator[Job]:
    for path in sorted(folder.glob("test_*.py")):
        yield Job(str(path), [sys.executable, "-m", "unittest", "discover", str(folder), path.name])
    quads = sorted(folder.rglob("*.quads") if folder.name == "iso-suite" else folder.glob("*.quads"))
    strict = [path for path in quads if folder.name == "iso-suite" or path.name.endswith(".iso.quads")]
    yield from quads_jobs(folder, ["--iso"], strict)
    in_dialect = [path for path in quads if path.name.endswith(".swi.quads")]
    yield from quads_jobs(folder, ["--dialect=swi"], in_dialect)
    yield from quads_jobs(folder, [], [path for path in quads if path not in strict + in_dialect])


def read_tally(output: str) -> Tally:
    if quads := QUADS_SUMMARY.search(output):
        return Tally(int(quads[1]), int(quads[2]))
    for ran, details in UNITTEST_SUMMARY.findall(output)[-1:]:
        counts = {kind.strip(): int(count) for kind, count in re.findall(r"([a-z ]+)=(\d+)", details)}
        skipped = counts.pop("skipped", 0)
        failed = sum(counts.values())
        # Each failed subtest is counted, so there can be more failures than tests.
        return Tally(max(0, int(ran) - failed - skipped), failed, skipped)
    return Tally()


def run_job(job: Job) -> tuple[Tally, str]:
    """The tally of a job, and what to say about it. A job that ends badly or runs nothing has failed."""
    started = time.monotonic()
    try:
        result = subprocess.run(
            job.command,
            env=support.environment(ISOPL=support.ISOPL, PYTHONPATH=str(support.ROOT / "tests")),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=JOB_TIMEOUT,
        )
        output, ended_well = result.stdout.decode(errors="replace"), result.returncode == 0
    except subprocess.TimeoutExpired as error:
        output, ended_well = f"{(error.stdout or b'').decode(errors='replace')}\nTimed out.\n", False
    tally = read_tally(output)
    if not ended_well or tally == Tally():
        tally.failed = max(1, tally.failed)
    line = f"{job.name} ({tally}, {time.monotonic() - started:.1f} s)"
    return tally, f"FAIL {line}\n$ {shlex.join(job.command)}\n{output}" if tally.failed else f"ok   {line}"


def main(topics: list[str]) -> int:
    if not os.access(support.ISOPL, os.X_OK):
        sys.exit(f"tests/run: cannot run {support.ISOPL}")
    os.chdir(support.ROOT)
    folders = [Path("iso-suite"), *sorted(filter(Path.is_dir, Path("tests").iterdir()))]
    jobs = {folder.name: found for folder in folders if (found := list(find_jobs(folder)))}
    chosen = [Path(topic).name for topic in topics] or list(jobs)
    for topic in set(chosen) - set(jobs):
        sys.exit(f"tests/run: there is no topic {topic}; choose from {', '.join(jobs)}")
    total = Tally()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for future in as_completed([pool.submit(run_job, job) for topic in chosen for job in jobs[topic]]):
            tally, report = future.result()
            total.add(tally)
            print(report, flush=True)
    print(total)
    return 1 if total.failed or not total.passed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
