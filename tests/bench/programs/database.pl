% Assert and retract: a sieve kept in the database, a counter, and a table of remembered results.

:- dynamic(candidate/1).
:- dynamic(counter/1).
:- dynamic(known/2).

main :-
    forall(between(1, 60, _), top).

top :-
    retractall(counter(_)),
    retractall(known(_, _)),
    assertz(counter(0)),
    forall(between(2, 5000, N), assertz(candidate(N))),
    sieve,
    counter(669),
    paths(20, 20, 137846528820).

sieve :-
    retract(candidate(P)),
    !,
    retract(counter(Count)),
    Count1 is Count + 1,
    assertz(counter(Count1)),
    First is P * P,
    strike(First, P),
    sieve.
sieve.

strike(N, _) :-
    N > 5000,
    !.
strike(N, P) :-
    (   retract(candidate(N))
    ->  true
    ;   true
    ),
    Next is N + P,
    strike(Next, P).

paths(0, _, 1) :- !.
paths(_, 0, 1) :- !.
paths(X, Y, Count) :-
    Key is X * 100 + Y,
    (   known(Key, Known)
    ->  Count = Known
    ;   X1 is X - 1,
        Y1 is Y - 1,
        paths(X1, Y, A),
        paths(X, Y1, B),
        Count is A + B,
        asserta(known(Key, Count))
    ).
