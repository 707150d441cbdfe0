#!/usr/bin/env python3
"""The map of the boundary between C and Prolog: each '$' predicate, with its side, its file and its contract.

usage: tests/boundary/boundary.py [WORD]

With WORD it prints only the lines that hold it. It reads the sources, and needs build/isopl, or the binary
that ISOPL names, to parse those of boot/. test_boundary.py requires that Boundary.faults finds nothing.
"""

import re
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator, NamedTuple

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

import support  # noqa: E402

CALL_TABLE = "src/engine/boot_calls.h"

# The options of the command line name closures, which boot/ calls with so many more arguments.
OPTION_TABLE = "src/builtin/primitive/command_line.c"
ROLE_ARGUMENTS = {"setting": 1, "before": 1, "command": 2, "around": 3}

# The '$' names in C that are no predicates, besides those of the modules in boot/library/.
DATA_NAMES = {
    "$VAR", "$as_written", "$literal", "$mutable", "$ref", "$stream", "$stream_position",  # terms
    "$domain", "$fd", "$vector",  # terms of the constraint solver
    "$aborted", "$left_to_tester", "$interrupted",  # balls
    "$extensions", "$notes", "$operators", "$relaxed", "$strict", "$text",  # read-options
    "$dialect", "$system", "$fd_",  # modules, and the start of those of library(clpfd)
}

C_COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
TABLE = re.compile(r"const (?:Builtin|Control) \w+\[\] = \{.*?\n\};", re.DOTALL)
ROW = re.compile(r'\{"((?:[^"\\]|\\.)+)", (\d+),\s+(?:\.re_executable = )?(\w+)([^}]*)\}')
CALL_ROW = re.compile(r'X\((\w+), "(\$\w+)", (\d+)\)')
ROLE = re.compile(rf"({'|'.join(ROLE_ARGUMENTS)})\('(\$\w+)'(?:\((.*?)\))?\)")
CONTRACT = re.compile(r"'(\$\w+)'(?:\((.*?)\))?(//)?(?::| is \w+\.) (\S.*)")


class Indicator(NamedTuple):
    name: str
    arity: int

    def __str__(self) -> str:
        return f"'{self.name}'/{self.arity}" if self.name.startswith("$") else f"{self.name}/{self.arity}"


@dataclass
class Definition:
    """A row of a table in C, or an export of boot/. The contract is empty if it has none."""

    indicator: Indicator
    file: str
    contract: str
    is_standard: bool = False


def is_of_dialect(definition: Definition) -> bool:
    """It stands in for the usual predicate of its name, and boot/ does not see it."""
    in_folder = definition.file.startswith(("src/builtin/dialect/", "boot/dialect/swi_"))
    return in_folder and not definition.indicator.name.startswith("$")


class Call(NamedTuple):
    file: str
    callee: Indicator
    caller: str
    scope: str


def contract_in(comment: str, indicator: Indicator) -> str:
    """The first sentence of a comment, if it has the form 'name'(+In, -Out): what it does."""
    match = CONTRACT.match(" ".join(comment.split()))
    if not match or match[1] != indicator.name:
        return ""
    arguments = match[2].split(", ") if match[2] else []
    has_modes = all(argument[0] in "+-?@:" for argument in arguments)
    if not has_modes or len(arguments) + (2 if match[3] else 0) != indicator.arity:
        return ""
    return re.split(r"(?<=\.) (?=[A-Z])", match[0])[0]


def comment_before(text: str, position: int) -> str:
    """The words of the C comment that ends on the line before POSITION."""
    before = text[:position].removesuffix("\n").rstrip(" \\")
    return re.sub(r"\n \*", "", before[before.rfind("/*") + 2:-2]) if before.endswith("*/") else ""


