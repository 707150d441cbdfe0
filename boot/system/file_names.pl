% File specifications: path aliases, the rewriting of names, and the search among the candidates.

:- module(file_names,
          [ absolute_file_name/2,
            absolute_file_name/3,
            is_absolute_file_name/1,
            file_name_extension/3,
            directory_file_path/3,
            '$expand_file_prefix'/2
          ]).

% absolute_file_name(+Spec, -Path)
absolute_file_name(Spec, Path) :-
    absolute_file_name(Spec, Path, []).

% absolute_file_name(+Spec, -Path, +Options). The last two may also come in the other order.
absolute_file_name(Spec, Options, Path) :-
    var(Path),
    is_list(Options),
    !,
    absolute_file_name(Spec, Path, Options).
absolute_file_name(Spec, Path, Options) :-
    check_spec(Spec),
    must_be(list, Options),
    maplist(check_option, Options),
    (   option(solutions(first), Options, first)
    ->  findall(Found, once(solution(Spec, Options, Found)), Paths)
    ;   findall(Found, candidate(Spec, Options, Found), All),
        list_to_set(All, Paths)
    ),
    (   Paths == []
    ->  raises_file_errors(Options),
        not_found(Spec, Options)
    ;   '$member'(Path, Paths)
    ).

check_spec(Spec) :-
    must_be(ground, Spec),
    (   acyclic_term(Spec),
        is_spec(Spec)
    ->  true
    ;   domain_error(source_sink, Spec)
    ).

is_spec(Spec) :-
    (   plain_name(Spec, _)
    ->  true
    ;   Spec =.. [_, Inner],
        plain_name(Inner, _)
    ).

% plain_name(+Spec, -Name): Spec is an atom, a list of codes or characters, or Directory/Name.
plain_name(Spec, Name) :-
    parts(Spec, [], Parts),
    atomic_list_concat(Parts, /, Name).

parts(Directory/Base, Later, Parts) :-
    !,
    '$spelled_file_name'(Base, Name),
    atomic(Name),
    parts(Directory, [Name|Later], Parts).
parts(Text, Later, [Name|Later]) :-
    \+ number(Text),
    is_of_type(text, Text),
    '$text_atom'(Text, Name).

% ---- Options

check_option(Option) :-
    must_be(ground, Option),
    (   valid_option(Option)
    ->  true
    ;   domain_error(absolute_file_name_option, Option)
    ).

valid_option(access(Modes)) :-
    as_list(Modes, List),
    forall(member(Mode, List), access_mode(Mode, _)).
valid_option(extensions(Extensions)) :-
    as_list(Extensions, List),
    maplist(atom, List).
valid_option(file_type(Type)) :-
    type_extensions(Type, _).
valid_option(file_errors(Action)) :-
    memberchk(Action, [error, fail]).
valid_option(fileerrors(Action)) :-
    memberchk(Action, [error, fail]).
valid_option(solutions(Which)) :-
    memberchk(Which, [first, all]).
valid_option(relative_to(Spec)) :-
    acyclic_term(Spec),
    is_spec(Spec).
valid_option(expand(Boolean)) :-
    memberchk(Boolean, [true, false]).

as_list(Term, List) :-
    (   is_list(Term)
    ->  List = Term
    ;   List = [Term]
    ).

% option(?Option, +Options, +Default)
option(Option, Options, Default) :-
    Option =.. [Name, Value],
    Given =.. [Name, Found],
    (   memberchk(Given, Options)
    ->  Value = Found
    ;   Value = Default
    ).

access_mode(none, none).
access_mode(exist, exist).
access_mode(exists, exist).
access_mode(read, read).
access_mode(write, write).
access_mode(append, append).
access_mode(execute, execute).
access_mode(executable, execute).
access_mode(search, search).
access_mode(searchable, search).

type_extensions(text, ['']).
type_extensions(txt, ['']).
type_extensions(source, [pl, pro, '']).
type_extensions(prolog, [pl, pro, '']).
type_extensions(object, [po]).
type_extensions(saved_state, [sav, '']).
type_extensions(executable, ['']).
type_extensions(directory, ['']).

