% The parts of the command line that a plain run does not need.

:- module(options,
          [ '$is_option_value'/2,
            '$limit_time'/1,
            '$time_is_up'/1,
            '$show_usage'/1,
            '$show_version'/1
          ]).

% '$is_option_value'(+Kind, +Value): the atom Value suits that kind of option.
'$is_option_value'(optional(Kind), Value) :-
    '$is_option_value'(Kind, Value).
'$is_option_value'(one_of(Values), Value) :-
    '$member'(Value, Values).
'$is_option_value'(count, Value) :-
    positive_number(Value, Number),
    integer(Number).
'$is_option_value'(seconds, Value) :-
    positive_number(Value, _).

positive_number(Atom, Number) :-
    atom_codes(Atom, Codes),
    catch(number_codes(Number, Codes), error(_, _), fail),
    Number > 0.

% '$limit_time'(+Value): acts on --time-limit.
'$limit_time'(Value) :-
    positive_number(Value, Seconds),
    '$message_text'(error, usage(time_limit(Value, [])), LastWords),
    Bounded is float(min(Seconds, 1000000000)),
    '$set_time_limit'(Bounded, LastWords).

% '$time_is_up'(+Callers): ends the run, and says what it was doing.
'$time_is_up'(Callers) :-
    '$options'(Options),
    '$member'('time-limit'(Value), Options),
    '$message_text'(error, usage(time_limit(Value, Callers)), LastWords),
    '$end_at_time_limit'(LastWords).

% '$show_usage'(+Value): acts on --help.
'$show_usage'(_) :-
    report(help).

% '$show_version'(+Value): acts on --version.
'$show_version'(_) :-
    report(version).

report(Subject) :-
    '$message_lines'(usage(Subject), Lines),
    print_message_lines(user_output, help, Lines),
    halt(0).
