% System properties: what the option -D defines, what isopl knows of itself, and behind those the environment.

:- module(system_properties, [environ/2, environ/3, '$limit_stack'/2]).

% environ(?Name, ?Value)
environ(Name, Value) :-
    environ(Name, Value, merged).

% environ(?Name, ?Value, +Source)
environ(Name, Value, Source) :-
    '$must_be_one_of'([properties, environment, merged], Source),
    (   var(Name)
    ->  findall(Known, name_in(Source, Known), All),
        sort(All, Names),
        '$member'(Name, Names)
    ;   must_be(atom, Name)
    ),
    once(value_in(Source, Name, Found)),
    Value = Found.

name_in(Source, Name) :-
    Source \== environment,
    (   defined(Name, _)
    ;   predefined(Name, _)
    ).
name_in(Source, Name) :-
    Source \== properties,
    '$environment'(Pairs),
    '$member'(Name-_, Pairs).

value_in(Source, Name, Value) :-
    Source \== environment,
    (   Name \== 'SP_STARTUP_DIR',
        defined(Name, Value)
    ;   predefined(Name, Value)
    ).
value_in(Source, Name, Value) :-
    Source \== properties,
    getenv(Name, Value).

% The last definition on the command line comes first.
defined(Name, Value) :-
    '$options'(Options),
    reverse(Options, Reversed),
    '$member'(property(Definition), Reversed),
    atomic_list_concat([Name|Parts], =, Definition),
    atomic_list_concat(Parts, =, Value).

predefined('SP_APP_PATH', Path) :-
    '$executable'(Path).
predefined('SP_RT_PATH', Path) :-
    '$executable'(Path).
predefined('SP_APP_DIR', Directory) :-
    '$executable'(Path),
    file_directory_name(Path, Directory).
predefined('SP_RT_DIR', Directory) :-
    predefined('SP_APP_DIR', Directory).
predefined('SP_LIBRARY_DIR', Directory) :-
    (   environ('SP_PATH', Root)
    ->  directory_file_path(Root, library, Directory)
    ;   predefined('SP_APP_DIR', Binaries),
        file_directory_name(Binaries, Prefix),
        directory_file_path(Prefix, 'share/isopl/library', Directory)
    ).
predefined('SP_TEMP_DIR', Directory) :-
    (   environ('TMPDIR', Given),
        exists_directory(Given)
    ->  Directory = Given
    ;   Directory = '/tmp'
    ).
predefined('SP_STARTUP_DIR', Directory) :-
    (   defined('SP_STARTUP_DIR', Given)
    ->  '$startup_directory'(Before),
        directory_file_path(Before, Given, Directory)
    ;   '$startup_directory'(Directory)
    ).

% '$limit_stack'(+Key, +Text): the options -L, -G and -T.
'$limit_stack'(Key, Text) :-
    atom_number(Text, Kilobytes),
    limit_stack(Key, Kilobytes).
