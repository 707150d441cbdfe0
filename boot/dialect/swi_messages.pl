% Messages as a program for SWI-Prolog handles them: of any kind, and with their lines as one list.

:- module(swi_messages, [print_message/2, message_to_string/2, translate_message//1]).

% print_message(+Kind, +Message)
print_message(Kind, Message) :-
    must_be(nonvar, Kind),
    (   memberchk(Kind, [error, warning, informational, help, query, silent])
    ->  Severity = Kind
    ;   Kind == banner
    ->  Severity = informational
    ;   Severity = help
    ),
    '$system':print_message(Severity, Message).

% translate_message(+Message)//
translate_message(Message, Commands, Tail) :-
    '$message_lines'(Message, Lines),
    '$join_lines'(Lines, Joined),
    append(Joined, Tail, Commands).

% message_to_string(+Message, -String)
message_to_string(Message, String) :-
    '$message_text'(query, Message, Text),
    atom_string(Text, String).
