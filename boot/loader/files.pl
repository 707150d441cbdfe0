% The predicates that load files, and those that tell what is loaded.

:- module(load_files,
          [ consult/1,
            reconsult/1,
            compile/1,
            '.'/2,
            []/0,
            ensure_loaded/1,
            load_files/1,
            load_files/2,
            (initialization)/2,
            make/0,
            source_file/1,
            source_file/2,
            prolog_load_context/2,
            '$consult_with_reader'/2,
            '$include'/2,
            '$file_specs'/2,
            '$is_one_name'/2,
            '$path_name'/2,
            '$load_refusal'/3,
            '$resolve_source'/3,
            '$unload_source'/2
          ]).

:- meta_predicate(consult(:)).
:- meta_predicate(reconsult(:)).
:- meta_predicate(compile(:)).
:- meta_predicate('.'(:, :)).
:- meta_predicate(ensure_loaded(:)).
:- meta_predicate(load_files(:)).
:- meta_predicate(load_files(:, +)).
:- meta_predicate(initialization(0, +)).
:- meta_predicate(source_file(:, ?)).

% consult(:Files)
consult(Files) :-
    load_files(Files, [load_type(source)]).

% reconsult(:Files)
reconsult(Files) :-
    consult(Files).

% compile(:Files)
compile(Files) :-
    load_files(Files, [load_type(source), compilation_mode(compile)]).

% [:File|+Files]
[File|Qualified] :-
    strip_module(Qualified, _, Files),
    must_be(list, Files),
    load_files([File, Qualified]).

% []
[].

% ensure_loaded(:Files)
ensure_loaded(Files) :-
    load_files(Files, [if(changed)]).

% load_files(:Files)
load_files(Files) :-
    load_files(Files, []).

% load_files(:Files, +Options)
load_files(Files, Options) :-
    must_be(list, Options),
    forall('$member'(Option, Options), must_be_option(Option)),
    '$file_specs'(Files, Specs),
    forall('$member'(Module:Spec, Specs), load_spec(Spec, Module, Options)).

must_be_option(Option) :-
    (   \+ ground(Option)
    ->  instantiation_error(Option)
    ;   is_option(Option)
    ->  true
    ;   domain_error(load_option, Option)
    ).

is_option(if(Condition)) :-
    '$member'(Condition, [true, changed, not_loaded, exists]).
is_option(when(Time)) :-
    '$member'(Time, [always, compile_time]).
is_option(load_type(Type)) :-
    '$member'(Type, [source, object, latest]).
is_option(compilation_mode(Mode)) :-
    '$member'(Mode, [compile, consult, assert_all]).
is_option(imports(_)).
is_option(encoding(Name)) :-
    atom(Name).
is_option(must_be_module(Boolean)) :-
    '$member'(Boolean, [true, false]).
is_option(silent(Boolean)) :-
    '$member'(Boolean, [true, false]).

option(Option, Options, Default) :-
    (   '$member'(Option, Options)
    ->  true
    ;   arg(1, Option, Default)
    ).

% '$file_specs'(+Qualified, -Specs): Specs holds Module:Spec for a file or each of a list.
'$file_specs'(Qualified, Specs) :-
    (   acyclic_term(Qualified)
    ->  findall(Spec, file_spec(Qualified, Spec), Specs)
    ;   representation_error(term)
    ).

file_spec(Qualified, Spec) :-
    strip_module(Qualified, Module, Files),
    (   var(Files)
    ->  instantiation_error(Files)
    ;   '$member'(Files, [[], [_|_]]),
        \+ '$is_one_name'(Files, Module)
    ->  must_be(list, Files),
        '$member'(File, Files),
        file_spec(Module:File, Spec)
    ;   '$is_strict_module'(Module)
    ->  Spec = Module:Files
    ;   '$file_spec_with_atoms'(Files, File),
        (   '$is_system_module'(Module)
        ->  Spec = user:File
        ;   Spec = Module:File
        )
    ).

% '$is_one_name'(+List, +Module): codes are always one name. Characters could as well be a list of files, as in
% consult([a, b]), and are one name only if they cannot be that.
'$is_one_name'([First|Others], Module) :-
    '$spelled_file_name'([First|Others], Name),
    atom(Name),
    (   integer(First)
    ;   \+ '$is_strict_module'(Module),
        are_no_files([First|Others], Name)
    ).

