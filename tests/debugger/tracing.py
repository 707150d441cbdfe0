"""What the debugger's tests share: running program.pl with commands from a pipe, and reading the trace."""

import re
from pathlib import Path

import support

PROGRAM = Path(__file__).with_name("program.pl")

PORT = re.compile(r"([? ])([+*# ]) *([\d-]+) +(@?[\d-]+) (\w+): (.*?)( \? ?.*)?")


def ports(text):
    """Each port of a trace as 'signs invocation depth Port: goal', with _ for variables and ? if it asked."""
    found = []
    for line in text.splitlines():
        match = PORT.fullmatch(line)
        if match:
            goal = re.sub(r"\b_\d+", "_", match[6])
            signs = (match[1] + match[2]).strip()
            found.append(f"{signs}{match[3]} {match[4]} {match[5]}: {goal}{' ?' if match[7] else ''}")
    return found


class TestCase(support.TestCase):
    def debug(self, goal, commands="", *arguments, text=None):
        """Run GOAL with COMMANDS, which commas part. TEXT is more of the program."""
        self.write("program.pl", PROGRAM.read_text())
        files = ["program.pl"] + ([self.write("more.pl", text)] if text else [])
        lines = commands if isinstance(commands, list) else commands.split(",") if commands else []
        typed = "".join(line + "\n" for line in lines)
        return self.isopl(*arguments, *files, "-g", goal, "-t", "halt", input=typed)

    def check(self, goal, commands, expected, *arguments, **options):
        """The ports that a run shows are the lines of EXPECTED. It gives the run."""
        result = self.debug(goal, commands, *arguments, **options)
        wanted = [line.strip() for line in expected.strip().splitlines()]
        self.assertEqual(ports(result.stderr), wanted, result.stderr)
        return result
