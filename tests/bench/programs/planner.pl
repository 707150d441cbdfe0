% Search with negation and library predicates: iterative deepening in a world of blocks.

main :-
    forall(between(1, 2500, _), top).

top :-
    between(0, 10, Length),
    length(Plan, Length),
    Start = [on(a, b), on(b, c), on(c, floor), on(d, floor)],
    plan(Plan, Start, [on(b, a), on(c, b), on(d, c), on(a, floor)]),
    !,
    Length == 4.

plan([], State, Goals) :-
    \+ (member(Goal, Goals), \+ memberchk(Goal, State)).
plan([move(Block, To)|Plan], State, Goals) :-
    select(on(Block, From), State, Rest),
    clear(Block, State),
    member(To, [d, c, b, a, floor]),
    To \= Block,
    To \= From,
    clear(To, State),
    append(Rest, [on(Block, To)], Next),
    plan(Plan, Next, Goals).

clear(floor, _) :- !.
clear(Block, State) :-
    \+ member(on(_, Block), State).
