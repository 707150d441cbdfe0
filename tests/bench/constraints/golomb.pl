% Differences and a minimum: the shortest ruler on which no two pairs of marks are equally far apart.

:- use_module(library(clpfd)).

main :-
    forall(between(1, 2, _), shortest(8, [0, 1, 4, 9, 15, 22, 32, 34])).

top :-
    shortest(5, [0, 1, 4, 9, 11]).

shortest(N, Expected) :-
    length(Marks, N),
    Marks = [0|_],
    Limit is N * N,
    Marks ins 0..Limit,
    rising(Marks),
    distances(Marks, Distances),
    Distances ins 1..Limit,
    all_different(Distances),
    Distances = [First|_],
    last(Distances, Last),
    First #< Last,
    last(Marks, Length),
    once(labeling([min(Length)], Marks)),
    Marks == Expected.

rising([_]).
rising([A, B|Marks]) :-
    A #< B,
    rising([B|Marks]).

distances([], []).
distances([Mark|Marks], Distances) :-
    maplist(distance(Mark), Marks, Own),
    append(Own, Others, Distances),
    distances(Marks, Others).

distance(From, To, Distance) :-
    Distance #= To - From.
