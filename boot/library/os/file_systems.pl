% Files and directories, as SICStus Prolog has them. Each predicate that comes for both kinds hands its work to one
% that takes the Kind, file or directory.

:- module(file_systems,
          [ file_exists/1, file_exists/2, directory_exists/1, directory_exists/2,
            file_must_exist/1, file_must_exist/2, directory_must_exist/1, directory_must_exist/2,
            file_property/2, file_property/3, directory_property/2, directory_property/3,
            file_member_of_directory/2, file_member_of_directory/3, file_member_of_directory/4,
            directory_member_of_directory/2, directory_member_of_directory/3, directory_member_of_directory/4,
            file_members_of_directory/1, file_members_of_directory/2, file_members_of_directory/3,
            directory_members_of_directory/1, directory_members_of_directory/2, directory_members_of_directory/3,
            current_directory/1, current_directory/2, rename_directory/2, delete_directory/2, close_all_streams/0
          ]).

% ---- Existence

% file_exists(+File)
file_exists(File) :-
    exists(file, File, exist).

% file_exists(+File, +Modes)
file_exists(File, Modes) :-
    exists(file, File, Modes).

% directory_exists(+Directory)
directory_exists(Directory) :-
    exists(directory, Directory, exist).

% directory_exists(+Directory, +Modes)
directory_exists(Directory, Modes) :-
    exists(directory, Directory, Modes).

exists(Kind, Name, Given) :-
    modes(Given, Modes),
    is_kind(Kind, Name),
    maplist(access_file(Name), Modes).

modes(Given, Modes) :-
    (   is_list(Given)
    ->  maplist(mode, Given, Modes)
    ;   Modes = [Mode],
        mode(Given, Mode)
    ).

mode(Given, Mode) :-
    '$must_be_one_of'([exist, exists, read, write, append, execute, search], Given),
    (   Given == exists
    ->  Mode = exist
    ;   Mode = Given
    ).

is_kind(file, Name) :-
    exists_file(Name).
is_kind(directory, Name) :-
    exists_directory(Name).

% file_must_exist(+File)
file_must_exist(File) :-
    must_exist(file, File, exist).

% file_must_exist(+File, +Modes)
file_must_exist(File, Modes) :-
    must_exist(file, File, Modes).

% directory_must_exist(+Directory)
directory_must_exist(Directory) :-
    must_exist(directory, Directory, exist).

% directory_must_exist(+Directory, +Modes)
directory_must_exist(Directory, Modes) :-
    must_exist(directory, Directory, Modes).

must_exist(Kind, Name, Modes) :-
    (   exists(Kind, Name, Modes)
    ->  true
    ;   is_kind(Kind, Name)
    ->  permission_error(access, Kind, Name)
    ;   existence_error(Kind, Name)
    ).

% ---- Properties

% file_property(+File, ?Property)
file_property(File, Property) :-
    property(file, File, Property, true).

% file_property(+File, ?Property, ?Value)
file_property(File, Property, Value) :-
    property(file, File, Property, Value).

% directory_property(+Directory, ?Property)
directory_property(Directory, Property) :-
    property(directory, Directory, Property, true).

% directory_property(+Directory, ?Property, ?Value)
directory_property(Directory, Property, Value) :-
    property(directory, Directory, Property, Value).

property(Kind, Name, Property, Value) :-
    must_exist(Kind, Name, exist),
    '$file_facts'(Name, Facts),
    findall(Key-Found, known(Kind, Name, Facts, Key, Found), Pairs),
    (   var(Property)
    ->  true
    ;   pairs_keys(Pairs, Keys),
        '$must_be_one_of'(Keys, Property)
    ),
    '$member'(Property-Value, Pairs).

known(Kind, Path, _, Property, Value) :-
    '$member'(Kind-Property-Mode,
              [_-readable-read, _-writable-write, file-executable-execute, directory-searchable-search]),
    (   access_file(Path, Mode)
    ->  Value = true
    ;   Value = false
    ).
known(file, Path, _, size_in_bytes, Size) :-
    size_file(Path, Size).
known(_, _, Facts, Property, Value) :-
    '$member'(Property-Value, Facts).
