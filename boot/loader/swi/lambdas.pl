% Lambda expressions in a text that has imported library(yall), while the flag compile_lambdas is true.
%
% SWI-Prolog makes a procedure of each of those while it loads the clause, and programs depend on the effect: the
% variables of the expression are its own, even if the clause has bound one of the same name. It is also faster than
% copying the expression for each call.
%
%     p(N, L) :- maplist({N}/[X]>>(X > N), L).          p(N, L) :- maplist(procedure(N), L).
%                                                       procedure(N, X) :- X > N.
%
% It looks only into the goals whose predicates it knows by then, which leaves out libraries that are not imported.

:- module(lambdas, ['$has_lambdas_to_compile'/1, '$compile_lambdas'/4]).

% '$has_lambdas_to_compile'(@Sentence): Sentence may hold such an expression.
'$has_lambdas_to_compile'(Sentence) :-
    once('$noted'(library(_, yall))),
    acyclic_term(Sentence),
    sub_term(Lambda, Sentence),
    lambda_parts(Lambda, _, _, _),
    !.

lambda_parts(Lambda, Shared, Parameters, Body) :-
    nonvar(Lambda),
    Lambda = (Head>>Body),
    (   is_list(Head)
    ->  Shared = [],
        Parameters = Head
    ;   subsumes_term({_}/_, Head)
    ->  Head = Free/Parameters,
        term_variables(Free, Shared)
    ;   subsumes_term({}/_, Head),
        Head = _/Parameters,
        Shared = []
    ),
    is_list(Parameters),
    callable(Body).

% '$compile_lambdas'(@Sentence, +Module, +Origin, -Compiled): adds the procedures that Compiled calls.
'$compile_lambdas'(Sentence, Module, Origin, Compiled) :-
    Scope = scope(Module, Origin),
    (   Sentence = (Head :- Body),
        goal(Scope, Body, New),
        New \== Body
    ->  Compiled = (Head :- '$as_written'(Body, New))
    ;   Sentence = '=>'(Head, Body)
    ->  goal(Scope, Body, New),
        Compiled = '=>'(Head, New)
    ;   Sentence = (:- Goal)
    ->  goal(Scope, Goal, New),
        Compiled = (:- New)
    ;   Compiled = Sentence
    ).

goal(Scope, Goal, New) :-
    Scope = scope(Module, _),
    (   compound(Goal),
        is_known(Module, Goal),
        '$meta_specification'(Module, Goal, Specification)
    ->  Goal =.. [Name|Arguments],
        Specification =.. [_|Modes],
        maplist(argument(Scope), Modes, Arguments, Results),
        New =.. [Name|Results]
    ;   New = Goal
    ).

is_known(Module, Goal) :-
    functor(Goal, Name, Arity),
    '$home'(Module, Name/Arity, Home),
    (   '$is_system_module'(Home),
        library_in(Home, Library)
    ->  once(is_imported(Module, Library, Name))
    ;   true
    ).

library_in('$dcg_high_order', dcg/high_order).
library_in(Home, Library) :-
    atom_concat($, Library, Home),
    '$is_embedded_library'(Library).

is_imported(Module, Library, Name) :-
    '$member'(Importer, [Module, user]),
    (   '$noted'(library(Importer, Library))
    ;   Name == maplist,
        '$noted'(library(Importer, apply_macros))
    ).

argument(Scope, Mode, Argument, New) :-
    (   ( Mode == 0 ; Mode == (^) )
    ->  goal(Scope, Argument, New)
    ;   integer(Mode),
        lambda_parts(Argument, Shared, Parameters, Body),
        length(Parameters, Mode)
    ->  add_procedure(Scope, Shared, Parameters, Body, New)
    ;   New = Argument
    ).

add_procedure(Scope, Shared, Parameters, Body, Closure) :-
    Scope = scope(Module, Origin),
    goal(Scope, Body, Inner),
    '$auxiliary_name'('$do_:lambda', Module, Origin, Name),
    Closure =.. [Name|Shared],
    append(Shared, Parameters, All),
    Head =.. [Name|All],
    '$origin_place'(Origin, place(File, Line, Column)),
    arg(3, Origin, Names),
    '$add_auxiliary_clause'(Module, (Head :- Inner), origin(File, at(Line, Column, Line, Column), Names)).
