% Deep backtracking: all 92 ways to place eight queens.

main :-
    forall(between(1, 210, _), top).

top :-
    findall(Queens, place([1, 2, 3, 4, 5, 6, 7, 8], [], Queens), All),
    length(All, 92).

place([], Queens, Queens).
place(Free, Placed, Queens) :-
    pick(Free, Rest, Q),
    safe(Placed, Q, 1),
    place(Rest, [Q|Placed], Queens).

pick([X|Xs], Xs, X).
pick([Y|Ys], [Y|Zs], X) :-
    pick(Ys, Zs, X).

safe([], _, _).
safe([Other|Others], Q, Distance) :-
    Q =\= Other + Distance,
    Q =\= Other - Distance,
    Further is Distance + 1,
    safe(Others, Q, Further).
