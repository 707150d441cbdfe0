% Finding and counting subterms.
%
% A term is scanned as a tree, which is quick. If that meets more arguments than a copy has room for, the term is
% cyclic or much shared, and it is folded instead, which visits each subterm once.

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
    first_subterm(unifies(Part), Term, Part).

% contains_var(@Part, @Term)
contains_var(Part, Term) :-
    (   var(Part)
    ->  term_variables(Term, Variables),
        once(( member(Variable, Variables), Variable == Part ))
    ;   first_subterm(==(Part), Term, _)
    ).

unifies(Part, Subterm) :-
    \+ Part \= Subterm.

first_subterm(Test, Term, Found) :-
    (   budget(Term, Steps),
        scan([Term], Test, Steps, Outcome),
        Outcome \== too_large
    ->  Outcome = match(Found, _, _)
    ;   '$fold_subterms'(first_match(Test), Term, found(Found))
    ).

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
    (   budget(Term, Steps),
        count_matches([Term], Test, Steps, 0, Counted)
    ->  Count = Counted
    ;   must_be(acyclic, Term),
        '$fold_subterms'(matches(Test), Term, Count)
    ).

count_matches(Terms, Test, Steps, Count0, Count) :-
    scan(Terms, Test, Steps, Outcome),
    (   Outcome = match(_, Later, Left)
    ->  Count1 is Count0 + 1,
        count_matches(Later, Test, Left, Count1, Count)
    ;   Outcome == none,
        Count = Count0
    ).

matches(Test, Subterm, Below, Count) :-
    (   call(Test, Subterm)
    ->  sum_list([1|Below], Count)
    ;   sum_list(Below, Count)
    ).

% budget(@Term, -Steps): a few steps, and then one for each word of a copy. Only speed depends on the estimate.
budget(_, 4000).
budget(Term, Steps) :-
    allocated(Before),
    \+ \+ duplicate_term(Term, _),
    allocated(After),
    Steps is (After - Before) // 8.

allocated(Bytes) :-
    statistics(heapused, Used),
    statistics(gc_freed, Freed),
    Bytes is Used + Freed.

% scan(+Terms, +Test, +Steps, -Outcome): Outcome is none, too_large or match(Subterm, LaterTerms, StepsLeft).
scan([], _, _, none).
scan([Term|Terms], Test, Steps, Outcome) :-
    (   compound(Term)
    ->  functor(Term, _, Arity),
        Left is Steps - Arity,
        push_arguments(Arity, Term, Terms, Later)
    ;   Left = Steps,
        Later = Terms
    ),
    (   Left < 0
    ->  Outcome = too_large
    ;   call(Test, Term)
    ->  Outcome = match(Term, Later, Left)
    ;   scan(Later, Test, Left, Outcome)
    ).

push_arguments(Index, Term, Terms, Pushed) :-
    (   Index =:= 0
    ->  Pushed = Terms
    ;   arg(Index, Term, Argument),
        Before is Index - 1,
        push_arguments(Before, Term, [Argument|Terms], Pushed)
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
