% Unbounded integers: 300 digits of pi, one at a time, by a spigot.
% Not for: gprolog gplc

main :-
    forall(between(1, 300, _), top).

top :-
    digits(300, 1, 0, 1, 1, Digits),
    Digits = [3, 1, 4, 1, 5, 9, 2, 6|_],
    append(_, [1, 4, 1, 2, 7], Digits),
    !.

digits(0, _, _, _, _, []) :- !.
digits(N, Q, R, T, K, Digits) :-
    Low is (3 * Q + R) // T,
    (   Low =:= (4 * Q + R) // T
    ->  Digits = [Low|Rest],
        Q1 is 10 * Q,
        R1 is 10 * (R - Low * T),
        M is N - 1,
        digits(M, Q1, R1, T, K, Rest)
    ;   Q1 is Q * K,
        R1 is (2 * Q + R) * (2 * K + 1),
        T1 is T * (2 * K + 1),
        K1 is K + 1,
        digits(N, Q1, R1, T1, K1, Digits)
    ).
