% circuit/1 and element/3: the shortest round trip through towns on a grid of streets.
% Not for: gprolog gplc

:- use_module(library(clpfd)).

main :-
    forall(between(1, 2, _), shortest(13, 114)).

top :-
    shortest(5, 74).

towns([2-3, 17-5, 9-14, 4-19, 21-16, 12-1, 14-22, 7-8, 23-9, 1-12, 16-11, 10-20, 19-1]).

shortest(Count, Expected) :-
    towns(All),
    length(Towns, Count),
    append(Towns, _, All),
    length(Successors, Count),
    circuit(Successors),
    maplist(leg(Towns), Towns, Successors, Legs),
    sum(Legs, #=, Length),
    once(labeling([ff, min(Length)], Successors)),
    Length == Expected.

leg(Towns, Town, Successor, Leg) :-
    maplist(distance(Town), Towns, Distances),
    element(Successor, Distances, Leg).

distance(X1-Y1, X2-Y2, Distance) :-
    Distance is abs(X1 - X2) + abs(Y1 - Y2).
