% library(Name) in the predicates that load files. The libraries are in the binary, and each is read when one of its
% predicates is first called, so there is nothing to load. Only library(clpfd) must be opened first.

:- module(libraries,
          [ '$use_library'/3, '$is_embedded_library'/1, '$is_provided_library'/1, '$prepare_library'/2,
            '$name_library'/2, '$library_module'/2, '$usual_library'/2, '$ground_imports'/2, '$import_list'/2,
            '$is_constraint_module'/1
          ]).

% '$usual_library'(@Given, -Name): the usual name of a library that is given as a string, with its suffix, or by the
% name that it once had.
'$usual_library'(Given, Name) :-
    (   Given == http/dcg_basics
    ->  Name = dcg/basics
    ;   ( atom(Given) ; string(Given) ),
        atom_string(Atom, Given),
        ( atom_concat(Stem, '.pl', Atom) ; Stem = Atom ),
        '$is_provided_library'(Stem)
    ->  Name = Stem
    ;   Name = Given
    ).

% '$use_library'(+Name, +Module, +Imports): fails if the library is to be sought among the user's files.
'$use_library'(Name, Module, Given) :-
    must_be(ground, Name),
    (   Name == tabling
    ->  '$not_provided'(tabling)
    ;   gives_way(Name),
        is_among_users_files(Name)
    ->  fail
    ;   '$is_provided_library'(Name)
    ->  '$import_list'(Given, Imports),
        '$library_module'(Name, Library),
        '$forget'(library(Module, Library)),
        '$note'(library(Module, Library)),
        '$prepare_library'(Name, Given),
        '$name_library'(Module, Name),
        forall(( '$member'(PI, Imports),
                 Name-PI \== main-main/0,
                 \+ '$home'('$libraries', PI, _)
               ),
               '$report_load'(warning, not_in_library(PI, Name)))
    ;   '$left_out_library'(Name, Feature),
        \+ is_among_users_files(Name),
        '$leave_out'(Feature)
    ).

% '$name_library'(+Module, +Name): calls in Module find the library's predicates before those of module user.
'$name_library'(Module, Name) :-
    '$library_module'(Name, Usual),
    (   Usual == clpfd
    ->  '$open_constraint_library'
    ;   true
    ),
    '$path_name'(Usual, Path),
    atomic_list_concat(Parts, /, Path),
    atomic_list_concat(Parts, '_', File),
    atom_concat($, File, Home),
    '$prefer_library'(Module, Home).

% '$library_module'(+Name, ?Module): the one name by which notes and properties know a library that has several.
'$library_module'(Name, Module) :-
    (   memberchk(Name, [clp/clpfd, 'clp/clpfd', clpz])
    ->  Module = clpfd
    ;   Module = Name
    ).

% '$is_constraint_module'(+Home): this module of boot/ is a part of library(clpfd).
'$is_constraint_module'(Home) :-
    (   Home == '$clpfd'
    ->  true
    ;   sub_atom(Home, 0, _, _, '$fd_')
    ).

is_among_users_files(Name) :-
    catch('$resolve_source'(library(Name), source, _), error(_, _), fail).

% A program may bring its own library by the name of one of ours, except for these. The list is closed, so that a new
% library takes none away from a program.
gives_way(Name) :-
    '$path_name'(Name, Path),
    \+ memberchk(Path,
                 [ aggregate, apply, apply_macros, assoc, attributes, backcomp, between, block, charsio, codesio,
                   coroutining, 'dcg/basics', dcgs, debug, dif, do_loops, edinburgh, error, file_systems, format,
                   freeze, gensym, iso_ext, listing, lists, main, make, occurs, ordsets, pairs, prolog_flags, quintus,
                   random, readutil, reif, samsort, solution_sequences, sort, statistics, strings, 'SU_messages',
                   suspension, system, terms, time, tty, types, ugraphs, when, writef, yall
                 ]).

% '$is_embedded_library'(+Name): a folder of boot/library/ has that file. The folder is no part of the name.
'$is_embedded_library'(Name) :-
    '$path_name'(Name, Atom),
    '$member'(Folder, [data, control, errors, os, testing, text, coroutines]),
    atomic_list_concat(['boot/library/', Folder, /, Atom, '.pl'], Path),
    '$embedded'(Path, _),
    !.

% '$is_provided_library'(+Name): isopl has the library, in a file of its own or built in.
'$is_provided_library'(Name) :-
    (   '$library_module'(Name, clpfd)
    ;   '$is_embedded_library'(Name)
    ),
    !.
'$is_provided_library'(Name) :-
    built_in_library(Names),
    '$member'(Name, Names),
    !.

% What other systems keep in these libraries is built in here, as far as it is provided.
built_in_library([ apply_macros, arithmetic, coroutining, dcgs, dialect, edinburgh, format,
                   iso_ext, listing, make, pio, prolog_flags, prolog_stack, quintus, sort, statistics, strings,
                   'SU_messages', system, terms, time, writef
                 ]).

% '$prepare_library'(+Name, +Imports): makes its predicates known and declares its operators, so that the text after
% the directive can be read. Imports is as use_module/2 takes it.
'$prepare_library'(Name, Imports) :-
    (   '$library_module'(Name, clpfd)
    ->  '$open_constraint_library',
        '$declare_constraint_operators'(Imports)
    ;   forall(library_operator(Name, Operator), Operator)
    ).

library_operator(atts, op(1150, fx, attribute)).
library_operator(record, op(1150, fx, record)).

% '$ground_imports'(+Given, -Imports): a pattern such as op(_, _, _) gives way to the operators that it selects. Only
% library(clpfd) has some to select, as a module of the program declares its operators for all.
'$ground_imports'(Given, Imports) :-
    (   ground(Given)
    ->  Imports = Given
    ;   is_list(Given)
    ->  '$constraint_operators'(Operators),
        findall(Item, ( '$member'(Item, Given), ground_item(Item, Operators) ), Imports)
    ;   subsumes_term(except([_|_]), Given)
    ->  Given = except(Items),
        '$ground_imports'(Items, Excepted),
        Imports = except(Excepted)
    ;   instantiation_error(Given)
    ).

ground_item(Item, Operators) :-
    (   subsumes_term(op(_, _, _), Item)
    ->  '$member'(Item, Operators)
    ;   must_be(ground, Item)
    ).

% '$import_list'(+Given, -Imports): all, except(PIs) or PIs, where each of PIs is Name/Arity.
'$import_list'(Given, Imports) :-
    (   Given == all
    ->  Imports = all
    ;   Given = except(Items)
    ->  indicators(Items, PIs),
        Imports = except(PIs)
    ;   indicators(Given, Imports)
    ).

indicators(Items, PIs) :-
    must_be(list, Items),
    findall(PI, ('$member'(Item, Items), Item \= op(_, _, _), '$plain_indicator'(Item, PI)), PIs).
