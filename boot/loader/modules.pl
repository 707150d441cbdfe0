% Modules: their declarations, imports and name clashes.

:- module(modules,
          [ use_module/1,
            use_module/2,
            use_module/3,
            current_module/1,
            current_module/2,
            set_module/1,
            '$declare_module'/3,
            '$clear_module'/1,
            '$import_from_source'/3,
            '$module_exports'/2,
            '$is_hidden_module'/1,
            '$settle_clash'/4
          ]).

:- meta_predicate(use_module(:)).
:- meta_predicate(use_module(:, +)).
:- meta_predicate(use_module(?, :, +)).

% use_module(:Files)
use_module(Files) :-
    load_files(Files, [if(changed)]).

% use_module(:File, +Imports)
use_module(File, Given) :-
    '$ground_imports'(Given, Items),
    without_renamings(Items, Imports, Renamings),
    load_files(File, [if(changed), imports(Imports), must_be_module(true)]),
    forall('$member'(as(PI, Name), Renamings), import_renamed(File, PI, Name)).

without_renamings(Given, Imports, Renamings) :-
    (   Given = except(Items),
        is_list(Items)
    ->  partition(is_renaming, Items, Renamings, Others),
        findall(PI, '$member'(as(PI, _), Renamings), Renamed),
        append(Renamed, Others, Excepted),
        Imports = except(Excepted)
    ;   is_list(Given)
    ->  partition(is_renaming, Given, Renamings, Imports)
    ;   Imports = Given,
        Renamings = []
    ).

is_renaming(as(_, _)).

% The new name is a procedure of one clause, which calls the old.
import_renamed(File, Indicator, New) :-
    must_be(atom, New),
    '$plain_indicator'(Indicator, Old/Arity),
    use_module(From, File, []),
    strip_module(File, Into, _),
    functor(Goal, Old, Arity),
    Goal =.. [_|Arguments],
    Head =.. [New|Arguments],
    '$declared_indicators'(New/Arity, Into, _),    % for its errors
    '$undefine'(Into, New/Arity),
    '$add_clause'(Into, (Head :- From:Goal), none),
    (   predicate_property(From:Goal, meta_predicate(Specification))
    ->  Specification =.. [_|Modes],
        Declaration =.. [New|Modes],
        '$set_property'(Into, New/Arity, meta_predicate(Declaration))
    ;   true
    ).

% use_module(?Module, :File, +Imports)
use_module(Module, Qualified, Listed) :-
    must_be_module_or_variable(Module),
    '$ground_imports'(Listed, Imports),
    strip_module(Qualified, Into, Given),
    '$file_spec_with_atoms'(Given, File),
    (   nonvar(Module),
        '$noted'(module(Module, Source, _, _))
    ->  '$import_from_source'(Into, Source, Imports),
        ignore(File = Source)
    ;   use_module(Qualified, Imports),
        (   File = library(Name),
            '$use_library'(Name, Into, [])
        ->  '$library_module'(Name, Module)
        ;   '$resolve_source'(File, latest, Source),
            '$noted'(module(Module, Source, _, _))
        ->  true
        )
    ).

must_be_module_or_variable(Module) :-
    (   var(Module)
    ->  true
    ;   must_be(atom, Module)
    ).

% current_module(?Module)
current_module(Module) :-
    must_be_module_or_variable(Module),
    '$modules'(Modules),
    '$member'(Module, Modules).

% current_module(?Module, ?File)
current_module(Module, File) :-
    must_be_module_or_variable(Module),
    findall(Name-Source, '$noted'(module(Name, Source, _, _)), Pairs),
    '$member'(Module-File, Pairs).

% set_module(+Module)
set_module(Module) :-
    must_be(atom, Module),
    make_module(Module),
    set_prolog_flag(typein_module, Module).

make_module(Module) :-
    (   '$make_module'(Module)
    ->  true
    ;   permission_error(modify, module, Module)
    ).

% '$module_exports'(?Module, ?PI)
'$module_exports'(Module, Name/Arity) :-
    '$noted'(module(Module, _, Exports, _)),
    '$member'(Name/Arity, Exports).

