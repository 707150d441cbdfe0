% The report of --test on standard output, as text or TAP, and the tallies that all its forms share.
%
% Suites, results and verdicts are as runner.pl describes them. A case has passed if it has passed on each of
% the systems that count: those that --system names, or else isopl. In the running tallies, a case that isopl has
% skipped is among those that have passed.

:- module(test_report,
          [ '$start_report'/3, '$report_progress'/3, '$report_suite'/3, '$finish_report'/1,
            '$case_passed'/2, '$case_place'/4, '$case_title'/3, '$failure_rows'/2, '$case_remark'/3,
            '$count_skipped'/2, '$subclause_table'/3, '$natural_order_key'/2, '$printable_text'/2
          ]).

:- dynamic(next_progress/1). % the time before which the progress line is left as it is

% A report is report(Style, Options, Counted, Suites, Passed, Failed), with the suites so far, last first.

% '$start_report'(+Options, +Counted, -Report)
'$start_report'(Options, Counted, report(Style, Options, Counted, [], 0, 0)) :-
    (   memberchk(tap(_), Options)
    ->  Style = tap,
        format('TAP version 13~n')
    ;   Style = text
    ).

% '$report_progress'(+Report, +File, :Found): call(Found, Result) gives the results that File has so far.
'$report_progress'(report(_, _, Counted, _, Passed0, Failed0), File, Found) :-
    (   '$takes_escapes'(user_error),
        '$monotonic_seconds'(Now),
        \+ ( next_progress(Time),
             Now < Time
           )
    ->  findall(Result, call(Found, Result), Results),
        foldl(count(Counted), Results, Passed0-Failed0, Passed-Failed),
        '$printable_text'(File, Name),
        (   sub_atom(Name, _, 44, 0, End)
        ->  true
        ;   End = Name
        ),
        clear_progress,
        format(user_error, '~d passed, ~d failed  ~w', [Passed, Failed, End]),
        flush_output(user_error),
        Next is Now + 0.1,
        assertz(next_progress(Next))
    ;   true
    ).

clear_progress :-
    (   retract(next_progress(_))
    ->  format(user_error, '\r\x1b\[K', []),
        flush_output(user_error)
    ;   true
    ).

count(Counted, Result, Passed0-Failed0, Passed-Failed) :-
    (   '$case_passed'(Counted, Result)
    ->  Passed is Passed0 + 1,
        Failed = Failed0
    ;   Passed = Passed0,
        Failed is Failed0 + 1
    ).

% '$case_passed'(+Counted, +Result)
'$case_passed'(Counted, result(_, Verdicts)) :-
    (   memberchk(_-skipped(_), Verdicts)
    ->  true
    ;   forall(( member(Name, Counted),
                 memberchk(Name-Verdict, Verdicts)
               ),
               is_pass(Verdict))
    ).

is_pass(passed).
is_pass(warned(_)).

% '$case_remark'(+Result, -Word, -Text): a unit test that has not failed is `skipped`, or has a `warning`.
'$case_remark'(result(case(_, Label, _), [_-Verdict|_]), Word, Text) :-
    memberchk(Verdict-Word, [skipped(Remark)-skipped, warned(Remark)-warning]),
    atomic_list_concat([Label, ' ', Remark, '.'], Text).

% '$count_skipped'(+Cases, -Count): Cases are File-Result.
'$count_skipped'(Cases, Count) :-
    aggregate_all(count, (member(_-Result, Cases), '$case_remark'(Result, skipped, _)), Count).

% '$report_suite'(+Suite, +Report0, -Report)
'$report_suite'(Suite, report(Style, Options, Counted, Suites, Passed0, Failed0),
                report(Style, Options, Counted, [Suite|Suites], Passed, Failed)) :-
    Suite = suite(File, Results),
    clear_progress,
    foldl(report_result(Style, Counted, File), Results, Passed0-Failed0, Passed-Failed),
    flush_output.

report_result(Style, Counted, File, Result, Tally0, Tally) :-
    count(Counted, Result, Tally0, Tally),
    write_result(Style, Counted, File, Result, Tally).

write_result(text, _, File, Result, _) :-
    (   '$failure_rows'(Result, Rows)
    ->  write_failure('', File, Result, Rows),
        nl
    ;   write_remark('', File, Result)
    ).
write_result(tap, Counted, File, Result, Passed-Failed) :-
    Number is Passed + Failed,
    (   '$case_passed'(Counted, Result)
    ->  Word = ok
    ;   Word = 'not ok'
    ),
    '$case_title'(File, Result, Title),
    tap_text(Title, Escaped),
    format('~w ~d - ~w', [Word, Number, Escaped]),
    (   '$case_remark'(Result, skipped, Why)
    ->  one_line(Why, Line),
        format(' # SKIP ~w~n', [Line])
    ;   '$failure_rows'(Result, Rows)
    ->  nl,
        write_failure('# ', File, Result, Rows)
    ;   nl,
        write_remark('# ', File, Result)
    ).

