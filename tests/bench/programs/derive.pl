% Clauses chosen by cut: repeated symbolic differentiation, with simplification.

main :-
    forall(between(1, 580, _), top).

top :-
    nth_derivative(6, x ^ 3 * (x + 1) * (x - 2) * (x * x + 5), Derivative),
    at(Derivative, 2, Value),
    Value =:= 5040 * 2 - 720.

nth_derivative(0, F, F) :- !.
nth_derivative(N, F, Derivative) :-
    d(F, x, Raw),
    simplify(Raw, G),
    M is N - 1,
    nth_derivative(M, G, Derivative).

d(U + V, X, DU + DV) :- !, d(U, X, DU), d(V, X, DV).
d(U - V, X, DU - DV) :- !, d(U, X, DU), d(V, X, DV).
d(U * V, X, DU * V + U * DV) :- !, d(U, X, DU), d(V, X, DV).
d(U ^ N, X, DU * N * U ^ M) :- !, integer(N), M is N - 1, d(U, X, DU).
d(X, X, 1) :- !.
d(_, _, 0).

simplify(U + V, S) :- !, simplify(U, A), simplify(V, B), add(A, B, S).
simplify(U - V, S) :- !, simplify(U, A), simplify(V, B), sub(A, B, S).
simplify(U * V, S) :- !, simplify(U, A), simplify(V, B), mul(A, B, S).
simplify(U ^ 1, S) :- !, simplify(U, S).
simplify(U, U).

add(0, B, B) :- !.
add(A, 0, A) :- !.
add(A, B, A + B).

sub(A, 0, A) :- !.
sub(A, B, A - B).

mul(0, _, 0) :- !.
mul(_, 0, 0) :- !.
mul(1, B, B) :- !.
mul(A, 1, A) :- !.
mul(A, B, A * B).

at(x, X, X) :- !.
at(N, _, N) :- integer(N), !.
at(F, X, Value) :-
    F =.. [Operator, U, V],
    at(U, X, A),
    at(V, X, B),
    G =.. [Operator, A, B],
    Value is G.
