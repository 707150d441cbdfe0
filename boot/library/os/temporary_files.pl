% Files that last as long as the process. They lie in a folder of its own, which no other user can enter.

:- module(temporary_files, [tmp_file/2, tmp_file_stream/3]).

:- dynamic(is_to_be_removed/0).

% tmp_file(+Base, -Path)
tmp_file(Base, Path) :-
    '$text_atom'(Base, Given),
    file_base_name(Given, Last),
    '$make_temporary_folder'(Folder),
    flag('$temporary_files', Count, Count + 1),
    remove_at_halt,
    atomic_list_concat([Folder, /, Last, '_', Count], Found),
    Path = Found.

remove_at_halt :-
    (   is_to_be_removed
    ->  true
    ;   assertz(is_to_be_removed),
        at_halt('$remove_temporary_folder')
    ).

% tmp_file_stream(-Path, -Stream, +Options), tmp_file_stream(+Encoding, -Path, -Stream)
tmp_file_stream(First, Second, Third) :-
    (   atom(First)
    ->  open_new(Second, Third, [encoding(First)])
    ;   open_new(First, Second, Third)
    ).

open_new(Path, Stream, Options) :-
    must_be(var, Path),
    must_be(list, Options),
    '$given_option'(extension(Extension), Options, ''),
    '$given_option'(encoding(Encoding), Options, text),
    must_be(atom, Encoding),
    tmp_file(file, Stem),
    file_name_extension(Stem, Extension, Path),
    open_options(Encoding, OpenOptions),
    open(Path, write, Stream, OpenOptions).

open_options(Encoding, Options) :-
    (   Encoding == text
    ->  Options = []
    ;   memberchk(Encoding, [binary, octet])
    ->  Options = [type(binary)]
    ;   Options = [encoding(Encoding)]
    ).
