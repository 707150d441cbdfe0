"""iso-suite/ and the reference leave out nothing that the standard defines."""

import re
from collections import defaultdict
from pathlib import Path
from string import ascii_lowercase
from typing import NamedTuple

import support

HERE = Path(__file__).parent
SUITE = support.ROOT / "iso-suite"

SYNTAX = """6.2.1.1 6.2.1.2 6.2.2 6.3.1.1 6.3.1.2 6.3.1.3 6.3.2 6.3.3 6.3.3.1 6.3.4.1 6.3.4.2 6.3.4.3 6.3.4.4
6.3.5 6.3.6 6.3.7 6.4.1 6.4.2 6.4.2.1 6.4.3 6.4.4 6.4.5 6.4.6 6.4.7 6.4.8 6.5.1 6.5.2 6.5.3 6.5.4 6.5.5 6.6"""
DIRECTIVES = [f"7.4.2.{n}" for n in range(1, 10)]
FLAGS = [f"7.11.1.{n}" for n in range(1, 5)] + [f"7.11.2.{n}" for n in range(1, 6)]
GRAMMAR = [f"7.14.{n}" for n in range(1, 13)]


class Subclause(NamedTuple):
    number: str
    errors: str
    indicators: list


def subclauses():
    for line in (HERE / "standard.tsv").read_text().splitlines()[1:]:
        number, last_error, indicators = line.split("\t")
        yield Subclause(number, ascii_lowercase[: ascii_lowercase.find(last_error) + 1], indicators.split())


def labels(path):
    return re.findall(r"^'([^']*)' \?- ", path.read_text(), re.M)


class Suite(support.TestCase):
    labels = {label for path in SUITE.glob("*.quads") for label in labels(path)}

    def test_each_procedure_and_evaluable_has_a_case_in_its_own_file(self):
        for subclause in subclauses():
            with self.subTest(subclause.number):
                (path,) = SUITE.glob(f"{subclause.number}-*.quads")
                functors = self.output(f"list_functors('{path.name}')", HERE / "functors.pl", cwd=SUITE)
                self.assertEqual(set(subclause.indicators) - set(functors.splitlines()), set())

    def test_each_error_condition_has_a_case(self):
        wanted = {f"{each.number}.3 {letter}" for each in subclauses() for letter in each.errors}
        wanted |= {f"7.9.2 {letter}" for letter in "abcdefgh"}
        self.assertEqual(wanted - self.labels, set())

    def test_each_syntax_rule_directive_flag_and_grammar_construct_has_a_case(self):
        self.assertEqual({*SYNTAX.split(), *DIRECTIVES, *FLAGS, *GRAMMAR, "7.5.4"} - self.labels, set())

    def test_each_defect_of_the_execution_model_has_a_case(self):
        marks = {label.split()[-1] for label in self.labels}
        self.assertEqual({f"D{n}" for n in range(1, 17)} - marks, set())

    def test_each_case_has_a_label_that_names_a_subclause(self):
        for path in SUITE.glob("*.quads"):
            self.assertNotRegex(path.read_text(), r"(?m)^\?-", path.name)
        for label in self.labels:
            self.assertRegex(label, r"^[6-9](\.\d+)+( ([a-m]|C[1-3]|D\d+))?$")


class Reference(support.TestCase):
    def test_each_procedure_and_evaluable_has_an_entry_that_cites_its_subclause(self):
        page = "".join(path.read_text() for path in (support.ROOT / "man").glob("isopl-reference*.7"))
        entries = defaultdict(str)
        for entry in page.replace("\\&", "").replace("\\e", "\\").split("\n.Ss ")[1:]:
            heading, text = entry.split("\n", 1)
            kind = "evaluable " if heading.startswith("evaluable ") else ""
            for name in heading.removeprefix(kind).split(", "):
                entries[kind + re.sub(r"^\('?(.+?)'?\)/", r"\1/", name)] += text
        for subclause in subclauses():
            kind = "evaluable " if subclause.number.startswith("9") else ""
            for indicator in subclause.indicators:
                with self.subTest(kind + indicator):
                    self.assertRegex(entries[kind + indicator], rf"Standard: .*\b{subclause.number}\b")
