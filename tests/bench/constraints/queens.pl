% Disequalities and a whole search tree: every way to place the queens on a small board.

:- use_module(library(clpfd)).

main :-
    placements(11, 2680).

top :-
    placements(6, 4).

placements(N, Count) :-
    findall(Rows, (queens(N, Rows), label(Rows)), All),
    length(All, Count).

queens(N, Rows) :-
    length(Rows, N),
    Rows ins 1..N,
    peaceful(Rows).

peaceful([]).
peaceful([Row|Rows]) :-
    out_of_reach(Rows, Row, 1),
    peaceful(Rows).

out_of_reach([], _, _).
out_of_reach([Other|Others], Row, Distance) :-
    Row #\= Other,
    Row #\= Other + Distance,
    Other #\= Row + Distance,
    Further is Distance + 1,
    out_of_reach(Others, Row, Further).
