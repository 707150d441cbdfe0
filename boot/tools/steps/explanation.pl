% The files of --explain and explain/2.

:- module(explanation,
          [ '$explanation_format'/2,
            '$check_writable'/1,
            '$write_explanation'/2
          ]).

% '$explanation_format'(+File, -Format): html or dot. It fails for any other name, such as that of a program.
'$explanation_format'(File, Format) :-
    downcase_atom(File, Name),
    extension(Extension, Found),
    sub_atom(Name, _, _, 0, Extension),
    !,
    Format = Found.

extension('.html', html).
extension('.htm', html).
extension('.dot', dot).
extension('.gv', dot).

% '$check_writable'(+File): raises the error of open/3 now, before a goal has run in vain. What File holds stays.
'$check_writable'(File) :-
    open(File, append, Stream),
    close(Stream).

% '$write_explanation'(+File, +Observation)
'$write_explanation'(File, Observation) :-
    '$explanation_format'(File, Format),
    (   Format == html
    ->  '$observed_files'(Observation, Files),
        sources(Files, 400000, Sources),
        Writing = write_page(Observation, Sources)
    ;   Writing = '$write_search_tree'(Observation)
    ),
    setup_call_cleanup(open(File, write, Stream),
                       ( call(Writing, Stream), flush_output(Stream) ),
                       close(Stream, [force(true)])).

% The template has the name of each part between two @.
write_page(Observation, Sources, Stream) :-
    '$embedded'('src/explain/page/page.html', Template),
    atomic_list_concat(Pieces, @, Template),
    write_pieces(Pieces, '$write_page_data'(Observation, Stream, Sources), Stream).

write_pieces([Text], _, Stream) :-
    !,
    write(Stream, Text).
write_pieces([Text, Part|Pieces], WriteData, Stream) :-
    write(Stream, Text),
    (   Part == data
    ->  call(WriteData)
    ;   atom_concat('src/explain/page/', Part, Path),
        '$embedded'(Path, Contents),
        write(Stream, Contents)
    ),
    write_pieces(Pieces, WriteData, Stream).

% Of a file that does not fit the room, in bytes, the page shows only the clauses that the steps use.
sources([], _, []).
sources([File|Files], Room, Sources) :-
    (   is_absolute_file_name(File),
        exists_file(File),
        access_file(File, read),
        size_file(File, Size),
        Size =< Room
    ->  text_of(File, Text),
        file_base_name(File, Title),
        Sources = [source(File, Title, Text)|Others],
        Left is Room - Size
    ;   Sources = Others,
        Left = Room
    ),
    sources(Files, Left, Others).

text_of(File, Text) :-
    read_file_to_codes(File, Codes, []),
    atom_codes(Text, Codes).
