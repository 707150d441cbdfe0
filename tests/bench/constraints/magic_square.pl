% Short sums and all_different/1: the magic squares with a given corner.

:- use_module(library(clpfd)).

main :-
    squares(4, 1, 416).

top :-
    squares(3, 2, 2).

squares(N, Corner, Count) :-
    findall(Cells, (Cells = [Corner|_], magic(N, Cells), label(Cells)), All),
    length(All, Count).

magic(N, Cells) :-
    length(Rows, N),
    maplist(of_length(N), Rows),
    append(Rows, Cells),
    Last is N * N,
    Total is N * (Last + 1) // 2,
    Cells ins 1..Last,
    all_different(Cells),
    transpose(Rows, Columns),
    diagonal(Rows, 1, Falling),
    reverse(Rows, Upturned),
    diagonal(Upturned, 1, Rising),
    maplist(adds_up(Total), Rows),
    maplist(adds_up(Total), Columns),
    maplist(adds_up(Total), [Falling, Rising]).

of_length(N, List) :-
    length(List, N).

adds_up(Total, Line) :-
    sum(Line, #=, Total).

diagonal([], _, []).
diagonal([Row|Rows], Column, [Cell|Cells]) :-
    nth1(Column, Row, Cell),
    Next is Column + 1,
    diagonal(Rows, Next, Cells).
