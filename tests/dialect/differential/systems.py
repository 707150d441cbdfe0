"""Runs goals on isopl and on swipl, each in a scratch folder, and finds the differences."""

import re
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

import support

from .goals import HERE, Subject

ISOPL = (support.ISOPL, "--dialect=swi", "-q")
SWIPL = ("swipl", "-q", "-f", "none", "--no-packs")

# What text.txt holds. It is the current input of every goal.
TEXT = "f(X, \"s\", Y, X). b.\nsecond line\r\n\nlast"

# What may differ between two runs of one system, and what stands for it.
ACCIDENTS = (
    (r"\bnew_\d+", "new"),
    (r"<stream>\(0x\w+\)|'?\$stream'?\(\d+\)", "<stream>"),
    (r"<(clause|record)>\(0x\w+\)|'?\$ref'?\([\d,]+\)", "<reference>"),
    (r"\b_G?\d+", "_"),
)


class Difference(NamedTuple):
    goal: str
    ours: str
    theirs: str

    def __str__(self):
        return f"{self.goal}\n    isopl: {self.ours}\n    swipl: {self.theirs}"


def drive(system, goal, files):
    """What the driver's GOAL writes in a folder with FILES, even if the system dies or hangs."""
    with tempfile.TemporaryDirectory(prefix="isopl-differential-") as scratch:
        folder = Path(scratch).resolve() / "work"
        folder.mkdir()
        for name, text in files.items():
            (folder / name).write_text(text, encoding="utf-8")
        command = [*system, "-g", goal, "-t", "halt", HERE / "driver.pl", HERE / "fixtures.pl"]
        variables = {"LC_ALL": "C.UTF-8", "TZ": "UTC", "TMP": scratch, "TMPDIR": scratch}
        try:
            output = subprocess.run(command, cwd=folder, env=support.environment(**variables), input=b"",
                                    capture_output=True, timeout=support.TIMEOUT).stdout
        except subprocess.TimeoutExpired as expired:
            output = expired.stdout or b""
        return output.decode(errors="replace").replace(str(folder.parent), "/scratch")


def common_subjects():
    """The predicates and evaluables that both systems have."""
    lines = drive(SWIPL, "list_common", {"names": drive(ISOPL, "list_ours", {})}).splitlines()
    rows = (line.split("\t") for line in lines)
    return sorted({Subject(kind, name, int(arity)) for kind, name, arity in rows})


def outcomes(system, goals):
    """For each goal, its output and its solutions or error. After a crash, a new process takes the rest."""
    lines = [re.sub(r"\bnew\b", f"new_{number}", goal) + "\n" for number, goal in enumerate(goals)]
    found: list[str] = []
    while len(found) < len(goals):
        text = drive(system, "run_goals", {"goals": "".join(lines[len(found):]), "text.txt": TEXT})
        for accident, stand_in in ACCIDENTS:
            text = re.sub(accident, stand_in, text)
        parts = text.split("\1\n")[1:]
        assert parts, f"{system[0]} ran no goal"
        for part in parts:
            output, mark, outcome = part.rpartition("\2")
            shown = f"{output!r} {outcome}" if output else outcome
            found.append(shown.strip() if mark and outcome.endswith("\n") else "crash")
    return found


def differences(goals):
    """A goal that neither system could run counts too, since it compares nothing."""
    with ThreadPoolExecutor() as pool:
        ours, theirs = pool.map(outcomes, (ISOPL, SWIPL), (goals, goals))
    rows = [Difference(*row) for row in zip(goals, ours, theirs, strict=True)]
    return [row for row in rows if row.ours != row.theirs or row.ours in ("crash", "throw(unreadable)")]
