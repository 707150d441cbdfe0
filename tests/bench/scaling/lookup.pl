% Look-ups by the second and third argument, one of each for every fact.

:- dynamic(fact/3).

size(50000).

prepare(Size) :-
    forall(between(1, Size, N), (Negative is -N, Double is 2 * N, assertz(fact(N, Negative, Double)))).

job(Size) :-
    forall(between(1, Size, N), look_up(N)).

look_up(N) :-
    Negative is -N,
    fact(A, Negative, Double),
    fact(B, _, Double),
    A-B == N-N.
