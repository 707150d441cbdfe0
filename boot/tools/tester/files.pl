% Handing the user's files to the tester's processes, and to other systems.
%
% Several processes read each file, but a pipe gives its text only once. So it is copied first, and is then known
% as copy(Path, Copy, Folder): messages name Path, and the files that it loads are sought in Folder.

:- module(test_files,
          [ '$is_pipe'/1, '$copy_pipe'/2, '$load_copy'/2, '$copy_files'/2, '$foreign_load'/2,
            '$load_complaints'/3, '$replace_text'/4
          ]).

most_bytes_copied(64000000).

% '$is_pipe'(+Name): Name is a pipe or a device, or is standard input, which no child shares.
'$is_pipe'(Name) :-
    '$file_status'(Name, file(_)),
    (   exists_file(Name)
    ->  same_file(Name, '/dev/stdin')
    ;   true
    ).

% '$copy_pipe'(+Name, -Copied): raises resource_error(piped_text) if the text seems to have no end.
'$copy_pipe'(Name, copy(Path, Copy, Folder)) :-
    '$absolute_path'(Name, Path),
    (   ( sub_atom(Path, 0, _, _, '/dev/') ; sub_atom(Path, _, _, _, '/fd/') )
    ->  '$split_path'('', Folder, _)
    ;   '$split_path'(Path, Folder, _)
    ),
    new_folder(Own),
    atom_concat(Own, '/piped.pl', Copy),
    most_bytes_copied(Most),
    (   copy_file(Path, Copy, Most)
    ->  true
    ;   throw(error(resource_error(piped_text), _))
    ).

new_folder(Folder) :-
    '$make_temporary_folder'(Temporary),
    between(1, inf, Number),
    atomic_list_concat([Temporary, '/file', Number], Folder),
    '$make_folder'(Folder),
    !.

% '$load_copy'(+Copied, +Reader): consults it into user. Reader is as for '$load_source'/3.
'$load_copy'(copy(Path, Copy, Folder), Reader) :-
    setup_call_cleanup('$open_as_named'(Copy, read, Stream, [eof_action(eof_code)]),
                       ( '$rename_stream'(Stream, Path),
                         '$as_source'(Path, user, ( '$note_during'(folder(Path, Folder)),
                                                    '$read_text'(Path, Stream, Reader)
                                                  ))
                       ),
                       close(Stream, [force(true)])),
    (   '$noted'(module(_, Path, _, _))
    ->  '$import_from_source'(user, Path, all)
    ;   true
    ).

% '$copy_files'(+From, +To): copies all that is in one folder to another.
'$copy_files'(From, To) :-
    forall(entry_in_both(From, To, Type, Original, Copy), copy_entry(Type, Original, Copy)).

entry_in_both(From, To, Type, Original, Copy) :-
    '$folder_entries'(From, Entries),
    member(Name-Type, Entries),
    atomic_list_concat([From, Name], /, Original),
    atomic_list_concat([To, Name], /, Copy).

copy_entry(folder, Original, Copy) :-
    '$make_folder'(Copy),
    '$copy_files'(Original, Copy).
copy_entry(file, Original, Copy) :-
    copy_file(Original, Copy, inf).
copy_entry(other, _, _).

% Fails if the file is longer than Most bytes.
copy_file(Original, Copy, Most) :-
    setup_call_cleanup('$open_as_named'(Original, read, In, [type(binary)]),
                       setup_call_cleanup('$open_as_named'(Copy, write, Out, [type(binary)]),
                                          copy_bytes(In, Out, Most),
                                          close(Out)),
                       close(In)).

copy_bytes(In, Out, Most) :-
    between(0, Most, _),
    get_byte(In, Byte),
    \+ ( Byte >= 0,
         put_byte(Out, Byte)
       ),
    !.

% ---- Other systems

% '$foreign_load'(+File, -Load): Load is load(Path, Real, Plain) for a path or a copy. Real holds the text, and so
% does Plain, whose name consult/1 will not rewrite: many systems add a suffix, or expand $NAME.
'$foreign_load'(copy(Path, Copy, _), load(Path, Copy, Copy)) :-
    !.
'$foreign_load'(Path, load(Path, Path, Plain)) :-
    '$split_path'(Path, Folder, Base),
    (   sub_atom(Base, Before, _, _, '.'),
        Before > 0,
        \+ sub_atom(Path, _, _, _, $)
    ->  Plain = Path
    ;   new_folder(Links),
        atom_concat(Links, '/isopl_program.pl', Plain),
        '$make_link'(Path, Plain)
    ->  % The files beside it are linked too, as it may load them.
        catch(forall(entry_in_both(Folder, Links, _, Original, Link), ignore('$make_link'(Original, Link))),
              error(permission_error(_, _, _), _),
              true)
    ;   Plain = Path
    ).

% '$load_complaints'(+Said, +Loads, -Lines): what is worth passing on of what a system said (traces.pl), with the
% files called by their own names. Some systems complain on standard output, among news of their progress.
'$load_complaints'(said(Failures, Output, Errors), Loads, Lines) :-
    atomic_list_concat(OutputLines, '\n', Output),
    include(is_complaint, OutputLines, Complaints),
    atomic_list_concat([OfLoading|_], '\x1e\', Errors), % the mark of isopl_end_loading/0
    atomic_list_concat(ErrorLines, '\n', OfLoading),
    findall(Text,
            ( member(_-throw(Ball), Failures),
              '$step_text'(step(throw(Ball), '', unknown), [], formal, Text)
            ),
            Balls),
    append([Complaints, ErrorLines, Balls], All),
    exclude(==(''), All, Found),
    maplist(foldl(with_own_name, Loads), Found, Named),
    maplist('$printable_text', Named, Lines).

is_complaint(Line) :-
    member(Word, ['error:', 'warning:', 'failed']),
    sub_atom(Line, _, _, _, Word),
    !.

with_own_name(load(Path, _, Plain), Line, Named) :-
    '$replace_text'(Plain, Path, Line, Named).

% '$replace_text'(+Old, +New, +Text, -Replaced)
'$replace_text'(Old, New, Text, Replaced) :-
    atomic_list_concat(Parts, Old, Text),
    atomic_list_concat(Parts, New, Replaced).
