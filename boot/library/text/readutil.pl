% Reading lines, and whole streams and files.

:- module(readutil,
          [ read_line_to_codes/2, read_line_to_codes/3, read_line_to_string/2,
            read_stream_to_codes/2, read_stream_to_codes/3,
            read_file_to_codes/3, read_file_to_string/3, read_file_to_terms/3
          ]).

% read_line_to_codes(+Stream, -Line)
read_line_to_codes(Stream, Line) :-
    get_code(Stream, First),
    (   First =:= -1
    ->  Line = end_of_file
    ;   bare_line(First, Stream, Codes),
        Line = Codes
    ).

bare_line(Code, Stream, Codes) :-
    (   Code =:= 0'\n
    ->  Codes = []
    ;   peek_code(Stream, -1)
    ->  Codes = [Code]
    ;   get_code(Stream, Next),
        (   Code =:= 0'\r,
            Next =:= 0'\n
        ->  Codes = []
        ;   Codes = [Code|Rest],
            bare_line(Next, Stream, Rest)
        )
    ).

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

% read_stream_to_codes(+Stream, -Codes)
read_stream_to_codes(Stream, Codes) :-
    read_stream_to_codes(Stream, Codes, []).

% read_stream_to_codes(+Stream, -Codes, ?Tail)
read_stream_to_codes(Stream, Codes, Tail) :-
    (   is_binary(Stream)
    ->  read_until(-1, get_byte(Stream), Read, Tail)
    ;   read_until(-1, get_code(Stream), Read, Tail)
    ),
    Codes = Read.

is_binary(Stream) :-
    (   atom(Stream)
    ->  stream_property(Named, alias(Stream)),
        stream_property(Named, type(binary))
    ;   nonvar(Stream),
        is_of_type(stream, Stream),
        stream_property(Stream, type(binary))
    ).

read_until(End, Reader, Items, Tail) :-
    call(Reader, Item),
    (   Item == End
    ->  Items = Tail
    ;   Items = [Item|Rest],
        read_until(End, Reader, Rest, Tail)
    ).

% read_file_to_codes(+File, -Codes, +Options)
read_file_to_codes(File, Codes, Options) :-
    read_file(File, Options, read_stream_to_codes, Codes).

% read_file_to_string(+File, -Text, +Options)
read_file_to_string(File, Text, Options) :-
    must_be(list, Options),
    read_file_to_codes(File, Codes, [tail([])|Options]),
    '$text_string'(Codes, Text).

% read_file_to_terms(+File, -Terms, +Options)
read_file_to_terms(File, Terms, Options) :-
    read_file(File, Options, read_terms(Options), Terms).

read_terms(Options, Stream, Terms, Tail) :-
    include(option_for(read), Options, ReadOptions),
    read_until(end_of_file, next_term(Stream, ReadOptions), Terms, Tail).

next_term(Stream, Options, Term) :-
    read_term(Stream, Term, Options).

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
