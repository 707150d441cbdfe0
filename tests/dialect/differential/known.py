"""Reads known.txt, the differences that remain.

A line in the first column is a kind, in words that isopl-differences.7 has too. Each indented line under it
is three patterns with ` ~ ` between them: for the goal, for isopl's outcome and for swipl's. In a pattern,
... stands for any text, and {a b c} for one of those words. Other goals may come before and after the one
that is named. A line that is indented by eight spaces continues the one above.
"""

import re
from typing import NamedTuple

from .goals import HERE


class Pattern(NamedTuple):
    kind: str
    line: str
    expression: re.Pattern

    def covers(self, difference):
        return "crash" not in difference and bool(self.expression.fullmatch("\n".join(difference)))


def expression_for(pattern):
    def translate(piece):
        if piece.startswith("{"):
            return "(?:" + "|".join(map(expression_for, piece[1:-1].split())) + ")"
        return ".*" if piece == "..." else re.escape(piece)

    return "".join(map(translate, re.split(r"(\{.*?\}|\.\.\.)", pattern)))


def patterns():
    found, kind = [], ""
    text = (HERE / "known.txt").read_text(encoding="utf-8")
    for line in re.sub(r"\n {8}", " ", text).splitlines():
        if line.startswith(" "):
            goal, ours, theirs = map(expression_for, line.strip().split(" ~ "))
            expression = re.compile(f"(?:.*, )?{goal}(?:, .*)?\n{ours}\n{theirs}")
            found.append(Pattern(kind, line.strip(), expression))
        elif line and not line.startswith("#"):
            kind = line
    return found


def unexplained(differences):
    known = patterns()
    return [found for found in differences if not any(pattern.covers(found) for pattern in known)]


def stale(differences):
    return [pattern.line for pattern in patterns() if not any(map(pattern.covers, differences))]
