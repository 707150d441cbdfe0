% Reporting the findings of --check and --audit, as text or as JSON.

:- module(findings,
          [ '$start_findings'/2,
            '$report_finding'/2,
            '$write_finding'/2,
            '$argument_layout'/3,
            '$layout_place'/3
          ]).

:- dynamic(destination/2).
:- dynamic(reported/4).
:- dynamic(source_read/1).
:- dynamic(source_line/3).

% '$start_findings'(+Option, +Options): Option is check or audit, whose value selects the format.
'$start_findings'(Option, Options) :-
    Json =.. [Option, json],
    (   memberchk(Json, Options)
    ->  Format = json
    ;   Format = text
    ),
    (   memberchk(findings(File), Options)
    ->  open(File, write, Stream)
    ;   Stream = user_output
    ),
    assertz(destination(Format, Stream)).

% '$report_finding'(+Place, +Finding): reports it, unless the same has been reported there. Place is
% place(File, Line, Column), or goal(Text) for a goal that is in no file.
'$report_finding'(Place, Finding) :-
    place_parts(Place, _, Line, Column),
    topic(Finding, Topic),
    (   reported(Line, Column, Place, Topic)
    ->  true
    ;   assertz(reported(Line, Column, Place, Topic)),
        '$earn_status'(1),
        fields(Place, Finding, Fields),
        destination(Format, Stream),
        format(Stream, '~N', []),
        write_finding(Format, Stream, Fields),
        flush_output(Stream)
    ).

% '$write_finding'(+Place, +Finding): as text, on the current output.
'$write_finding'(Place, Finding) :-
    fields(Place, Finding, Fields),
    current_output(Stream),
    write_finding(text, Stream, Fields).

% A difference between systems takes its place, subclause and advice from its cause, and keeps its own words.
fields(Place, because(Difference, Cause), Fields) :-
    !,
    fields(Place, Difference, Own),
    (   Cause = cause(Where, Finding)
    ->  Own = [_, _, _, Source, Kind, _, Message, _],
        fields(Where, Finding, [File, Line, Column, source-Text, _, Subclause, message-Sentence, Advice]),
        Common = [File, Line, Column, Source, Kind, Subclause, Message, Advice]
    ;   Common = Own,
        Sentence = [],
        Text = []
    ),
    append(Common, [cause-Sentence, cause_source-Text], Fields).
fields(Place, Finding,
       [ file-File, line-Line, column-Column, source-Source,
         kind-Kind, subclause-Subclause, message-Sentence, portable-Advice
       ]) :-
    place_parts(Place, Path, Line, Column),
    '$finding_wording'(Finding, Kind, Subclause, Sentence, Advice),
    source(Place, Source),
    '$short_path'(Path, File).

place_parts(place(File, Line, Column), File, Line, Column).
place_parts(goal(_), [], 0, 0).

% Findings with one topic are the same, whatever values they show.
topic(Finding, Topic) :-
    functor(Finding, Name, _),
    (   memberchk(Name, [predicate, evaluable, flag, undefined])
    ->  Topic = Finding
    ;   Finding = option(_, Option)
    ->  functor(Option, OptionName, _),
        Topic = option(OptionName)
    ;   Topic = Name
    ).

% '$argument_layout'(+Index, +Layout, -Inner): without a position of its own, an argument has its term's.
'$argument_layout'(Index, Layout, Inner) :-
    (   compound(Layout)
    ->  Position is Index + 4,
        (   arg(Position, Layout, Found),
            compound(Found)
        ->  Inner = Found
        ;   arg(1, Layout, Line),
            arg(2, Layout, Column),
            Inner = at(Line, Column, Line, Column)
        )
    ;   Inner = []
    ).

% '$layout_place'(+File, +Layout, -Place)
'$layout_place'(File, Layout, place(File, Line, Column)) :-
    (   compound(Layout)
    ->  arg(1, Layout, Line),
        arg(2, Layout, Column)
    ;   Line = 0,
        Column = 0
    ).

