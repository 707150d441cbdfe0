% Transparent procedures, whose meta-calls belong to the module that calls them.
%
% The engine keeps no such module. So a call through an import comes here, and runs a copy of the clauses in which
% the caller is named wherever it matters.

:- module(transparent, ['$call_transparent'/3]).

% '$call_transparent'(+Home, +Goal, +Context): calls Home's procedure for Goal on behalf of the module Context.
'$call_transparent'(Home, Goal, Context) :-
    functor(Goal, Name, Arity),
    (   '$awaited'(Home:Goal, Variables)
    ->  '$block'(Variables, Home:Goal, '$transparent':'$call_transparent'(Home, Goal, Context))
    ;   Context \== Home,
        '$property'(Home, Name/Arity, transparent),
        '$property'(Home, Name/Arity, defined)
    ->  findall(Head-Body, '$source_clause'(Home, Name/Arity, Head, Body, _), Clauses),
        with_context(Goal, Home, Context, Qualified),
        alternatives(Clauses, Qualified, Home-Context, Choice),
        call(Home:Choice)
    ;   call(Home:Goal)
    ).

% As arms of one disjunction, the bodies cut just what they would as clauses.
alternatives([], _, _, fail).
alternatives([Head-Body|Clauses], Goal, Modules, Choice) :-
    (   Head \= Goal
    ->  alternatives(Clauses, Goal, Modules, Choice)
    ;   body(Body, Modules, Placed),
        alternatives(Clauses, Goal, Modules, Others),
        (   Others == fail
        ->  Choice = (Head = Goal, Placed)
        ;   Choice = (Head = Goal, Placed ; Others)
        )
    ).

body(Goal, _-Context, call(Context:Goal)) :-
    var(Goal),
    !.
body(Module:Goal, _, Module:Goal) :-
    !.
body(Goal, Modules, Placed) :-
    memberchk(Goal, [(_, _), (_ ; _), (_ -> _), (_ *-> _), \+ _]),
    !,
    Goal =.. [Name|Parts],
    maplist(part(Modules), Parts, PlacedParts),
    Placed =.. [Name|PlacedParts].
body(Goal, Home-Context, Placed) :-
    functor(Goal, Name, Arity),
    (   '$home'(Home, Name/Arity, Owner),
        '$property'(Owner, Name/Arity, transparent)
    ->  Placed = '$transparent':'$call_transparent'(Owner, Goal, Context)
    ;   memberchk(Name/Arity, [context_module/1, strip_module/3]),
        \+ '$defined'(Home:Goal)
    ->  Placed = Context:Goal
    ;   with_context(Goal, Home, Context, Placed)
    ).

part(Modules, Part, Placed) :-
    body(Part, Modules, Placed).

with_context(Goal, Home, Context, Qualified) :-
    (   '$meta_specification'(Home, Goal, Specification)
    ->  Goal =.. [Name|Arguments],
        Specification =.. [_|Modes],
        maplist(argument(Context), Modes, Arguments, Results),
        Qualified =.. [Name|Results]
    ;   Qualified = Goal
    ).

argument(Context, Mode, Argument, Result) :-
    (   (   integer(Mode)
        ;   memberchk(Mode, [:, ^, //])
        ),
        \+ subsumes_term(_:_, Argument)
    ->  Result = Context:Argument
    ;   Result = Argument
    ).
