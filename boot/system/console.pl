% The predicates that use the terminal whatever the current streams are, and the switch for file errors.

:- module(console,
          [ get_single_char/1, ttyget/1, ttyget0/1, ttyskip/1, ttyput/1, ttynl/0,
            fileerrors/0, nofileerrors/0
          ]).

% get_single_char(-Code)
get_single_char(Code) :-
    flush_output(user_output),
    (   '$read_bare_key'(Key)
    ->  true
    ;   first_of_line(Key)
    ),
    Code = Key.

% Where keys do not come singly, the answer is a line.
first_of_line(Code) :-
    get_code(user_input, First),
    (   memberchk(First, [0'\x20\, 0'\t])
    ->  first_of_line(Code)
    ;   Code = First,
        skip_rest(First)
    ).

skip_rest(Code) :-
    (   memberchk(Code, [0'\n, -1])
    ->  true
    ;   get_code(user_input, Next),
        skip_rest(Next)
    ).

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
