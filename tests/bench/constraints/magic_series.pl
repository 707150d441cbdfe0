% Reified equations: the list whose element number I, from 0, tells how often I occurs in it.

:- use_module(library(clpfd)).

main :-
    solve(50).

top :-
    solve(8).

% From length 7 on there is one such list: N-4, 2, 1, zeros, 1, 0, 0, 0.
solve(N) :-
    findall(Series, series(N, Series), [[Zeros, 2, 1|Rest]]),
    Zeros =:= N - 4,
    append(_, [1, 0, 0, 0], Rest).

series(N, Series) :-
    length(Series, N),
    Last is N - 1,
    Series ins 0..Last,
    counts(Series, 0, Series),
    sum(Series, #=, N),
    label(Series).

counts([], _, _).
counts([Count|Counts], Value, Series) :-
    maplist(is_value(Value), Series, Truths),
    sum(Truths, #=, Count),
    Next is Value + 1,
    counts(Counts, Next, Series).

is_value(Value, X, Truth) :-
    X #= Value #<==> Truth.
