% Sets as lists in standard order without duplicates.

:- module(ordsets,
          [ is_ordset/1, list_to_ord_set/2, ord_empty/1, ord_seteq/2,
            ord_memberchk/2, ord_add_element/3, ord_insert/3, ord_del_element/3, ord_selectchk/3,
            ord_subset/2, ord_disjoint/2, ord_intersect/2,
            ord_union/2, ord_union/3, ord_union/4,
            ord_intersect/3, ord_intersection/2, ord_intersection/3, ord_intersection/4,
            ord_subtract/3, ord_symdiff/3
          ]).

% is_ordset(@Term)
is_ordset(Term) :-
    is_list(Term),
    sort(Term, Sorted),
    Sorted == Term.

% list_to_ord_set(+List, -Set)
list_to_ord_set(List, Set) :-
    sort(List, Set).

% ord_empty(?Set)
ord_empty([]).

% ord_seteq(+Set1, +Set2)
ord_seteq(Set1, Set2) :-
    Set1 == Set2.

% ord_memberchk(@Element, +Set)
ord_memberchk(X, [Y|Ys]) :-
    (   X @> Y
    ->  ord_memberchk(X, Ys)
    ;   X == Y
    ).

% ord_add_element(+Set0, @Element, -Set)
ord_add_element(Set0, X, Set) :-
    ord_union(Set0, [X], Set).

% ord_insert(+Set0, @Element, -Set)
ord_insert(Set0, X, Set) :-
    ord_union(Set0, [X], Set).

% ord_del_element(+Set0, @Element, -Set)
ord_del_element(Set0, X, Set) :-
    divide(Set0, [X], _, Set).

% ord_selectchk(@Element, ?Set, ?Rest)
ord_selectchk(X, Set, Rest) :-
    (   is_list(Set)
    ->  ord_memberchk(X, Set),
        ord_del_element(Set, X, Rest)
    ;   must_be(list, Rest),
        \+ ord_memberchk(X, Rest),
        ord_add_element(Rest, X, Set)
    ).

% ord_subset(+Subset, +Set)
ord_subset(Subset, Set) :-
    '$must_end'(Set),
    within(Subset, Set).

within([], _).
within([X|Xs], [Y|Ys]) :-
    (   X == Y
    ->  within(Xs, Ys)
    ;   X @> Y,
        within([X|Xs], Ys)
    ).

% ord_disjoint(+Set1, +Set2)
ord_disjoint(Set1, Set2) :-
    \+ ord_intersect(Set1, Set2).

% ord_intersect(+Set1, +Set2)
ord_intersect(Set1, Set2) :-
    '$must_end'(Set1),
    '$must_end'(Set2),
    overlap(Set1, Set2).

overlap([X|Xs], [Y|Ys]) :-
    (   X == Y
    ->  true
    ;   X @< Y
    ->  overlap(Xs, [Y|Ys])
    ;   overlap([X|Xs], Ys)
    ).

% ord_union(+Sets, -Union)
ord_union(Sets, Union) :-
    must_be(list(list), Sets),
    append(Sets, Elements),
    sort(Elements, Union).

% ord_union(+Set1, +Set2, -Union)
ord_union([], Set, Set).
ord_union([X|Xs], Set, Union) :-
    union_with(Set, X, Xs, Union).

union_with([], X, Xs, [X|Xs]).
union_with([Y|Ys], X, Xs, [Least|Union]) :-
    (   X @< Y
    ->  Least = X,
        union_with(Xs, Y, Ys, Union)
    ;   X == Y
    ->  Least = X,
        ord_union(Xs, Ys, Union)
    ;   Least = Y,
        union_with(Ys, X, Xs, Union)
    ).

% ord_union(+Set1, +Set2, -Union, -New)
ord_union(Set1, Set2, Union, New) :-
    ord_subtract(Set2, Set1, New),
    ord_union(Set1, Set2, Union).

% ord_intersect(+Set1, +Set2, -Common)
ord_intersect(Set1, Set2, Common) :-
    checked_divide(Set1, Set2, Common, _).

% ord_intersection(+Sets, -Common)
ord_intersection(Sets, Common) :-
    must_be(list, Sets),
    Sets = [First|Others],
    foldl(ord_intersection, Others, First, Common).

% ord_intersection(+Set1, +Set2, -Common)
ord_intersection(Set1, Set2, Common) :-
    checked_divide(Set1, Set2, Common, _).

% ord_intersection(+Set1, +Set2, -Common, -OnlyInSet2)
ord_intersection(Set1, Set2, Common, OnlyInSet2) :-
    checked_divide(Set2, Set1, Common, OnlyInSet2).

% ord_subtract(+Set, +Unwanted, -Rest)
ord_subtract(Set, Unwanted, Rest) :-
    checked_divide(Set, Unwanted, _, Rest).

% ord_symdiff(+Set1, +Set2, -Difference)
ord_symdiff(Set1, Set2, Difference) :-
    ord_subtract(Set1, Set2, Only1),
    ord_subtract(Set2, Set1, Only2),
    ord_union(Only1, Only2, Difference).

checked_divide(Set, Other, Inside, Outside) :-
    '$must_end'(Set),
    '$must_end'(Other),
    divide(Set, Other, Inside, Outside).

% divide(+Set, +Other, -Inside, -Outside): the elements of Set that are in Other, and those that are not.
divide([], _, [], []).
divide([X|Xs], Other, Inside, Outside) :-
    divide(Other, X, Xs, Inside, Outside).

divide([], X, Xs, [], [X|Xs]).
divide([Y|Ys], X, Xs, Inside, Outside) :-
    (   X @< Y
    ->  Outside = [X|Outside1],
        divide(Xs, [Y|Ys], Inside, Outside1)
    ;   X == Y
    ->  Inside = [X|Inside1],
        divide(Xs, Ys, Inside1, Outside)
    ;   divide(Ys, X, Xs, Inside, Outside)
    ).
