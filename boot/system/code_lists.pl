% Telling when a list of integers is most likely text in double quotes, so that answers and messages can say so.

:- module(code_lists, ['$spelled_text'/2]).

% '$spelled_text'(@Term, -Text): Term is a short list of codes that looks like text, which the atom Text spells.
'$spelled_text'(Term, Text) :-
    is_list(Term),
    length(Term, Length),
    between(2, 200, Length),
    maplist(is_text_code, Term),
    include(is_word_code, Term, Letters),
    length(Letters, Count),
    Count * 2 >= Length,
    once(( member(Code, Letters), Code < 128 )),
    atom_codes(Text, Term).

is_text_code(Code) :-
    integer(Code),
    (   between(32, 126, Code)
    ;   between(0xA1, 0x24F, Code)
    ),
    !.

is_word_code(Code) :-
    (   between(0'a, 0'z, Code)
    ;   between(0'A, 0'Z, Code)
    ;   Code >= 0xC0
    ),
    !.
