% Work on whole files and trees of directories.

:- module(filesex,
          [ copy_file/2, make_directory_path/1, directory_member/3,
            delete_directory_contents/1, delete_directory_and_contents/1
          ]).

% copy_file(+From, +To)
copy_file(From, To) :-
    (   exists_directory(To)
    ->  file_base_name(From, Base),
        directory_file_path(To, Base, Target)
    ;   Target = To
    ),
    (   same_file(From, Target)
    ->  permission_error(create, file, Target)
    ;   setup_call_cleanup(open(From, read, Source, [type(binary)]), copy_to(Source, Target), close(Source))
    ).

% Source is tried before Target is emptied, since it may be a directory.
copy_to(Source, Target) :-
    peek_byte(Source, _),
    setup_call_cleanup(open(Target, write, Sink, [type(binary)]), copy_stream_data(Source, Sink), close(Sink)).

% make_directory_path(+Directory)
make_directory_path(Directory) :-
    (   exists_directory(Directory)
    ->  true
    ;   file_directory_name(Directory, Parent),
        (   same_file(Parent, Directory)
        ->  true
        ;   make_directory_path(Parent)
        ),
        (   exists_directory(Directory)
        ->  true
        ;   make_directory(Directory)
        )
    ).

% directory_member(+Directory, -Path, +Options)
directory_member(Directory, Path, Options) :-
    must_be(list, Options),
    '$given_option'(recursive(Recursive), Options, false),
    '$given_option'(hidden(Hidden), Options, true),
    entry(Directory, Base, Entry),
    \+ ( Hidden == false,
         sub_atom(Base, 0, _, _, '.')
       ),
    (   maplist(admits(Base, Entry), Options),
        Path = Entry
    ;   Recursive == true,
        is_real_directory(Entry),
        directory_member(Entry, Path, Options)
    ).

entry(Directory, Base, Path) :-
    directory_files(Directory, Names),
    sort(Names, Sorted),
    '$member'(Base, Sorted),
    \+ memberchk(Base, ['.', '..']),
    directory_file_path(Directory, Base, Path).

admits(Base, Path, Option) :-
    (   Option = extensions(Extensions)
    ->  file_name_extension(_, Extension, Base),
        memberchk(Extension, Extensions)
    ;   Option = matches(Pattern)
    ->  wildcard_match(Pattern, Base)
    ;   Option = exclude(Pattern)
    ->  \+ wildcard_match(Pattern, Base)
    ;   Option = access(Mode)
    ->  access_file(Path, Mode)
    ;   Option == file_type(directory)
    ->  exists_directory(Path)
    ;   true
    ).

% A link is never followed: it may lead in a circle, or to files that are not to be deleted.
is_real_directory(Path) :-
    exists_directory(Path),
    \+ '$is_link'(Path).

% delete_directory_contents(+Directory)
delete_directory_contents(Directory) :-
    forall(entry(Directory, _, Path), delete_tree(Path)).

delete_tree(Path) :-
    (   is_real_directory(Path)
    ->  delete_directory_contents(Path),
        delete_directory(Path)
    ;   delete_file(Path)
    ).

% delete_directory_and_contents(+Directory)
delete_directory_and_contents(Directory) :-
    directory_must_exist(Directory),
    '$text_atom'(Directory, Name),
    without_final_slashes(Name, Path),
    delete_tree(Path).

% The system takes link/ for the directory that the link leads to.
without_final_slashes(Name, Path) :-
    (   atom_concat(Shorter, /, Name),
        Shorter \== ''
    ->  without_final_slashes(Shorter, Path)
    ;   Path = Name
    ).
