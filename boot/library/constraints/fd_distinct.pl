% Variables that all differ, and the permutations and tours that are made of such variables.

:- module(fd_distinct,
          [ all_different/1, all_different/2, all_distinct/1, all_distinct/2,
            circuit/1, circuit/2, assignment/2, assignment/3, sorting/3
          ]).

% all_different(+Variables)
all_different(Variables) :-
    different(Variables, all_different).

% all_distinct(+Variables)
all_distinct(Variables) :-
    distinct(Variables, all_distinct).

% all_different(+Variables, +Options)
all_different(Variables, Options) :-
    check_options(Options),
    (   member(consistency(Level), Options),
        consistency(Level, strong)
    ->  all_distinct(Variables)
    ;   all_different(Variables)
    ).

% all_distinct(+Variables, +Options)
all_distinct(Variables, Options) :-
    check_options(Options),
    all_distinct(Variables).

% Name is that of the residual goal, or none if another constraint speaks for this one.
different(Variables, Name) :-
    integers(Variables, Count),
    sort(Variables, Set),
    length(Set, Count),
    Last is Count - 1,
    '$fd_post'(all_different(Variables, 0..Last, Name)).

distinct(Variables, Name) :-
    different(Variables, Name),
    '$fd_post'(all_distinct(Variables)).

integers(Variables, Count) :-
    must_be(list, Variables),
    Variables ins inf..sup,
    length(Variables, Count).

% These are the options of SICStus Prolog. They tell how hard to try, and do not change the solutions.
check_options(Options) :-
    must_be(list, Options),
    maplist(check_option, Options).

check_option(Option) :-
    must_be(ground, Option),
    (   known_option(Option)
    ->  true
    ;   domain_error(all_different_option, Option)
    ).

known_option(on(Event)) :-
    memberchk(Event, [dom, min, max, minmax, val, none]).
known_option(consistency(Level)) :-
    consistency(Level, _).

consistency(domain, strong).
consistency(global, strong).
consistency(bound, strong).
consistency(bounds, strong).
consistency(value, weak).
consistency(local, weak).

% circuit(+Successors)
circuit(Successors) :-
    integers(Successors, Count),
    (   Count > 1
    ->  foldl(leads_elsewhere(Count), Successors, 1, _),
        distinct(Successors, none),
        '$fd_post'(circuit(Successors))
    ;   Successors ins 1
    ).

leads_elsewhere(Count, Successor, Node, Next) :-
    Previous is Node - 1,
    Next is Node + 1,
    Successor in 1..Previous \/ Next..Count.

% circuit(+Successors, ?Predecessors)
circuit(Successors, Predecessors) :-
    circuit(Successors),
    assignment(Successors, Predecessors).

% assignment(+Xs, ?Ys)
assignment(Xs, Ys) :-
    integers(Xs, Count),
    must_be(list_or_partial_list, Ys),
    length(Ys, Count),
    permutation_of(Count, Ys),
    permutation_of(Count, Xs),
    '$fd_post'(assignment(Xs, Ys)).

% assignment(+Xs, ?Ys, +Options)
assignment(Xs, Ys, Options) :-
    check_options(Options),
    assignment(Xs, Ys).

permutation_of(Count, Variables) :-
    Variables ins 1..Count,
    distinct(Variables, none).

% sorting(+Variables, ?Places, ?Sorted)
sorting(Variables, Places, Sorted) :-
    integers(Variables, Count),
    length(Places, Count),
    length(Sorted, Count),
    Places ins 1..Count,
    all_distinct(Places),
    chain(Sorted, #=<),
    maplist(stands_at(Sorted), Places, Variables),
    foldl(inserted, Variables, [], Sorted).

% Insertion sort without a choice, so that Sorted is known as soon as the variables are.
inserted(Item, Ascending, Longer) :-
    foldl(exchange, Ascending, Lesser, Item, Greatest),
    append(Lesser, [Greatest], Longer).

exchange(Item, Lesser, Carried, Greater) :-
    Lesser #= min(Item, Carried),
    Greater #= max(Item, Carried).

stands_at(Items, Place, Item) :-
    element(Place, Items, Item).

% ---- Residual goals

wording(all_different(Variables, _, Name)) -->
    (   { Name == none }
    ->  []
    ;   { Goal =.. [Name, Variables] },
        [Goal]
    ).
wording(all_distinct(_)) -->
    [].
wording(circuit(Successors)) -->
    [circuit(Successors)].
wording(assignment(Xs, Ys)) -->
    [assignment(Xs, Ys)].
