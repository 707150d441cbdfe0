% What --check knows of the procedures of a program: which exist, and which take goals as arguments.

:- module(definitions,
          [ '$learn_definitions'/1,
            '$program_has'/2,
            '$note_property'/2,
            '$argument_kinds'/2,
            '$is_extension'/1
          ]).

:- dynamic(property/3).
:- dynamic(extension/2).
:- dynamic(argument_use/4).

% '$learn_definitions'(+Items)
'$learn_definitions'(Items) :-
    forall(( member(item(_, _, What, _), Items), defines(What, Indicator, Property) ),
           '$note_property'(Indicator, Property)),
    forall(member(item(_, _, clause(Head, Body, _), _), Items),
           note_argument_uses(Head, Body)),
    findall(Name/Arity-Kinds, inferred_kinds(Name, Arity, Kinds), Inferred),
    forall(member(Indicator-Kinds, Inferred),
           '$note_property'(Indicator, kinds(Kinds))).

% '$program_has'(+Indicator, ?Property). Property is defined, clauses, kinds(Kinds), the name of a
% declaration, or whatever else has been noted.
'$program_has'(Name/Arity, Property) :-
    property(Name, Arity, Property),
    !.

% '$note_property'(+Indicator, +Property)
'$note_property'(Name/Arity, Property) :-
    (   property(Name, Arity, Property)
    ->  true
    ;   assertz(property(Name, Arity, Property))
    ).

% '$is_extension'(+Indicator): isopl has this procedure, which is not the standard's.
'$is_extension'(Name/Arity) :-
    (   extension(_, _)
    ->  true
    ;   '$predicate_names'(Indicators),
        forall(( member(Other/Count, Indicators), \+ '$is_standard'(Other/Count) ),
               assertz(extension(Other, Count)))
    ),
    (   Name == call
    ->  Arity > 8
    ;   extension(Name, Arity)
    ->  true
    ).

% '$argument_kinds'(+Goal, -Kinds): as in meta_predicate/1; fails if no argument is a goal.
'$argument_kinds'(Goal, Kinds) :-
    functor(Goal, Name, Arity),
    (   '$program_has'(Name/Arity, defined)
    ->  '$program_has'(Name/Arity, kinds(Kinds))
    ;   Goal =.. [>>, Parameters, _|Arguments]
    ->  lambda_kinds(Parameters, Arguments, Kinds)
    ;   '$is_extension'(Name/Arity),
        '$meta_specification'('$system', Goal, Specification),
        Specification =.. [_|Kinds]
    ).

lambda_kinds(Parameters, Arguments, [?, Count]) :-
    nonvar(Parameters),
    (   Parameters = _/List
    ->  true
    ;   List = Parameters
    ),
    is_list(List),
    length(List, Taken),
    length(Arguments, Given),
    Count is max(0, Given - Taken).

defines(clause(Head, _, _), Name/Arity, Property) :-
    callable(Head),
    functor(Head, Name, Arity),
    member(Property, [defined, clauses]).
defines(directive(Goal), Indicator, Property) :-
    nonvar(Goal),
    declares(Goal, Indicator, Property).

declares((First, Second), Indicator, Property) :-
    member(Goal, [First, Second]),
    defines(directive(Goal), Indicator, Property).
declares(Goal, Name/Arity, Property) :-
    Goal =.. [Declaration, Indicators],
    memberchk(Declaration, [dynamic, discontiguous, multifile, public]),
    '$declared_indicator'(Indicators, Name/Arity),
    atom(Name),
    is_of_type(nonneg, Arity),
    member(Property, [defined, Declaration]).
declares(thread_local(Indicators), Indicator, Property) :-
    declares(dynamic(Indicators), Indicator, Property).
declares(meta_predicate(Heads), Name/Arity, kinds(Kinds)) :-
    '$declared_indicator'(Heads, Head),
    compound(Head),
    functor(Head, Name, Arity),
    Head =.. [_|Kinds].
declares(arithmetic_function(Indicator), Name/Arity, evaluable) :-
    '$declared_indicator'(Indicator, Name/Arity),
    atom(Name),
    integer(Arity).

% An argument is taken to be a goal only if every clause has a variable there, and does nothing with
% it but call it or pass it to another such argument. An interpreter that looks at the term first
% may well give it another meaning.
note_argument_uses(Head, Body) :-
    (   compound(Head)
    ->  functor(Head, Name, Arity),
        (   Body == true
        ->  Uses = []
        ;   '$body_uses'(Head, Body, [], '$argument_kinds', Uses)
        ),
        forall(( between(1, Arity, Index),
                 \+ argument_use(Name, Arity, Index, data),
                 arg(Index, Head, Argument),
                 use_in_clause(Argument, Head-Body, Uses, Use),
                 \+ argument_use(Name, Arity, Index, Use)
               ),
               assertz(argument_use(Name, Arity, Index, Use)))
    ;   true
    ).

use_in_clause(Argument, Clause, Uses, Use) :-
    (   var(Argument),
        findall(Each, ( member(Found, Uses), variable_use(Found, Argument, Each) ), All),
        length(All, Count),
        occurrences_of_var(Argument, Clause, Occurrences),
        Occurrences =:= Count + 1
    ->  member(Use, All)
    ;   Use = data
    ).

variable_use(use(What, _, Catchers), Variable, Use-Caught) :-
    (   Catchers == []
    ->  Caught = false
    ;   Caught = true
    ),
    (   What = variable(Called, Kind)
    ->  Called == Variable,
        Use = called(Kind)
    ;   What = goal(Goal, _),
        functor(Goal, Name, Arity),
        '$program_has'(Name/Arity, clauses),
        \+ '$program_has'(Name/Arity, kinds(_)),
        between(1, Arity, Index),
        arg(Index, Goal, Passed),
        Passed == Variable,
        Use = passed(Name/Arity-Index)
    ).

inferred_kinds(Name, Arity, Kinds) :-
    property(Name, Arity, clauses),
    \+ property(Name, Arity, kinds(_)),
    \+ property(Name, Arity, dynamic),
    findall(Kind, ( between(1, Arity, Index), inferred_kind(Name/Arity-Index, Kind) ), Kinds),
    \+ maplist(==(?), Kinds).

inferred_kind(Argument, Kind) :-
    (   reachable_uses([Argument], [], Uses),
        setof(Called, Caught^member(called(Called)-Caught, Uses), [Only])
    ->  (   memberchk(_-true, Uses)
        ->  Kind = caught(Only)
        ;   Kind = Only
        )
    ;   Kind = (?)
    ).

% Fails if the term can reach a place where it is data.
reachable_uses([], _, []).
reachable_uses([Argument|Arguments], Visited, Uses) :-
    (   memberchk(Argument, Visited)
    ->  reachable_uses(Arguments, Visited, Uses)
    ;   Argument = Name/Arity-Index,
        \+ argument_use(Name, Arity, Index, data),
        findall(Use, argument_use(Name, Arity, Index, Use), Uses, Rest),
        findall(Next, argument_use(Name, Arity, Index, passed(Next)-_), Pending, Arguments),
        reachable_uses(Pending, [Argument|Visited], Rest)
    ).
