% The string predicates of today's SWI-Prolog. There is no string type: these take any text and give atoms.

:- module(text,
          [ atom_string/2,
            number_string/2,
            split_string/4,
            string_chars/2,
            string_codes/2,
            string_concat/3,
            string_lower/2,
            string_upper/2,
            sub_string/5
          ]).

% atom_string(?Atom, ?String)
atom_string(Atom, String) :-
    string_to_atom(String, Atom).

% number_string(?Number, ?String)
number_string(Number, String) :-
    (   var(String)
    ->  must_be(number, Number),
        '$text_atom'(Number, String)
    ;   '$text_atom'(String, Atom),
        (   atom_number(Atom, Found)
        ->  true
        ;   catch(( atom_codes(Atom, Codes), number_codes(Found, Codes) ), error(syntax_error(_), _), fail)
        ),
        Number = Found
    ).

% string_chars(?String, ?Chars)
string_chars(String, Chars) :-
    '$string_list'(atom_chars, String, Chars).

% string_codes(?String, ?Codes)
string_codes(String, Codes) :-
    string_to_list(String, Codes).

% string_concat(?Start, ?End, ?Whole)
string_concat(Start, End, Whole) :-
    maplist(atom_or_variable, [Start, End, Whole], [StartAtom, EndAtom, WholeAtom]),
    atom_concat(StartAtom, EndAtom, WholeAtom).

% string_lower(+String, ?Lower)
string_lower(String, Lower) :-
    '$text_atom'(String, Atom),
    downcase_atom(Atom, Found),
    '$text_atom'(Found, Lower).

% string_upper(+String, ?Upper)
string_upper(String, Upper) :-
    '$text_atom'(String, Atom),
    upcase_atom(Atom, Found),
    '$text_atom'(Found, Upper).

% sub_string(+String, ?Before, ?Length, ?After, ?Part)
sub_string(String, Before, Length, After, Part) :-
    '$text_atom'(String, Atom),
    atom_or_variable(Part, PartAtom),
    sub_atom(Atom, Before, Length, After, PartAtom).

atom_or_variable(Text, Atom) :-
    (   var(Text)
    ->  Atom = Text
    ;   '$text_atom'(Text, Atom)
    ).

% split_string(+String, +Separators, +Padding, ?Parts)
split_string(String, Separators, Padding, Parts) :-
    maplist(text_codes, [String, Separators, Padding], [Codes, SeparatorCodes, PadCodes]),
    without_trailing(Codes, PadCodes, Trimmed),
    fields(Trimmed, SeparatorCodes, PadCodes, Fields),
    maplist('$text_atom', Fields, Parts).

text_codes(Text, Codes) :-
    '$text_atom'(Text, Atom),
    atom_codes(Atom, Codes).

fields(Codes, Separators, Padding, [Field|Fields]) :-
    without_leading(Codes, Padding, Start),
    up_to_separator(Start, Separators, Padded, Rest),
    without_trailing(Padded, Padding, Field),
    (   Rest = [_|Next]
    ->  fields(Next, Separators, Padding, Fields)
    ;   Fields = []
    ).

up_to_separator(Codes, Separators, Field, Rest) :-
    (   Codes = [Code|Others],
        \+ memberchk(Code, Separators)
    ->  Field = [Code|More],
        up_to_separator(Others, Separators, More, Rest)
    ;   Field = [],
        Rest = Codes
    ).

without_leading(Codes, Padding, Rest) :-
    (   Codes = [Code|Others],
        memberchk(Code, Padding)
    ->  without_leading(Others, Padding, Rest)
    ;   Rest = Codes
    ).

without_trailing(Codes, Padding, Start) :-
    reverse(Codes, Backwards),
    without_leading(Backwards, Padding, Kept),
    reverse(Kept, Start).
