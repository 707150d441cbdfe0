"""Reading the lines of --steps=json."""

import json

import support


def state(index, bi, *goals):
    """A state without its substitution. Each goal is (text, cutparent)."""
    return (index, bi, list(goals))


def states(step):
    """The stack of a step, top first, as the standard's tables have it."""
    return [
        state(row["index"], row["bi"], *((goal["goal"], goal["cutparent"]) for goal in row["goals"]))
        for row in reversed(step["stack"])
    ]


class TestCase(support.TestCase):
    def steps(self, query, program="", *options):
        """The steps of all the answers to QUERY. What else the run gave is left in self.result."""
        self.write("program.pl", program)
        self.result = self.isopl("--steps=json", *options, "program.pl", input=query + ".\n")
        return [json.loads(line) for line in self.result.stderr.split("\n") if line.startswith("{")]

    def around(self, steps, event, nth=0):
        """The steps before and at the NTH one with that event."""
        index = [index for index, step in enumerate(steps) if step["event"] == event][nth]
        return steps[index - 1], steps[index]

    def assert_top(self, step, *expected):
        self.assertEqual(states(step)[: len(expected)], list(expected))
