/* -*- Mode:Prolog; coding:iso-8859-1; -*- */
% A module as it is written for SICStus Prolog.

:- module(matrix, [main/0]).
:- use_module(library(lists), [nth1/3]).
:- meta_predicate timed(0, -).
:- mode transpose(+, -).
:- block double(-, ?).

double(X, Y) :- Y is X * 2.

transpose([R|Rs], Cs) :-
    length(R, N),
    (   for(I, 1, N), foreach(C, Cs), param(R, Rs)
    do  ( foreach(Row, [R|Rs]), foreach(X, C), param(I) do nth1(I, Row, X) )
    ).

trace_of(M, T) :-
    ( foreach(Row, M), count(I, 1, _), fromto(0, S0, S, T) do nth1(I, Row, X), S is S0 + X ).

timed(G, T) :- statistics(runtime, [A, _]), call(G), statistics(runtime, [B, _]), T is B - A.

main :-
    transpose([[1,2],[3,4]], T), format('~w~n', [T]),
    double(S, D), timed(trace_of(T, S), _), format("~d~t~4|~s~n", [D, "ok"]),
    setof(P, current_predicate(P), Ps), print(Ps), nl.