raises_file_errors(Options) :-
    (   (   memberchk(file_errors(Action), Options)
        ;   memberchk(fileerrors(Action), Options)
        )
    ->  Action == error
    ;   current_prolog_flag(fileerrors, on)
    ).

not_found(Spec, Options) :-
    (   \+ memberchk(file_type(directory), Options),
        candidate(Spec, [access(exist)|Options], _)
    ->  permission_error(access, source_sink, Spec)
    ;   existence_error(source_sink, Spec)
    ).

% ---- The search

% Among the directories of an alias, one that has the file is preferred even if the file need not exist.
solution(Spec, Options, Path) :-
    \+ plain_name(Spec, _),
    option(access(none), Options, none),
    candidate(Spec, [access(exist)|Options], Path).
solution(Spec, Options, Path) :-
    candidate(Spec, Options, Path).

candidate(Spec, Options, Path) :-
    context(Options, Context),
    expansion(Spec, [], Name),
    (   plain_name(Spec, _)
    ->  rewritten(Name, Context, Stem)
    ;   catch(rewritten(Name, Context, Stem), error(permission_error(_, _, _), _), fail)
    ),
    option(file_type(Type), Options, text),
    type_extensions(Type, Usual),
    option(extensions(Given), Options, Usual),
    as_list(Given, Extensions),
    member(Extension, Extensions),
    file_name_extension(Stem, Extension, Pattern),
    (   memberchk(expand(true), Options)
    ->  expand_file_name(Pattern, Paths),
        member(Path, Paths)
    ;   Path = Pattern
    ),
    option(access(Access), Options, none),
    as_list(Access, Modes),
    is_suitable(Path, Type, Modes).

is_suitable(Path, Type, Modes) :-
    (   Type == directory
    ->  exists_directory(Path)
    ;   subtract(Modes, [none, search, searchable], [])
    ->  true
    ;   \+ exists_directory(Path)
    ),
    forall(( member(Given, Modes),
             access_mode(Given, Mode)
           ),
           access_file(Path, Mode)).

% The directory from which a relative name starts.
context(Options, Context) :-
    (   memberchk(relative_to(Spec), Options)
    ->  absolute_file_name(Spec, Path),
        (   exists_file(Path)
        ->  file_directory_name(Path, Context)
        ;   Context = Path
        )
    ;   prolog_load_context(directory, Directory)
    ->  Context = Directory
    ;   working_directory(Context, Context)
    ).

% expansion(+Spec, +Aliases, -Name): Aliases are being expanded already. One may refer to itself once, as in
% file_search_path(library, library(extra)), but no more, so that a circle of aliases ends.
expansion(Spec, Aliases, Name) :-
    (   plain_name(Spec, Plain)
    ->  Name = Plain
    ;   Spec =.. [Alias, Inner],
        plain_name(Inner, Rest),
        \+ ( selectchk(Alias, Aliases, Others),
             memberchk(Alias, Others)
           ),
        search_path(Alias, DirectorySpec),
        ground(DirectorySpec),
        acyclic_term(DirectorySpec),
        expansion(DirectorySpec, [Alias|Aliases], Directory),
        atomic_list_concat([Directory, /, Rest], Name)
    ).

search_path(library, '$SP_LIBRARY_DIR').
search_path(library, Directory) :-
    '$defined'(user:library_directory(_)),
    user:library_directory(Directory).
search_path(system, Platform) :-
    current_prolog_flag(host_type, Platform).
search_path(application, '$SP_APP_DIR').
search_path(runtime, '$SP_RT_DIR').
search_path(temp, '$SP_TEMP_DIR').
search_path(path, Directory) :-
    environ('PATH', Path),
    atomic_list_concat(Directories, :, Path),
    member(Directory, Directories),
    Directory \== ''.
search_path(Alias, Directory) :-
    '$defined'(user:file_search_path(_, _)),
    user:file_search_path(Alias, Directory).

% ---- Syntactic rewriting

