% Higher-order calls: a matrix product by maplist/3,4 and call/N.

main :-
    forall(between(1, 170, _), top).

top :-
    findall(I, between(1, 24, I), Indices),
    maplist(row(Indices), Indices, Matrix),
    columns(Matrix, Columns),
    maplist(times_row(Columns), Matrix, Product),
    fold(fold(add), Product, 0, Total),
    Total =:= 4900 * 300 * 300.

row(Indices, I, Row) :-
    maplist(times(I), Indices, Row).

columns([[]|_], []) :- !.
columns(Rows, [Column|Columns]) :-
    maplist(cell, Rows, Column, Rests),
    columns(Rests, Columns).

cell([X|Xs], X, Xs).

times_row(Columns, Row, Products) :-
    maplist(dot(Row), Columns, Products).

dot(Xs, Ys, Dot) :-
    maplist(times, Xs, Ys, Products),
    fold(add, Products, 0, Dot).

fold(Goal, List, V0, V) :-
    fold_list(List, Goal, V0, V).

fold_list([], _, V, V).
fold_list([X|Xs], Goal, V0, V) :-
    call(Goal, X, V0, V1),
    fold_list(Xs, Goal, V1, V).

times(X, Y, Z) :- Z is X * Y.

add(X, Y, Z) :- Z is X + Y.
