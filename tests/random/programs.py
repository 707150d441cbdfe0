"""Random Prolog programs that are full of control constructs, cyclic terms and coroutines, and always end.

A predicate calls only those defined before it, or itself on a smaller counter. A goal is a template and the
goals that fill it, so that a program can be made smaller without being parsed.
"""

import random
from dataclasses import dataclass, replace
from typing import Iterator

# What every program is run with. It shows errors and variables in a way that no system can choose.
SUPPORT = """\
:- dynamic(d/1).
room :- findall(x, d(_), Xs), \\+ Xs = [_,_,_,_|_].
say(T) :- \\+ \\+ ( acyclic_term(T) -> copy_term(T, C, _), numbervars(C, 0, _), writeq(C) ; write(cyclic) ),
    write(' ').
show(T) :- '$factor_cycles'(T, Template, Ties), say(Template-Ties).
ball(B) :- ( nonvar(B), B = error(_, _) -> say(error) ; say(B) ).
try(G) :- retractall(d(_)), assertz(d(1)), assertz(d(aa)),
    ( catch(G, B, (ball(B), fail)), say(G), fail ; findall(X, d(X), Xs), say(Xs), nl ).
"""

# The same, for two ways that no program may be able to tell apart. It hides nothing: it shows the names of
# variables, the count of inferences, whole balls, and what a message would say of where they came from.
EXACT_SUPPORT = """\
:- dynamic(d/1).
room :- findall(x, d(_), Xs), \\+ Xs = [_,_,_,_|_].
say(T) :- statistics(inferences, N), writeq(T/N), write(' ').
show(T) :- say(T).
ball(B) :- '$backtrace'(Callers, _), ( '$faulty_goal'(G) -> true ; true ), say(ball(B, G, Callers)).
try(G) :- retractall(d(_)), assertz(d(1)), assertz(d(aa)),
    ( catch(call_cleanup(G, Det = det), B, (ball(B), fail)), say(G-Det), fail
    ; findall(X, d(X), Xs), say(Xs), nl
    ).
"""

# The most steps that a predicate may take, by a generous estimate.
MOST_WORK = 3000


@dataclass(frozen=True)
class Goal:
    template: str
    parts: tuple["Goal", ...] = ()
    answers: int = 1
    work: int = 1

    def __str__(self) -> str:
        return self.template.format(*self.parts)

    def simpler(self) -> Iterator["Goal"]:
        if self.template != "true":
            yield Goal("true")
        yield from self.parts
        for index, part in enumerate(self.parts):
            for other in part.simpler():
                yield replace(self, parts=(*self.parts[:index], other, *self.parts[index + 1:]))


@dataclass(frozen=True)
class Program:
    """Directives and clauses. The last clauses are those of `name`, each of which tries a query."""

    name: str
    lines: tuple[Goal, ...]

    def __str__(self) -> str:
        return "".join(f"{line}.\n" for line in self.lines) + f"{self.name}.\n"

    def simpler(self) -> Iterator["Program"]:
        for index in reversed(range(len(self.lines))):
            yield replace(self, lines=self.lines[:index] + self.lines[index + 1:])
        for index, line in enumerate(self.lines):
            for body in line.parts[0].simpler() if line.parts else ():
                changed = replace(line, parts=(body,))
                yield replace(self, lines=(*self.lines[:index], changed, *self.lines[index + 1:]))


def both(first: Goal, second: Goal, template: str = "({}, {})") -> Goal:
    return Goal(
        template, (first, second), first.answers * second.answers, first.work + first.answers * second.work
    )


def either(first: Goal, second: Goal, template: str = "({} ; {})") -> Goal:
    return Goal(template, (first, second), first.answers + second.answers, first.work + second.work)


def around(template: str, goal: Goal, answers: int = 0) -> Goal:
    return Goal(template, (goal,), answers or goal.answers, goal.work + 1)


