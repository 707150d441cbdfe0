% Reading lines, and whole streams and files. The exports that have no clauses here are built in.

:- module(readutil,
          [ read_line_to_codes/2, read_line_to_codes/3, read_line_to_string/2,
            read_stream_to_codes/2, read_stream_to_codes/3,
            read_file_to_codes/3, read_file_to_string/3, read_file_to_terms/3
          ]).

% read_line_to_codes(+Stream, -Line, ?Tail)
read_line_to_codes(Stream, Line, Tail) :-
    whole_line(Stream, Codes, End),
    Line-Tail = Codes-End.

whole_line(Stream, Codes, Tail) :-
    (   peek_code(Stream, -1)
    ->  Codes = [],
        Tail = []
    ;   get_code(Stream, Code),
        Codes = [Code|Rest],
        (   Code =:= 0'\n
        ->  Rest = Tail
        ;   whole_line(Stream, Rest, Tail)
        )
    ).

% read_file_to_codes(+File, -Codes, +Options)
read_file_to_codes(File, Codes, Options) :-
    read_file(File, Options, read_stream_to_codes, Codes).

% read_file_to_string(+File, -Text, +Options)
read_file_to_string(File, Text, Options) :-
    must_be(list, Options),
    read_file(File, Options, read_rest, Read),
    '$text_string'(Read, Text).

read_rest(Stream, Text, _) :-
    (   stream_property(Stream, type(binary))
    ->  read_stream_to_codes(Stream, Text)
    ;   read_string(Stream, _, Read),
        (   Read == [] % the atom of two brackets, which as text would be empty
        ->  Text = "[]"
        ;   Text = Read
        )
    ).

% read_file_to_terms(+File, -Terms, +Options)
read_file_to_terms(File, Terms, Options) :-
    read_file(File, Options, read_terms(Options), Terms).

read_terms(Options, Stream, Terms, Tail) :-
    include(option_for(read), Options, ReadOptions),
    remaining_terms(Stream, ReadOptions, Terms, Tail).

remaining_terms(Stream, Options, Terms, Tail) :-
    read_term(Stream, Term, Options),
    (   Term == end_of_file
    ->  Terms = Tail
    ;   Terms = [Term|Rest],
        remaining_terms(Stream, Options, Rest, Tail)
    ).

read_file(File, Options, Reader, Items) :-
    must_be(list(nonvar), Options),
    include(option_for(search), Options, SearchOptions),
    include(option_for(open), Options, OpenOptions),
    (   memberchk(tail(Tail), Options)
    ->  true
    ;   Tail = []
    ),
    (   '$spelled_file_name'(File, Name),
        atom(Name),
        SearchOptions == []
    ->  Path = File
    ;   absolute_file_name(File, Path, [access(read)|SearchOptions])
    ),
    setup_call_cleanup(open(Path, read, Stream, OpenOptions),
                       call(Reader, Stream, Read, Tail),
                       close(Stream)),
    Items = Read.

option_for(search, extensions(_)).
option_for(search, file_type(_)).
option_for(search, relative_to(_)).
option_for(open, encoding(_)).
option_for(open, type(_)).
option_for(read, syntax_errors(_)).
option_for(read, double_quotes(_)).