tap_text(Text, Escaped) :-
    '$replace_text'('\\', '\\\\', Text, Doubled),
    '$replace_text'('#', '\\#', Doubled, Escaped).

write_remark(Margin, File, Result) :-
    (   '$case_remark'(Result, Word, Text)
    ->  place_text(File, Result, Place),
        format(atom(Line), '~w: ~w: ~w', [Place, Word, Text]),
        write_lines(Margin, Margin, Line)
    ;   true
    ).

% '$case_title'(+File, +Result, -Title): the place of the case and the start of its text, on one line.
'$case_title'(File, Result, Title) :-
    place_text(File, Result, Place),
    subject_row(Result, _-Text),
    atomic_list_concat([First|_], '\n', Text),
    (   First == ''
    ->  Whole = Place
    ;   sub_atom(First, 0, 100, _, Start)
    ->  atomic_list_concat([Place, ': ', Start, ...], Whole)
    ;   atomic_list_concat([Place, ': ', First], Whole)
    ),
    one_line(Whole, Title).

one_line(Text, Line) :-
    '$replace_text'('\n', ' ', Text, Joined),
    '$printable_text'(Joined, Line).

subject_row(result(case(_, _, Text), _), Row) :-
    (   Text = test(Name)
    ->  Row = test-Name
    ;   Row = query-Text
    ).

% '$case_place'(+Suite, +Result, -File, -Line): where a case of the file Suite stands.
'$case_place'(Suite, result(case(Where, _, _), _), File, Line) :-
    (   Where = Path:Line
    ->  '$short_path'(Path, File)
    ;   File = Suite,
        Line = Where
    ).

place_text(Suite, Result, Place) :-
    '$case_place'(Suite, Result, File, Line),
    (   Line > 0
    ->  atomic_list_concat([File, Line], :, Place)
    ;   Place = File
    ).

% '$printable_text'(+Text, -Printable): control characters but for tab and newline become escape sequences.
'$printable_text'(Text, Printable) :-
    atom_codes(Text, Codes),
    foldl(printable_code, Codes, Spelled, []),
    atom_codes(Printable, Spelled).

printable_code(Code, Codes, Rest) :-
    (   Code =:= 13
    ->  Codes = Rest
    ;   (   Code < 32,
            Code =\= 9,
            Code =\= 10
        ;   Code >= 127,
            Code < 160
        ;   Code >= 0xFFFE,
            Code =< 0xFFFF
        )
    ->  format(codes(Escape), '\\x~16r\\', [Code]),
        append(Escape, Rest, Codes)
    ;   Codes = [Code|Rest]
    ).

% '$failure_rows'(+Result, -Rows): what there is to say of a case, as Heading-Text. Fails if it passed everywhere.
'$failure_rows'(Result, Rows) :-
    Result = result(_, Verdicts),
    \+ memberchk(_-skipped(_), Verdicts),
    member(_-Verdict, Verdicts),
    \+ is_pass(Verdict),
    !,
    subject_row(Result, Subject),
    (   Verdict = faulty(Message)
    ->  (   atom_concat(Trimmed, '\n', Message)
        ->  Rows = [error-Trimmed]
        ;   Rows = [error-Message]
        )
    ;   Verdict == not_understood('')
    ->  Rows = [Subject, error-'The query has no description.']
    ;   Verdict = not_understood(Text)
    ->  Rows = [Subject, expected-Text, error-'This description cannot be understood.']
    ;   findall(expected-Text, (member(_-Other, Verdicts), Other =.. [_, Text, _]), Repeated),
        list_to_set(Repeated, Expected),
        (   Verdicts = [_-Only]
        ->  maplist(outcome_row, [got-Only], Outcomes)
        ;   maplist(outcome_row, Verdicts, Outcomes)
        ),
        append([Subject|Expected], Outcomes, Rows)
    ).

outcome_row(Name-passed, Name-passed).
outcome_row(Name-warned(_), Name-passed).
outcome_row(Name-failed(_, Got), Name-Got).
outcome_row(Name-undecided(_, Got), Name-Got).

write_failure(Margin, File, Result, Rows) :-
    Result = result(_, Verdicts),
    place_text(File, Result, Place),
    (   memberchk(_-undecided(_, _), Verdicts),
        \+ memberchk(_-failed(_, _), Verdicts)
    ->  Word = undecided
    ;   Word = failed
    ),
    format(atom(Heading), '~w: ~w', [Place, Word]),
    write_lines(Margin, Margin, Heading),
    pairs_keys(Rows, Names),
    widest([expected|Names], Width),
    maplist(write_row(Margin, Width), Rows).

write_row(Margin, Width, Name-Text) :-
    atom_length(Name, Length),
    Gap is Width - Length + 1,
    Indent is Width + 4,
    format(atom(First), '~w  ~w:~*c', [Margin, Name, Gap, 32]),
    format(atom(Later), '~w~*c', [Margin, Indent, 32]),
    write_lines(First, Later, Text).

write_lines(FirstMargin, LaterMargin, Text) :-
    '$printable_text'(Text, Printable),
    atomic_list_concat([First|Others], '\n', Printable),
    format('~w~w~n', [FirstMargin, First]),
    forall(member(Other, Others), format('~w~w~n', [LaterMargin, Other])).

