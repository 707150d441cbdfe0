% Terms whose arguments have names. The directive
%
%     :- record point(x:integer = 0, y:integer = 0).
%
% becomes the clauses of point_x/2, set_x_of_point/3, make_point/2 and their kin. Here a field is
% field(Name, Type, Default), where Default is a variable if there is none.

:- module(record, ['$declare_records'/1]).

% '$declare_records'(@Specs): the directive record/1.
'$declare_records'(Specs) :-
    must_be(nonvar, Specs),
    comma_list(Specs, Each),
    maplist(declare, Each).

declare(Spec) :-
    must_be(compound, Spec),
    Spec =.. [Name|Arguments],
    maplist(field, Arguments, Fields),
    findall(Clause, record_clause(Name, Fields, Clause), Clauses),
    compile_aux_clauses(Clauses).

field(Argument, field(Name, Type, Default)) :-
    (   subsumes_term(_ = _, Argument)
    ->  Argument = (Typed = Default)
    ;   Typed = Argument
    ),
    (   subsumes_term(_:_, Typed)
    ->  Typed = Name:Type
    ;   Name = Typed,
        Type = any
    ),
    must_be(atom, Name),
    must_be(callable, Type).

goal(Parts, Arguments, Goal) :-
    atomic_list_concat(Parts, '_', Name),
    Goal =.. [Name|Arguments].

% access(+Name, +Fields, -Field, -Index, -Record, -Value): each field, with a record that has Value there.
access(Name, Fields, Field, Index, Record, Value) :-
    length(Fields, Arity),
    nth1(Index, Fields, Field),
    functor(Record, Name, Arity),
    arg(Index, Record, Value).

% New is Old with Value for the field, if Check succeeds.
update(Name, Fields, Key, Value, Old, New, Check) :-
    access(Name, Fields, field(Key, Type, _), Index, New, Value),
    New =.. [Name|NewValues],
    nth1(Index, NewValues, _, Others),
    nth1(Index, OldValues, _, Others),
    Old =.. [Name|OldValues],
    check(Type, Value, Check).

check(Type, Value, Check) :-
    (   Type == any
    ->  Check = true
    ;   Check = must_be(Type, Value)
    ).

record_clause(Name, Fields, Head) :-
    maplist(arg(3), Fields, Defaults),
    Record =.. [Name|Defaults],
    goal([default, Name], [Record], Head).
record_clause(Name, Fields, (Head :- nonvar(Term), Term = Record, Body)) :-
    goal([is, Name], [Term], Head),
    foldl(type_test, Fields, Values, true, Body),
    Record =.. [Name|Values].
record_clause(Name, Fields, Head) :-
    access(Name, Fields, field(Key, _, _), _, Record, Value),
    goal([Name, Key], [Record, Value], Head).
record_clause(Name, Fields, Head) :-
    access(Name, Fields, field(Key, _, _), _, Record, Value),
    goal([Name, data], [Key, Record, Value], Head).
record_clause(Name, Fields, (Head :- Check)) :-
    update(Name, Fields, Key, Value, Old, New, Check),
    goal([set, Key, of, Name], [Value, Old, New], Head).
record_clause(Name, Fields, (Head :- Check, Assignment)) :-
    member(Prefix-Assigner, [set-setarg, nb_set-nb_setarg]),
    nth1(Index, Fields, field(Key, Type, _)),
    goal([Prefix, Key, of, Name], [Value, Record], Head),
    check(Type, Value, Check),
    Assignment =.. [Assigner, Index, Record, Value].
record_clause(Name, Fields, (Head :- Check)) :-
    update(Name, Fields, Key, Value, Old, New, Check),
    Setting =.. [Key, Value],
    goal([set, Name, field], [Setting, Old, New], Head).
record_clause(Name, _, Clause) :-
    goal([set, Name, field], [], SetOne),
    goal([set, Name, fields], [], SetAll),
    goal([make, Name], [], Make),
    goal([default, Name], [Default], GetDefault),
    settings_clause(SetOne, SetAll, Make, GetDefault-Default, Clause).

type_test(field(_, Type, _), Value, Earlier, Tests) :-
    (   Type == any
    ->  Tests = Earlier
    ;   mkconj(Earlier, is_of_type(Type, Value), Tests)
    ).

% The predicates that take a list of settings such as [x(1), y(2)].
settings_clause(_, SetAll, _, _, Head) :-
    Head =.. [SetAll, [], Record, Record, []].
settings_clause(SetOne, SetAll, _, _, (Head :- (One -> Unused = Rest ; Next = Old, Unused = [Setting|Rest]), Others)) :-
    Head =.. [SetAll, [Setting|Settings], Old, New, Unused],
    One =.. [SetOne, Setting, Old, Next],
    Others =.. [SetAll, Settings, Next, New, Rest].
settings_clause(_, SetAll, _, _, (Head :- Body)) :-
    Head =.. [SetAll, Settings, Old, New],
    Body =.. [SetAll, Settings, Old, New, []].
settings_clause(_, SetAll, Make, GetDefault-Default, (Head :- GetDefault, Set)) :-
    Head =.. [Make, Settings, Record, Unused],
    Set =.. [SetAll, Settings, Default, Record, Unused].
settings_clause(_, _, Make, _, (Head :- Body)) :-
    Head =.. [Make, Settings, Record],
    Body =.. [Make, Settings, Record, []].
