% The predicates that SWI-Prolog spreads over threads only to be faster. Here they do one thing after the other.

:- module(one_thread,
          [ concurrent_maplist/2, concurrent_maplist/3, concurrent_maplist/4,
            concurrent_forall/2, concurrent_forall/3
          ]).

:- meta_predicate(concurrent_maplist(1, +)).
:- meta_predicate(concurrent_maplist(2, +, ?)).
:- meta_predicate(concurrent_maplist(3, +, ?, ?)).
:- meta_predicate(concurrent_forall(0, 0)).
:- meta_predicate(concurrent_forall(0, 0, +)).

% concurrent_maplist(:Goal, +List)
concurrent_maplist(Goal, List) :-
    maplist(call_once(Goal), List).

% concurrent_maplist(:Goal, +List1, ?List2)
concurrent_maplist(Goal, List1, List2) :-
    maplist(call_once(Goal), List1, List2).

% concurrent_maplist(:Goal, +List1, ?List2, ?List3)
concurrent_maplist(Goal, List1, List2, List3) :-
    maplist(call_once(Goal), List1, List2, List3).

call_once(Goal, X) :-
    call(Goal, X),
    !.

call_once(Goal, X, Y) :-
    call(Goal, X, Y),
    !.

call_once(Goal, X, Y, Z) :-
    call(Goal, X, Y, Z),
    !.

% concurrent_forall(:Condition, :Action)
concurrent_forall(Condition, Action) :-
    forall(Condition, Action).

% concurrent_forall(:Condition, :Action, +Options)
concurrent_forall(Condition, Action, Options) :-
    must_be(list, Options),
    forall(Condition, Action).
