% Turning variables into '$VAR'/1 terms, and back.

:- module(varnumbers, [numbervars/1, varnumbers/2, varnumbers/3, varnumbers_names/3, max_var_number/3]).

% numbervars(?Term)
numbervars(Term) :-
    numbervars(Term, 0, _).

% varnumbers(@Term, -Copy)
varnumbers(Term, Copy) :-
    varnumbers(Term, 0, Copy).

% varnumbers(@Term, +Start, -Copy)
varnumbers(Term, Start, Copy) :-
    must_be(integer, Start),
    empty_assoc(None),
    foldsubterms(numbered_variable(Start), Term, Copy, None, _).

numbered_variable(Start, '$VAR'(Number), Variable, Known0, Known) :-
    integer(Number),
    Number >= Start,
    named_variable('$VAR'(Number), Variable, Known0, Known).

% varnumbers_names(@Term, -Copy, -Names)
varnumbers_names(Term, Copy, Names) :-
    empty_assoc(None),
    foldsubterms(named_variable, Term, Copy, None, Known),
    assoc_to_list(Known, Pairs),
    maplist(equation, Pairs, Names).

named_variable('$VAR'(Name), Variable, Known0, Known) :-
    (   get_assoc(Name, Known0, Variable)
    ->  Known = Known0
    ;   put_assoc(Name, Known0, Variable, Known)
    ).

equation(Name-Variable, Name = Variable).

% max_var_number(@Term, +Start, -Max)
max_var_number(Term, Start, Max) :-
    must_be(integer, Start),
    foldsubterms(higher_number, Term, Start, Max).

higher_number('$VAR'(Number), Max0, Max) :-
    integer(Number),
    Max is max(Max0, Number).
