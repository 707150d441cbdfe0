% listing/0,1: the program as text that can be consulted again.

:- module(listing, [listing/0, listing/1, '$block_specs'/3, '$loop_procedures'/3]).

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
    forall(( '$source_clause'(Module, PI, Head, Body, Origin),
             \+ Head \= Pattern,
             \+ is_guard(Head, Body, _)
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
    '$block_specs'(Module, PI, Specs),
    '$member'(Spec, Specs).

list_declaration(Keyword, Operand, Module, Context) :-
    seen_from(Context, Module, Operand, Shown),
    format(':- ~a ', [Keyword]),
    write_term(Shown, [quoted(true), priority(999)]),
    write('.\n').

list_clause(Head, Stored, Origin, Module, Context) :-
    (   Origin = origin(_, _, Given)
    ->  true
    ;   Given = []
    ),
    (   '$noted'(loop(_, Module, _, _))
    ->  with_loops(Module, Stored, Body, Given, Names)
    ;   Body = Stored,
        Names = Given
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

% Puts each do-loop back in place of the goal that it became.
with_loops(Module, Term, Shown, Names0, Names) :-
    (   \+ compound(Term)
    ->  Shown = Term,
        Names = Names0
    ;   '$noted'(loop(_, Module, Goal, Loop-Locals)),
        subsumes_term(Goal, Term)
    ->  Goal = Term,
        Shown = Loop,
        foldl(add_name, Locals, Names0, Names)
    ;   Term =.. [Name|Arguments],
        foldl(with_loops(Module), Arguments, ShownArguments, Names0, Names),
        Shown =.. [Name|ShownArguments]
    ).

add_name(Name = Variable, Names0, Names) :-
    (   memberchk(Name = Known, Names0)
    ->  ignore(Variable = Known),
        Names = Names0
    ;   Names = [Name = Variable|Names0]
    ).

is_guard(Head, Body, Spec) :-
    subsumes_term((var(_), _), Body),
    '$block_clause'((Head :- Body), Spec).

% '$block_specs'(+Module, +PI, -Specs): the block declarations, whose guards are the first clauses.
'$block_specs'(Module, PI, Specs) :-
    findall(Spec, leading_guard(Module, PI, Spec), Specs).

leading_guard(Module, PI, Spec) :-
    '$source_clause'(Module, PI, Head, Body, _),
    (   is_guard(Head, Body, Found)
    ->  Spec = Found
    ;   !,
        fail
    ).

% '$loop_procedures'(+Module, +PI, -PIs): the procedures that stand for the do-loops of this one.
'$loop_procedures'(Module, PI, PIs) :-
    findall(Loop, loop_of(Module, PI, Loop), Found),
    sort(Found, PIs).

loop_of(Module, PI, Loop) :-
    once('$noted'(loop(_, Module, _, _))),
    '$source_clause'(Module, PI, _, Body, _),
    sub_term(Goal, Body),
    callable(Goal),
    functor(Goal, Name, Arity),
    sub_atom(Name, 0, _, _, '$do_'),
    Name/Arity \== PI,
    (   Loop = Name/Arity
    ;   loop_of(Module, Name/Arity, Loop)
    ).