are_no_files(Chars, _) :-
    '$member'(Char, ['.', /]),
    memberchk(Char, Chars).
are_no_files([First|_], Name) :-
    \+ is_source(First),
    (   current_prolog_flag(double_quotes, chars)
    ;   is_source(Name)
    ).

is_source(Name) :-
    (   is_supplied(Name, _)
    ;   catch(find_source(Name, latest, _), error(permission_error(_, _, _), _), fail)
    ).

load_spec(user, Module, _) :-
    !,
    load_typed_text(Module).
load_spec(library(Given), Module, Options) :-
    \+ '$is_strict_module'(Module),
    option(imports(Imports), Options, all),
    '$usual_library'(Given, Name),
    '$use_library'(Name, Module, Imports),
    !.
load_spec(Spec, Module, Options) :-
    option(load_type(Type), Options, latest),
    option(if(Condition), Options, true),
    (   '$is_strict_module'(Module),
        \+ atom(Spec)
    ->  must_be(ground, Spec),
        domain_error(source_sink, Spec)
    ;   Condition \== true,
        is_supplied(Spec, Source)
    ->  import(Source, Module, Options)
    ;   find_source(Spec, Type, Source)
    ->  load_if_needed(Condition, Source, Module, Options),
        import(Source, Module, Options)
    ;   Condition == exists
    ->  true
    ;   \+ current_prolog_flag(fileerrors, off),
        existence_error(source_sink, Spec)
    ).

% A source that a saved state has supplied need not be there as a file.
is_supplied(Spec, Source) :-
    once('$noted'(holds(_, _))),
    candidate(Spec, Name),
    absolute_file_name(Name, Stem),
    suffixes(source, Suffixes),
    '$member'(Suffix, Suffixes),
    atom_concat(Stem, Suffix, Source),
    '$noted'(holds(_, Source)),
    \+ has_changed(Source).

load_if_needed(Condition, Source, Module, Options) :-
    (   '$loading'(Source, _)
    ->  (   Condition == true
        ->  '$report_load'(warning, already_loading(Source))
        ;   true
        )
    ;   is_loaded_enough(Condition, Source, Module)
    ->  true
    ;   load_as_told(Source, Module, Options),
        '$forget'(compiled(Source)),
        (   '$member'(compilation_mode(compile), Options),
            current_prolog_flag(compiling, compactcode)
        ->  '$note'(compiled(Source))
        ;   true
        )
    ).

load_as_told(Source, Module, Options) :-
    (   '$member'(Option, Options),
        '$member'(Option, [encoding(_), compilation_mode(assert_all)]),
        \+ '$is_saved_state'(Source)
    ->  '$as_source'(Source, Module, read_as_told(Source, Options))
    ;   '$load_source'(Source, Module, standard)
    ).

read_as_told(Source, Options) :-
    (   '$member'(compilation_mode(assert_all), Options)
    ->  '$note_during'(ending('$load_files':make_dynamic(Source)))
    ;   true
    ),
    (   '$member'(encoding(Name), Options)
    ->  '$note_during'(encoding(Name))
    ;   true
    ),
    '$read_file'(Source, standard).

make_dynamic(Source) :-
    forall(owned(Source, Module, PI), '$set_property'(Module, PI, dynamic)).

owned(Source, Module, PI) :-
    current_module(Module),
    '$records'(Module, PIs),
    '$member'(PI, PIs),
    '$property'(Module, PI, file(Source)).

is_loaded_enough(Condition, Source, Module) :-
    '$member'(Condition, [changed, not_loaded]),
    (   '$noted'(loaded(Source, Module))
    ;   '$noted'(module(_, Source, _, _))
    ),
    (   Condition == not_loaded
    ;   \+ has_changed(Source)
    ).

has_changed(Source) :-
    '$noted'(read(Source, File, Stamp)),
    '$file_status'(File, file(Now)),
    Now \== Stamp,
    !.

import(Source, Module, Options) :-
    (   (   '$noted'(module(_, Source, _, _))
        ;   '$noted'(holds(Source, _))
        )
    ->  option(imports(Imports), Options, all),
        '$import_from_source'(Module, Source, Imports)
    ;   '$member'(must_be_module(true), Options)
    ->  domain_error(module_file, Source)
    ;   true
    ).