rewritten(Name, Context, Path) :-
    '$expand_file_prefix'(Name, Expanded),
    directory_file_path(Context, Expanded, Absolute),
    atomic_list_concat(Parts, /, Absolute),
    (   foldl(follow, Parts, [], Reversed)
    ->  reverse(Reversed, Kept),
        atomic_list_concat(Kept, /, Relative),
        atom_concat(/, Relative, Path)
    ;   permission_error(access, source_sink, Name)
    ).

% It fails on a step above the root.
follow(Part, Above, Here) :-
    (   memberchk(Part, ['', '.'])
    ->  Here = Above
    ;   Part == '..'
    ->  Above = [_|Here]
    ;   Here = [Part|Above]
    ).

% '$expand_file_prefix'(+Name, -Expanded): replaces a leading $PROPERTY, and then a leading ~ or ~user.
'$expand_file_prefix'(Name, Expanded) :-
    replace_prefix($, environ, Name, Replaced),
    replace_prefix(~, home, Replaced, Expanded).

replace_prefix(Sign, LookUp, Name, Replaced) :-
    (   atom_concat(Sign, Signless, Name)
    ->  atomic_list_concat([Key|Rest], /, Signless),
        (   call(LookUp, Key, Value),
            Value \== ''
        ->  atomic_list_concat([Value|Rest], /, Replaced)
        ;   permission_error(access, source_sink, Name)
        )
    ;   Replaced = Name
    ).

home('', Directory) :-
    environ('HOME', Directory).
home(User, Directory) :-
    '$home_directory'(User, Directory).

% ---- Parts of names

% is_absolute_file_name(+Name)
is_absolute_file_name(Name) :-
    '$text_atom'(Name, Atom),
    sub_atom(Atom, 0, _, _, /).

% directory_file_path(+Directory, +File, -Path) or (?Directory, ?File, +Path)
directory_file_path(Directory, File, Path) :-
    nonvar(Directory),
    nonvar(File),
    !,
    '$text_atom'(Directory, Start),
    '$text_atom'(File, End),
    (   (   memberchk(Start, ['', '.'])
        ;   is_absolute_file_name(End)
        )
    ->  Path = End
    ;   sub_atom(Start, _, _, 0, /)
    ->  atomic_list_concat([Start, End], Path)
    ;   atomic_list_concat([Start, /, End], Path)
    ).
directory_file_path(Directory, File, Path) :-
    '$text_atom'(Path, Whole),
    (   nonvar(Directory),
        directory_file_path(Directory, '', Start),
        Start \== '',
        atom_concat(Start, Rest, Whole)
    ->  File = Rest
    ;   nonvar(File),
        '$text_atom'(File, End),
        atom_concat(Start, End, Whole),
        atom_concat(Above, /, Start),
        Above \== ''
    ->  Directory = Above
    ;   file_directory_name(Whole, Directory),
        file_base_name(Whole, File)
    ).

% file_name_extension(+Base, +Extension, ?Name) or (?Base, ?Extension, +Name)
file_name_extension(Base, Extension, Name) :-
    nonvar(Base),
    nonvar(Extension),
    !,
    '$text_atom'(Base, Stem),
    dotted(Extension, Suffix),
    (   sub_atom(Stem, _, _, 0, Suffix)
    ->  Found = Stem
    ;   atomic_list_concat([Stem, Suffix], Found)
    ),
    (   string(Name)
    ->  atom_string(Found, Name)
    ;   Name = Found
    ).
file_name_extension(Base, Extension, Name) :-
    '$text_atom'(Name, Whole),
    atomic_list_concat(Parts, '.', Whole),
    (   append([First|Middle], [Last], Parts),
        \+ sub_atom(Last, _, _, _, /)
    ->  atomic_list_concat([First|Middle], '.', Base),
        Found = Last
    ;   Base = Whole,
        Found = ''
    ),
    (   var(Extension)
    ->  Extension = Found
    ;   dotted(Extension, Suffix),
        dotted(Found, Suffix)
    ).

dotted(Extension, Suffix) :-
    '$text_atom'(Extension, Atom),
    (   (   Atom == ''
        ;   sub_atom(Atom, 0, _, _, '.')
        )
    ->  Suffix = Atom
    ;   atom_concat('.', Atom, Suffix)
    ).
