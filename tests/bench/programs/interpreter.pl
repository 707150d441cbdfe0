% A meta-interpreter over clause/2 that builds proof trees, running a sort by permutation.

:- dynamic(slow_sort/2).
:- dynamic(shuffle/2).
:- dynamic(take/3).
:- dynamic(ordered/1).

main :-
    forall(between(1, 200, _), top).

top :-
    solve(slow_sort([6, 5, 4, 3, 2, 1], Sorted), Proof),
    Sorted == [1, 2, 3, 4, 5, 6],
    Proof = (slow_sort(_, _) :- _).

solve(true, true) :- !.
solve((A, B), (PA, PB)) :- !, solve(A, PA), solve(B, PB).
solve(Goal, Goal) :- primitive(Goal), !, call(Goal).
solve(Goal, (Goal :- Proof)) :- clause(Goal, Body), solve(Body, Proof).

primitive(_ =< _).
primitive(_ is _).

slow_sort(List, Sorted) :- shuffle(List, Sorted), ordered(Sorted).

shuffle([], []).
shuffle(List, [X|Xs]) :- take(X, List, Rest), shuffle(Rest, Xs).

take(X, [X|Xs], Xs).
take(X, [Y|Ys], [Y|Zs]) :- take(X, Ys, Zs).

ordered([_]).
ordered([X, Y|Ys]) :- X =< Y, ordered([Y|Ys]).
