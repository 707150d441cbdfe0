% Reading a line as a list of words, numbers and marks, for programs that hold a dialogue in plain language.

:- module(readln, [readln/1, readln/2, readln/5]).

% readln(-Words)
readln(Words) :-
    readln(Words, _).

% readln(-Words, -Last)
readln(Words, Last) :-
    readln(Words, Last, _, _, uppercase).

% readln(-Words, -Last, ?Stops, ?Joiners, ?Case)
readln(Words, Last, GivenStops, GivenJoiners, Case) :-
    codes_or_default(GivenStops, '\n', Stops),
    codes_or_default(GivenJoiners, '_0123456789', Joiners),
    codes_up_to(Stops, Codes, Stop),
    phrase(words(Joiners, Read), Codes),
    (   ( var(Case) ; Case == lowercase )
    ->  maplist(in_lower_case, Read, Words)
    ;   Words = Read
    ),
    Last = Stop.

codes_or_default(Given, Default, Codes) :-
    (   var(Given)
    ->  atom_codes(Default, Codes)
    ;   string_codes(Given, Codes)
    ).

codes_up_to(Stops, Codes, Stop) :-
    get_code(Code),
    (   Code == -1
    ->  Codes = [],
        Stop = end_of_file
    ;   memberchk(Code, Stops)
    ->  Codes = [Code],
        Stop = Code
    ;   Codes = [Code|Rest],
        codes_up_to(Stops, Rest, Stop)
    ).

in_lower_case(Word, Lower) :-
    (   atom(Word)
    ->  downcase_atom(Word, Lower)
    ;   Lower = Word
    ).

words(Joiners, Words) -->
    [Code],
    { Code =< 32 },
    !,
    words(Joiners, Words).
words(Joiners, [Word|Words]) -->
    word(Joiners, Word),
    !,
    words(Joiners, Words).
words(_, []) -->
    [].

word(_, Number) -->
    numeral(Codes),
    { number_codes(Number, Codes) }.
word(Joiners, Word) -->
    letter(Joiners, First),
    letters(Joiners, Rest),
    { atom_codes(Word, [First|Rest]) }.
word(_, Mark) -->
    [Code],
    { char_code(Mark, Code) }.

numeral([0'0|Codes]) -->
    digits(Whole),
    (   [0'.],
        digits([Tenths|Rest])
    ->  { append(Whole, [0'., Tenths|Rest], Codes) }
    ;   { Whole \== [], Codes = Whole }
    ).

letters(Joiners, [Code|Codes]) -->
    letter(Joiners, Code),
    !,
    letters(Joiners, Codes).
letters(_, []) -->
    [].

letter(Joiners, Code) -->
    [Code],
    (   { memberchk(Code, Joiners) }
    ->  []
    ;   { code_type(Code, alnum), \+ code_type(Code, digit) }
    ).
