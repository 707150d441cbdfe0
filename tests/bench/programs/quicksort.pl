% Sorting written in Prolog: quicksort with difference lists, and merge sort by compare/3.

main :-
    forall(between(1, 110, _), top).

top :-
    numbers(2000, 42, List),
    quick(List, Sorted, []),
    merge_sort(List, Merged),
    Sorted == Merged,
    Sorted = [A, B|_],
    A =< B.

numbers(0, _, []) :- !.
numbers(N, Seed, [Seed|Rest]) :-
    Next is (Seed * 75 + 74) mod 65537,
    M is N - 1,
    numbers(M, Next, Rest).

quick([], Tail, Tail).
quick([Pivot|Xs], Sorted, Tail) :-
    split(Xs, Pivot, Small, Large),
    quick(Small, Sorted, [Pivot|Middle]),
    quick(Large, Middle, Tail).

split([], _, [], []).
split([X|Xs], Pivot, [X|Small], Large) :- X =< Pivot, !, split(Xs, Pivot, Small, Large).
split([X|Xs], Pivot, Small, [X|Large]) :- split(Xs, Pivot, Small, Large).

merge_sort([], []).
merge_sort([X], [X]) :- !.
merge_sort([X, Y|Zs], Sorted) :-
    deal([X, Y|Zs], As, Bs),
    merge_sort(As, SortedAs),
    merge_sort(Bs, SortedBs),
    join(SortedAs, SortedBs, Sorted).

deal([], [], []).
deal([X|Xs], [X|As], Bs) :- deal(Xs, Bs, As).

join([], Ys, Ys) :- !.
join(Xs, [], Xs) :- !.
join([X|Xs], [Y|Ys], Zs) :- compare(Order, X, Y), join(Order, X, Xs, Y, Ys, Zs).

join(<, X, Xs, Y, Ys, [X|Zs]) :- join(Xs, [Y|Ys], Zs).
join(=, X, Xs, Y, Ys, [X, Y|Zs]) :- join(Xs, Ys, Zs).
join(>, X, Xs, Y, Ys, [Y|Zs]) :- join([X|Xs], Ys, Zs).
