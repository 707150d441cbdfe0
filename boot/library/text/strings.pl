% Text as early SWI-Prolog had it. There is no string type: these take any text and give atoms.

:- module(strings,
          [ concat/3,
            concat_atom/2,
            concat_atom/3,
            string_to_atom/2,
            string_to_list/2,
            string_length/2,
            substring/4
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

% substring(+String, +Start, +Length, ?Part): Start counts from 1.
substring(String, Start, Length, Part) :-
    '$text_atom'(String, Atom),
    must_be(integer, Start),
    must_be(integer, Length),
    succ(Before, Start),
    sub_atom(Atom, Before, Length, _, Found),
    '$text_string'(Found, Part).
