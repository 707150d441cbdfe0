% Generate and test with facts and disequalities: SEND + MORE = MONEY.

main :-
    forall(between(1, 34, _), top).

top :-
    findall(Money, sum(Money), All),
    All == [[1, 0, 6, 5, 2]].

sum([M, O, N, E, Y]) :-
    digit(D), digit(E), E \== D,
    column(D, E, 0, Y, C1), absent(Y, [D, E]),
    digit(N), absent(N, [D, E, Y]),
    digit(R), absent(R, [D, E, Y, N]),
    column(N, R, C1, E, C2),
    digit(O), absent(O, [D, E, Y, N, R]),
    digit(S), S > 0, absent(S, [D, E, Y, N, R, O]),
    digit(M), M > 0, absent(M, [D, E, Y, N, R, O, S]),
    column(E, O, C2, N, C3),
    column(S, M, C3, O, M).

column(A, B, CarryIn, Digit, CarryOut) :-
    Sum is A + B + CarryIn,
    Digit is Sum mod 10,
    CarryOut is Sum // 10.

absent(_, []).
absent(X, [Y|Ys]) :-
    X \== Y,
    absent(X, Ys).

digit(0). digit(1). digit(2). digit(3). digit(4).
digit(5). digit(6). digit(7). digit(8). digit(9).
