"""Reads known.txt, the differences that remain.

A line in the first column is a kind, in words that isopl-differences.7 has too. Each indented line under it is three
regular expressions with ` ~ ` between them, for the whole of the goal, of isopl's outcome and of swipl's. They are
matched as one, so a later one may refer to a group of an earlier one.
"""

import re
from typing import NamedTuple

from .goals import HERE


class Pattern(NamedTuple):
    kind: str
    expression: re.Pattern

    def covers(self, difference):
        return bool(self.expression.fullmatch("\n".join(difference)))


def patterns():
    found, kind = [], ""
    for line in (HERE / "known.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith(" "):
            goal, ours, theirs = line.strip().split(" ~ ")
            found.append(Pattern(kind, re.compile(f"(?:{goal})\n(?:{ours})\n(?:{theirs})")))
        elif line and not line.startswith("#"):
            kind = line
    return found


def unexplained(differences):
    known = patterns()
    return [difference for difference in differences if not any(pattern.covers(difference) for pattern in known)]
