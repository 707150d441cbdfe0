% listing/0,1: the program as text that can be consulted again.

:- module(listing, [listing/0, listing/1, '$listed_procedures'/4, '$list_declarations'/5, '$listed_clause'/6]).

:- meta_predicate(listing(:)).

% listing
listing :-
    current_prolog_flag(typein_module, Module),
    listing(Module:_).

% listing(:Spec)
listing(Qualified) :-
    '$listed_procedures'(Qualified, Context, Pattern, Procedures),
    strip_module(Qualified, _, Spec),
    (   Procedures == [],
        nonvar(Spec),
        Spec \== []
    ->  print_message(warning, load(nothing_to_list(Spec)))
    ;   forall('$member'(Module:PI, Procedures), list_procedure(Module, PI, Pattern, Context))
    ).

% '$listed_procedures'(+Spec, -Context, -Pattern, -Procedures): Module:PI for each procedure that the qualified Spec
% names. Context is the module that asks, and the heads to be listed unify with Pattern.
'$listed_procedures'(Qualified, Context, Pattern, Procedures) :-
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
    list_to_set(Found, Procedures).

list_procedure(Module, PI, Pattern, Context) :-
    '$list_declarations'(Module, PI, Context, [multifile, dynamic, volatile, public], Declarations),
    current_output(Stream),
    forall('$listed_clause'(Module, PI, Pattern, Context, Clause, Names),
           portray_clause(Stream, Clause, [variable_names(Names)])),
    (   '$property'(Module, PI, number_of_clauses(0)),
        Declarations \== []
    ->  true
    ;   nl
    ).

% '$list_declarations'(+Module, +PI, +Context, +Keywords, -Declarations): writes those of a procedure, and an empty
% line if it has any. Keywords gives the order of the plain ones.
'$list_declarations'(Module, PI, Context, Keywords, Declarations) :-
    findall(Declaration, declaration(Module, PI, Keywords, Declaration), Declarations),
    forall('$member'(Keyword-Operand, Declarations), list_declaration(Keyword, Operand, Module, Context)),
    (   Declarations == []
    ->  true
    ;   nl
    ).

declaration(Module, PI, Keywords, Keyword-PI) :-
    '$member'(Keyword, Keywords),
    '$property'(Module, PI, Keyword).
declaration(Module, PI, _, (meta_predicate)-Head) :-
    '$property'(Module, PI, meta_predicate(Head)).
declaration(Module, PI, _, (block)-Spec) :-
    '$property'(Module, PI, block(Spec)).

list_declaration(Keyword, Operand, Module, Context) :-
    seen_from(Context, Module, Operand, Shown),
    format(':- ~a ', [Keyword]),
    write_term(Shown, [quoted(true), priority(999)]),
    write('.\n').

% '$listed_clause'(+Module, +PI, @Pattern, +Context, -Clause, -Names): each clause to be listed, as module Context
% would write it, with the names that its variables have in the source.
'$listed_clause'(Module, PI, Pattern, Context, Clause, Names) :-
    '$source_clause'(Module, PI, Head, _, Origin, Body),
    \+ Head \= Pattern,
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
    ).

seen_from(Context, Module, Term, Shown) :-
    (   Module == Context
    ->  Shown = Term
    ;   Shown = Module:Term
    ).
