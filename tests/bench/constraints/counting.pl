% Constraints in place of is/2 and the comparisons: loops whose operands are always known.
% Not for: gprolog gplc

:- use_module(library(clpfd)).

main :-
    forall(between(1, 1500, _), top).

top :-
    sum_of_squares(5000, 0, 41679167500),
    hailstones(27, 0, 111),
    fibonacci(16, 987).

sum_of_squares(0, Sum, Sum).
sum_of_squares(N, Sum0, Sum) :-
    N #> 0,
    Sum1 #= Sum0 + N * N,
    M #= N - 1,
    sum_of_squares(M, Sum1, Sum).

hailstones(1, Steps, Steps).
hailstones(N, Steps0, Steps) :-
    N #> 1,
    Parity #= N mod 2,
    hailstone(Parity, N, Next),
    Steps1 #= Steps0 + 1,
    hailstones(Next, Steps1, Steps).

hailstone(0, N, Next) :-
    Next #= N // 2.
hailstone(1, N, Next) :-
    Next #= 3 * N + 1.

fibonacci(0, 0).
fibonacci(1, 1).
fibonacci(N, F) :-
    N #> 1,
    N1 #= N - 1,
    N2 #= N - 2,
    fibonacci(N1, F1),
    fibonacci(N2, F2),
    F #= F1 + F2.
