% Text in lines, and the text predicates of early SWI-Prolog. The last three exports are built in.

:- module(strings,
          [ string_lines/2,
            dedent_lines/3,
            indent_lines/3,
            indent_lines/4,
            concat/3,
            concat_atom/2,
            concat_atom/3,
            atomic_concat/3,
            atom_prefix/2,
            substring/4,
            string_to_atom/2,
            string_to_list/2,
            string_length/2
          ]).

:- meta_predicate(indent_lines(1, +, +, ?)).

% ---- Lines

% string_lines(?String, ?Lines)
string_lines(String, Lines) :-
    (   var(String)
    ->  must_be(list, Lines),
        append(Lines, [''], Fields),
        join_lines(Fields, String)
    ;   split_string(String, '\n', '', Fields),
        (   append(Found, [Last], Fields),
            string_length(Last, 0)
        ->  true
        ;   Found = Fields
        ),
        maplist('$text_string', Found, Lines)
    ).

join_lines(Lines, String) :-
    maplist('$text_atom', Lines, Atoms),
    atomics_to_string(Atoms, '\n', String).

% dedent_lines(+String, ?Dedented, +Options)
dedent_lines(String, Dedented, Options) :-
    must_be(list, Options),
    (   memberchk(chars(Given), Options)
    ->  string_codes(Given, Blanks)
    ;   Blanks = " \t"
    ),
    split_string(String, '\n', '', Lines),
    convlist(indentation(Blanks), Lines, Indentations),
    (   min_list(Indentations, Common)
    ->  true
    ;   Common = 0
    ),
    maplist(without_first(Common), Lines, Rests),
    join_lines(Rests, Dedented).

% It fails for a blank line.
indentation(Blanks, Line, Count) :-
    string_code(Index, Line, Code),
    \+ memberchk(Code, Blanks),
    !,
    Count is Index - 1.

without_first(Count, Line, Rest) :-
    (   sub_string(Line, Count, _, 0, Found)
    ->  Rest = Found
    ;   Rest = ''
    ).

% indent_lines(+Prefix, +String, ?Indented)
indent_lines(Prefix, String, Indented) :-
    indent_lines(is_not_blank, Prefix, String, Indented).

is_not_blank(Line) :-
    indentation(" \t", Line, _).

% indent_lines(:Filter, +Prefix, +String, ?Indented)
indent_lines(Filter, Prefix, String, Indented) :-
    split_string(String, '\n', '', Lines),
    maplist(indent_line(Filter, Prefix), Lines, Longer),
    join_lines(Longer, Indented).

indent_line(Filter, Prefix, Line, Indented) :-
    (   call(Filter, Line)
    ->  string_concat(Prefix, Line, Indented)
    ;   Indented = Line
    ).

% ---- Early SWI-Prolog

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

% atomic_concat(+Start, +End, ?Atom)
atomic_concat(Start, End, Atom) :-
    atomic_list_concat([Start, End], Atom).

% atom_prefix(+Atom, ?Prefix)
atom_prefix(Atom, Prefix) :-
    name_or_variable(Atom, Whole),
    name_or_variable(Prefix, Start),
    sub_atom(Whole, 0, _, _, Start).

% substring(+String, +Start, +Length, ?Part): Start counts from 1.
substring(String, Start, Length, Part) :-
    '$text_atom'(String, Atom),
    must_be(integer, Start),
    must_be(integer, Length),
    succ(Before, Start),
    sub_atom(Atom, Before, Length, _, Found),
    '$text_string'(Found, Part).
