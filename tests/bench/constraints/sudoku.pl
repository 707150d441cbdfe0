% all_distinct/1: three sudokus, each shown to have one solution.
% Not for: gprolog gplc

:- use_module(library(clpfd)).

main :-
    forall((between(1, 30, _), between(1, 3, Number)), solve(Number)).

top :-
    solve(3).

solve(Number) :-
    grid(Number, FirstRow, Rows),
    findall(Rows, sudoku(Rows), [[Found|_]]),
    Found == FirstRow.

sudoku(Rows) :-
    append(Rows, Cells),
    Cells ins 1..9,
    maplist(all_distinct, Rows),
    transpose(Rows, Columns),
    maplist(all_distinct, Columns),
    bands(Rows),
    labeling([ff], Cells).

bands([]).
bands([Upper, Middle, Lower|Rows]) :-
    boxes(Upper, Middle, Lower),
    bands(Rows).

boxes([], [], []).
boxes([A, B, C|Upper], [D, E, F|Middle], [G, H, I|Lower]) :-
    all_distinct([A, B, C, D, E, F, G, H, I]),
    boxes(Upper, Middle, Lower).

% grid(Number, FirstRowOfTheSolution, Rows)
grid(1, [1, 7, 3, 5, 4, 9, 2, 8, 6],
     [[1, _, _, _, 4, 9, _, 8, _],
      [8, _, _, 7, _, _, _, 9, _],
      [_, _, 5, _, _, _, _, 3, 7],
      [_, _, _, _, _, 8, _, _, 2],
      [_, _, 6, _, _, _, 8, 7, _],
      [_, _, 4, _, _, 6, _, _, _],
      [_, _, _, 3, _, _, _, _, _],
      [_, _, 8, 6, _, 7, _, 5, _],
      [6, 1, 7, _, _, 4, _, _, _]]).
grid(2, [8, 5, 3, 4, 6, 7, 2, 1, 9],
     [[_, _, _, 4, _, 7, _, 1, 9],
      [_, _, _, 1, _, 2, _, _, _],
      [_, _, _, _, 8, _, _, 6, _],
      [2, _, 8, _, 9, 3, _, 7, _],
      [_, 7, _, _, _, _, _, _, _],
      [6, _, _, _, _, _, _, 5, _],
      [_, 9, 6, 8, _, _, 4, _, _],
      [_, _, _, _, _, _, 5, _, _],
      [3, _, 7, _, _, 9, _, _, 6]]).
grid(3, [1, 2, 4, 7, 6, 8, 9, 5, 3],
     [[_, _, 4, _, 6, 8, _, _, _],
      [_, 3, _, _, _, _, 7, 4, _],
      [_, _, _, _, _, 1, _, _, _],
      [_, 6, _, _, _, _, _, _, _],
      [_, _, 1, _, _, _, _, 3, _],
      [7, _, _, 3, 5, _, _, 6, 8],
      [_, 4, _, _, _, _, _, _, _],
      [2, 8, _, _, _, _, 3, 9, 7],
      [_, _, 3, 5, _, _, 4, _, _]]).
