% What sets library(clpfd) apart from the other libraries: it is unknown until a program loads it, it has many
% operators, and programs and answers name its module, as in clpfd:sum(Xs, #=, 9).

:- module(constraint_library,
          [ '$open_constraint_library'/0,
            '$declare_constraint_operators'/1,
            '$is_constraint_goal'/1,
            '$propagator_goal'/2,
            '$without_constraint_prefix'/2,
            '$plain_residual_goal'/2
          ]).

% '$open_constraint_library': the modules clpfd and clpz are empty, but find the library's predicates before those of
% user. Scryer Prolog has the second name.
'$open_constraint_library' :-
    '$open_constraints',
    forall(prefix(Module), open_prefix(Module)),
    soften_hash.

open_prefix(Module) :-
    '$prefer_library'(Module, '$clpfd'),
    forall('$member'(PI, [make_propagator/2, init_propagator/2, trigger_once/1, kill/1]),
           '$import'(Module, PI, '$fd_custom')).

prefix(clpfd).
prefix(clpz).

% '$declare_constraint_operators'(+Imports): Imports is as use_module/2 takes it, or `all`.
'$declare_constraint_operators'(Imports) :-
    '$constraint_operators'(Operators),
    forall(imported_operator(Imports, Operators, Operator), declare_if_allowed(Operator)),
    soften_hash.

% A program that takes only transpose/2 may have its own use for `in`. One that takes (#=)/2 means to write it.
imported_operator(Imports, Operators, Operator) :-
    '$member'(Operator, Operators),
    (   Imports = except(Items)
    ->  \+ memberchk(Operator, Items)
    ;   Imports == all
    ->  true
    ;   memberchk(Operator, Imports)
    ->  true
    ;   once(( '$member'(Name/_, Imports), memberchk(op(_, _, Name), Operators) ))
    ).

% The program may have made the name a postfix operator, which cannot be infix too.
declare_if_allowed(Operator) :-
    catch(Operator, error(permission_error(_, _, _), _), true).

% Older programs have # as a plain atom. A saved state has declared it by op/3.
soften_hash :-
    (   current_op(150, fx, #)
    ->  '$soften_prefix_operator'(#)
    ;   true
    ).

% '$is_constraint_goal'(+Goal): the library has its predicate, whether or not it has been loaded.
'$is_constraint_goal'(Goal) :-
    functor(Goal, Name, Arity),
    '$constraint_names'(Indicators),
    memberchk(Name/Arity, Indicators).

% '$propagator_goal'(@Qualified, -Indicator): it calls one of the library's predicates for custom propagators.
'$propagator_goal'(Module:Goal, Name/Arity) :-
    atom(Module),
    prefix(Module),
    callable(Goal),
    functor(Goal, Name, Arity),
    '$home'(Module, Name/Arity, '$fd_custom').

% '$without_constraint_prefix'(@Goal, -Plain): any other goal stays as it is.
'$without_constraint_prefix'(Goal, Plain) :-
    (   prefix(Module),
        subsumes_term(Module:_, Goal)
    ->  Goal = _:Plain
    ;   Plain = Goal
    ).

% '$plain_residual_goal'(@Goal, -Shown): the prefix stays only if a query would reach another predicate without it.
'$plain_residual_goal'(Goal, Shown) :-
    (   subsumes_term(clpfd:_, Goal),
        Goal = _:Plain,
        callable(Plain),
        functor(Plain, Name, Arity),
        current_prolog_flag(typein_module, Module),
        '$home'(clpfd, Name/Arity, Home),
        '$home'(Module, Name/Arity, Home)
    ->  Shown = Plain
    ;   Shown = Goal
    ).
