"""Makes the goals of the test from the files *.goals, which give the arguments of each predicate.

An entry starts in the first column, and may go on in indented lines. It is one of these:

    $list [a,b] [] -- _ a                   values by a name: good ones, and after -- bad ones
    last reverse with $list, _ a            two predicates of arity 2, and the values of each argument
    seen with                               a predicate without arguments
    retract with new(_) after facts(new) then clauses(new,L)       goals to run before and afterwards
    evaluable ** with $small, $small        an evaluable for which $operand will not do
    omit halt/0 halt/1 because they end the run

Spaces separate values, so a value has none outside quotes. The word new becomes a name that no other goal
has.
"""

import itertools
import random
import re
from pathlib import Path
from typing import Iterator, NamedTuple

HERE = Path(__file__).parent
TOKEN = re.compile(r"""(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|\S)+""")


class Subject(NamedTuple):
    kind: str  # predicate or evaluable
    name: str
    arity: int

    def __str__(self):
        return f"{self.name}/{self.arity}"


class Values(NamedTuple):
    good: list[str]
    bad: list[str]


class Signature(NamedTuple):
    subject: Subject
    topic: str
    arguments: list[Values]
    before: str = ""
    after: str = ""

    def rows(self, mixtures) -> Iterator[tuple[str, ...]]:
        """Every value once, beside the first values of the other arguments. Then mixtures of good ones."""
        first = tuple(values.good[0] for values in self.arguments)
        yield first
        for place, values in enumerate(self.arguments):
            for value in values.good + values.bad:
                yield (*first[:place], value, *first[place + 1:])
        mixed = list(itertools.product(*(values.good for values in self.arguments)))
        yield from sorted(mixed, key=lambda row: random.Random(f"{self.subject}{row}").random())[:mixtures]

    def goals(self, mixtures) -> Iterator[str]:
        name = self.subject.name
        if not re.fullmatch(r"[a-z]\w*|[-+*/\\^<>=~:.?@#&]+|[!;]", name):
            name = f"'{name}'"
        for row in dict.fromkeys(self.rows(mixtures)):
            call = f"{name}({', '.join(row)})" if row else name
            if self.subject.kind == "evaluable":
                call = f"X is {call}"
            yield ", ".join(filter(None, (self.before, call, self.after)))


def cut_at(word, tokens):
    """The tokens before WORD, and those after it."""
    place = tokens.index(word) if word in tokens else len(tokens)
    return tokens[:place], tokens[place + 1:]


class Tables:
    def __init__(self):
        self.named: dict[str, Values] = {}
        self.signatures: list[Signature] = []
        self.omitted: dict[str, str] = {}
        for path in [HERE / "values.txt", *sorted(HERE.glob("*.goals"))]:
            text = re.sub(r"(?m)^#.*", "", path.read_text(encoding="utf-8"))
            for entry in re.findall(r"(?m)^\S.*(?:\n +.*)*", text):
                self.add(TOKEN.findall(entry), path.stem)

    def add(self, tokens, topic):
        if tokens[0].startswith("$"):
            self.named[tokens[0]] = self.values(tokens[1:])
        elif tokens[0] == "omit":
            indicators, reason = cut_at("because", tokens[1:])
            assert reason, f"no reason to omit {indicators}"
            self.omitted.update(dict.fromkeys(indicators, " ".join(reason)))
        else:
            kind = tokens.pop(0) if tokens[0] == "evaluable" else "predicate"
            tokens, after = cut_at("then", tokens)
            tokens, before = cut_at("after", tokens)
            names, tokens = cut_at("with", tokens)
            texts = " ".join(token[:-1] + "\n" if token.endswith(",") else token for token in tokens)
            arguments = [self.values(TOKEN.findall(text)) for text in texts.splitlines()]
            for name in names:
                subject = Subject(kind, name, len(arguments))
                signature = Signature(subject, topic, arguments, " ".join(before), " ".join(after))
                self.signatures.append(signature)

    def values(self, tokens):
        good, bad = [], []
        wanted, unwanted = cut_at("--", tokens)
        for token in wanted:
            values = self.named[token] if token.startswith("$") else Values([token], [])
            good += values.good
            bad += values.bad
        return Values(good, bad + unwanted)

    def signatures_of(self, subject):
        """An evaluable needs no entry. A predicate without one is not run, as it might do anything."""
        if str(subject) in self.omitted:
            return []
        given = [signature for signature in self.signatures if signature.subject == subject]
        if given or subject.kind == "predicate":
            return given
        return [Signature(subject, "arithmetic", [self.named["$operand"]] * subject.arity)]
