% Products: the right triangles whose sides are whole numbers up to a limit.

:- use_module(library(clpfd)).

main :-
    forall(between(1, 2, _), triangles(200, 127)).

top :-
    triangles(20, 6).

triangles(Limit, Count) :-
    findall(Sides, triangle(Limit, Sides), All),
    length(All, Count).

triangle(Limit, [A, B, C]) :-
    [A, B, C] ins 1..Limit,
    A #< B,
    B #< C,
    A*A + B*B #= C*C,
    label([A, B, C]).