% '$is_hidden_module'(+Module): the debugger is not to trace its predicates.
'$is_hidden_module'(Module) :-
    '$noted'(module(Module, _, _, Options)),
    '$member'(hidden(true), Options),
    !.

% '$declare_module'(+Name, +Exports, +Options)
'$declare_module'(Name, Given, Options) :-
    must_be(atom, Name),
    must_be(list, Given),
    must_be(list, Options),
    forall('$member'(Option, Options), must_be_module_option(Option)),
    findall(Export, ('$member'(Item, Given), export(Item, Export)), Exports),
    once('$loading'(Source, Outer)),
    must_be_first(Name, Source, Outer),
    make_module(Name),
    (   may_own(Name, Source)
    ->  '$forget'(module(Name, _, _, _)),
        '$note'(module(Name, Source, Exports, Options)),
        '$set_source_module'(Name),
        current_prolog_flag(double_quotes, Quotes),
        '$note_during'(undo(set_prolog_flag(double_quotes, Quotes))),
        '$note_during'(ending('$modules':end_module(Name, Source))),
        forall('$member'(op(Priority, Specifier, Names), Exports), op(Priority, Specifier, Names))
    ;   '$note_during'(condition(none, done, else(none)))
    ).

must_be_module_option(Option) :-
    must_be(ground, Option),
    (   '$member'(Option, [hidden(true), hidden(false)])
    ->  true
    ;   domain_error(module_option, Option)
    ).

export(Item, Export) :-
    (   subsumes_term(op(_, _, _), Item)
    ->  Export = Item
    ;   '$plain_indicator'(Item, Export)
    ).

must_be_first(Name, Source, Outer) :-
    (   (   '$during'(ending(_:end_module(_, _)))
        ;   '$records'(Outer, PIs),
            '$member'(PI, PIs),
            '$property'(Outer, PI, file(Source)),
            \+ '$property'(Outer, PI, multifile)
        )
    ->  throw(error(context_error(after_clauses, Name), not_loadable(late_module)))
    ;   true
    ).

may_own(Name, Source) :-
    (   '$noted'(module(Name, Other, _, _)),
        Other \== Source
    ->  '$may_redefine'(module(Name), place(Other, 0, 0)),
        '$forget'(loaded(Other, _)),
        '$clear_module'(Name)
    ;   true
    ).

% Those that import from the module follow a change in its exports.
end_module(Name, Source) :-
    forall(( '$module_exports'(Name, PI),
             \+ '$home'(Name, PI, _)
           ),
           print_message(warning, at(place(Source, 0, 0), load(undefined_export(Name:PI))))),
    forall('$noted'(uses(Into, Source, Imports)), renew_imports(Into, Name, Imports)).

renew_imports(Into, Name, Imports) :-
    '$records'(Into, PIs),
    forall(( '$member'(PI, PIs),
             '$property'(Into, PI, imported_from(Name)),
             \+ '$module_exports'(Name, PI),
             \+ '$member'(PI, Imports)
           ),
           ( '$report_load'(warning, import_withdrawn(Name:PI, Into)),
             '$undefine'(Into, PI)
           )),
    forall(( wanted(Imports, Name, PI),
             \+ '$property'(Into, PI, _)
           ),
           '$import'(Into, PI, Name)).

% '$clear_module'(+Module): forgets what it defined and imported.
'$clear_module'(Module) :-
    (   Module == user
    ->  true
    ;   '$records'(Module, PIs),
        forall('$member'(PI, PIs), '$undefine'(Module, PI)),
        forall(( '$noted'(loaded(Source, Module)),
                 \+ '$loading'(Source, _),
                 \+ '$noted'(module(_, Source, _, _))
               ),
               '$forget'(loaded(Source, Module))),
        '$forget'(uses(Module, _, _)),
        '$forget'(reexports(Module, _)),
        '$forget'(module(Module, _, _, _))
    ).

% '$import_from_source'(+Into, +Source, +Imports): Imports is all, except(PIs) or a list.
'$import_from_source'(Into, Source, Given) :-
    '$import_list'(Given, Imports),
    forall(( (   Inner = Source
             ;   '$noted'(holds(Source, Inner))
             ),
             '$noted'(module(From, Inner, _, _))
           ),
           import_module(Into, From, Inner, Imports)).

