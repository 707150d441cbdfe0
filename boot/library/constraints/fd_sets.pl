% FD sets: domains as values that a program can compute with.
%
% A set is written as fd_dom/2 writes a domain, such as 1..3\/5, and the empty set is 1..0. So it is a plain ground
% term, and equal sets are identical.

:- module(fd_sets,
          [ in_set/2, fd_set/2, is_fdset/1, empty_fdset/1, fdset_parts/4, empty_interval/2, fdset_interval/3,
            fdset_singleton/2, fdset_min/2, fdset_max/2, fdset_size/2, list_to_fdset/2, fdset_to_list/2,
            range_to_fdset/2, fdset_to_range/2, fdset_add_element/3, fdset_del_element/3, fdset_disjoint/2,
            fdset_intersect/2, fdset_intersection/3, fdset_member/2, fdset_eq/2, fdset_subset/2, fdset_subtract/3,
            fdset_union/3, fdset_union/2, fdset_complement/2,
            '$fd_intervals'/2
          ]).

% ?X in_set +Set
X in_set Set :-
    X in Set.

% fd_set(?X, -Set)
fd_set(X, Set) :-
    fd_dom(X, Set).

% is_fdset(@Term)
is_fdset(Term) :-
    ground(Term),
    catch('$fd_normal'(Term, Normal), error(domain_error(_, _), _), fail),
    Normal == Term.

% ---- Making sets, and taking them apart

% '$fd_intervals'(+Set, -Intervals): each Low..High in it, in ascending order.
'$fd_intervals'(Set, Intervals) :-
    '$fd_normal'(Set, Normal),
    (   empty_fdset(Normal)
    ->  Intervals = []
    ;   intervals(Normal, [], Intervals)
    ).

intervals(Set, Later, Intervals) :-
    (   Set = Earlier \/ Last
    ->  intervals(Last, Later, Rest),
        intervals(Earlier, Rest, Intervals)
    ;   integer(Set)
    ->  Intervals = [Set..Set|Later]
    ;   Intervals = [Set|Later]
    ).

% empty_fdset(?Set)
empty_fdset(1..0).

% fdset_parts(?Set, ?Low, ?High, ?Rest)
fdset_parts(Set, Low, High, Rest) :-
    (   nonvar(Set)
    ->  '$fd_intervals'(Set, [Low..High|Intervals]),
        fdset_union(Intervals, Rest)
    ;   fdset_interval(First, Low, High),
        fdset_union(First, Rest, Whole),
        fdset_parts(Whole, Low, High, Rest),
        Set = Whole
    ).

% empty_interval(+Low, +High)
empty_interval(Low, High) :-
    maplist(must_be_bound, [Low, High]),
    (   ( Low == sup ; High == inf )
    ->  true
    ;   fdset_eq(Low..High, 1..0)
    ).

must_be_bound(Bound) :-
    (   ( Bound == inf ; Bound == sup )
    ->  true
    ;   must_be(integer, Bound)
    ).

% fdset_interval(?Set, ?Low, ?High)
fdset_interval(Set, Low, High) :-
    (   nonvar(Set)
    ->  '$fd_intervals'(Set, [Low..High])
    ;   \+ empty_interval(Low, High),
        Set = Low..High
    ).

% fdset_singleton(?Set, ?Element)
fdset_singleton(Set, Element) :-
    fdset_interval(Set, Element, Element).

% list_to_fdset(+Integers, -Set)
list_to_fdset(Integers, Set) :-
    must_be(list(integer), Integers),
    fdset_union(Integers, Set).

% fdset_to_list(+Set, -Integers)
fdset_to_list(Set, Integers) :-
    finite_intervals(Set, Intervals),
    findall(Element, interval_member(Element, Intervals), Integers).

finite_intervals(Set, Intervals) :-
    (   fdset_size(Set, sup)
    ->  instantiation_error(Set)
    ;   '$fd_intervals'(Set, Intervals)
    ).

interval_member(Element, Intervals) :-
    member(Low..High, Intervals),
    between(Low, High, Element).

% range_to_fdset(+Domain, -Set)
range_to_fdset(Domain, Set) :-
    '$fd_normal'(Domain, Set).

% fdset_to_range(+Set, -Domain)
fdset_to_range(Set, Domain) :-
    '$fd_normal'(Set, Normal),
    (   Normal = Only..Only
    ->  Domain = Only
    ;   Domain = Normal
    ).

% ---- Asking about them

% fdset_min(+Set, -Low)
fdset_min(Set, Low) :-
    X in Set,
    fd_inf(X, Low).

% fdset_max(+Set, -High)
fdset_max(Set, High) :-
    X in Set,
    fd_sup(X, High).

% fdset_size(+Set, -Size)
fdset_size(Set, Size) :-
    (   X in Set
    ->  fd_size(X, Size)
    ;   Size = 0
    ).

% fdset_member(?Element, +Set)
fdset_member(Element, Set) :-
    (   var(Element)
    ->  finite_intervals(Set, Intervals),
        interval_member(Element, Intervals)
    ;   Element in Set
    ).

% fdset_eq(+Set1, +Set2)
fdset_eq(Set1, Set2) :-
    '$fd_normal'(Set1, Normal),
    '$fd_normal'(Set2, Normal).

% fdset_subset(+Part, +Whole)
fdset_subset(Part, Whole) :-
    fdset_disjoint(Part, \ Whole).

% fdset_disjoint(+Set1, +Set2)
fdset_disjoint(Set1, Set2) :-
    \+ fdset_intersect(Set1, Set2).

% fdset_intersect(+Set1, +Set2)
fdset_intersect(Set1, Set2) :-
    _ in Set1 /\ Set2.

% ---- Combining them

% fdset_add_element(+Set0, +Element, -Set)
fdset_add_element(Set0, Element, Set) :-
    must_be(integer, Element),
    fdset_union(Set0, Element, Set).

% fdset_del_element(+Set0, +Element, -Set)
fdset_del_element(Set0, Element, Set) :-
    must_be(integer, Element),
    fdset_subtract(Set0, Element, Set).

% fdset_intersection(+Set1, +Set2, -Intersection)
fdset_intersection(Set1, Set2, Intersection) :-
    '$fd_normal'(Set1 /\ Set2, Intersection).

% fdset_subtract(+Set1, +Set2, -Difference)
fdset_subtract(Set1, Set2, Difference) :-
    '$fd_normal'(Set1 /\ \ Set2, Difference).

% fdset_union(+Set1, +Set2, -Union)
fdset_union(Set1, Set2, Union) :-
    '$fd_normal'(Set1 \/ Set2, Union).

% fdset_union(+Sets, -Union)
fdset_union(Sets, Union) :-
    must_be(list, Sets),
    empty_fdset(Empty),
    foldl(joined, Sets, Empty, Joined),
    '$fd_normal'(Joined, Union).

joined(Set, Earlier, Earlier \/ Set).

% fdset_complement(+Set, -Complement)
fdset_complement(Set, Complement) :-
    '$fd_normal'(\ Set, Complement).