class Boundary:
    """What the sources under ROOT define and call."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.c_files = self.read("src/**/*.[ch]")
        self.rows = list(self.find_rows())
        self.primitives = [row for row in self.rows if row.indicator.name.startswith("$")]
        self.calls_from_c = dict(self.find_calls_from_c())
        self.boot_files = self.read("boot/**/*.pl")
        self.exports: list[Definition] = []
        self.defined: set[tuple[str, Indicator]] = set()
        self.calls: list[Call] = list(self.find_calls_of_options())
        self.mentioned: set[str] = set()
        self.scan_boot()

    def read(self, pattern: str) -> dict[str, str]:
        paths = sorted(self.root.glob(pattern))
        return {str(path.relative_to(self.root)): path.read_text(encoding="utf-8") for path in paths}

    def dollar_predicates(self) -> list[Definition]:
        return self.primitives + [export for export in self.exports if export.indicator.name.startswith("$")]

    # ---- C

    def find_rows(self) -> Iterator[Definition]:
        for file, text in self.c_files.items():
            for name, arity, function, rest in ROW.findall("".join(TABLE.findall(text))):
                indicator = Indicator(name.replace("\\\\", "\\"), int(arity))
                contract = self.contract_of(function, file, indicator) if name.startswith("$") else ""
                yield Definition(indicator, file, contract, is_standard='"' in rest)

    def contract_of(self, function: str, file: str, indicator: Indicator) -> str:
        """From the comment above the function, which is static in FILE or else may stand in any."""
        searches = [(self.c_files[file], "static "), *((text, "") for text in self.c_files.values())]
        for text, prefix in searches:
            if start := re.search(rf"^{prefix}\w+ {function}\(.*\n\{{", text, re.MULTILINE):
                return contract_in(comment_before(text, start.start()), indicator)
        return ""

    def find_calls_from_c(self) -> Iterator[tuple[str, Definition]]:
        text = self.c_files[CALL_TABLE]
        for row in CALL_ROW.finditer(text):
            indicator = Indicator(row[2], int(row[3]))
            comment = comment_before(text, text.rfind("\n", 0, row.start()))
            yield row[1], Definition(indicator, CALL_TABLE, contract_in(comment, indicator))

    def find_calls_of_options(self) -> Iterator[Call]:
        for role, name, given in ROLE.findall(self.c_files.get(OPTION_TABLE, "")):
            arity = len(given.split(",") if given else []) + ROLE_ARGUMENTS[role]
            yield Call(OPTION_TABLE, Indicator(name, arity), "an option", "$system")

    # ---- Prolog

    def scan_boot(self) -> None:
        script = Path(__file__).with_name("calls.pl").resolve()
        result = support.run("-q", script, "-g", "main", "-t", "halt", "--", *self.boot_files, cwd=self.root)
        if result.returncode != 0 or result.stderr:
            raise RuntimeError(f"calls.pl could not read boot/:\n{result.stderr}")
        for line in dict.fromkeys(result.stdout.splitlines()):
            kind, file, name, arity, *rest = line.split("\t")
            indicator = Indicator(name, int(arity))
            if kind == "exports":
                self.exports.append(Definition(indicator, file, self.mode_comment(file, indicator)))
            elif kind == "defines":
                self.defined.add((file, indicator))
            elif kind == "mentions":
                self.mentioned.add(name)
            else:
                self.calls.append(Call(file, indicator, *rest))

    def mode_comment(self, file: str, indicator: Indicator) -> str:
        """An export's contract, or failing that the first line of a comment that starts with its name."""
        pattern = rf"^%!? ('{re.escape(indicator.name)}'.*)((?:\n% +[^' ].*)*)"
        comments = re.findall(pattern, self.boot_files[file], re.MULTILINE)
        contracts = (contract_in(first + rest.replace("\n%", ""), indicator) for first, rest in comments)
        return next(filter(None, contracts), comments[0][0] if comments else "")

    # ---- Faults

    def faults(self, for_tests: frozenset[Indicator] = frozenset()) -> list[str]:
        """All that is wrong, a line for each. FOR_TESTS are the predicates that only tests call."""
        return [
            *self.missing_contracts(),
            *self.misplaced_rows(),
            *self.faulty_exports(),
            *self.unresolved_calls(),
            *self.unused_predicates(for_tests),
            *self.faulty_calls_from_c(),
            *self.names_outside_the_table(),
        ]

    def missing_contracts(self) -> Iterator[str]:
        for each in [*self.primitives, *self.calls_from_c.values()]:
            if not each.contract:
                yield f"{each.file}: {each.indicator} has no contract"

    def misplaced_rows(self) -> Iterator[str]:
        for row in self.rows:
            folder = "iso" if row.is_standard else "primitive" if row in self.primitives else "extension"
            allowed = {folder, "dialect"} if folder == "extension" else {folder}
            if row.file.startswith("src/builtin/") and Path(row.file).parts[2] not in allowed:
                yield f"{row.file}: {row.indicator} belongs in {folder}/"

    def faulty_exports(self) -> Iterator[str]:
        """A library may pass on a public predicate from elsewhere, but a '$' name has one home."""
        in_c = {row.indicator for row in self.rows if not is_of_dialect(row)}
        for export in self.exports:
            if is_of_dialect(export) and (export.file, export.indicator) in self.defined:
                continue
            is_defined = (export.file, export.indicator) in self.defined
            if is_defined and export.indicator in in_c:
                yield f"{export.file}: {export.indicator} is also defined in C"
            elif not is_defined and (export.indicator not in in_c or export.indicator.name.startswith("$")):
                yield f"{export.file}: {export.indicator} is exported but not defined"

    def unresolved_calls(self) -> Iterator[str]:
        """A call in a program's module may be to the program's own predicate, such as user:portray/1."""
        everywhere = {each.indicator for each in [*self.rows, *self.exports]}
        for call in self.calls:
            may_be_a_hook = not call.scope.startswith(("boot/", "$")) and not call.callee.name.startswith("$")
            if not (call.callee in everywhere or (call.scope, call.callee) in self.defined or may_be_a_hook):
                yield f"{call.file}: {call.caller} calls {call.callee}, which is unknown in {call.scope}"

    def unused_predicates(self, for_tests: frozenset[Indicator]) -> Iterator[str]:
        """A primitive must be called. For an export a mention will do, since tables of goals hold some."""
        used = {call.callee for call in self.calls if (call.scope, call.callee) not in self.defined}
        used |= {call.indicator for call in self.calls_from_c.values()}
        used |= {export.indicator for export in self.exports if export.indicator.name in self.mentioned}
        unused = {one.indicator: one.file for one in self.dollar_predicates() if one.indicator not in used}
        for indicator, file in unused.items():
            if indicator not in for_tests:
                yield f"{file}: {indicator} is never called"
        for indicator in sorted(for_tests):
            if indicator not in unused:
                yield f"{indicator} is not for tests alone"
            elif not self.is_called_by_a_test(indicator):
                yield f"{indicator} is called by no test"

    def is_called_by_a_test(self, indicator: Indicator) -> bool:
        mention = f"'{indicator.name}'{'(' if indicator.arity else ''}".encode()
        paths = (path for path in self.root.glob("tests/*/*") if path.suffix in (".py", ".pl", ".quads"))
        return any(mention in path.read_bytes() for path in paths if path.parent.name != "boundary")

    def c_code(self) -> dict[str, str]:
        """Each file but the table of calls, without its comments and its rows."""
        files = {file: text for file, text in self.c_files.items() if file != CALL_TABLE}
        return {file: TABLE.sub("", C_COMMENT.sub("", text)) for file, text in files.items()}

    def faulty_calls_from_c(self) -> Iterator[str]:
        known = {each.indicator for each in [*self.primitives, *self.exports]}
        identifiers = set(re.findall(r"\w+", " ".join(self.c_code().values())))
        for identifier, call in self.calls_from_c.items():
            if call.indicator not in known:
                yield f"{CALL_TABLE}: {call.indicator} is not exported by boot/"
            if identifier not in identifiers:
                yield f"{CALL_TABLE}: {identifier} is never used"

    def names_outside_the_table(self) -> Iterator[str]:
        libraries = {f"${Path(file).stem}" for file in self.boot_files if file.startswith("boot/library/")}
        for file, code in self.c_code().items():
            if file == OPTION_TABLE:
                code = ROLE.sub("", code)
            for name in re.findall(r"""["'](\$\w+)["']""", code):
                if name not in DATA_NAMES | libraries:
                    yield f"{file}: '{name}' is named outside {CALL_TABLE}"

    # ---- The map

    def lines(self) -> Iterator[str]:
        """One for each '$' predicate, in the order of the names."""
        from_c = {call.indicator: call.contract for call in self.calls_from_c.values()}
        for each in sorted(self.dollar_predicates(), key=lambda each: each.indicator):
            side = "C" if each.file.startswith("src/") else "Prolog"
            if each.indicator in from_c:
                side += ", called from C"
            contract = from_c.get(each.indicator, each.contract)
            yield f"{str(each.indicator):34} {side:21} {each.file:44} {contract}".rstrip()


if __name__ == "__main__":
    if len(sys.argv) > 2 or "--help" in sys.argv:
        sys.exit(__doc__)
    word = "".join(sys.argv[1:])
    print("".join(f"{line}\n" for line in Boundary(support.ROOT).lines() if word in line), end="")