% '$resolve_source'(+Spec, +Type, -Path): a relative name starts from the folder of the file being read, or else
% from the working directory.
'$resolve_source'(Spec, Type, Path) :-
    (   find_source(Spec, Type, Found)
    ->  Path = Found
    ;   existence_error(source_sink, Spec)
    ).

find_source(Spec, Type, Path) :-
    suffixes(Type, Suffixes),
    candidate(Spec, Name),
    catch('$find_source'(Name, Suffixes, Path), error(existence_error(_, _), _), fail).

% A file with no suffix comes last, as it is often the program that was made from the source beside it.
suffixes(source, ['.pl', '.pro', '']).
suffixes(object, ['.po', '']).
suffixes(latest, ['.pl', '.pro', '.po', '']).
suffixes(state, ['', '.sav']).
suffixes(exact, ['']).

candidate(Spec, Name) :-
    '$path_name'(Spec, Plain),
    !,
    (   \+ sub_atom(Plain, 0, _, _, /),
        prolog_load_context(directory, Folder),
        atomic_list_concat([Folder, /, Plain], Name)
    ;   Name = Plain
    ;   \+ \+ ( '$member'(Sign, ['~', '$']), sub_atom(Plain, 0, _, _, Sign) ),
        catch(absolute_file_name(Plain, Name), error(_, _), fail)
    ).
candidate(Spec, Name) :-
    must_be(ground, Spec),
    (   functor(Spec, _, 1)
    ->  catch(absolute_file_name(Spec, Name, [solutions(all)]), error(existence_error(_, _), _), fail)
    ;   domain_error(source_sink, Spec)
    ).

% '$path_name'(@Spec, -Name): Spec is an atom, or atoms joined by (/)/2.
'$path_name'(Name, Name) :-
    atom(Name).
'$path_name'(Path, Name) :-
    nonvar(Path),
    Path = Folder/Base,
    atom(Base),
    '$path_name'(Folder, Start),
    atomic_list_concat([Start, /, Base], Name).

% '$load_refusal'(@Ball, -Reason, -Culprit): Ball says that a file, or a declaration in it, cannot be loaded. A long
% form that has no place for the reason gives way to not_loadable(Reason).
'$load_refusal'(Ball, Reason, Culprit) :-
    subsumes_term(error(_, _), Ball),
    Ball = error(Formal, Context),
    compound(Formal),
    nonvar(Context),
    refusal(Context, Reason),
    functor(Formal, _, Last),
    arg(Last, Formal, Culprit).

refusal(not_loadable(Reason), Reason).
refusal(permission_error(_, open, source_sink, _, Reason), Reason) :-
    atom(Reason),
    memberchk(Reason, [folder, binary, unreadable, includes_itself, strict]).
refusal(existence_error(Goal, _, source_sink, _, _), missing) :-
    nonvar(Goal),
    functor(Goal, Name, _),
    memberchk(Name, [0, '.', compile, consult, ensure_loaded, include, load_files, reconsult, reexport, restore, use_module]).

% Each text typed at the terminal is a source of its own, so that it leaves the earlier ones in place.
load_typed_text(Module) :-
    between(1, inf, Number),
    atomic_list_concat(['user://', Number], Source),
    \+ '$noted'(loaded(Source, _)),
    !,
    setup_call_cleanup(prompt(Prompt, '| '),
                       '$as_source'(Source, Module, '$read_text'(Source, user_input, standard)),
                       prompt(_, Prompt)),
    import(Source, Module, []).

% '$consult_with_reader'(+File, +Reader): consults File into user. call(Reader, Stream, Options, Term) reads it.
'$consult_with_reader'(File, Reader) :-
    '$resolve_source'(File, exact, Source),
    '$load_source'(Source, user, Reader),
    import(Source, user, []).

% '$include'(+Files, +Module): 7.4.2.7.
'$include'(Files, Module) :-
    '$file_specs'(Module:Files, Specs),
    forall('$member'(_:Spec, Specs), include_file(Spec)).

include_file(Spec) :-
    '$resolve_source'(Spec, source, File),
    (   '$during'(text(File, _))
    ->  '$raise'(permission_error(open, source_sink, Spec), includes_itself)
    ;   '$read_file'(File, standard)
    ).

