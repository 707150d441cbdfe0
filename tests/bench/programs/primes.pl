% Lists and arithmetic together: the primes below 3000, by striking out multiples.

main :-
    forall(between(1, 45, _), top).

top :-
    integers(2, 3000, Candidates),
    sift(Candidates, Primes),
    length(Primes, 430).

integers(Low, High, [Low|Rest]) :-
    Low =< High,
    !,
    Next is Low + 1,
    integers(Next, High, Rest).
integers(_, _, []).

sift([], []).
sift([P|Candidates], [P|Primes]) :-
    strike(P, Candidates, Left),
    sift(Left, Primes).

strike(_, [], []).
strike(P, [N|Ns], Left) :-
    0 is N mod P,
    !,
    strike(P, Ns, Left).
strike(P, [N|Ns], [N|Left]) :-
    strike(P, Ns, Left).
