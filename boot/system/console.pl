% The Edinburgh predicates that use the terminal whatever the current streams are, and the switch for file errors.

:- module(console, [ttyget/1, ttyget0/1, ttyskip/1, ttyput/1, ttynl/0, fileerrors/0, nofileerrors/0]).

% ttyget(?Code)
ttyget(Code) :-
    get(user_input, Code).

% ttyget0(?Code)
ttyget0(Code) :-
    get0(user_input, Code).

% ttyskip(+Code)
ttyskip(Code) :-
    skip(user_input, Code).

% ttyput(+Code)
ttyput(Code) :-
    put(user_output, Code).

% ttynl
ttynl :-
    nl(user_output).

% fileerrors
fileerrors :-
    set_prolog_flag(fileerrors, on).

% nofileerrors
nofileerrors :-
    set_prolog_flag(fileerrors, off).
