% Random changes and look-ups on a table, beside the same on a plain list. agrees/2 fails at the first difference.

:- dynamic(row/3).

agrees(Seed, Steps) :-
    set_random(seed(Seed)),
    retractall(row(_, _, _)),
    steps(Steps, []).

steps(0, _) :- !.
steps(N, Rows0) :-
    random_between(1, 20, Dice),
    key(A),
    key(B),
    step(Dice, row(A, B, N), row(A, B, _), Rows0, Rows),
    !,
    M is N - 1,
    steps(M, Rows).

key(Key) :-
    random_member(Key, [_, _, a, b, c, [], 1, 2, 3, 1.0, 2.5, 18446744073709551617, -18446744073709551617,
                        f(_), f(a), f(b), f(_, _), g(1), [_|_], [a]]).

step(Dice, Row, _, Rows0, Rows) :-
    Dice =< 5,
    !,
    assertz(Row),
    append(Rows0, [Row], Rows).
step(Dice, Row, _, Rows, [Row|Rows]) :-
    Dice =< 8,
    !,
    asserta(Row).
step(Dice, _, Pattern, Rows0, Rows) :-
    Dice =< 13,
    !,
    (   append(Before, [Row|After], Rows0),
        \+ Row \= Pattern
    ->  append(Before, After, Rows),
        arg(3, Row, Number),
        once(retract(Pattern)),
        arg(3, Pattern, Number)
    ;   \+ retract(Pattern),
        Rows = Rows0
    ).
% The call sees its snapshot, although each answer removes a row and adds another.
step(14, _, Pattern, Rows0, Rows) :-
    findall(Pattern, member(Pattern, Rows0), Expected),
    findall(Pattern, ( call(Pattern), once(retract(row(A, B, C))), assertz(row(A, B, C)) ), Found),
    Found =@= Expected,
    findall(row(A, B, C), row(A, B, C), Rows).
% Enough calls for the procedure to get a selection.
step(15, _, Pattern, Rows, Rows) :-
    length(Rows, Length),
    Calls is 40 + 8 * Length,
    forall(between(1, Calls, _), \+ row(none, none, none)),
    same_answers(Pattern, Rows),
    forall(( key(A), key(B) ), same_answers(row(A, B, _), Rows)).
step(Dice, _, Pattern, Rows, Rows) :-
    Dice > 15,
    same_answers(Pattern, Rows).

same_answers(Pattern, Rows) :-
    findall(Pattern, member(Pattern, Rows), Expected),
    findall(Pattern, Pattern, Called),
    findall(Pattern, clause(Pattern, true), Inspected),
    Called =@= Expected,
    Inspected =@= Expected.
