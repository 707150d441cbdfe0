% Finding and counting subterms.

:- module(occurs,
          [ sub_term/2, sub_var/2, contains_term/2, contains_var/2, free_of_term/2, free_of_var/2,
            occurrences_of_term/3, occurrences_of_var/3, '$fold_subterms'/3
          ]).

:- meta_predicate('$fold_subterms'(3, ?, -)).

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
    '$fold_subterms'(first_match(unifies(Part)), Term, found(Part)).

% contains_var(@Part, @Term)
contains_var(Part, Term) :-
    (   var(Part)
    ->  term_variables(Term, Variables),
        once(( member(Variable, Variables), Variable == Part ))
    ;   '$fold_subterms'(first_match(==(Part)), Term, found(_))
    ).

unifies(Part, Subterm) :-
    \+ Part \= Subterm.

first_match(Test, Subterm, Below, Result) :-
    (   call(Test, Subterm)
    ->  Result = found(Subterm)
    ;   member(Result, Below),
        compound(Result)
    ->  true
    ;   Result = none
    ).

% free_of_term(@Part, @Term)
free_of_term(Part, Term) :-
    \+ contains_term(Part, Term).

% free_of_var(@Part, @Term)
free_of_var(Part, Term) :-
    \+ contains_var(Part, Term).

% occurrences_of_term(@Part, @Term, ?Count)
occurrences_of_term(Part, Term, Count) :-
    occurrences(unifies(Part), Term, Count).

% occurrences_of_var(@Part, @Term, ?Count)
occurrences_of_var(Part, Term, Count) :-
    occurrences(==(Part), Term, Count).

occurrences(Test, Term, Count) :-
    '$must_be_count'(Count),
    must_be(acyclic, Term),
    '$fold_subterms'(matches(Test), Term, Count).

matches(Test, Subterm, Below, Count) :-
    (   call(Test, Subterm)
    ->  sum_list([1|Below], Count)
    ;   sum_list(Below, Count)
    ).

% '$fold_subterms'(:Combine, @Term, -Result): Result is that of call(Combine, Term, Below, Result), where Below has the
% results for the arguments. A shared subterm is not folded again, and one that is met within itself has no result yet.
'$fold_subterms'(Combine, Term, Result) :-
    copy_term_nat(Term, Copy),
    numbervars(Copy, 0, _),
    duplicate_term(Copy, Twin),
    fold(Combine, Term, Twin, Folded),
    Result = Folded.

% The twin has the shape and the sharing of the term, and takes the marks. Only a mark holds a variable.
fold(Combine, Term, Twin, Result) :-
    (   \+ compound(Term)
    ->  call(Combine, Term, [], Result)
    ;   arg(1, Twin, folded(Mark, Earlier)),
        var(Mark)
    ->  Result = Earlier
    ;   Term =.. [_|Arguments],
        Twin =.. [_|Twins],
        setarg(1, Twin, folded(_, Result)),
        maplist(fold(Combine), Arguments, Twins, Below),
        call(Combine, Term, Below, Result)
    ).
