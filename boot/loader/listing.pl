% listing/0,1: the program as text that can be consulted again.

:- module(listing, [listing/0, listing/1]).

:- meta_predicate(listing(:)).

% listing
listing :-
    current_prolog_flag(typein_module, Module),
    listing(Module:_).

% listing(:Spec)
listing(Qualified) :-
    strip_module(Qualified, Given, Spec),
    (   '$is_system_module'(Given)
    ->  current_prolog_flag(typein_module, Context)
    ;   Context = Given
    ),
    (   nonvar(Spec),
        compound(Spec),
        \+ '$member'(Spec, [_/_, _//_, _:_, [_|_], (_, _)])
    ->  functor(Spec, Name, Arity),
        findall(Module:PI, '$predicate_spec'(Context:Name/Arity, Module, PI), Found),
        Pattern = Spec
    ;   findall(Module:PI, '$predicate_spec'(Qualified, Module, PI), Found)
    ),
    (   Found == [],
        nonvar(Spec),
        Spec \== []
    ->  print_message(warning, load(nothing_to_list(Spec)))
    ;   list_to_set(Found, Procedures),
        forall('$member'(Module:PI, Procedures), list_procedure(Module, PI, Pattern, Context))
    ).

list_procedure(Module, PI, Pattern, Context) :-
    findall(Declaration, declaration(Module, PI, Declaration), Declarations),
    forall('$member'(Keyword-Operand, Declarations), list_declaration(Keyword, Operand, Module, Context)),
    (   Declarations == []
    ->  true
    ;   nl
    ),
    forall(( '$source_clause'(Module, PI, Head, _, Origin, Body),
             \+ Head \= Pattern
           ),
           list_clause(Head, Body, Origin, Module, Context)),
    (   '$property'(Module, PI, number_of_clauses(0)),
        Declarations \== []
    ->  true
    ;   nl
    ).

declaration(Module, PI, Keyword-PI) :-
    '$member'(Keyword, [multifile, dynamic, volatile, public]),
    '$property'(Module, PI, Keyword).
declaration(Module, PI, (meta_predicate)-Head) :-
    '$property'(Module, PI, meta_predicate(Head)).
declaration(Module, PI, (block)-Spec) :-
    '$property'(Module, PI, block(Spec)).

list_declaration(Keyword, Operand, Module, Context) :-
    seen_from(Context, Module, Operand, Shown),
    format(':- ~a ', [Keyword]),
    write_term(Shown, [quoted(true), priority(999)]),
    write('.\n').

list_clause(Head, Body, Origin, Module, Context) :-
    (   Origin = origin(_, _, Names)
    ->  true
    ;   Names = []
    ),
    seen_from(Context, Module, Head, ShownHead),
    (   Body == true
    ->  Clause = ShownHead
    ;   Module == Context
    ->  Clause = (Head :- Body)
    ;   subsumes_term(Context:_, Body)
    ->  Body = _:Inner,
        Clause = (ShownHead :- Inner)
    ;   Clause = Module:(Head :- Body)
    ),
    current_output(Stream),
    portray_clause(Stream, Clause, [variable_names(Names)]).

seen_from(Context, Module, Term, Shown) :-
    (   Module == Context
    ->  Shown = Term
    ;   Shown = Module:Term
    ).
