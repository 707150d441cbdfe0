% Tests of a character's class, by the names of Quintus Prolog. Each takes a code or a character.

:- module(ctypes,
          [ is_alnum/1, is_alpha/1, is_ascii/1, is_cntrl/1, is_csym/1, is_csymf/1, is_digit/1, is_graph/1,
            is_lower/1, is_print/1, is_punct/1, is_space/1, is_upper/1, is_white/1,
            is_endline/1, is_newline/1, is_endfile/1, is_period/1, is_quote/1,
            to_lower/2, to_upper/2, upper_lower/2
          ]).

% is_alnum(?Code)
is_alnum(Code) :-
    code_type(Code, alnum).

% is_alpha(?Code)
is_alpha(Code) :-
    code_type(Code, csymf),
    \+ memberchk(Code, [0'_, '_']).

% is_ascii(?Code)
is_ascii(Code) :-
    code_type(Code, ascii).

% is_cntrl(?Code)
is_cntrl(Code) :-
    code_type(Code, cntrl).

% is_csym(?Code)
is_csym(Code) :-
    code_type(Code, csym).

% is_csymf(?Code)
is_csymf(Code) :-
    code_type(Code, csymf).

% is_digit(?Code)
is_digit(Code) :-
    code_type(Code, digit).

% is_graph(?Code)
is_graph(Code) :-
    code_type(Code, graph).

% is_lower(?Code)
is_lower(Code) :-
    code_type(Code, lower).

% is_print(?Code)
is_print(Code) :-
    code_type(Code, graph).

% is_punct(?Code)
is_punct(Code) :-
    code_type(Code, punct).

% is_space(?Code)
is_space(Code) :-
    code_type(Code, space).

% is_upper(?Code)
is_upper(Code) :-
    code_type(Code, upper).

% is_white(?Code)
is_white(Code) :-
    code_type(Code, white).

% is_endline(?Code)
is_endline(Code) :-
    code_type(Code, end_of_line).

% is_newline(?Code)
is_newline(Code) :-
    code_type(Code, newline).

% is_endfile(?Code)
is_endfile(Code) :-
    code_type(Code, end_of_file).

% is_period(?Code)
is_period(Code) :-
    code_type(Code, period).

% is_quote(?Code)
is_quote(Code) :-
    code_type(Code, quote).

% to_lower(+Code, ?Lower)
to_lower(Code, Lower) :-
    convert(downcase_atom, Code, Lower).

% to_upper(+Code, ?Upper)
to_upper(Code, Upper) :-
    convert(upcase_atom, Code, Upper).

convert(Converter, Given, Code) :-
    (   atom(Given)
    ->  Char = Given
    ;   char_code(Char, Given)
    ),
    call(Converter, Char, Converted),
    char_code(Converted, Code).

% upper_lower(?Upper, ?Lower)
upper_lower(Upper, Lower) :-
    (   var(Lower)
    ->  is_upper(Upper),
        to_lower(Upper, Lower)
    ;   is_lower(Lower),
        to_upper(Lower, Upper)
    ).
