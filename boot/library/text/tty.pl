% Control of the screen through the terminal's termcap description.

:- module(tty,
          [ tty_get_capability/3,
            tty_goto/2,
            tty_put/2,
            set_tty/2,
            tty_clear/0,
            tty_size/2
          ]).

:- dynamic(chosen_stream/1).

% tty_get_capability(+Name, +Type, -Value)
tty_get_capability(Name, Type, Value) :-
    must_be(atom, Name),
    must_be(atom, Type),
    (   memberchk(Type, [string, number, bool])
    ->  '$tty_capability'(Name, Type, Value)
    ;   domain_error(tty_capability_type, Type)
    ).

% tty_goto(+Column, +Row)
tty_goto(Column, Row) :-
    require_screen_count(Column),
    require_screen_count(Row),
    (   '$tty_motion'(Column, Row, Control)
    ->  tty_put(Control, 1)
    ;   existence_error(tty_capability, cm)
    ).

% tty_put(+Control, +Lines)
tty_put(Control, Lines) :-
    must_be(atom, Control),
    require_screen_count(Lines),
    '$tty_padded'(Control, Lines, Text),
    tty_stream(Stream),
    write(Stream, Text).

require_screen_count(Count) :-
    must_be(integer, Count),
    (   Count < 0
    ->  domain_error(not_less_than_zero, Count)
    ;   Count > 32767
    ->  domain_error(between(0, 32767), Count)
    ;   true
    ).

% tty_clear
tty_clear :-
    tty_stream(Stream),
    (   '$takes_escapes'(Stream),
        catch(tty_get_capability(cl, string, Control), error(_, _), fail)
    ->  tty_put(Control, 1),
        flush_output(Stream)
    ;   true
    ).

% tty_size(-Rows, -Columns)
tty_size(Rows, Columns) :-
    (   '$terminal_size'(Height, Width)
    ->  Rows-Columns = Height-Width
    ;   existence_error(terminal, user_input)
    ).

% set_tty(-Old, +New)
set_tty(Old, New) :-
    tty_stream(Old),
    flush_output(New),
    retractall(chosen_stream(_)),
    assertz(chosen_stream(New)).

tty_stream(Stream) :-
    (   chosen_stream(Chosen)
    ->  Stream = Chosen
    ;   Stream = user_output
    ).
