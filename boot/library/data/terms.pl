% Relations between terms beyond those of the standard.

:- module(terms, [subsumes/2, subsumeschk/2, variant/2, cyclic_term/1, term_variables/3]).

% subsumes(?General, @Specific)
subsumes(General, Specific) :-
    subsumes_term(General, Specific),
    General = Specific.

% subsumeschk(@General, @Specific)
subsumeschk(General, Specific) :-
    subsumes_term(General, Specific).

% variant(@Term1, @Term2)
variant(Term1, Term2) :-
    Term1 =@= Term2.

% cyclic_term(@Term)
cyclic_term(Term) :-
    \+ acyclic_term(Term).

% term_variables(@Term, -Variables, ?Tail)
term_variables(Term, Variables, Tail) :-
    term_variables(Term, List),
    append(List, Tail, Variables).
