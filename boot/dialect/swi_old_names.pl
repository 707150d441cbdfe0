% Predicates of Quintus Prolog and of its own early versions that SWI-Prolog still loads unasked. They are kept to the
% dialect, as some have names that a program may well have meant for a predicate of its own.

:- module(swi_old_names, [feature/2, set_feature/2, unix/1, atom_char/2, convert_time/2]).

% feature(?Flag, ?Value)
feature(Flag, Value) :-
    '$dialect':current_prolog_flag(Flag, Value).

% set_feature(+Flag, +Value)
set_feature(Flag, Value) :-
    '$dialect':set_prolog_flag(Flag, Value).

% unix(+Request)
unix(Request) :-
    must_be(nonvar, Request),
    (   request_goal(Request, Goal)
    ->  call(Goal)
    ;   domain_error(unix, Request)
    ).

request_goal(system(Command), shell(Command)).
request_goal(shell(Command), shell(Command)).
request_goal(cd(Folder), working_directory(_, Folder)).
request_goal(argv(Arguments), current_prolog_flag(argv, Arguments)).

% atom_char(?Char, ?Code)
atom_char(Char, Code) :-
    char_code(Char, Code).

% convert_time(+Stamp, -Text)
convert_time(Stamp, Text) :-
    format_time(string(Text), '%a %b %e %T %Y', Stamp).
