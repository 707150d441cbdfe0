"""The order of the folders of boot/: each uses only those before it, and only one hook leads into tools/."""

import functools
import graphlib
import re
import unittest
from typing import Iterator, NamedTuple

import boundary
import support

# The libraries are left out, because every folder uses lists, must_be/2 and their like.
ORDER = ["system", "loader", "messages", "toplevel"]

HOOK = "boot/tools/hook.pl"

# The start runs the tools that the table of options names.
START = {"boot/toplevel/start.pl", boundary.OPTION_TABLE}

# (the folder or file that uses it, the predicate): why it must look ahead.
EXCEPTIONS = {
    ("system", "print_message"): "Whoever has something to say hands over a term, and messages/ words it.",
    ("loader", "print_message"): "The same. Messages come later, since they look at the loaded program.",
    ("loader", "$report_uncaught"): "A ball from a directive is reported as a query's is.",
    ("boot/system/file_names.pl", "prolog_load_context"): "A file name is relative to the file being loaded.",
    ("boot/loader/modules.pl", "$ask_key"): "The user decides a name clash, by the top level's keys.",
}


class Use(NamedTuple):
    file: str
    name: str
    home: str


def folder(file: str) -> str:
    """As system or tools/check."""
    parts = file.split("/")[1:-1]
    return "/".join(parts) if parts[0] == "tools" else parts[0]


def is_tool(file: str) -> bool:
    return file.startswith("boot/tools/")


def calls(sources: boundary.Boundary) -> Iterator[Use]:
    in_c = {row.indicator for row in sources.rows}
    usual = [export for export in sources.exports if not boundary.is_of_dialect(export)]
    homes = {export.indicator: export.file for export in usual if export.indicator not in in_c}
    for call in sources.calls:
        if call.callee in homes and (call.file, call.callee) not in sources.defined:
            yield Use(call.file, call.callee.name, homes[call.callee])


def mentions(sources: boundary.Boundary) -> Iterator[Use]:
    """A '$' name may also be kept in a term, to be called later."""
    in_c = {row.indicator.name for row in sources.rows}
    homes = {export.indicator.name: export.file for export in sources.exports}
    for file, text in sources.boot_files.items():
        for name in re.findall(r"'(\$\w+)'", re.sub(r"(?m)^%.*", "", text)):
            if name in homes and name not in in_c:
                yield Use(file, name, homes[name])


@functools.cache
def uses() -> list[Use]:
    """Each use of a predicate that another folder exports."""
    sources = boundary.Boundary(support.ROOT)
    found = {*calls(sources), *mentions(sources)}
    return sorted(use for use in found if folder(use.file) != folder(use.home))


def looks_ahead(use: Use) -> bool:
    user, home = folder(use.file), folder(use.home)
    return user in ORDER and home in ORDER and ORDER.index(home) > ORDER.index(user)


def ways_to_name(use: Use) -> set[tuple[str, str]]:
    return {(use.file, use.name), (folder(use.file), use.name)}


class Layers(unittest.TestCase):
    maxDiff = None

    def test_a_folder_uses_only_those_before_it(self):
        ahead = filter(looks_ahead, uses())
        self.assertEqual([use for use in ahead if not ways_to_name(use) & EXCEPTIONS.keys()], [])

    def test_every_exception_is_needed(self):
        needed = {way for use in filter(looks_ahead, uses()) for way in ways_to_name(use)}
        self.assertEqual(EXCEPTIONS.keys() - needed, set())

    def test_only_the_start_and_the_hook_lead_into_the_tools(self):
        entering = [use for use in uses() if is_tool(use.home) and not is_tool(use.file)]
        self.assertIn(Use("boot/loader/unknown.pl", "$tools", HOOK), entering)
        self.assertEqual([use for use in entering if use.home != HOOK and use.file not in START], [])

    def test_no_tools_use_each_other_in_a_circle(self):
        tools: graphlib.TopologicalSorter[str] = graphlib.TopologicalSorter()
        for use in uses():
            if is_tool(use.file) and is_tool(use.home):
                tools.add(folder(use.file), folder(use.home))
        order = list(tools.static_order())  # raises CycleError, with the circle
        self.assertLess(order.index("tools/check"), order.index("tools/tester"))
