% The ways of SWI-Prolog to import, export, unload and generate code, in terms of the loader's own.

:- module(interfaces,
          [ autoload/1, autoload/2, require/1, reexport/1, reexport/2, export/1, import/1,
            module/1, module_property/2,
            exists_source/1, unload_file/1, source_location/2,
            compile_aux_clauses/1, dcg_translate_rule/2, nth_clause/3,
            det/1, redefine_system_predicate/1, set_prolog_stack/2
          ]).

:- meta_predicate(autoload(:)).
:- meta_predicate(autoload(:, +)).
:- meta_predicate(require(:)).
:- meta_predicate(reexport(:)).
:- meta_predicate(reexport(:, +)).
:- meta_predicate(export(:)).
:- meta_predicate(import(:)).
:- meta_predicate(nth_clause(:, ?, ?)).
:- meta_predicate(det(:)).

% autoload(:File)
autoload(File) :-
    load_files(File, [if(exists)]).

% autoload(:File, +Imports): what a library lacks is reported if it is called.
autoload(Qualified, Imports) :-
    must_be(list, Imports),
    strip_module(Qualified, _, File),
    (   subsumes_term(library(_), File)
    ->  autoload(Qualified)
    ;   load_files(Qualified, [if(exists), imports(Imports)])
    ).

% require(:PIs)
require(Qualified) :-
    strip_module(Qualified, Module, PIs),
    (   is_list(PIs)
    ->  Indicators = PIs
    ;   must_be(nonvar, PIs),
        comma_list(PIs, Indicators)
    ),
    forall(( '$member'(Indicator, Indicators),
             '$plain_indicator'(Indicator, PI),
             \+ '$home'(Module, PI, _)
           ),
           existence_error(procedure, PI)).

% reexport(:Files)
reexport(Files) :-
    '$file_specs'(Files, Specs),
    forall('$member'(Spec, Specs), reexport(Spec, all)).

% reexport(:File, +Imports)
reexport(Qualified, Given) :-
    strip_module(Qualified, Module, _),
    use_module(From, Qualified, Given),
    (   From-Given == clpfd-all,
        '$noted'(library(Module, From))
    ->  '$note'(reexports(Module, From))
    ;   true
    ),
    forall(( '$module_exports'(From, PI),
             imported_as(Given, PI, Imported)
           ),
           add_export(Module, Imported)).

imported_as(all, PI, PI).
imported_as(except(Items), PI, Imported) :-
    (   names(Items, PI, Named)
    ->  Named \== PI,
        Imported = Named
    ;   Imported = PI
    ).
imported_as([First|Others], PI, Imported) :-
    names([First|Others], PI, Imported).

% One of Items speaks of the predicate, and may give it another name.
names(Items, Name/Arity, New/Arity) :-
    '$member'(Item, Items),
    (   Item = as(Indicator, New)
    ->  true
    ;   Item \= op(_, _, _),
        Indicator-New = Item-Name
    ),
    '$plain_indicator'(Indicator, Name/Arity).

% export(:PIs)
export(Qualified) :-
    strip_module(Qualified, Module, PIs),
    '$declared_indicators'(PIs, Module, Exports),
    forall('$member'(Home:PI, Exports), add_export(Home, PI)).

add_export(Module, PI) :-
    (   '$noted'(module(Module, Source, Exports, Options)),
        \+ memberchk(PI, Exports)
    ->  append(Exports, [PI], More),
        '$forget'(module(Module, _, _, _)),
        '$note'(module(Module, Source, More, Options))
    ;   true
    ).

% import(:PI): the prefix names the module that has it.
import(Qualified) :-
    strip_module(Qualified, From, Indicator),
    '$plain_indicator'(Indicator, PI),
    (   '$loading'(_, Into)
    ->  true
    ;   current_prolog_flag(typein_module, Into)
    ),
    (   '$noted'(module(From, Source, _, _))
    ->  '$import_from_source'(Into, Source, [PI])
    ;   From == Into
    ->  true
    ;   existence_error(module, From)
    ).

% module(+Module)
module(Module) :-
    set_module(Module).

% module_property(?Module, ?Property)
module_property(Module, Property) :-
    current_module(Module),
    findall(PI, '$module_exports'(Module, PI), Exports),
    findall(file(File), current_module(Module, File), Files),
    '$member'(Property, [class(user), exports(Exports)|Files]).

% exists_source(+File)
exists_source(File) :-
    must_be(ground, File),
    (   File = library(Name),
        '$is_provided_library'(Name)
    ->  true
    ;   source_named(File, _)
    ).

source_named(File, Source) :-
    '$file_spec_with_atoms'(File, Spec),
    catch('$resolve_source'(Spec, latest, Source), error(existence_error(_, _), _), fail).

% unload_file(+File)
unload_file(File) :-
    must_be(ground, File),
    forall(( source_named(File, Source),
             '$noted'(loaded(Source, Module))
           ),
           '$unload_source'(Source, Module)).

% source_location(-File, -Line)
source_location(File, Line) :-
    once('$during'(place(Place))),
    Place = place(File, Line, _).

% compile_aux_clauses(+Clauses)
compile_aux_clauses(Clauses) :-
    (   '$loading'(_, Module),
        '$during'(place(place(File, Line, Column)))
    ->  '$load_expanded'(Clauses, Module, origin(File, at(Line, Column, Line, Column), []))
    ;   permission_error(create, procedure, Clauses)
    ).

% dcg_translate_rule(@Rule, -Clause)
dcg_translate_rule(Rule, Clause) :-
    must_be(nonvar, Rule),
    '$translate_rule'(Rule, [], Clause, _).

% nth_clause(:Head, ?Number, ?Reference)
nth_clause(Qualified, Number, Reference) :-
    strip_module(Qualified, Context, Head),
    (   nonvar(Reference)
    ->  '$referenced'(Reference, Module, Found, _),
        same_functor(Found, Head),
        once(numbered_clause(Module:Head, Number, Reference))
    ;   must_be(callable, Head),
        numbered_clause(Context:Head, Number, Reference)
    ).

numbered_clause(Module:Head, Number, Reference) :-
    same_functor(Head, General),
    findall(Each, Module:clause(General, _, Each), References),
    nth1(Number, References, Reference).

% ---- Declarations that are checked, and have no effect

% det(:PIs)
det(Qualified) :-
    strip_module(Qualified, Module, PIs),
    '$declared_indicators'(PIs, Module, _).

% redefine_system_predicate(+Head)
redefine_system_predicate(Qualified) :-
    strip_module(Qualified, _, Head),
    must_be(callable, Head),
    functor(Head, Name, Arity),
    '$declared_indicators'(Name/Arity, user, _).

% set_prolog_stack(+Stack, +Setting)
set_prolog_stack(Stack, Setting) :-
    must_be(atom, Stack),
    must_be(compound, Setting),
    (   \+ memberchk(Stack, [local, global, trail, argument])
    ->  existence_error(stack, Stack)
    ;   memberchk(Setting, [limit(_), min_free(_), low(_), factor(_), spare(_)])
    ->  true
    ;   functor(Setting, Name, _),
        domain_error(stack_parameter, Name)
    ).