import_module(Into, From, Source, Imports) :-
    (   Into == From
    ->  true
    ;   call_cleanup(forall(wanted(Imports, From, PI), import(Into, PI, From)),
                     '$forget'(clashes(Into, From, _))),
        '$forget'(uses(Into, Source, Imports)),
        '$note'(uses(Into, Source, Imports)),
        forall(( Imports == all, '$noted'(reexports(From, Library)) ), use_module(Into:library(Library))),
        forall(wanted(Imports, From, PI), must_not_be_mutual(Into, PI, From))
    ).

must_not_be_mutual(Into, PI, From) :-
    (   is_mutual(Into, PI, From)
    ->  raise_exception(consistency_error(use_module(From, [PI]), Into:PI, From:PI, mutual_import))
    ;   true
    ).

% From has the predicate only by importing it from Into.
is_mutual(Into, PI, From) :-
    '$property'(From, PI, imported_from(Into)),
    \+ holder(Into, PI, _).

wanted(all, From, PI) :-
    '$module_exports'(From, PI).
wanted(except(Unwanted), From, PI) :-
    '$module_exports'(From, PI),
    \+ '$member'(PI, Unwanted).
wanted([First|Others], _, PI) :-
    '$member'(PI, [First|Others]).

import(Into, PI, From) :-
    (   '$module_exports'(From, PI)
    ->  true
    ;   '$report_load'(warning, not_exported(From:PI))
    ),
    (   '$is_standard'(PI)
    ->  true
    ;   is_mutual(Into, PI, From)
    ->  true
    ;   holder(Into, PI, Old)
    ->  (   \+ same_procedure(Into, From, PI),
            '$settle_clash'(Into, PI, Old, From)
        ->  '$undefine'(Into, PI),
            '$import'(Into, PI, From)
        ;   true
        )
    ;   '$import'(Into, PI, From)
    ).

holder(Module, PI, Holder) :-
    (   '$property'(Module, PI, imported_from(From))
    ->  Holder = From
    ;   '$property'(Module, PI, defined)
    ->  Holder = Module
    ).

same_procedure(Into, From, PI) :-
    '$property'(Into, PI, imported_from(From)).
same_procedure(Into, From, PI) :-
    '$home'(Into, PI, Home),
    '$home'(From, PI, Home),
    holder(From, PI, _).

% '$settle_clash'(+Module, +PI, +Old, +New): succeeds if the definition in New is to replace that in Old, which
% Module has used so far.
'$settle_clash'(Module, PI, Old, New) :-
    Clash = clash(Module, PI, Old, New),
    current_prolog_flag(redefine_warnings, Policy),
    (   '$noted'(clashes(Module, New, Old-Choice))
    ->  Choice == new
    ;   '$during'(clashes(Module, New, Old-Choice))
    ->  Choice == new
    ;   Policy == on,
        '$is_terminal'(user_input)
    ->  ask(Clash, Answer),
        obey(Answer, Clash)
    ;   Policy == off
    ->  true
    ;   Policy == suppress
    ->  '$report_load'(warning, settled(Clash, Old)),
        fail
    ;   Policy \== reject,
        '$report_load'(warning, settled(Clash, New))
    ).

ask(Clash, Answer) :-
    '$report_load'(warning, Clash),
    repeat,
    '$ask_key'(load(clash_question), Key),
    (   Key == interrupt
    ->  Answer = a
    ;   Key == end_of_file
    ->  Answer = n
    ;   '$member'(Key, [y, n, p, s, a])
    ->  Answer = Key
    ;   print_message(help, load(clash_help)),
        fail
    ),
    !.

obey(y, _).
obey(p, Clash) :-
    remember(Clash, new).
obey(s, Clash) :-
    remember(Clash, old),
    fail.
obey(a, _) :-
    abort.

% The answer holds for the rest of the import, or of the load that defines the predicates.
remember(clash(Module, _, Old, New), Choice) :-
    (   Module == New
    ->  '$note_during'(clashes(Module, New, Old-Choice))
    ;   '$note'(clashes(Module, New, Old-Choice))
    ).
