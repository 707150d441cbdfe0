% Whether a unification is subject to occurs check (7.3.3).
%
% It is if some order of the steps of the Herbrand algorithm reaches the occurs check. Terms that
% have a finite unifier never do. For the others the algorithm is run here so that no clash stops
% it: a variable is never replaced, but collects in an attribute every term that it is equated with.

:- module(sto,
          [ '$is_sto'/2,
            '$repeated_variables'/2
          ]).

% '$is_sto'(@Left, @Right): fails if a term is cyclic already.
'$is_sto'(Left, Right) :-
    \+ ground(Left),
    \+ ground(Right),
    copy_term_nat(Left-Right, Copy1-Copy2),
    \+ unify_with_occurs_check(Copy1, Copy2),
    acyclic_term(Copy1-Copy2),
    \+ equate(Copy1, Copy2).

% '$repeated_variables'(@Term, -Variables): those that occur more than once in a finite Term.
'$repeated_variables'(Term, Variables) :-
    occurrences(Term, All, []),
    msort(All, Sorted),
    adjacent_duplicates(Sorted, Duplicates),
    sort(Duplicates, Variables).

occurrences(Term) -->
    (   { var(Term) }
    ->  [Term]
    ;   { compound(Term) }
    ->  { Term =.. [_|Arguments] },
        foldl(occurrences, Arguments)
    ;   []
    ).

adjacent_duplicates([], []).
adjacent_duplicates([Variable|Variables], Duplicates) :-
    (   Variables = [Next|_],
        Next == Variable
    ->  Duplicates = [Variable|Rest]
    ;   Duplicates = Rest
    ),
    adjacent_duplicates(Variables, Rest).

% Fails at the occurs check, and only there.
equate(Left, Right) :-
    (   ( Left == Right ; atomic(Left) ; atomic(Right) )
    ->  true
    ;   var(Left)
    ->  equate_variable(Left, Right)
    ;   var(Right)
    ->  equate_variable(Right, Left)
    ;   Left =.. [Name|Lefts],
        Right =.. [Name|Rights],
        same_length(Lefts, Rights)
    ->  maplist(equate, Lefts, Rights)
    ;   true
    ).

equate_variable(Variable, Other) :-
    equated(Variable, Terms),
    (   var(Other)
    ->  equated(Other, OtherTerms),
        \+ reaches(OtherTerms, Variable),
        del_attr(Variable, sto),
        Variable = Other,
        maplist(equate(Other), Terms)
    ;   '$member'(Term, Terms),
        Term == Other
    ->  true
    ;   \+ reaches(Other, Variable),
        put_attr(Variable, sto, [Other|Terms]),
        maplist(equate(Other), Terms)
    ).

equated(Variable, Terms) :-
    (   get_attr(Variable, sto, Found)
    ->  Terms = Found
    ;   Terms = []
    ).

% Variable occurs in Term, or in a term that a variable of it is equated with, and so on.
reaches(Term, Variable) :-
    term_variables(Term, Variables),
    closure(Variables, Reached),
    '$member'(Other, Reached),
    Other == Variable.

closure(Variables, Reached) :-
    maplist(equated, Variables, Terms),
    term_variables(Variables-Terms, More),
    (   same_length(Variables, More)
    ->  Reached = Variables
    ;   closure(More, Reached)
    ).
