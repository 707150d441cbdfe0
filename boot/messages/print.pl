% Printing messages: the hooks, the prefixes and the colours. The words come from generate.pl.

:- module(print_messages,
          [ print_message/2,
            print_message_lines/3,
            '$print_message'/3,
            '$print_lines'/3,
            '$message_text'/3,
            '$try_hook'/1
          ]).

% print_message(+Severity, +Message)
print_message(Severity, Message) :-
    require_severity(Severity),
    '$ball_for_message'(Message, Fuller),
    '$print_message'(Severity, Message, Fuller).

require_severity(Severity) :-
    (   nonvar(Severity),
        severity(Severity, _, _)
    ->  true
    ;   must_be(atom, Severity),
        domain_error(message_severity, Severity)
    ).

% severity(Severity, Prefix, Colour): Colour is a parameter of the terminal's SGR command.
severity(error, '! ', '1;31').
severity(warning, '* ', '1;33').
severity(informational, '% ', '32').
severity(help, '', none).
severity(query, '', none).
severity(silent, '', none).

% '$print_message'(+Severity, +Message, +Fuller): hooks see Message, and the built-in wording sees Fuller.
'$print_message'(Severity, Message, Fuller) :-
    \+ \+ ( hide_from_debugger(Message),
            process(Severity, Message, Fuller)
          ).

% The debugger does not trace the hooks that print its own messages.
hide_from_debugger(Message) :-
    (   subsumes_term(debugger(_), Message)
    ->  b_setval('$traceable', false)
    ;   true
    ).

process(Severity, Message, _) :-
    '$try_hook'(user:portray_message(Severity, Message)),
    !.
process(Severity, _, _) :-
    is_hidden(Severity),
    \+ '$defined'(user:message_hook(_, _, _)),
    !.
process(Severity, Message, Fuller) :-
    (   Severity == silent
    ->  Lines = []
    ;   '$message_lines'(Message, Fuller, Lines)
    ),
    '$print_lines'(Severity, Message, Lines).

is_hidden(silent).
is_hidden(informational) :-
    current_prolog_flag(informational, off).

% '$print_lines'(+Severity, +Message, +Lines): the printing phase.
'$print_lines'(Severity, Message, Lines) :-
    (   message_hook_goal(Severity, Message, Lines, Hook),
        '$try_hook'(Hook)
    ->  true
    ;   is_hidden(Severity)
    ->  true
    ;   catch(show(Severity, Lines), error(_, _), show(Severity, [['~q'-[Message]]]))
    ).

% SWI-Prolog and SICStus Prolog have the first two arguments the other way round.
message_hook_goal(Severity, Message, Lines, user:Hook) :-
    (   current_prolog_flag(dialect, swi)
    ->  '$join_lines'(Lines, Commands),
        Hook = message_hook(Message, Severity, Commands)
    ;   Hook = message_hook(Severity, Message, Lines)
    ).

show(Severity, Lines) :-
    '$start_message_line',
    print_message_lines(user_error, Severity, Lines).

% '$try_hook'(+Hook): the program defines Module:Head and it succeeds. A ball from it is reported, and counts as
% its failure, unless it comes from an abort or a limit.
'$try_hook'(Hook) :-
    '$defined'(Hook),
    catch(Hook, Ball, broken_hook(Hook, Ball)),
    !.

broken_hook(_:Head, Ball) :-
    '$pass_on'(Ball),
    (   Ball = error(Formal, _)
    ->  Shown = Formal
    ;   Shown = Ball
    ),
    functor(Head, Name, Arity),
    '$built_in_lines'(toplevel(broken_hook(Name/Arity, Shown)), Lines),
    show(warning, Lines),
    fail.

% print_message_lines(+Stream, +Severity, +Lines)
print_message_lines(Stream, Severity, Given) :-
    must_be(atom, Severity),
    must_be(list, Given),
    (   Given = [First|_],
        \+ is_list(First)
    ->  '$split_lines'(Given, Lines)
    ;   Lines = Given
    ),
    (   severity(Severity, Prefix, Wanted)
    ->  true
    ;   Prefix = Severity,
        Wanted = none
    ),
    (   '$has_colour'(Stream)
    ->  Colour = Wanted
    ;   Colour = none
    ),
    print_lines(Lines, Stream, Severity, Prefix, Colour),
    flush_output(Stream).

% Only the first line is coloured: it says what happened, and the others are there to be read at leisure.
print_lines([], _, _, _, _).
print_lines([Line|Lines], Stream, Severity, Prefix, Colour) :-
    must_be(list, Line),
    set_colour(Colour, Stream, Colour),
    write(Stream, Prefix),
    print_commands(Line, Stream),
    set_colour(Colour, Stream, 0),
    (   Lines == [],
        ( Severity == query ; last(Line, flush) )
    ->  true
    ;   nl(Stream)
    ),
    print_lines(Lines, Stream, Severity, Prefix, none).

set_colour(Colour, Stream, Parameter) :-
    (   Colour == none
    ->  true
    ;   format(Stream, '\33\[~wm', [Parameter])
    ).

print_commands([], _).
print_commands([Command|Commands], Stream) :-
    print_command(Command, Stream),
    print_commands(Commands, Stream).

print_command(Command, _) :-
    var(Command),
    !,
    instantiation_error(Command).
print_command(Format-Arguments, Stream) :-
    !,
    format(Stream, Format, Arguments).
print_command(format(Format, Arguments), Stream) :-
    !,
    format(Stream, Format, Arguments).
print_command(ansi(_, Format, Arguments), Stream) :-
    !,
    format(Stream, Format, Arguments).
print_command(url(Place), Stream) :-
    !,
    write(Stream, Place).
print_command(Command, _) :-
    memberchk(Command, [flush, at_same_line]),
    !.
print_command(write_term(Term, Options), Stream) :-
    !,
    write_term(Stream, Term, Options).
print_command(write_term(Term), Stream) :-
    !,
    current_prolog_flag(toplevel_print_options, Options),
    write_term(Stream, Term, Options).
print_command(Format, Stream) :-
    is_of_type(text, Format),
    atomic(Format),
    !,
    format(Stream, Format, []).
print_command(Command, _) :-
    domain_error(format_command, Command).

% '$message_text'(+Severity, +Message, -Text): the atom that print_message/2 would write to a file.
'$message_text'(Severity, Message, Text) :-
    '$message_lines'(Message, Lines),
    with_output_to(atom(Text), print_to_current_output(Severity, Lines)).

print_to_current_output(Severity, Lines) :-
    current_output(Stream),
    print_message_lines(Stream, Severity, Lines).
