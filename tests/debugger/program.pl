p(X, U) :-
    q(X, Y),
    q(Y, Z),
    (   \+ q(Z, _)
    ->  q(Z+1, U)
    ;   q(Z+2, U)
    ).

q(X, Y) :-
    X < 10, !, Y is X+1.
q(X, Y) :-
    Y is X+2.

m(1).
m(2).
m(3).

big(X) :- m(X), X > 1.

a(X) :- b(X), c(X).
b(X) :- d(X).
c(_).
d(1).

fib(0, 0) :- !.
fib(1, 1) :- !.
fib(N, F) :- A is N-1, fib(A, G), B is N-2, fib(B, H), F is G+H.

count(0) :- !.
count(N) :- N > 0, M is N-1, count(M).

thrower :- throw(ball).
catcher :- catch(thrower, ball, true).
faulty(X) :- X is foo + 1.

starts_tracing(X) :- trace, b(X).

:- block waits(-).
waits(_).