source(goal(Text), Text).
source(place(File, Line, _), Text) :-
    (   source_read(File)
    ->  true
    ;   assertz(source_read(File)),
        ignore(catch(read_source(File), error(_, _), true))
    ),
    (   source_line(Line, File, Found)
    ->  Text = Found
    ;   Text = []
    ).

read_source(File) :-
    exists_file(File),
    setup_call_cleanup(open(File, read, Stream),
                       read_lines(Stream, File, 1),
                       close(Stream)).

read_lines(Stream, File, Number) :-
    (   at_end_of_stream(Stream)
    ->  true
    ;   line_chars(Stream, Chars),
        atom_chars(Text, Chars),
        assertz(source_line(Number, File, Text)),
        Next is Number + 1,
        read_lines(Stream, File, Next)
    ).

line_chars(Stream, Chars) :-
    get_char(Stream, Char),
    (   memberchk(Char, ['\n', end_of_file])
    ->  Chars = []
    ;   Char == '\r'
    ->  ignore(( peek_char(Stream, '\n'), get_char(Stream, _) )),
        Chars = []
    ;   Chars = [Char|Rest],
        line_chars(Stream, Rest)
    ).

% A field that is not known has the value [] or 0.
write_finding(text, Stream, Fields) :-
    pairs_values(Fields, [File, Line, Column, Source, _, Subclause, Sentence, Advice]),
    (   File == []
    ->  format(Stream, 'goal: ', [])
    ;   Line =:= 0
    ->  format(Stream, '~a: ', [File])
    ;   format(Stream, '~a:~d:~d: ', [File, Line, Column])
    ),
    format(Stream, '~a (~a)~n', [Sentence, Subclause]),
    (   Source == []
    ->  true
    ;   write_source(Stream, Source, Column)
    ),
    (   Advice == []
    ->  true
    ;   format(Stream, '    Portable: ~a~n', [Advice])
    ).
write_finding(json, Stream, Fields) :-
    foldl(write_field(Stream), Fields, '{', _),
    format(Stream, '}~n', []).

% The line is shown with a mark under the column. A control character must not reach a terminal.
write_source(Stream, Whole, WholeColumn) :-
    around_column(Whole, WholeColumn, Source, Column),
    atom_codes(Source, Codes),
    maplist(visible, Codes, Shown),
    format(Stream, '    ~s~n', [Shown]),
    Before is Column - 1,
    (   Before >= 0,
        length(Prefix, Before),
        append(Prefix, _, Shown)
    ->  maplist(blank, Prefix, Blanks),
        format(Stream, '    ~s^~n', [Blanks])
    ;   true
    ).

% Of a line that would fill the screen, only the part with the finding is shown.
around_column(Line, Column, Part, PartColumn) :-
    atom_length(Line, Length),
    (   Length =< 400
    ->  Part = Line,
        PartColumn = Column
    ;   Skipped is max(0, min(Column - 40, Length - 72)),
        sub_atom(Line, Skipped, 72, Left, Middle),
        ellipsis(Skipped, Start),
        ellipsis(Left, End),
        atomic_list_concat([Start, Middle, End], Part),
        atom_length(Start, Shift),
        PartColumn is Column - Skipped + Shift
    ).

ellipsis(Omitted, Mark) :-
    (   Omitted =:= 0
    ->  Mark = ''
    ;   Mark = '...'
    ).

visible(Code, Shown) :-
    (   is_control(Code),
        Code =\= 0'\t
    ->  Shown = 0'?
    ;   Shown = Code
    ).

is_control(Code) :-
    ( Code < 32 ; Code >= 127, Code < 160 ),
    !.

blank(Code, Blank) :-
    (   Code =:= 0'\t
    ->  Blank = Code
    ;   Blank = 32
    ).

write_field(Stream, Key-Value, Separator, ', ') :-
    format(Stream, '~a"~a": ', [Separator, Key]),
    (   memberchk(Value, [[], 0])
    ->  write(Stream, null)
    ;   integer(Value)
    ->  write(Stream, Value)
    ;   '$json_string'(Value, String),
        write(Stream, String)
    ).
