% The older names of library(codesio). They date from when "chars" meant codes, and codes are what they give.

:- module(charsio,
          [ format_to_chars/3, format_to_chars/4, write_to_chars/2, write_to_chars/3,
            atom_to_chars/2, atom_to_chars/3, number_to_chars/2, number_to_chars/3,
            with_output_to_chars/2, with_output_to_chars/3, with_output_to_chars/4,
            read_from_chars/2, read_term_from_chars/3, open_chars_stream/2
          ]).

:- meta_predicate(with_output_to_chars(0, -)).
:- meta_predicate(with_output_to_chars(0, -, ?)).
:- meta_predicate(with_output_to_chars(0, -, -, ?)).

% format_to_chars(+Control, +Arguments, -Codes)
format_to_chars(Control, Arguments, Codes) :-
    format_to_codes(Control, Arguments, Codes).

% format_to_chars(+Control, +Arguments, -Codes, ?Tail)
format_to_chars(Control, Arguments, Codes, Tail) :-
    format_to_codes(Control, Arguments, Codes, Tail).

% write_to_chars(@Term, -Codes)
write_to_chars(Term, Codes) :-
    write_to_codes(Term, Codes).

% write_to_chars(@Term, -Codes, ?Tail)
write_to_chars(Term, Codes, Tail) :-
    write_to_codes(Term, Codes, Tail).

% atom_to_chars(?Atom, ?Codes)
atom_to_chars(Atom, Codes) :-
    (   var(Atom)
    ->  atom_codes(Atom, Codes)
    ;   atom_to_chars(Atom, Codes, [])
    ).

% atom_to_chars(+Atom, -Codes, ?Tail)
atom_to_chars(Atom, Codes, Tail) :-
    must_be(atomic, Atom),
    write_to_codes(Atom, Codes, Tail).

% number_to_chars(?Number, ?Codes)
number_to_chars(Number, Codes) :-
    number_codes(Number, Codes).

% number_to_chars(+Number, -Codes, ?Tail)
number_to_chars(Number, Codes, Tail) :-
    must_be(number, Number),
    write_to_codes(Number, Codes, Tail).

% with_output_to_chars(:Goal, -Codes)
with_output_to_chars(Goal, Codes) :-
    with_output_to_codes(Goal, Codes).

% with_output_to_chars(:Goal, -Codes, ?Tail)
with_output_to_chars(Goal, Codes, Tail) :-
    with_output_to_codes(Goal, Codes, Tail).

% with_output_to_chars(:Goal, -Stream, -Codes, ?Tail)
with_output_to_chars(Goal, Stream, Codes, Tail) :-
    with_output_to_codes(Goal, Stream, Codes, Tail).

% read_from_chars(+Text, -Term)
read_from_chars(Text, Term) :-
    read_from_codes(Text, Term).

% read_term_from_chars(+Text, -Term, +Options)
read_term_from_chars(Text, Term, Options) :-
    read_term_from_codes(Text, Term, Options).

% open_chars_stream(+Text, -Stream)
open_chars_stream(Text, Stream) :-
    open_codes_stream(Text, Stream).
