% Thousands of constraints on wide domains: one way to place the queens on a large board, by first fail.
% Not for: gprolog gplc

:- use_module(library(clpfd)).

main :-
    forall((between(1, 4, _), member(N, [50, 60, 70, 80, 90, 100])), solve(N)).

top :-
    solve(12).

solve(N) :-
    length(Rows, N),
    Rows ins 1..N,
    all_different(Rows),
    diagonals(Rows),
    once(labeling([ff], Rows)),
    sort(Rows, Different),
    length(Different, N),
    \+ attack(Rows).

diagonals([]).
diagonals([Row|Rows]) :-
    off_diagonal(Rows, Row, 1),
    diagonals(Rows).

off_diagonal([], _, _).
off_diagonal([Other|Others], Row, Distance) :-
    abs(Row - Other) #\= Distance,
    Further #= Distance + 1,
    off_diagonal(Others, Row, Further).

attack(Rows) :-
    append(_, [Row|Others], Rows),
    nth1(Distance, Others, Other),
    abs(Row - Other) =:= Distance.