% '$unload_source'(+Source, +Module): removes what the source gave, as it is about to be loaded into Module again.
% Its copies in other modules stay.
'$unload_source'(Source, Module) :-
    findall(File, '$noted'(read(Source, File, _)), Files),
    forall(( current_module(Any),
             \+ holds_other_copy(Any, Source, Module)
           ),
           '$unload'(Any, Source, [Source|Files])),
    forall('$noted'(module(Own, Source, _, _)), '$clear_module'(Own)),
    forall('$noted'(unit(Unit, _, Source, _, _, _)), '$clear_module'(Unit)),
    '$forget'(unit(_, _, Source, _, _, _)),
    '$forget_rejected'(Source),
    '$forget'(loaded(Source, Module)),
    '$forget'(read(Source, _, _)),
    '$forget'(initialization(Source, _)),
    '$forget'(directive(Source, _, _, _)).

holds_other_copy(Any, Source, Module) :-
    Any \== Module,
    '$noted'(loaded(Source, Any)),
    \+ '$noted'(module(_, Source, _, _)).

% make
make :-
    findall(Source-Module, ('$noted'(loaded(Source, Module)), has_changed(Source)), Changed),
    forall('$member'(Source-Module, Changed), remake(Source, Module)),
    (   '$noted'(unit(_, _, _, _, _, _))
    ->  pairs_keys(Changed, Sources),
        '$test_after_make'(Sources)
    ;   true
    ).

remake(Source, Module) :-
    (   (   '$loading'(Source, _)
        ;   '$noted'(module(_, Source, _, _)),
            \+ has_changed(Source)
        )
    ->  true
    ;   catch('$load_source'(Source, Module, standard), Ball, '$file_not_loaded'(Source, Ball)),
        print_message(informational, load(reloaded(Source)))
    ).

% initialization(:Goal, +When)
initialization(Goal, When) :-
    must_be(atom, When),
    (   When == now
    ->  once(Goal)
    ;   '$member'(When, [after_load, program, restore])
    ->  initialization(Goal)
    ;   When == main
    ->  '$forget'(main(_)),
        '$note'(main(Goal))
    ;   domain_error(initialization_type, When)
    ).

% source_file(?File)
source_file(Given) :-
    source_name(Given, File),
    (   var(File)
    ->  true
    ;   must_be(atom, File)
    ),
    setof(Source, Module^'$noted'(loaded(Source, Module)), Sources),
    '$member'(File, Sources),
    \+ sub_atom(File, 0, _, _, 'user://').

% source_file(:Head, ?File)
source_file(Qualified, Given) :-
    source_name(Given, File),
    '$program_predicate'(Qualified, Module, PI),
    findall(Source, defining_source(Module, PI, Source), Found),
    sort(Found, Sources),
    '$member'(File, Sources).

source_name(Given, File) :-
    '$spelled_file_name'(Given, Name),
    (   atom(Name),
        catch('$expand_file_prefix'(Name, Expanded), error(permission_error(_, _, _), _), fail)
    ->  File = Expanded
    ;   File = Name
    ).

defining_source(Module, PI, Source) :-
    '$property'(Module, PI, file(Source)).
defining_source(Module, PI, Source) :-
    '$property'(Module, PI, multifile),
    '$source_clause'(Module, PI, _, _, origin(File, _, _)),
    '$noted'(read(Source, File, _)).

% prolog_load_context(?Key, ?Value)
prolog_load_context(Key, Value) :-
    once('$loading'(Source, Module)),
    (   '$during'(text(File, Stream))
    ->  true
    ;   File = Source
    ),
    findall(Key-Found, load_context(Key, text(Source, Module, File, Stream), Found), Pairs),
    '$member'(Key-Value, Pairs).

load_context(source, text(Source, _, _, _), Source).
load_context(file, text(_, _, File, _), File).
load_context(directory, text(_, _, File, _), Folder) :-
    (   '$during'(folder(File, Given))
    ->  Folder = Given
    ;   '$split_path'(File, Folder, _)
    ->  true
    ;   '$split_path'('', Folder, _)
    ).
load_context(module, text(_, Module, _, _), Module).
load_context(stream, text(_, _, _, Stream), Stream) :-
    nonvar(Stream).
load_context(term_position, _, Position) :-
    '$during'(position(Position)).
