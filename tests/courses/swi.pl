#!/usr/bin/env swipl
% A script as it is written for SWI-Prolog.

:- use_module(library(assoc)).
:- use_module(library(yall)).
:- initialization(main, main).

count(W, A0, A) :- ( get_assoc(W, A0, N0) -> succ(N0, N) ; N = 1 ), put_assoc(W, A0, N, A).

main :-
    read_line_to_string(user_input, Line),
    split_string(Line, " ", ".", Strings),
    maplist([S, W]>>(string_lower(S, L), atom_string(W, L)), Strings, Words),
    empty_assoc(Empty), foldl(count, Words, Empty, Counts), assoc_to_list(Counts, Pairs),
    sort(2, @>=, Pairs, Sorted), length(Words, Total),
    forall(member(W-N, Sorted), format("~w~t~6|~t~d~3+ ~2f%~n", [W, N, N * 100 / Total])),
    format("~`-t~16|~n").
