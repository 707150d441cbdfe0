% Look-ups in a grid, by a compound key and by two arguments of which neither is enough alone.

:- dynamic(cell/3).

size(50000).

prepare(Size) :-
    forall(place(Size, X, Y), assertz(cell(X, Y, at(X, Y)))).

job(Size) :-
    forall(place(Size, X, Y), look_up(X, Y)).

place(Size, X, Y) :-
    Side is truncate(sqrt(Size)),
    between(1, Side, X),
    between(1, Side, Y).

look_up(X, Y) :-
    cell(A, B, at(X, Y)),
    cell(A, B, Place),
    Place == at(X, Y).
