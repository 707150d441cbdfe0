% Non-terminals for blanks, words and numbers in lists of character codes.

:- module(dcg_basics,
          [ string//1, string_without//2, remainder//1, eos//0, eol//0,
            white//0, whites//0, blank//0, blanks//0, blanks_to_nl//0, nonblank//1, nonblanks//1,
            alpha_to_lower//1, prolog_var_name//1, atom//1,
            digit//1, digits//1, integer//1, float//1, number//1, xdigit//1, xdigits//1, xinteger//1
          ]).

% string(?Codes)//
string([]) -->
    [].
string([Code|Codes]) -->
    [Code],
    string(Codes).

% string_without(+Ends, -Codes)//
string_without(Ends, Codes) -->
    { atomic(Ends)
    ->  string_codes(Ends, EndCodes)
    ;   EndCodes = Ends
    },
    longest(other_than(EndCodes), Codes).

other_than(Ends, Code) -->
    [Code],
    { \+ memberchk(Code, Ends) }.

% longest(+Item, ?Items)//: as many of Item as there are.
longest(Item, [First|Others]) -->
    call(Item, First),
    !,
    longest(Item, Others).
longest(_, []) -->
    [].

of_type(Type, Code) -->
    [Code],
    { code_type(Code, Type) }.

% Like of_type//2, but generates nothing.
seen(Type, Code) -->
    [Code],
    { nonvar(Code),
      code_type(Code, Type)
    }.

formatted(Format, Term, Codes, Rest) :-
    format(codes(Text), Format, [Term]),
    append(Text, Rest, Codes).

% remainder(-Rest)//
remainder(Rest, Rest, []).

% eos//
eos([], []).

% eol//
eol -->
    (   "\n"
    ->  []
    ;   "\r\n"
    ->  []
    ;   eos
    ).

% white//
white -->
    seen(white, _).

% whites//
whites -->
    longest(seen(white), _).

% blank//
blank -->
    seen(space, _).

% blanks//
blanks -->
    longest(seen(space), _).

% blanks_to_nl//
blanks_to_nl -->
    (   "\n"
    ->  []
    ;   blank
    ->  blanks_to_nl
    ;   eos
    ).

% nonblank(?Code)//
nonblank(Code) -->
    of_type(graph, Code).

% nonblanks(?Codes)//
nonblanks(Codes) -->
    longest(nonblank, Codes).

% alpha_to_lower(?Lower)//
alpha_to_lower(Lower) -->
    [Code],
    (   { nonvar(Code) }
    ->  { code_type(Code, alpha),
          \+ code_type(Code, digit),
          Code =\= 0'_,
          char_code(Char, Code),
          downcase_atom(Char, LowerChar),
          char_code(LowerChar, Lower)
        }
    ;   { Code = Lower }
    ).

% prolog_var_name(-Name)//
prolog_var_name(Name) -->
    [First],
    { First == 0'_
    ->  true
    ;   code_type(First, upper)
    },
    longest(seen(csym), Others),
    { atom_codes(Name, [First|Others]) }.

% atom(+Atom)//
atom(Atom) -->
    { must_be(nonvar, Atom) },
    formatted('~w', Atom).

% digit(?Code)//
digit(Code) -->
    of_type(digit, Code).

% digits(?Codes)//
digits(Codes) -->
    longest(digit, Codes).

% integer(?Integer)//
integer(Integer) -->
    (   { integer(Integer) }
    ->  formatted('~d', Integer)
    ;   signed_digits(Codes),
        { spelled_number(Codes, Integer) }
    ).

% The digits may be characters.
spelled_number(Text, Number) :-
    (   Text = [First|_],
        atom(First)
    ->  number_chars(Number, Text)
    ;   number_codes(Number, Text)
    ).

signed_digits(Codes) -->
    sign(Sign),
    digit(Digit),
    !,
    digits(Digits),
    { Sign < 0
    ->  Codes = [0'-, Digit|Digits]
    ;   Codes = [Digit|Digits]
    }.

sign(Sign) -->
    (   "-"
    ->  { Sign = -1 }
    ;   "+"
    ->  { Sign = 1 }
    ;   { Sign = 1 }
    ).

% float(?Float)//
float(Float) -->
    (   { float(Float) }
    ->  formatted('~w', Float)
    ;   number(Number),
        { Float is float(Number) }
    ).

% number(?Number)//
number(Number) -->
    (   { number(Number) }
    ->  formatted('~w', Number)
    ;   signed_digits(Whole),
        fraction(Fraction),
        exponent(Exponent),
        { (   Fraction == [],
              Exponent \== []
          ->  append([Whole, ".0", Exponent], Codes)
          ;   append([Whole, Fraction, Exponent], Codes)
          ),
          spelled_number(Codes, Number)
        }
    ).

fraction([0'., Digit|Digits]) -->
    ".",
    digit(Digit),
    !,
    digits(Digits).
fraction([]) -->
    [].

exponent([0'e|Codes]) -->
    (   "e"
    ;   "E"
    ),
    signed_digits(Codes),
    !.
exponent([]) -->
    [].

% xdigit(?Weight)//
xdigit(Weight) -->
    of_type(xdigit(Weight), _).

% xdigits(?Weights)//
xdigits(Weights) -->
    longest(xdigit, Weights).

% xinteger(?Integer)//
xinteger(Integer) -->
    (   { integer(Integer) }
    ->  formatted('~16r', Integer)
    ;   sign(Sign),
        hexadecimal(First),
        longest(hexadecimal, Others),
        { number_codes(Magnitude, [0'0, 0'x, First|Others]),
          Integer is Sign * Magnitude
        }
    ).

hexadecimal(Code) -->
    of_type(xdigit(_), Code).
