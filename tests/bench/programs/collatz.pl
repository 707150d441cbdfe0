% Integer arithmetic in loops with if-then-else: the longest Collatz sequence that starts below 1000.

main :-
    forall(between(1, 52, _), top).

top :-
    longest(1, 1000, 1-0, Best),
    Best == 871-178.

longest(N, Limit, Start-Most, Best) :-
    (   N >= Limit
    ->  Best = Start-Most
    ;   steps(N, 0, Steps),
        Next is N + 1,
        (   Steps > Most
        ->  longest(Next, Limit, N-Steps, Best)
        ;   longest(Next, Limit, Start-Most, Best)
        )
    ).

steps(N, Taken, Steps) :-
    (   N =:= 1
    ->  Steps = Taken
    ;   (   N /\ 1 =:= 0
        ->  M is N >> 1
        ;   M is 3 * N + 1
        ),
        Taken1 is Taken + 1,
        steps(M, Taken1, Steps)
    ).
