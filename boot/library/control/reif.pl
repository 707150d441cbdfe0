% Reified conditions: a closure whose last argument becomes true or false, and the pure conditional on them.

:- module(reif,
          [ if_/3, cond_t/3, (=)/3, dif/3, (',')/3, (;)/3,
            memberd_t/3, tmember/2, tmember_t/3, tfilter/3, tpartition/4
          ]).

:- meta_predicate(if_(1, 0, 0)).
:- meta_predicate(cond_t(1, 0, ?)).
:- meta_predicate(','(1, 1, ?)).
:- meta_predicate(;(1, 1, ?)).
:- meta_predicate(tmember(2, ?)).
:- meta_predicate(tmember_t(2, ?, ?)).
:- meta_predicate(tfilter(2, ?, ?)).
:- meta_predicate(tpartition(2, ?, ?, ?)).

% if_(:Condition, :Then, :Else)
if_(Condition, Then, Else) :-
    call(Condition, Truth),
    (   Truth == true
    ->  call(Then)
    ;   Truth == false
    ->  call(Else)
    ;   var(Truth)
    ->  instantiation_error(Truth)
    ;   type_error(boolean, Truth)
    ).

% cond_t(:Condition, :Then, ?Truth)
cond_t(Condition, Then, Truth) :-
    if_(Condition, (Then, Truth = true), Truth = false).

% =(?X, ?Y, ?Truth)
=(X, Y, Truth) :-
    (   X == Y
    ->  Truth = true
    ;   ?=(X, Y)
    ->  Truth = false
    ;   Truth == true
    ->  X = Y
    ;   Truth = true,
        X = Y
    ;   Truth = false,
        dif(X, Y)
    ).

% dif(?X, ?Y, ?Truth)
dif(X, Y, Truth) :-
    if_(X = Y, Truth = false, Truth = true).

% ','(:Left, :Right, ?Truth)
','(Left, Right, Truth) :-
    if_(Left, call(Right, Truth), Truth = false).

% ;(:Left, :Right, ?Truth)
;(Left, Right, Truth) :-
    if_(Left, Truth = true, call(Right, Truth)).

% memberd_t(?Element, ?List, ?Truth)
memberd_t(X, List, Truth) :-
    any(List, =(X), Truth).

% tmember(:Condition, ?List)
tmember(Condition, [X|Xs]) :-
    if_(call(Condition, X), true, tmember(Condition, Xs)).

% tmember_t(:Condition, ?List, ?Truth)
tmember_t(Condition, List, Truth) :-
    any(List, Condition, Truth).

any([], _, false).
any([X|Xs], Condition, Truth) :-
    if_(call(Condition, X), Truth = true, any(Xs, Condition, Truth)).

% tfilter(:Condition, ?List, ?Included)
tfilter(Condition, List, Included) :-
    split(List, Condition, Included, _).

% tpartition(:Condition, ?List, ?Included, ?Excluded)
tpartition(Condition, List, Included, Excluded) :-
    split(List, Condition, Included, Excluded).

split([], _, [], []).
split([X|Xs], Condition, Included, Excluded) :-
    if_(call(Condition, X),
        Included-Excluded = [X|Included1]-Excluded1,
        Included-Excluded = Included1-[X|Excluded1]),
    split(Xs, Condition, Included1, Excluded1).
