% library(Name) in the predicates that load files. The libraries are in the binary, and each is read when one of its
% predicates is first called, so there is nothing to load.

:- module(libraries,
          [ '$use_library'/3, '$is_embedded_library'/1, '$is_provided_library'/1, '$library_operator'/2,
            '$name_library'/2, '$usual_library'/2, '$import_list'/2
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
    (   constraint_library(Name)
    ->  '$open_constraints',
        '$name_library'(Module, clpfd),
        forall(constraint_operator(Operator), Operator)
    ;   Name == tabling
    ->  '$not_provided'(tabling)
    ;   gives_way(Name),
        is_among_users_files(Name)
    ->  fail
    ;   '$is_provided_library'(Name)
    ->  '$import_list'(Given, Imports),
        '$forget'(library(Module, Name)),
        '$note'(library(Module, Name)),
        '$name_library'(Module, Name),
        forall('$library_operator'(Name, Operator), Operator),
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
    '$path_name'(Name, Path),
    atomic_list_concat(Parts, /, Path),
    atomic_list_concat(Parts, '_', File),
    atom_concat($, File, Home),
    '$prefer_library'(Module, Home).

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
    '$is_embedded_library'(Name),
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

% '$library_operator'(?Name, -Operator): importing the library declares this op/3.
'$library_operator'(atts, op(1150, fx, attribute)).
'$library_operator'(record, op(1150, fx, record)).

constraint_library(clpfd).
constraint_library(clp/clpfd).
constraint_library(clpz).

% The rest of the text is read with these, so that one message is not followed by a syntax error in every clause.
constraint_operator(op(Priority, Specifier, Name)) :-
    '$member'(op(Priority, Specifier, Names),
              [ op(760, yfx, [#<==>, #<=>]),
                op(750, xfy, [#==>, #=>]),
                op(750, yfx, [#<==, #<=]),
                op(740, yfx, [#\/]),
                op(730, yfx, [#\]),
                op(720, yfx, [#/\]),
                op(710, fy, [#\]),
                op(700, xfx, [#=, #\=, #<, #>, #=<, #>=, in, ins, in_set]),
                op(450, xfx, [..])
              ]),
    '$member'(Name, Names).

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