widest(Texts, Width) :-
    maplist(atom_length, Texts, Lengths),
    max_list(Lengths, Width).

% '$finish_report'(+Report): fails if a case has failed or there was none.
'$finish_report'(report(Style, Options, Counted, Reversed, Passed, Failed)) :-
    reverse(Reversed, Suites),
    Total is Passed + Failed,
    (   Total =:= 0
    ->  print_message(error, test(no_cases))
    ;   true
    ),
    (   Style == tap
    ->  format('1..~d~n', [Total]),
        Margin = '# '
    ;   Margin = ''
    ),
    (   memberchk(system(_), Options),
        Total > 0
    ->  '$subclause_table'(Suites, Names, Rows),
        write_table(Margin, Names, Rows)
    ;   true
    ),
    write_tally(Margin, Suites, Passed, Failed),
    forall(member(junit(File), Options), '$write_junit'(File, Suites, Counted)),
    forall(member(report(File), Options), '$write_test_page'(File, Suites)),
    Total > 0,
    Failed =:= 0.

write_tally(Margin, Suites, NotFailed, Failed) :-
    findall(File-Result, (member(suite(File, Results), Suites), member(Result, Results)), Cases),
    '$count_skipped'(Cases, Skipped),
    Passed is NotFailed - Skipped,
    format('~w~d passed, ~d failed', [Margin, Passed, Failed]),
    (   Skipped > 0
    ->  format(', ~d skipped~n', [Skipped])
    ;   nl
    ).

% '$subclause_table'(+Suites, -Names, -Rows): a row(Heading, Cases, Counts) for each subclause, and last one for
% the total. Cases are File-Result, and Counts tells how many have passed on each of the systems Names.
'$subclause_table'(Suites, Names, Rows) :-
    findall(Key-(File-Result),
            ( member(suite(File, Results), Suites),
              member(Result, Results),
              group_key(File, Result, Key)
            ),
            Keyed),
    (   Keyed = [_-(_-result(_, Verdicts))|_]
    ->  pairs_keys(Verdicts, Names)
    ;   Names = []
    ),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_values(Keyed, All),
    append(Groups, [(last-total)-All], WithTotal),
    maplist(table_row(Names), WithTotal, Rows).

table_row(Names, (_-Heading)-Cases, row(Heading, Cases, Counts)) :-
    maplist(passes(Cases), Names, Counts).

passes(Cases, Name, Count) :-
    aggregate_all(count, (member(_-Result, Cases), '$case_passed'([Name], Result)), NotFailed),
    '$count_skipped'(Cases, Skipped),
    Count is NotFailed - Skipped.

% A case is listed under the first three numbers of its label, or else under its file.
group_key(File, result(case(_, Label, _), _), Key-Heading) :-
    atom_codes(Label, Codes),
    (   phrase((numeral(First), ".", numeral(Second), third_number(Others)), Codes, _)
    ->  atomic_list_concat([First, Second|Others], '.', Heading)
    ;   '$printable_text'(File, Heading)
    ),
    '$natural_order_key'(Heading, Key).

third_number(Numbers) -->
    (   ".",
        numeral(Third)
    ->  { Numbers = [Third] }
    ;   { Numbers = [] }
    ).

numeral(Number) -->
    digits([Digit|Digits]),
    { number_codes(Number, [Digit|Digits]) }.

digits(Digits) -->
    (   [Digit],
        { between(0'0, 0'9, Digit) }
    ->  { Digits = [Digit|Rest] },
        digits(Rest)
    ;   { Digits = [] }
    ).

% '$natural_order_key'(+Text, -Key): by such keys 8.2 comes before 8.10.
'$natural_order_key'(Text, Key) :-
    atom_codes(Text, Codes),
    once(phrase(natural_key(Key), Codes)).

natural_key([Part|Parts]) -->
    (   numeral(Part)
    ->  []
    ;   [Code],
        { char_code(Part, Code) }
    ),
    natural_key(Parts).
natural_key([]) -->
    [].

write_table(Margin, Names, Rows) :-
    findall(Heading, member(row(Heading, _, _), Rows), Headings),
    widest([subclause|Headings], Width),
    write_table_line(Margin, Width, Names, subclause, [cases|Names]),
    forall(member(row(Heading, Cases, Counts), Rows),
           ( length(Cases, Total),
             write_table_line(Margin, Width, Names, Heading, [Total|Counts])
           )),
    format('~w~n', [Margin]).

write_table_line(Margin, Width, Names, Heading, Cells) :-
    format(atom(First), '~w~t~*|', [Heading, Width]),
    maplist(table_cell, [cases|Names], Cells, Texts),
    atomic_list_concat([Margin, First|Texts], Line),
    format('~w~n', [Line]).

table_cell(Name, Cell, Text) :-
    atom_length(Name, Length),
    Width is max(Length, 5) + 2,
    format(atom(Text), '~t~w~*|', [Cell, Width]).
