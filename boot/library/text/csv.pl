% Reading and writing tables of comma-separated values, as RFC 4180 describes them.
%
% A row is a term such as row(ann, 42). The options are checked once, and kept in the term that csv_options/2 gives.

:- module(csv,
          [ csv//1, csv//2, csv_options/2,
            csv_read_file/2, csv_read_file/3, csv_read_stream/3, csv_read_file_row/3, csv_read_row/3,
            csv_write_file/2, csv_write_file/3, csv_write_stream/3,
            '$spelled_number'/2
          ]).

% ---- Options

% csv_options(-Settings, +Options)
csv_options(Settings, Options) :-
    must_be(list, Options),
    setting(separator, integer, 0',, Options, Separator),
    setting(strip, boolean, false, Options, Strip),
    setting(ignore_quotes, boolean, false, Options, IgnoreQuotes),
    setting(convert, boolean, true, Options, Convert),
    setting(case, oneof([down, preserve, up]), preserve, Options, Case),
    setting(functor, atom, row, Options, Name),
    option(arity(Arity), Options, _),
    (   var(Arity)
    ->  true
    ;   must_be(integer, Arity)
    ),
    setting(match_arity, boolean, true, Options, MatchArity),
    setting(skip_header, atomic, _, Options, Comment),
    Settings = csv_options(Separator, Strip, IgnoreQuotes, Convert, Case, Name, Arity, MatchArity, Comment).

setting(Name, Type, Default, Options, Value) :-
    Option =.. [Name, Value],
    (   option(Option, Options)
    ->  must_be(Type, Value)
    ;   Value = Default
    ).

syntax_settings(csv_options(Separator, Strip, IgnoreQuotes, _, _, _, _, _, _), Separator, Strip, IgnoreQuotes).

value_settings(csv_options(_, _, _, Convert, Case, _, _, _, _), Convert, Case).

row_settings(csv_options(_, _, _, _, _, Name, Arity, MatchArity, _), Name, Arity, MatchArity).

comment_setting(csv_options(_, _, _, _, _, _, _, _, Comment), Comment).

% A file named *.tsv has tabs, unless the options say otherwise.
file_settings(File, Options, Settings) :-
    must_be(list, Options),
    (   '$spelled_file_name'(File, Name),
        atom(Name),
        downcase_atom(Name, Lower),
        sub_atom(Lower, _, _, 0, '.tsv')
    ->  option(separator(Separator), Options, 0'\t),
        csv_options(Settings, [separator(Separator)|Options])
    ;   csv_options(Settings, Options)
    ).

% csv(?Rows)//
csv(Rows) -->
    csv(Rows, []).

% csv(?Rows, +Options)//
csv(Rows, Options) -->
    { csv_options(Settings, Options) },
    (   { ground(Rows) }
    ->  foldl(row_text(Settings), Rows)
    ;   table(Settings, Rows)
    ).

% ---- Reading a whole table

% csv_read_file(+File, -Rows)
csv_read_file(File, Rows) :-
    csv_read_file(File, Rows, []).

% csv_read_file(+File, -Rows, +Options)
csv_read_file(File, Rows, Options) :-
    file_settings(File, Options, Settings),
    phrase_from_file(table(Settings, Rows), File, Options).

% csv_read_stream(+Stream, -Rows, +Options)
csv_read_stream(Stream, Rows, Options) :-
    csv_options(Settings, Options),
    phrase_from_stream(table(Settings, Rows), Stream).

table(Settings, Rows) -->
    { comment_setting(Settings, Comment) },
    (   { var(Comment) }
    ->  []
    ;   { format(codes(Start), '~w', [Comment]) },
        comments(Start),
        empty_lines
    ),
    rows(Settings, Found),
    { Rows = Found }.

comments(Start) -->
    (   \+ end_of_text,
        phrase(Start)
    ->  bare_codes(0'\n, _),
        end_of_row,
        comments(Start)
    ;   []
    ).

empty_lines -->
    (   line_end
    ->  empty_lines
    ;   []
    ).

rows(Settings, Rows) -->
    (   end_of_text
    ->  { Rows = [] }
    ;   row(Settings, Row),
        { Rows = [Row|Others] },
        rows(Settings, Others)
    ).

% The first row binds the arity in the settings, if no option has.
row(Settings, Row) -->
    fields(Settings, Values),
    { row_settings(Settings, Name, Arity, MatchArity),
      length(Values, Count),
      (   (   Arity = Count
          ;   MatchArity == false
          )
      ->  Row =.. [Name|Values]
      ;   domain_error(row_arity(Arity), Count)
      )
    }.

fields(Settings, [Value|Values]) -->
    { syntax_settings(Settings, Separator, Strip, IgnoreQuotes) },
    (   { IgnoreQuotes == false },
        [0'"]
    ->  quoted_codes(Codes)
    ;   { Strip == true }
    ->  skip_blanks,
        bare_codes(Separator, Padded),
        { reverse(Padded, Backwards),
          skip_blanks(Backwards, Stripped),
          reverse(Stripped, Codes)
        }
    ;   bare_codes(Separator, Codes)
    ),
    { field_value(Codes, Settings, Value) },
    (   [Separator]
    ->  fields(Settings, Values)
    ;   end_of_row,
        { Values = [] }
    ).

quoted_codes(Codes) -->
    [Code],
    (   (   { Code \== 0'" }
        ;   [Code]
        )
    ->  { Codes = [Code|Others] },
        quoted_codes(Others)
    ;   { Codes = [] }
    ).

bare_codes(Separator, Codes) -->
    (   [Code],
        { Code \== Separator,
          Code \== 0'\n,
          Code \== 0'\r
        }
    ->  { Codes = [Code|Others] },
        bare_codes(Separator, Others)
    ;   { Codes = [] }
    ).

skip_blanks -->
    (   (   " "
        ;   "\t"
        )
    ->  skip_blanks
    ;   []
    ).

line_end -->
    (   "\n"
    ;   "\r\n"
    ;   "\r"
    ),
    !.

end_of_text([], []).

end_of_row -->
    (   line_end
    ->  []
    ;   end_of_text
    ).

field_value(Codes, Settings, Value) :-
    value_settings(Settings, Convert, Case),
    (   Convert == true,
        '$spelled_number'(Codes, Number)
    ->  Value = Number
    ;   atom_codes(Atom, Codes),
        in_case(Case, Atom, Value)
    ).

% '$spelled_number'(+Codes, -Number): the codes are a number and no more. Data often has 1e3 and +4, which are no
% numbers in the standard's syntax.
'$spelled_number'(Codes, Number) :-
    (   Codes = [Sign|Unsigned],
        memberchk(Sign, "+-")
    ->  true
    ;   Sign = 0'+,
        Unsigned = Codes
    ),
    Unsigned = [First|_],
    between(0'0, 0'9, First),
    (   catch(number_codes(Magnitude, Unsigned), error(_, _), fail)
    ->  true
    ;   catch(number(Magnitude, Unsigned, []), error(_, _), fail)
    ->  true
    ),
    (   Sign =:= 0'-
    ->  Number is -Magnitude
    ;   Number = Magnitude
    ).

in_case(preserve, Atom, Atom).
in_case(down, Atom, Lower) :-
    downcase_atom(Atom, Lower).
in_case(up, Atom, Upper) :-
    upcase_atom(Atom, Upper).

% ---- Reading row by row

% csv_read_file_row(+File, -Row, +Options)
csv_read_file_row(File, Row, Options) :-
    file_settings(File, Options, Settings),
    option(line(Line), Options, _),
    '$open_options'(Options, OpenOptions),
    setup_call_cleanup(open(File, read, Stream, OpenOptions), some_row(Stream, Settings, Line, Row), close(Stream)).

% To fail at a faulty row would look like the end of the file.
some_row(Stream, Settings, Line, Row) :-
    between(1, inf, Number),
    (   csv_read_row(Stream, Found, Settings)
    ->  true
    ;   syntax_error(misplaced_quote_in_row(Number))
    ),
    (   Found == end_of_file
    ->  !,
        fail
    ;   Line-Row = Number-Found
    ).

% csv_read_row(+Stream, -Row, +Settings)
csv_read_row(Stream, Row, Settings) :-
    must_be(nonvar, Settings),
    (   syntax_settings(Settings, _, _, _)
    ->  read_line_to_codes(Stream, Line)
    ;   type_error(csv_options, Settings)
    ),
    (   Line == end_of_file
    ->  Row = end_of_file
    ;   row(Settings, Found, Line, [])
    ->  Row = Found
    ;   until_quotes_close(Line, closed, Stream, Codes),
        row(Settings, Found, Codes, [])
    ->  Row = Found
    ).

until_quotes_close([], closed, _, []).
until_quotes_close([], open, Stream, [0'\n|Codes]) :-
    read_line_to_codes(Stream, Line),
    until_quotes_close(Line, open, Stream, Codes).
until_quotes_close([Code|Line], Before, Stream, [Code|Codes]) :-
    (   Code == 0'"
    ->  toggled(Before, After)
    ;   After = Before
    ),
    until_quotes_close(Line, After, Stream, Codes).

toggled(open, closed).
toggled(closed, open).

% ---- Writing

% csv_write_file(+File, +Rows)
csv_write_file(File, Rows) :-
    csv_write_file(File, Rows, []).

% csv_write_file(+File, +Rows, +Options)
% The rows are checked first, so that a faulty one does not cost what the file holds.
csv_write_file(File, Rows, Options) :-
    file_settings(File, Options, Settings),
    must_be(list, Rows),
    maplist(row_values, Rows, _),
    '$open_options'(Options, OpenOptions),
    setup_call_cleanup(open(File, write, Stream, OpenOptions),
                       maplist(write_row(Stream, Settings), Rows),
                       close(Stream)).

% csv_write_stream(+Stream, +Rows, +Options)
csv_write_stream(Stream, Rows, Options) :-
    csv_options(Settings, Options),
    must_be(list, Rows),
    maplist(write_row(Stream, Settings), Rows).

write_row(Stream, Settings, Row) :-
    row_text(Settings, Row, Codes, []),
    format(Stream, '~s', [Codes]).

row_values(Row, Values) :-
    Row =.. [_|Values],
    maplist(must_be(atomic), Values).

row_text(Settings, Row) -->
    { syntax_settings(Settings, Separator, _, _),
      row_values(Row, Values)
    },
    sequence(field_text(Separator), [Separator], Values),
    "\r\n".

field_text(Separator, Value) -->
    { format(codes(Codes), '~w', [Value]) },
    (   { member(Special, [Separator|"\"\n\r"]),
          memberchk(Special, Codes)
        }
    ->  [0'"],
        foldl(quoted_code, Codes),
        [0'"]
    ;   phrase(Codes)
    ).

quoted_code(Code) -->
    (   { Code == 0'" }
    ->  [Code, Code]
    ;   [Code]
    ).
