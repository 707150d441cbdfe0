% Finding and counting subterms.

:- module(occurs,
          [ sub_term/2, sub_var/2, contains_term/2, contains_var/2, free_of_term/2, free_of_var/2,
            occurrences_of_term/3, occurrences_of_var/3
          ]).

% sub_term(?Part, +Term)
sub_term(Term, Term).
sub_term(Part, Term) :-
    compound(Term),
    functor(Term, _, Arity),
    between(1, Arity, Index),
    arg(Index, Term, Argument),
    sub_term(Part, Argument).

% sub_var(@Part, @Term)
sub_var(Part, Term) :-
    sub_term(Found, Term),
    Found == Part.

% contains_term(?Part, +Term)
contains_term(Part, Term) :-
    once(sub_term(Part, Term)).

% contains_var(@Part, @Term)
contains_var(Part, Term) :-
    once(sub_var(Part, Term)).

% free_of_term(@Part, @Term)
free_of_term(Part, Term) :-
    \+ sub_term(Part, Term).

% free_of_var(@Part, @Term)
free_of_var(Part, Term) :-
    \+ sub_var(Part, Term).

% occurrences_of_term(@Part, @Term, ?Count)
occurrences_of_term(Part, Term, Count) :-
    countall(sub_term(Part, Term), Count).

% occurrences_of_var(@Part, @Term, ?Count)
occurrences_of_var(Part, Term, Count) :-
    countall(sub_var(Part, Term), Count).
