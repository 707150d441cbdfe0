% Older names for the predicates on ordered sets, and the power set.

:- module(oset,
          [ oset_is/1, oset_addel/3, oset_delel/3, oset_union/3, oset_int/3, oset_diff/3,
            oset_dunion/2, oset_dint/2, oset_power/2
          ]).

% oset_is(@Term)
oset_is(Term) :-
    is_ordset(Term).

% oset_addel(+Set0, +Element, -Set)
oset_addel(Set0, Element, Set) :-
    ord_add_element(Set0, Element, Set).

% oset_delel(+Set0, +Element, -Set)
oset_delel(Set0, Element, Set) :-
    ord_del_element(Set0, Element, Set).

% oset_union(+Set1, +Set2, -Union)
oset_union(Set1, Set2, Union) :-
    ord_union(Set1, Set2, Union).

% oset_int(+Set1, +Set2, -Intersection)
oset_int(Set1, Set2, Intersection) :-
    ord_intersection(Set1, Set2, Intersection).

% oset_diff(+Set1, +Set2, -Difference)
oset_diff(Set1, Set2, Difference) :-
    ord_subtract(Set1, Set2, Difference).

% oset_dunion(+Sets, -Union)
oset_dunion(Sets, Union) :-
    ord_union(Sets, Union).

% oset_dint(+Sets, -Intersection)
oset_dint([First|Others], Intersection) :-
    ord_intersection([First|Others], Intersection).

% oset_power(+Set, -Subsets)
oset_power(Set, Subsets) :-
    must_be(list, Set),
    reverse(Set, Descending),
    foldl(with_and_without, Descending, [[]], All),
    sort(All, Subsets).

with_and_without(Element, Without, Subsets) :-
    foldl(add_with(Element), Without, Without, Subsets).

add_with(Element, Subset, Subsets, [[Element|Subset]|Subsets]).
