% Running a grammar on a file or a stream, which is read only as far as the grammar looks.
%
% The grammar gets a lazy list: its tail is a variable, and binding that reads the next block of codes.
% src/builtin/primitive/library/lazy_lists.c has the blocks.

:- module(pure_input,
          [ phrase_from_file/2, phrase_from_file/3, phrase_from_stream/2, stream_to_lazy_list/2,
            lazy_list_location//1, lazy_list_character_count//1, syntax_error//1,
            '$open_options'/2
          ]).

:- meta_predicate(phrase_from_file(//, +)).
:- meta_predicate(phrase_from_file(//, +, +)).
:- meta_predicate(phrase_from_stream(//, +)).

% phrase_from_file(:Grammar, +File)
phrase_from_file(Grammar, File) :-
    phrase_from_file(Grammar, File, []).

% phrase_from_file(:Grammar, +File, +Options)
phrase_from_file(Grammar, File, Options) :-
    '$open_options'(Options, OpenOptions),
    setup_call_cleanup(open(File, read, Stream, OpenOptions), phrase_from_stream(Grammar, Stream), close(Stream)).

% '$open_options'(+Options, -OpenOptions): those that are for open/4.
'$open_options'(Options, OpenOptions) :-
    must_be(list(nonvar), Options),
    include(is_open_option, Options, OpenOptions).

is_open_option(alias(_)).
is_open_option(bom(_)).
is_open_option(encoding(_)).
is_open_option(type(_)).

% phrase_from_stream(:Grammar, +Stream)
phrase_from_stream(Grammar, Stream) :-
    stream_to_lazy_list(Stream, List),
    phrase(Grammar, List).

% stream_to_lazy_list(+Stream, -List)
stream_to_lazy_list(Stream, List) :-
    '$first_block'(Stream, Block),
    put_attr(List, '$pure_input', Block).

attr_unify_hook(Block, Value) :-
    (   '$block_codes'(Block, Codes, Tail, Next)
    ->  put_attr(Tail, '$pure_input', Next),
        Value = Codes
    ;   Value = []
    ).

attribute_goals(List) -->
    { get_attr(List, '$pure_input', Block),
      '$place_of_codes'([], Block, Stream, _)
    },
    [stream_to_lazy_list(Stream, List)].

% lazy_list_location(-Location)//
lazy_list_location(Location, List, List) :-
    place(List, Stream, Place),
    (   Place = at(Count, Lines, Column)
    ->  Line is Lines + 1,
        (   stream_property(Stream, file_name(Path))
        ->  '$short_path'(Path, File),
            Location = file(File, Line, Column, Count)
        ;   Location = stream(Stream, Line, Column, Count)
        )
    ;   Location = Place
    ).

% lazy_list_character_count(-Count)//
lazy_list_character_count(Count, List, List) :-
    place(List, _, Place),
    (   Place = at(Characters, _, _)
    ->  Count = Characters
    ;   Count = Place
    ).

% A list that has its end no longer knows its stream.
place(List, Stream, Place) :-
    '$skip_list'(Length, List, Tail),
    (   Tail == []
    ->  Place = end_of_file-Length
    ;   get_attr(Tail, '$pure_input', Block)
    ->  '$place_of_codes'(List, Block, Stream, Place)
    ;   type_error(lazy_list, List)
    ).

% syntax_error(+Cause)//
syntax_error(Cause) -->
    lazy_list_location(Location),
    { throw(error(syntax_error(Cause), Location)) }.
