% The internal database and the blackboard, both kept in dynamic procedures that no program can name.

:- module(recorded,
          [ recorda/2,
            recorda/3,
            recordz/2,
            recordz/3,
            recorded/2,
            recorded/3,
            current_key/1,
            current_key/2,
            instance/2,
            bb_put/2,
            bb_get/2,
            bb_delete/2,
            bb_update/3,
            '$blackboard'/3
          ]).

:- meta_predicate(bb_put(:, +)).
:- meta_predicate(bb_get(:, ?)).
:- meta_predicate(bb_delete(:, ?)).
:- meta_predicate(bb_update(:, ?, ?)).

:- dynamic(record/2).
:- dynamic(entry/3).

% recorda(+Key, @Term)
recorda(Key, Term) :-
    principal(Key, General),
    asserta(record(General, Term)).

% recorda(+Key, @Term, -Reference)
recorda(Key, Term, Reference) :-
    principal(Key, General),
    asserta(record(General, Term), Reference).

% recordz(+Key, @Term)
recordz(Key, Term) :-
    principal(Key, General),
    assertz(record(General, Term)).

% recordz(+Key, @Term, -Reference)
recordz(Key, Term, Reference) :-
    principal(Key, General),
    assertz(record(General, Term), Reference).

% recorded(?Key, ?Term)
recorded(Key, Term) :-
    record(Key, Term).

% recorded(?Key, ?Term, ?Reference)
recorded(Key, Term, Reference) :-
    clause(record(Key, Term), true, Reference).

principal(Key, General) :-
    functor(Key, Name, Arity),
    functor(General, Name, Arity).

% current_key(?Key)
current_key(Key) :-
    current_key(_, Key).

% current_key(?Name, ?Key)
current_key(Name, Key) :-
    (   nonvar(Key)
    ->  \+ \+ record(Key, _),
        functor(Key, Name, _)
    ;   setof(Name/Arity, Any^Term^(record(Any, Term), functor(Any, Name, Arity)), Keys),
        '$member'(Name/Arity, Keys),
        functor(Key, Name, Arity)
    ).

% instance(+Reference, ?Term)
instance(Reference, Term) :-
    '$referenced'(Reference, Module, Head, Body),
    (   Module == '$recorded'
    ->  Head = record(_, Term)
    ;   Term = (Head :- Body)
    ).

% bb_put(:Key, @Term): the new entry is made first, so that an error leaves the old one.
bb_put(Qualified, Term) :-
    key(Qualified, Module, Key),
    (   entry(Key, Module, _)
    ->  assertz(entry(Key, Module, Term)),
        once(retract(entry(Key, Module, _)))
    ;   assertz(entry(Key, Module, Term))
    ).

% bb_get(:Key, ?Term)
bb_get(Qualified, Term) :-
    key(Qualified, Module, Key),
    entry(Key, Module, Stored),
    !,
    Term = Stored.

% bb_delete(:Key, ?Term)
bb_delete(Qualified, Term) :-
    key(Qualified, Module, Key),
    retract(entry(Key, Module, Stored)),
    !,
    Term = Stored.

% bb_update(:Key, ?Old, @New)
bb_update(Key, Old, New) :-
    bb_get(Key, Old),
    bb_put(Key, New).

key(Qualified, Module, Key) :-
    strip_module(Qualified, Module, Key),
    (   atom(Key)
    ->  true
    ;   integer(Key)
    ->  true
    ;   must_be(atom, Key)
    ).

% '$blackboard'(?Module, ?Key, ?Term)
'$blackboard'(Module, Key, Term) :-
    entry(Key, Module, Term).
