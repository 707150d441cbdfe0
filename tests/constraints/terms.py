"""Prolog terms in Python, and their text.

An integer is an int, a list is a list, an atom is a str, and f(A, B) is the tuple ("f", A, B).
"""

from dataclasses import dataclass
from typing import Any, Iterator

Term = Any


@dataclass(frozen=True)
class Variable:
    name: str


def is_operator(name: str) -> bool:
    return not name[0].isalpha() or name in ("in", "ins", "in_set", "div", "mod", "rem")


def text(term: Term) -> str:
    if isinstance(term, Variable):
        return term.name
    if isinstance(term, list):
        return f"[{','.join(map(text, term))}]"
    if not isinstance(term, tuple):
        return f"({term})" if isinstance(term, str) and is_operator(term) else str(term)
    name, *arguments = term
    if name == "..":
        return f"{operand_text(arguments[0])}..{operand_text(arguments[1])}"
    if is_operator(name) and len(arguments) == 2:
        return f"{operand_text(arguments[0])} {name} {operand_text(arguments[1])}"
    return f"{name}({', '.join(map(text, arguments))})"


def operand_text(term: Term) -> str:
    is_infix = isinstance(term, tuple) and is_operator(term[0]) and len(term) == 3 and term[0] != ".."
    return f"({text(term)})" if is_infix or (isinstance(term, int) and term < 0) else text(term)


def variables_in(term: Term) -> Iterator[Variable]:
    if isinstance(term, Variable):
        yield term
    elif isinstance(term, (list, tuple)):
        for part in term:
            yield from variables_in(part)


def substituted(term: Term, values: dict[Variable, Term]) -> Term:
    if isinstance(term, Variable):
        return values.get(term, term)
    if isinstance(term, (list, tuple)):
        return type(term)([substituted(part, values) for part in term])
    return term
