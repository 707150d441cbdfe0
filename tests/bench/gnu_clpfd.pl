% As much of library(clpfd) as the models of constraints/ need, in terms of GNU Prolog's solver.
% The script run puts this before a model, and gives #<==> its name there, #<=>.

:- op(700, xfx, in).
:- op(700, xfx, ins).
:- op(450, xfx, ..).

X in Low..High :-
    fd_domain(X, Low, High).

Xs ins Low..High :-
    fd_domain(Xs, Low, High).

all_different(Xs) :-
    fd_all_different(Xs).

tuples_in([], _).
tuples_in([Tuple|Tuples], Rows) :-
    fd_relation(Rows, Tuple),
    tuples_in(Tuples, Rows).

sum([X|Xs], Relation, Total) :-
    gnu_sum(Xs, X, Sum),
    call(Relation, Sum, Total).

gnu_sum([], Sum, Sum).
gnu_sum([X|Xs], Sum0, Sum) :-
    gnu_sum(Xs, Sum0 + X, Sum).

scalar_product(Factors, Xs, Relation, Total) :-
    maplist(gnu_product, Factors, Xs, Products),
    sum(Products, Relation, Total).

gnu_product(Factor, X, Factor * X).

% Both solvers take the leftmost variable and its least value first, and start again after each better solution.
label(Xs) :-
    fd_labeling(Xs).

labeling([min(Cost)], Xs) :-
    fd_minimize(fd_labeling(Xs), Cost).
labeling([max(Gain)], Xs) :-
    fd_maximize(fd_labeling(Xs), Gain).

append([], []).
append([List|Lists], All) :-
    append(List, Rest, All),
    append(Lists, Rest).

transpose([[]|_], []).
transpose([[X|Xs]|Rows], [Column|Columns]) :-
    maplist(gnu_first, [[X|Xs]|Rows], Column, Rests),
    transpose(Rests, Columns).

gnu_first([X|Xs], X, Xs).
