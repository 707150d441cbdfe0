% Relations between terms beyond those of the standard, and calling a closure on the parts of a term.

:- module(terms,
          [ subsumes/2, subsumeschk/2, subsumes_chk/2, variant/2, cyclic_term/1, term_variables/3,
            same_functor/2, same_functor/3, same_functor/4, term_subsumer/3,
            mapargs/3, mapsubterms/3, mapsubterms_var/3, foldsubterms/4, foldsubterms/5
          ]).

:- meta_predicate(mapargs(2, ?, ?)).
:- meta_predicate(mapsubterms(2, ?, ?)).
:- meta_predicate(mapsubterms_var(2, ?, ?)).
:- meta_predicate(foldsubterms(3, ?, ?, ?)).
:- meta_predicate(foldsubterms(4, ?, ?, ?, ?)).

% subsumes(?General, @Specific)
subsumes(General, Specific) :-
    subsumes_term(General, Specific),
    General = Specific.

% subsumeschk(@General, @Specific)
subsumeschk(General, Specific) :-
    subsumes_term(General, Specific).

% subsumes_chk(@General, @Specific)
subsumes_chk(General, Specific) :-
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

% same_functor(?Term1, ?Term2)
same_functor(Term1, Term2) :-
    same_functor(Term1, Term2, _, _).

% same_functor(?Term1, ?Term2, ?Arity)
same_functor(Term1, Term2, Arity) :-
    same_functor(Term1, Term2, _, Arity).

% same_functor(?Term1, ?Term2, ?Name, ?Arity)
same_functor(Term1, Term2, Name, Arity) :-
    (   nonvar(Term1)
    ->  functor(Term1, Name, Arity),
        functor(Term2, Name, Arity)
    ;   functor(Term2, Name, Arity),
        functor(Term1, Name, Arity)
    ).

% term_subsumer(@Term1, @Term2, -General)
term_subsumer(Term1, Term2, General) :-
    must_be(acyclic, Term1),
    empty_assoc(None),
    generalize(Term1, Term2, Found, None, _),
    General = Found.

% Wherever the two differ in the same way, the same variable stands.
generalize(Term1, Term2, General, Known0, Known) :-
    (   Term1 == Term2
    ->  General = Term1,
        Known = Known0
    ;   compound(Term1),
        compound(Term2),
        same_functor(Term1, Term2)
    ->  Term1 =.. [Name|Arguments1],
        Term2 =.. [Name|Arguments2],
        foldl(generalize, Arguments1, Arguments2, Generals, Known0, Known),
        General =.. [Name|Generals]
    ;   get_assoc(Term1-Term2, Known0, General)
    ->  Known = Known0
    ;   put_assoc(Term1-Term2, Known0, General, Known)
    ).

% mapargs(:Goal, ?Term1, ?Term2)
mapargs(Goal, Term1, Term2) :-
    paired_arguments(Term1, Term2, Arguments1, Arguments2),
    maplist(Goal, Arguments1, Arguments2).

paired_arguments(Term1, Term2, Arguments1, Arguments2) :-
    same_functor(Term1, Term2),
    Term1 =.. [_|Arguments1],
    Term2 =.. [_|Arguments2].

% mapsubterms(:Goal, @Term1, ?Term2)
mapsubterms(Goal, Term1, Term2) :-
    foldsubterms(without_state(Goal), Term1, Term2, [], _).

% mapsubterms_var(:Goal, @Term1, ?Term2)
mapsubterms_var(Goal, Term1, Term2) :-
    must_be(acyclic, Term1),
    rewrite(all, without_state(Goal), Term1, Term2, [], _).

without_state(Goal, Term1, Term2, State, State) :-
    call(Goal, Term1, Term2).

% foldsubterms(:Goal, @Term, +State0, -State)
foldsubterms(Goal, Term, State0, State) :-
    foldsubterms(without_result(Goal), Term, _, State0, State).

without_result(Goal, Term, Term, State0, State) :-
    call(Goal, Term, State0, State).

% foldsubterms(:Goal, @Term1, ?Term2, +State0, -State)
foldsubterms(Goal, Term1, Term2, State0, State) :-
    must_be(acyclic, Term1),
    rewrite(nonvar, Goal, Term1, Term2, State0, State).

% Offered tells which subterms Goal sees: all, or those that are nonvar.
rewrite(Offered, Goal, Term1, Term2, State0, State) :-
    (   (   nonvar(Term1)
        ->  true
        ;   Offered == all
        ),
        call(Goal, Term1, Term2, State0, State)
    ->  true
    ;   compound(Term1)
    ->  paired_arguments(Term1, Term2, Arguments1, Arguments2),
        foldl(rewrite(Offered, Goal), Arguments1, Arguments2, State0, State)
    ;   Term2 = Term1,
        State = State0
    ).