class Generator:
    """With `portable`, nothing depends on when a choice is gone, or on the order of waking."""

    def __init__(self, seed: int, portable: bool):
        self.random = random.Random(seed)
        self.name = f"p{seed}"
        self.portable = portable
        self.predicates: list[tuple[str, int, Goal]] = []
        self.fresh = 0
        self.variables = "ABC"

    def pick(self, *choices: str) -> str:
        return self.random.choice(choices)

    def number(self) -> int:
        self.fresh += 1
        return self.fresh

    def variable(self) -> str:
        return self.random.choice(self.variables)

    def term(self, depth: int = 1) -> str:
        roll = self.random.random()
        if roll < 0.55:
            return self.variable()
        if roll < 0.82 or depth < 0:
            unusual = self.pick("2.5", str(2**63 - 1), str(2**63))
            return self.pick("0", "1", "1", "2", "aa", "bb", "_", unusual)
        if roll < 0.93:
            return f"f({self.term(depth - 1)})"
        return f"g({self.term(depth - 1)}, {self.term(depth - 1)})"

    def call(self) -> Goal:
        name, arity, cost = self.random.choice(self.predicates)
        arguments = ", ".join([*(self.term() for _ in range(arity)), self.pick("0", "s(0)", "s(s(0))")])
        text = f"call({name}, {arguments})" if self.random.random() < 0.1 else f"{name}({arguments})"
        return replace(cost, template=text)

    def test(self) -> Goal:
        variable, bound = self.variable(), self.pick("0", "1", "2")
        relation = self.pick("<", ">", "=<", ">=", "=:=", "=\\=")
        comparison = self.pick("==", "\\==", "\\==", "\\=")
        return Goal(
            self.pick(
                f"{self.pick('var', 'nonvar', 'atom', 'integer', 'compound', 'atomic')}({variable})",
                f"{variable} {comparison} {self.term()}",
                f"(integer({variable}), {variable} {relation} {bound})",
                f"{variable} {relation} {bound}",
                f"(integer({variable}) -> {self.variable()} is {variable} + 1 ; true)",
                f"{self.variable()} is {bound} + 1",
                f"(number({variable}), {self.variable()} is {variable} * 2 - {bound})",
                f"(compound({variable}), arg({self.pick('1', '2')}, {variable}, {self.term()}))",
            )
        )

    def database(self) -> Goal:
        term = self.term()
        if self.random.random() < 0.5:
            return Goal(f"(room, acyclic_term({term}), copy_term({term}, T{(n := self.number())}, _) "
                        f"-> {self.pick('asserta', 'assertz')}(d(T{n})) ; true)")
        return Goal(self.pick(f"d({term})", f"retract(d({term}))", f"clause(d({term}), true)"), answers=4)

    def unusual(self) -> Goal:
        """Goals that a plan treats in a way of its own, and on which swipl may differ."""
        variable, term = self.variable(), self.term()
        return Goal(
            self.pick(
                f"user:({variable} = {term})",
                f"(M{(n := self.number())} = user, M{n}:(say({variable}), !))",
                f"m{self.number()}:say({term})",
                f"last([{term}, {self.term()}], {variable})",
                f"nth0({term}, [aa, {self.term()}], {variable})",
                f"{variable} is {self.pick('cot(1)', 'msb(4)', '[1]', 'aa')} + {self.term()}",
                f"arg({self.term()}, {term}, {variable})",
                f"{term} \\= {self.term()}",
                f"{term} = {self.term()}",
                f"(between(1, 3, N{self.number()}), say({variable}))",
            ),
            answers=3,
        )

    def knot(self, names: list[str], depth: int = 1) -> str:
        parts = [
            self.knot(names, depth - 1) if depth and self.random.random() < 0.5
            else self.pick(*names, *names, self.variable(), "_", "aa")
            for _ in range(2)
        ]
        return f"{self.pick('f', 'g', 'g')}({', '.join(parts)})"

    def cyclic(self) -> Goal:
        """Each way stores these terms differently, and must find out the same about them."""
        one, two, out = (f"K{self.number()}" for _ in range(3))
        ties = f"{one} = {self.knot([one, two])}, {two} = {self.knot([one, two])}"
        numbered = f"copy_term({one}-{two}, {out}a-{out}b, _), numbervars({out}a-{out}b, 0, _)"
        question = self.pick(
            f"term_variables({one}, {out}), show({out}-{two})",
            f"({one} =@= {two} -> say(alike) ; say(unlike))",
            f"{numbered}, compare({out}, {out}a, {out}b), say({out})",
            f"bagof(N, (member(N, [1, 2]), nonvar({one})), {out}), show({out}-{one})",
            f"{self.variable()} = {one}, show({two})",
            f"{one} = {two}, show({one})",
        )
        return Goal(f"({ties}, {question})")

    def coroutine(self) -> Goal:
        variable, other, tail = self.variable(), self.variable(), f"L{self.number()}"
        said = f"say({self.number()}-{variable})"
        return Goal(
            self.pick(
                f"dif({variable}, {self.term()})",
                f"dif(g({variable}, {other}), g({self.term()}, {self.term()}))",
                f"when((nonvar({variable}) ; ground({other})), {said})",
                f"when(?=({variable}, {other}), {said})",
                f"(freeze({tail}, {tail} = [{self.term()}, {self.term()}]), memberchk({variable}, {tail}))",
                f"(freeze({variable}, {other} = {self.term()}), memberchk({variable}, [1, aa, f(_)]))",
            )
        )

    def simple(self) -> Goal:
        if not self.portable and self.random.random() < 0.08:
            return self.cyclic() if self.random.random() < 0.5 else self.coroutine()
        roll = self.random.random()
        if roll < 0.24 and self.predicates:
            return self.call()
        if roll < 0.42:
            return Goal(f"{self.variable()} = {self.term()}")
        if roll < 0.55:
            return Goal("!")
        if roll < 0.69:
            return self.test()
        if roll < 0.79:
            return Goal(f"say({self.number()}-{self.variable()})")
        if roll < 0.82 and not self.portable:
            return self.unusual()
        if roll < 0.86:
            variable = self.variable()
            return Goal(f"({variable} = 1 ; {variable} = {self.term()})", answers=2)
        if roll < 0.92:
            return self.database()
        if roll < 0.95:
            return Goal(f"(copy_term({self.term()}, T{(n := self.number())}, _), throw(b(T{n})))")
        return Goal(self.pick("true", "fail"))

    def conditional(self, depth: int) -> Goal:
        condition, then = self.goal(depth), self.goal(depth)
        if self.random.random() < 0.3:
            taken = both(condition, then, "{} *-> {}")
        else:
            taken = both(replace(condition, answers=1), then, "{} -> {}")
        if self.random.random() < 0.2:
            return replace(taken, template=f"({taken.template})")
        otherwise = self.goal(depth)
        whole = either(taken, otherwise)
        return replace(whole, template=f"({taken.template} ; {{}})", parts=(condition, then, otherwise))

    def cleanup(self, goal: Goal) -> Goal:
        guarded = f"setup_call_cleanup(say(s{(n := self.number())}), {{}}, say(c{n}))"
        return around(f"once({guarded})", goal, 1) if self.portable else around(guarded, goal)

    def suspension(self, goal: Goal) -> Goal:
        if self.portable:
            variable = f"F{self.number()}"
            return around(f"(freeze({variable}, {{}}), say({self.number()}), {variable} = 1)", goal)
        # It may wake in a place where its answers were not reckoned with, so they are kept few.
        woken = goal if goal.answers <= 2 and goal.work <= 8 else Goal(f"say({self.number()})")
        return around(f"freeze({self.variable()}, {{}})", woken)

    def wrapped(self, goal: Goal) -> Goal:
        fresh = f"T{self.number()}"
        roll = self.random.random()
        if roll < 0.2:
            return around(self.pick("call({})", f"({fresh} = ({{}}), {fresh})"), goal)
        if roll < 0.55:
            return around(self.pick("\\+ ({})", "\\+ \\+ ({})", "once({})", "(\\+ ({}) ; true)"), goal, 2)
        if roll < 0.7:
            copy = f"{fresh}c"
            collect = f"findall({copy}, ({{}}, copy_term({self.term()}, {copy}, _)), {fresh})"
            return around(f"({collect}, {self.variable()} = l({fresh}))", goal, 1)
        return self.cleanup(goal) if roll < 0.85 else self.suspension(goal)

    def goal(self, depth: int) -> Goal:
        roll = self.random.random()
        if depth <= 0 or roll < 0.25:
            return self.simple()
        if roll < 0.5:
            return both(self.goal(depth - 1), self.goal(depth - 1))
        if roll < 0.62:
            return either(self.goal(depth - 1), self.goal(depth - 1))
        if roll < 0.77:
            return self.conditional(depth - 1)
        if roll < 0.85:
            # swipl matches a catcher before it undoes the goal's bindings, against 7.8.10.1.
            inner = self.pick("1", "aa", "f(_)") if self.portable else self.term()
            catcher = self.pick("_", "b(_)", f"b({inner})", "error(_, _)")
            return either(self.goal(depth - 1), self.goal(depth - 2), f"catch({{}}, {catcher}, {{}})")
        return self.wrapped(self.goal(depth - 1))

    def clause(self, name: str, arity: int, size: int) -> Goal:
        # Variables that the head lacks are first met in the body, often in one branch of it.
        self.variables = "ABC"
        head = [self.term() for _ in range(arity)]
        self.variables = "ABCDE"
        goals = [self.goal(self.random.randrange(size)) for _ in range(self.random.randint(0, size))]
        counter = "_"
        if self.random.random() < 0.2:
            counter = "s(N)"
            again = Goal(f"{name}({', '.join([*(self.term() for _ in range(arity)), 'N'])})")
            goals.insert(self.random.choice([len(goals), len(goals) // 2]), again)
        body = goals.pop() if goals else Goal("true")
        for goal in reversed(goals):
            body = both(goal, body)
        return around(f"{name}({', '.join([*head, counter])}) :- {{}}", body)

    def predicate(self) -> list[Goal]:
        name, arity = f"{self.name}_{len(self.predicates)}", self.random.randint(0, 3)
        while True:
            # Many small clauses make a procedure worth an index.
            count, size = (12, 1) if self.random.random() < 0.15 else (self.random.randint(1, 4), 4)
            clauses = [self.clause(name, arity, size) for _ in range(count)]
            answers, work = sum(c.answers for c in clauses), sum(c.work for c in clauses)
            if any("s(N)" in clause.template for clause in clauses):
                answers, work = answers**3, work * (1 + answers + answers**2)
            if max(answers, work) <= MOST_WORK:
                break
        self.predicates.append((name, arity, Goal("", (), answers, work)))
        return [Goal(f":- dynamic({name}/{arity + 1})")] + clauses if self.random.random() < 0.2 else clauses

    def program(self) -> Program:
        lines = [line for _ in range(self.random.randint(2, 5)) for line in self.predicate()]
        self.variables = "ABC"
        for name, arity, _ in self.predicates:
            for arguments in ("ABC"[:arity], [self.term() for _ in range(arity)]):
                query = f"{name}({', '.join([*arguments, 's(s(0))'])})"
                lines.append(Goal(f"{self.name} :- try({query}), fail"))
        return Program(self.name, tuple(lines))


def generate(seed: int, portable: bool) -> Program:
    return Generator(seed, portable).program()