known(_, _, Facts, Property, Datime) :-
    '$member'(Stamp-Seconds, Facts),
    atom_concat(Event, timestamp, Stamp),
    atom_concat(Event, localtime, Property),
    datime(Seconds, Datime).

% ---- What a directory holds

% file_member_of_directory(?Base, ?Path)
file_member_of_directory(Base, Path) :-
    file_member_of_directory('.', Base, Path).

% file_member_of_directory(+Directory, ?Base, ?Path)
file_member_of_directory(Directory, Base, Path) :-
    file_member_of_directory(Directory, *, Base, Path).

% file_member_of_directory(+Directory, +Pattern, ?Base, ?Path)
file_member_of_directory(Directory, Pattern, Base, Path) :-
    members(file, Directory, Pattern, Pairs),
    '$member'(Base-Path, Pairs).

% directory_member_of_directory(?Base, ?Path)
directory_member_of_directory(Base, Path) :-
    directory_member_of_directory('.', Base, Path).

% directory_member_of_directory(+Directory, ?Base, ?Path)
directory_member_of_directory(Directory, Base, Path) :-
    directory_member_of_directory(Directory, *, Base, Path).

% directory_member_of_directory(+Directory, +Pattern, ?Base, ?Path)
directory_member_of_directory(Directory, Pattern, Base, Path) :-
    members(directory, Directory, Pattern, Pairs),
    '$member'(Base-Path, Pairs).

% file_members_of_directory(-Pairs)
file_members_of_directory(Pairs) :-
    members(file, '.', *, Pairs).

% file_members_of_directory(+Directory, -Pairs)
file_members_of_directory(Directory, Pairs) :-
    members(file, Directory, *, Pairs).

% file_members_of_directory(+Directory, +Pattern, -Pairs)
file_members_of_directory(Directory, Pattern, Pairs) :-
    members(file, Directory, Pattern, Pairs).

% directory_members_of_directory(-Pairs)
directory_members_of_directory(Pairs) :-
    members(directory, '.', *, Pairs).

% directory_members_of_directory(+Directory, -Pairs)
directory_members_of_directory(Directory, Pairs) :-
    members(directory, Directory, *, Pairs).

% directory_members_of_directory(+Directory, +Pattern, -Pairs)
directory_members_of_directory(Directory, Pattern, Pairs) :-
    members(directory, Directory, Pattern, Pairs).

members(Kind, Directory, Pattern, Pairs) :-
    must_exist(directory, Directory, exist),
    '$text_atom'(Pattern, Wildcard),
    absolute_file_name(Directory, Absolute),
    findall(Base-Path,
            ( directory_member(Absolute, Path, [matches(Wildcard)]),
              is_kind(Kind, Path),
              file_base_name(Path, Base)
            ),
            Pairs).

% ---- Changes

% current_directory(-Directory)
current_directory(Directory) :-
    working_directory(Directory, '').

% current_directory(-Old, +New)
current_directory(Old, New) :-
    working_directory(Old, New).

% rename_directory(+Old, +New)
rename_directory(Old, New) :-
    must_exist(directory, Old, exist),
    rename_file(Old, New).

% delete_directory(+Directory, +Options)
delete_directory(Directory, Options) :-
    must_be(list, Options),
    maplist(must_be_deletion_option, Options),
    '$given_option'(if_nonempty(Action), Options, error),
    must_exist(directory, Directory, exist),
    (   Action \== error,
        directory_member(Directory, _, [])
    ->  if_nonempty(Action, Directory)
    ;   delete_directory(Directory)
    ).

must_be_deletion_option(Option) :-
    must_be(ground, Option),
    (   Option = if_nonempty(Action),
        memberchk(Action, [error, fail, ignore, delete])
    ->  true
    ;   domain_error(delete_directory_option, Option)
    ).

if_nonempty(ignore, _).
if_nonempty(delete, Directory) :-
    delete_directory_and_contents(Directory).

% close_all_streams
close_all_streams :-
    findall(Stream, (stream_property(Stream, file_name(_)), \+ is_needed(Stream)), Streams),
    maplist(close, Streams).

is_needed(Stream) :-
    (   stream_property(Stream, alias(Alias)),
        memberchk(Alias, [user_input, user_output, user_error])
    ;   prolog_load_context(stream, Stream)
    ).
