% Floating-point arithmetic on structures: four bodies under gravity. Their momentum must stay zero.

main :-
    forall(between(1, 86, _), top).

top :-
    Bodies = [ body(10.0, v(0.0, 0.0), v(-0.01, -0.04)),
               body(0.1, v(1.0, 0.0), v(0.0, 3.0)),
               body(0.05, v(0.0, -2.5), v(2.0, 0.0)),
               body(0.0625, v(4.0, 0.0), v(0.0, 1.6))
             ],
    simulate(500, Bodies, Later),
    momentum(Later, X, Y),
    abs(X) + abs(Y) < 1.0e-9,
    Later = [_, body(_, v(PX, PY), _)|_],
    R is sqrt(PX * PX + PY * PY),
    R > 0.7,
    R < 1.1,
    PX < 0.99.

simulate(0, Bodies, Bodies) :- !.
simulate(N, Bodies, Later) :-
    advance(Bodies, Bodies, Next),
    M is N - 1,
    simulate(M, Next, Later).

advance([], _, []).
advance([body(M, v(X, Y), v(U, V))|Bodies], All, [body(M, v(X1, Y1), v(U1, V1))|Moved]) :-
    pull(All, X, Y, 0.0, 0.0, AX, AY),
    U1 is U + 0.002 * AX,
    V1 is V + 0.002 * AY,
    X1 is X + 0.002 * U1,
    Y1 is Y + 0.002 * V1,
    advance(Bodies, All, Moved).

pull([], _, _, AX, AY, AX, AY).
pull([body(M, v(BX, BY), _)|Bodies], X, Y, AX0, AY0, AX, AY) :-
    DX is BX - X,
    DY is BY - Y,
    Square is DX * DX + DY * DY + 1.0e-6,
    Factor is M / (Square * sqrt(Square)),
    AX1 is AX0 + Factor * DX,
    AY1 is AY0 + Factor * DY,
    pull(Bodies, X, Y, AX1, AY1, AX, AY).

momentum([], 0.0, 0.0).
momentum([body(M, _, v(U, V))|Bodies], X, Y) :-
    momentum(Bodies, X0, Y0),
    X is X0 + M * U,
    Y is Y0 + M * V.
