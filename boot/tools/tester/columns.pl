% The report of --compare: the traces (traces.pl) of one query, a column for each system, or as a finding.

:- module(test_columns, ['$write_comparison'/3, '$report_difference'/3, '$differing_results'/2]).

% '$write_comparison'(+Query, +Comparison, +Cause): the last two are as in compare.pl.
'$write_comparison'(Query, comparison(Names, Systems, Traces, Difference), Cause) :-
    (   is_on_screen_already
    ->  true
    ;   '$printable_text'(Query, Printable),
        format('?- ~w~n', [Printable])
    ),
    maplist(column(Names), Systems, Traces, Columns),
    length(Systems, Count),
    line_width(Line),
    Widest is max(16, (Line - 5) // Count - 3),
    maplist(column_width(Widest), Columns, Widths),
    write_rows(Columns, Widths, 0, Difference),
    findall(System-Files, not_loaded(Systems, Traces, System, Files), Failures),
    forall(member(System-Files, Failures),
           format('~w could not load ~w, so it is not compared.~n', [System, Files])),
    (   Failures \== [],
        same_length([isopl|Failures], Systems)
    ->  true
    ;   write_conclusion(Difference, Systems, Traces)
    ),
    forall(Cause = cause(Place, Finding), '$write_finding'(Place, Finding)),
    nl,
    flush_output.

not_loaded(Systems, Traces, System, Files) :-
    nth1(Position, Traces, [step(not_loaded(Files), _, _)]),
    nth1(Position, Systems, System).

is_on_screen_already :-
    '$is_terminal'(user_input),
    '$is_terminal'(user_output),
    '$options'(Options),
    \+ memberchk(goal(_), Options).

line_width(Width) :-
    (   getenv('COLUMNS', Text),
        atom_number(Text, Width),
        integer(Width)
    ->  true
    ;   '$is_terminal'(user_output)
    ->  Width = 80
    ;   Width = 200
    ).

column(Names, System, Trace, [System|Cells]) :-
    maplist(cell(Names), Trace, Cells).

cell(Names, Step, Cell) :-
    '$step_text'(Step, Names, formal, Text),
    '$printable_text'(Text, Cell).

column_width(Widest, Cells, Width) :-
    maplist(atom_length, Cells, Lengths),
    max_list(Lengths, Longest),
    Width is min(Longest, Widest).

write_rows(Columns, Widths, Number, Difference) :-
    (   maplist(==([]), Columns)
    ->  true
    ;   maplist(next_cell, Columns, Cells, Rests),
        (   Number =:= 0
        ->  Margin = ''
        ;   Difference = difference(Number, _, _)
        ->  format(atom(Margin), '>~t~d~4|', [Number])
        ;   format(atom(Margin), '~t~d~4|', [Number])
        ),
        write_row(Margin, Cells, Widths),
        Next is Number + 1,
        write_rows(Rests, Widths, Next, Difference)
    ).

next_cell([], '', []).
next_cell([Cell|Cells], Cell, Cells).

% A cell that is too wide goes on in the next line.
write_row(Margin, Cells, Widths) :-
    maplist(cut_cell, Cells, Widths, Starts, Rests),
    once(append(Inner, [Last], Starts)),
    once(append(InnerWidths, [_], Widths)),
    maplist(padded, Inner, InnerWidths, Padded),
    append(Padded, [Last], Parts),
    atomic_list_concat(Parts, ' | ', Line),
    format('~w~t~4|  ~w~n', [Margin, Line]),
    (   maplist(==(''), Rests)
    ->  true
    ;   write_row('', Rests, Widths)
    ).

cut_cell(Cell, Width, Start, Rest) :-
    (   sub_atom(Cell, 0, Width, _, Start)
    ->  sub_atom(Cell, Width, _, 0, Rest)
    ;   Start = Cell,
        Rest = ''
    ).

padded(Text, Width, Padded) :-
    format(atom(Padded), '~w~t~*|', [Text, Width]).

write_conclusion(none, _, [Trace|_]) :-
    last(Trace, step(Result, _, _)),
    (   Result = answer(_, _, _)
    ->  length(Trace, Count),
        format('No difference up to answer ~d, where the search was stopped.~n', [Count])
    ;   Result == loops
    ->  format('No difference within the time limit.~n')
    ;   format('No difference.~n')
    ).
write_conclusion(difference(Number, Aspect, Positions), Systems, _) :-
    findall(Name, (member(Position, Positions), nth1(Position, Systems, Name)), Names),
    atomic_list_concat(Names, ' and ', Others),
    format('First difference in row ~d: the ~w on ~w is not that on isopl.~n', [Number, Aspect, Others]).

% '$report_difference'(+Query, +Comparison, +Cause)
'$report_difference'(Query, Comparison, Cause) :-
    Comparison = comparison(_, Systems, Traces, Difference),
    findall(Sentence,
            ( not_loaded(Systems, Traces, System, Files),
              format(atom(Sentence), '~w could not load ~w.', [System, Files])
            ),
            Sentences),
    (   Sentences == []
    ->  true
    ;   atomic_list_concat(Sentences, ' ', Failures),
        '$report_finding'(goal(Query), because(not_loaded(Failures), none))
    ),
    (   Difference = difference(Number, _, _)
    ->  '$differing_results'(Comparison, Results),
        '$report_finding'(goal(Query), because(difference(Number, Results), Cause))
    ;   true
    ).

% '$differing_results'(+Comparison, -Results): sentences with the results of isopl and of those that part from it.
'$differing_results'(comparison(Names, Systems, Traces, difference(Number, _, Positions)), Results) :-
    findall(Text,
            ( member(Position, [1|Positions]),
              nth1(Position, Systems, System),
              nth1(Position, Traces, Trace),
              nth1(Number, Trace, Step),
              cell(Names, Step, Cell),
              format(atom(Text), '~w: ~w.', [System, Cell])
            ),
            Texts),
    atomic_list_concat(Texts, ' ', Results).
