% Coroutines: a pipeline of prime filters driven by freeze/2, and a colouring constrained by dif/2.
% Not for: gprolog gplc

main :-
    forall(between(1, 190, _), top).

top :-
    sift(Numbers, Primes),
    feed(2, 600, Numbers),
    length(Primes, 109),
    findall(Colours, ring(Colours), All),
    length(All, 126).

feed(N, Limit, Numbers) :-
    (   N > Limit
    ->  Numbers = []
    ;   Numbers = [N|Rest],
        Next is N + 1,
        feed(Next, Limit, Rest)
    ).

sift(Numbers, Primes) :-
    freeze(Numbers, sift_now(Numbers, Primes)).

sift_now([], []).
sift_now([P|Numbers], [P|Primes]) :-
    filter(Numbers, P, Left),
    sift(Left, Primes).

filter(Numbers, P, Left) :-
    freeze(Numbers, filter_now(Numbers, P, Left)).

filter_now([], _, []).
filter_now([N|Numbers], P, Left) :-
    (   N mod P =:= 0
    ->  filter(Numbers, P, Left)
    ;   Left = [N|Rest],
        filter(Numbers, P, Rest)
    ).

ring([A, B, C, D, E, F, G]) :-
    maplist(dif, [A, B, C, D, E, F, G], [B, C, D, E, F, G, A]),
    maplist(colour, [A, B, C, D, E, F, G]).

colour(red).
colour(green).
colour(blue).
