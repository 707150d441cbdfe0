% Lists of lists, in which puzzles on a grid keep their variables.

:- module(fd_matrices, [transpose/2]).

% transpose(+Rows, ?Columns)
transpose(Rows, Columns) :-
    must_be(list(list), Rows),
    (   Rows = [First|_]
    ->  foldl(take_column, First, Found, Rows, Rests),
        maplist(==([]), Rests)
    ;   Found = []
    ),
    Columns = Found.

take_column(_, Column, Rows, Rests) :-
    firsts_and_rests(Rows, Column, Rests).

firsts_and_rests([], [], []).
firsts_and_rests([[First|Rest]|Rows], [First|Firsts], [Rest|Rests]) :-
    firsts_and_rests(Rows, Firsts, Rests).
