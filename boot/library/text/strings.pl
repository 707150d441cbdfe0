% Text as early SWI-Prolog had it. There is no string type: these take any text and give atoms.

:- module(strings,
          [ concat/3,
            concat_atom/2,
            concat_atom/3,
            string_to_atom/2,
            string_to_list/2,
            string_length/2,
            substring/4,
            '$string_list'/3
          ]).

% concat(?Start, ?End, ?Whole)
concat(Start, End, Whole) :-
    name_or_variable(Start, StartAtom),
    name_or_variable(End, EndAtom),
    name_or_variable(Whole, WholeAtom),
    atom_concat(StartAtom, EndAtom, WholeAtom).

name_or_variable(Term, Atom) :-
    (   (   var(Term)
        ;   atom(Term)
        )
    ->  Atom = Term
    ;   '$text_atom'(Term, Atom)
    ).

% concat_atom(+List, ?Atom)
concat_atom(List, Atom) :-
    (   subsumes_term([_, _], List)
    ->  List = [Start, End],
        concat(Start, End, Atom)
    ;   name_or_variable(Atom, Whole),
        atomic_list_concat(List, Whole)
    ).

% concat_atom(?List, +Separator, ?Atom)
concat_atom(List, Separator, Atom) :-
    atomic_list_concat(List, Separator, Atom).

% string_to_atom(?String, ?Atom)
string_to_atom(String, Atom) :-
    (   nonvar(String)
    ->  '$text_atom'(String, Atom)
    ;   '$text_atom'(Atom, String)
    ).

% string_to_list(?String, ?Codes)
string_to_list(String, Codes) :-
    '$string_list'(atom_codes, String, Codes).

% '$string_list'(+Spell, ?String, ?List): Spell is atom_chars or atom_codes.
'$string_list'(Spell, String, List) :-
    (   var(String)
    ->  '$text_atom'(List, String)
    ;   ground(List)
    ->  '$text_atom'(String, List)
    ;   '$text_atom'(String, Atom),
        call(Spell, Atom, List)
    ).

% string_length(+String, ?Length)
string_length(String, Length) :-
    '$text_atom'(String, Atom),
    atom_length(Atom, Length).

% substring(+String, +Start, +Length, ?Part): Start counts from 1.
substring(String, Start, Length, Part) :-
    '$text_atom'(String, Atom),
    must_be(integer, Start),
    must_be(integer, Length),
    succ(Before, Start),
    sub_atom(Atom, Before, Length, _, Found),
    '$text_atom'(Found, Part).
