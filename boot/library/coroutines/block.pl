% Block declarations. Each spec is a property of its procedure, which the engine tests before it tries any clause.

:- module(block, ['$declare_blocks'/2, '$add_block'/2, '$block'/2, '$block'/3]).

% '$declare_blocks'(+Module, @Specs): the directive. All the specs are checked before any is declared.
'$declare_blocks'(Module, Specs) :-
    specs(Specs, Module, Checked, []),
    forall('$member'(Home:Spec, Checked), declare(Home, Spec)).

specs(Specs, _) -->
    { var(Specs) },
    !,
    { instantiation_error(Specs) }.
specs([], _) -->
    !.
specs(Specs, Module) -->
    { Specs = (First, Others)
    ; Specs = [First|Others]
    },
    !,
    specs(First, Module),
    specs(Others, Module).
specs(Module:Specs, _) -->
    !,
    { must_be(atom, Module) },
    specs(Specs, Module).
specs(Given, Module) -->
    { must_be(callable, Given),
      Given =.. [Name|Arguments],
      maplist(mode, Arguments, Modes),
      (   memberchk(-, Modes)
      ->  Spec =.. [Name|Modes]
      ;   domain_error(block_spec, Given)
      )
    },
    [Module:Spec].

mode(Argument, Mode) :-
    (   Argument == (-)
    ->  Mode = (-)
    ;   Mode = (?)
    ).

% Clauses that other files gave to a multifile procedure do not make the declaration late.
declare(Module, Spec) :-
    functor(Spec, Name, Arity),
    '$declare'(defined, Module, Name/Arity),
    once('$loading'(Source, _)),
    (   '$source_clause'(Module, Name/Arity, _, _, origin(File, _, _)),
        (   File == Source
        ;   '$noted'(read(Source, File, _))
        )
    ->  throw(error(context_error(after_clauses, Name/Arity), not_loadable(late_block)))
    ;   '$add_block'(Module, Spec)
    ).

% '$add_block'(+Module, +Spec): the procedure has this declaration, once.
'$add_block'(Module, Spec) :-
    functor(Spec, Name, Arity),
    (   '$property'(Module, Name/Arity, block(Spec))
    ->  true
    ;   '$set_property'(Module, Name/Arity, block(Spec))
    ).

% '$block'(+Variables, +Goal): calls the qualified Goal again when one of Variables is bound.
'$block'(Variables, Goal) :-
    '$block'(Variables, Goal, Goal).

% '$block'(+Variables, +Goal, +Call): the same, where the qualified Call is the way to call Goal.
'$block'(Variables, Goal, Call) :-
    '$as_seen_from_user'(Goal, Shown),
    '$pass_port'(block(Variables), Goal),
    '$suspend'(Variables, '$block':resume(Goal, Call), Shown).

resume(Goal, Call) :-
    '$pass_port'(unblock, Goal),
    call(Call).
