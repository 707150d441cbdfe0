% Lambda expressions in a program that imports library(yall), which has them compiled.

:- use_module(library(apply)).
:- use_module(library(yall)).
:- initialization(main, main).

:- meta_predicate(twice(2, ?, ?)).

twice(Step) -->
    call(Step),
    call(Step).

goal_expansion(doubled(X, Y), Y is 2 * X).

case(same_name_as_a_parameter, L) :-
    X = 3,
    maplist([X, Y]>>(Y is X * 2), [1, 2], L).
case(same_name_in_the_body, L) :-
    Z = 3,
    maplist([X, Y]>>(Z is X + 1, Y = Z), [1, 2], L).
case(same_name_as_the_result, Sum) :-
    foldl([X, Sum0, Sum]>>(Sum is Sum0 + X), [1, 2, 3], 0, Sum),
    foldl([X, Sum0, Sum]>>(Sum is Sum0 + X), [4, 5], 0, _).
case(not_shared, L) :-
    N = 3,
    include([X]>>(X == N), [1, 3], L).
case(shared, L) :-
    maplist({N}/[X, Y]>>(Y = X-N), [1, 2], L),
    N = 3.
case(nested, L) :-
    maplist([N, Row]>>maplist({N}/[X, Y]>>(Y is X * N), [1, 2], Row), [3, 4], L).
case(cut, L) :-
    findall(M, ( member(A, [1, 2]), maplist([Xs, X]>>(member(X, Xs), !), [[A, b]], M) ), L).
case(further_arguments, L) :-
    N = 3,
    maplist([X]>>plus(N, X), [1, 2], L).
case(own_meta_predicate, N) :-
    X = 1,
    twice([X, Y]>>(Y is X + 5), X, N).
case(inside_a_library_that_is_not_imported, Count) :-
    aggregate_all(count, ( member(N, [1, 2, 3]), maplist([X]>>(X >= N), [2, 3]) ), Count).
case(matching_rule, L) :-
    successors(1, L).

successors(X, L), X > 0 =>
    doubled(X, Two),
    maplist([X, Y]>>(Y is X + 1), [Two], L).

main :-
    forall(case(Name, Result), format("~w: ~q~n", [Name, Result])).
