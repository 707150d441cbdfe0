% Looking at the program as SWI-Prolog does. Meta-interpreters depend on this: they ask whether a goal is built in,
% and fetch the clauses of all others, those of the libraries included.

:- module(swi_database,
          [ current_predicate/1, predicate_property/2, clause_property/2, rule/2, rule/3,
            '$clause_elsewhere'/3, '$in_library'/1
          ]).

:- meta_predicate(current_predicate(:)).
:- meta_predicate(predicate_property(:, ?)).
:- meta_predicate(rule(:, -)).
:- meta_predicate(rule(:, -, ?)).

% '$clause_elsewhere'(+Module, +Head, ?Body): clause/2 of a procedure that Module can call, but that the program does
% not define there. A pure predicate of a library, such as append/3, shows its clauses, which even the plainest
% meta-interpreter can run. Any other seems to have one clause, whose body is a built-in that does the work.
'$clause_elsewhere'(Module, Head, Body) :-
    functor(Head, Name, Arity),
    '$home'(Module, Name/Arity, Home),
    (   \+ '$is_system_module'(Home)
    ->  clause(Home:Head, Body)
    ;   '$system':predicate_property(Module:Head, built_in)
    ->  permission_error(access, private_procedure, Name/Arity)
    ;   functor(Any, Name, Arity),
        \+ '$property'(Home, Name/Arity, meta_predicate(_)),
        forall(clause(Home:Any, Written), pure_body(Home, Written, _))
    ->  clause(Home:Head, Written),
        pure_body(Home, Written, Body)
    ;   Body = '$in_library'(Module:Head)
    ).

% pure_body(+Home, +Written, ?Body): Written calls only Home's own predicates, and Body tells where those are.
pure_body(Home, Written, Body) :-
    (   Written == true
    ->  Body = true
    ;   Written = (First, Second)
    ->  Body = (Left, Right),
        pure_body(Home, First, Left),
        pure_body(Home, Second, Right)
    ;   functor(Written, Name, Arity),
        '$property'(Home, Name/Arity, defined),
        \+ '$property'(Home, Name/Arity, meta_predicate(_)),
        (   '$home'(user, Name/Arity, Home)
        ->  Body = Written
        ;   Body = Home:Written
        )
    ).

% '$in_library'(+Goal): calls Goal, which has its module. Unlike call/1, no meta-interpreter looks into it.
'$in_library'(Goal) :-
    call(Goal).

% current_predicate(:PI): a ground PI may also name a built-in, or a predicate of a library that was imported.
current_predicate(Qualified) :-
    strip_module(Qualified, Module, Given),
    (   ground(Given),
        memberchk(Given, [_/_, _//_]),
        catch('$plain_indicator'(Given, PI), error(type_error(_, _), _), fail)
    ->  is_current(Module, PI)
    ;   '$system':current_predicate(Qualified)
    ;   Module \== user,
        \+ subsumes_term(_:_, Given),
        '$system':current_predicate(user:Given),
        \+ '$system':current_predicate(Qualified)
    ).

is_current(Module, Name/Arity) :-
    '$home'(Module, Name/Arity, Home),
    (   '$is_system_module'(Home)
    ->  functor(Head, Name, Arity),
        (   '$system':predicate_property(Module:Head, imported_from(Library))
        ->  once('$noted'(library(Module, Library)))
        ;   true
        )
    ;   true
    ).

% predicate_property(:Head, ?Property)
predicate_property(Qualified, Property) :-
    strip_module(Qualified, _, Head),
    (   nonvar(Head),
        \+ callable(Head)
    ->  fail
    ;   nonvar(Property),
        is_derived(Property)
    ->  derived(Property, Qualified)
    ;   '$system':predicate_property(Qualified, Property)
    ).

is_derived(visible).
is_derived(imported_from(_)).
is_derived(implementation_module(_)).
is_derived(number_of_rules(_)).

derived(visible, Head) :-
    '$system':predicate_property(Head, defined).
derived(imported_from(From), Head) :-
    '$system':predicate_property(Head, defined),
    (   '$system':predicate_property(Head, built_in)
    ->  From = system
    ;   '$system':predicate_property(Head, imported_from(From))
    ).
derived(implementation_module(Module), Head) :-
    (   derived(imported_from(From), Head)
    ->  Module = From
    ;   strip_module(Head, Module, _)
    ).
derived(number_of_rules(Count), Head) :-
    '$system':predicate_property(Head, number_of_clauses(_)),
    countall(( clause(Head, Body), Body \== true ), Count).

% clause_property(+Reference, ?Property)
clause_property(Reference, Property) :-
    findall(Found, property_of_clause(Reference, Found), Properties),
    (   var(Property)
    ->  '$member'(Property, Properties)
    ;   memberchk(Property, Properties)
    ).

property_of_clause(Reference, Property) :-
    '$referenced'(Reference, Module, Head, Body),
    functor(Head, Name, Arity),
    (   once(nth_clause(Module:Head, Number, Reference)),
        call_nth('$source_clause'(Module, Name/Arity, _, _, Origin), Number),
        '$origin_place'(Origin, place(File, Line, _)),
        '$member'(Property, [line_count(Line), file(File), source(File)])
    ;   Body == true,
        Property = fact
    ;   '$member'(Property, [predicate(Module:Name/Arity), module(Module)])
    ).

% rule(:Head, -Rule)
rule(Head, Rule) :-
    rule(Head, Rule, _).

% rule(:Head, -Rule, ?Reference)
rule(Qualified, Rule, Reference) :-
    copy_term_nat(Qualified, Pattern),
    clause(Pattern, _, Reference),
    '$referenced'(Reference, _, Head, Body),
    (   Body == true
    ->  Rule = Head
    ;   Rule = (Head :- Body)
    ).
