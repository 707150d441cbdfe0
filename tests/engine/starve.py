"""Run the queries of sheets with allocation made to fail at one point after another, and then as they stand.

    PYTHONPATH=tests python3 tests/engine/starve.py [--literal] SHEET...

A query must never crash. If it gives its answers after runs that went well, it must also give them after runs
that failed, unless it changes something that lasts. test_stress.py does this for a few sheets.
"""

import re
import shutil
import sys
import tempfile
from pathlib import Path

import support

HERE = Path(__file__).resolve().parent

QUERY = re.compile(r"^((?:'.*'|\w*) *\?-)(?=\s)", re.MULTILINE)
FAILURE = re.compile(r"^[^\n:]*:(\d+): (?:failed|undecided)(.*?)(?=^\S|\Z)", re.MULTILINE | re.DOTALL)
LASTING = re.compile(
    r"assert|retract|abolish|erase|record|flag|nb_|bb_|gensym|random|\bop\(|set_|consult|load"
    r"|open|close|tell|see|directory|profiler"
)


def failures(sheet, treatment, options):
    """The report of each case that fails, by its line."""
    with tempfile.TemporaryDirectory(prefix="isopl-starve-") as folder:
        copy = Path(shutil.copytree(sheet.parent, Path(folder, "sheets")), sheet.name)
        shutil.copy(HERE / "starve.pl", copy.parent)
        copy.write_text(":- include(starve). " + QUERY.sub(rf"\1 {treatment}", sheet.read_text()))
        report = support.run(*options, "--test", "--timeout=99", "--jobs=1", copy, timeout=None).stdout
        report = report.replace(str(copy), str(sheet))
    if not re.search(r"^\d+ passed", report, re.MULTILINE):
        raise AssertionError(f"the run of {sheet} did not end:\n{report}")
    return {int(match[1]): match[0] for match in FAILURE.finditer(report)}


def findings(sheet, options=()):
    starved = failures(sheet, "starved", options)
    repeated = failures(sheet, "repeated", options) if starved else {}
    return [
        report for line, report in starved.items()
        if line not in repeated and ("crashed" in report or not LASTING.search(report.partition("\n")[2]))
    ]


def main(arguments):
    options = [argument for argument in arguments if argument.startswith("--")]
    found = False
    for sheet in (Path(argument) for argument in arguments if argument not in options):
        for report in findings(sheet, options):
            print(report, flush=True)
            found = True
    return int(found)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
