% Long sums with large coefficients: four puzzles in which each letter is another digit.

:- use_module(library(clpfd)).

main :-
    forall(between(1, 5, _), (top, solutions(donald, [[5, 2, 6, 4, 8, 1, 9, 7, 3, 0]]))).

top :-
    solutions(money, [[9, 5, 6, 7, 1, 0, 8, 2]]),
    solutions(danger, [[9, 6, 2, 3, 5, 1, 8, 7, 4]]),
    solutions(sixty, [[2, 9, 7, 8, 6, 5, 0, 3, 1, 4]]).

solutions(Name, Expected) :-
    findall(Letters, (puzzle(Name, Letters), label(Letters)), All),
    All == Expected.

digits(Letters) :-
    Letters ins 0..9,
    all_different(Letters).

puzzle(money, [S, E, N, D, M, O, R, Y]) :-
    digits([S, E, N, D, M, O, R, Y]),
    S #\= 0,
    M #\= 0,
    1000*S + 100*E + 10*N + D + 1000*M + 100*O + 10*R + E #= 10000*M + 1000*O + 100*N + 10*E + Y.
puzzle(danger, [C, R, O, S, A, D, N, G, E]) :-
    digits([C, R, O, S, A, D, N, G, E]),
    C #\= 0,
    R #\= 0,
    D #\= 0,
    10000*C + 1000*R + 100*O + 10*S + S + 10000*R + 1000*O + 100*A + 10*D + S
        #= 100000*D + 10000*A + 1000*N + 100*G + 10*E + R.
puzzle(sixty, [F, O, R, T, Y, E, N, S, I, X]) :-
    digits([F, O, R, T, Y, E, N, S, I, X]),
    F #\= 0,
    T #\= 0,
    S #\= 0,
    10000*F + 1000*O + 100*R + 10*T + Y + 2*(100*T + 10*E + N) #= 10000*S + 1000*I + 100*X + 10*T + Y.
puzzle(donald, [D, O, N, A, L, G, E, R, B, T]) :-
    digits([D, O, N, A, L, G, E, R, B, T]),
    D #\= 0,
    G #\= 0,
    R #\= 0,
    100000*D + 10000*O + 1000*N + 100*A + 10*L + D + 100000*G + 10000*E + 1000*R + 100*A + 10*L + D
        #= 100000*R + 10000*O + 1000*B + 100*E + 10*R + T.
