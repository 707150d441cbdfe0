% Block declarations. Each spec becomes a first clause of its procedure, which suspends the call:
%
%     :- block merge(-, ?, -).
%     merge(A, B, C) :- var(A), var(C), !, '$block'([A, C], user:merge(A, B, C)).

:- module(block, ['$block_clauses'/3, '$block_clause'/2, '$block'/2]).

% '$block_clauses'(+Module, +Specs, -Clauses)
'$block_clauses'(Module, Specs, Clauses) :-
    guards(Specs, Module, Module, Clauses, []).

guards(Specs, _, _) -->
    { var(Specs) },
    !,
    { instantiation_error(Specs) }.
guards([], _, _) -->
    !.
guards(Specs, Module, Source) -->
    { Specs = (First, Others)
    ; Specs = [First|Others]
    },
    !,
    guards(First, Module, Source),
    guards(Others, Module, Source).
guards(Module:Specs, _, Source) -->
    !,
    { must_be(atom, Module) },
    guards(Specs, Module, Source).
guards(Spec, Module, Source) -->
    { guard(Spec, Module, Clause) },
    (   { Module == Source }
    ->  [Clause]
    ;   [Module:Clause]
    ).

guard(Spec, Module, (Head :- Body)) :-
    must_be(callable, Spec),
    Spec =.. [Name|Modes],
    awaited(Modes, Arguments, Variables),
    (   Variables == []
    ->  domain_error(block_spec, Spec)
    ;   Head =.. [Name|Arguments],
        unbound_then(Variables, '$block'(Variables, Module:Head), Body)
    ).

awaited([], [], []).
awaited([Mode|Modes], [Argument|Arguments], Variables) :-
    (   Mode == (-)
    ->  Variables = [Argument|Others]
    ;   Variables = Others
    ),
    awaited(Modes, Arguments, Others).

unbound_then([], Goal, (!, Goal)).
unbound_then([Variable|Variables], Goal, (var(Variable), Body)) :-
    unbound_then(Variables, Goal, Body).

% '$block_clause'(@Clause, -Spec): Clause was made from Spec.
'$block_clause'((Head :- Body), Spec) :-
    subsumes_term((var(_), _), Body),
    last_goal(Body, Goal),
    subsumes_term('$block'(_, _), Goal),
    Goal = '$block'(Variables, _),
    Head =.. [Name|Arguments],
    maplist(mode_of(Variables), Arguments, Modes),
    Spec =.. [Name|Modes].

last_goal(Body, Goal) :-
    (   subsumes_term((_, _), Body)
    ->  Body = (_, Rest),
        last_goal(Rest, Goal)
    ;   Goal = Body
    ).

mode_of(Variables, Argument, Mode) :-
    (   contains_var(Argument, Variables)
    ->  Mode = (-)
    ;   Mode = (?)
    ).

% '$block'(+Variables, +Goal): calls the qualified Goal again when one of Variables is bound.
'$block'(Variables, Goal) :-
    '$as_seen_from_user'(Goal, Shown),
    '$pass_port'(block(Variables), Goal),
    '$suspend'(Variables, '$block':resume(Goal), Shown).

resume(Goal) :-
    '$pass_port'(unblock, Goal),
    call(Goal).
