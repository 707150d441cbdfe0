% Sorting by an order of the caller's, and merging sorted lists.

:- module(samsort, [predsort/3, samsort/2, samsort/3, merge/3, merge_set/3]).

:- meta_predicate(predsort(3, +, -)).
:- meta_predicate(samsort(2, +, -)).

% predsort(:Compare, +List, -Sorted)
predsort(Compare, List, Sorted) :-
    must_be(list, List),
    must_be(list_or_partial_list, Sorted),
    length(List, Length),
    sort_front(Length, Compare, List, Result, _),
    Sorted = Result.

% samsort(+List, -Sorted)
samsort(List, Sorted) :-
    msort(List, Sorted).

% samsort(:AtMost, +List, -Sorted)
samsort(AtMost, List, Sorted) :-
    predsort(strict_order(AtMost), List, Sorted).

strict_order(AtMost, Order, X, Y) :-
    (   call(AtMost, X, Y)
    ->  Order = (<)
    ;   Order = (>)
    ).

% merge(+List1, +List2, -Merged)
merge(List1, List2, Merged) :-
    '$must_end'(List1),
    '$must_end'(List2),
    merge_by(List1, List2, strict_order(@=<), Merged).

% merge_set(+Set1, +Set2, -Union)
merge_set(Set1, Set2, Union) :-
    ord_union(Set1, Set2, Union).

% sort_front(+Length, +Compare, +List, -Sorted, -Rest): sorts the first Length elements of List.
sort_front(0, _, List, [], List) :-
    !.
sort_front(1, _, [X|Rest], [X], Rest) :-
    !.
sort_front(Length, Compare, List, Sorted, Rest) :-
    Half is Length // 2,
    OtherHalf is Length - Half,
    sort_front(Half, Compare, List, Front, Middle),
    sort_front(OtherHalf, Compare, Middle, Back, Rest),
    merge_by(Front, Back, Compare, Sorted).

merge_by([], Ys, _, Ys).
merge_by([X|Xs], Ys0, Compare, Merged) :-
    (   Ys0 = [Y|Ys]
    ->  compared(Compare, Order, X, Y),
        take_least(Order, X, Xs, Y, Ys, Compare, Merged)
    ;   Merged = [X|Xs]
    ).

compared(Compare, Order, X, Y) :-
    call(Compare, Order, X, Y),
    !.

take_least(<, X, Xs, Y, Ys, Compare, [X|Merged]) :-
    merge_by(Xs, [Y|Ys], Compare, Merged).
take_least(=, X, Xs, _, Ys, Compare, Merged) :-
    merge_by([X|Xs], Ys, Compare, Merged).
take_least(>, X, Xs, Y, Ys, Compare, [Y|Merged]) :-
    merge_by([X|Xs], Ys, Compare, Merged).
