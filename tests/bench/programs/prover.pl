% A theorem prover: the sequent calculus, on nested equivalences and the pigeonhole principle.

main :-
    forall(between(1, 81, _), top).

top :-
    valid(iff(iff(a, iff(b, iff(c, iff(d, iff(e, f))))), iff(iff(iff(iff(iff(f, e), d), c), b), a))),
    \+ valid(iff(iff(a, iff(b, c)), iff(c, iff(b, d)))),
    pigeons([1, 2, 3], Housed),
    findall(and(in(P, H), in(Q, H)), (member(H, [x, y]), member(P-Q, [1-2, 1-3, 2-3])), Clashes),
    any(Clashes, Clash),
    valid(implies(Housed, Clash)).

pigeons([P], or(in(P, x), in(P, y))) :- !.
pigeons([P|Ps], and(or(in(P, x), in(P, y)), Others)) :-
    pigeons(Ps, Others).

any([F], F) :- !.
any([F|Fs], or(F, G)) :-
    any(Fs, G).

valid(Formula) :-
    prove([], [Formula], [], []).

% prove(Left, Right, LeftAtoms, RightAtoms)
prove([F|Left], Right, Ls, Rs) :-
    !,
    left(F, Left, Right, Ls, Rs).
prove([], [F|Right], Ls, Rs) :-
    right(F, Right, Ls, Rs).

left(not(A), L, R, Ls, Rs) :- !, prove(L, [A|R], Ls, Rs).
left(and(A, B), L, R, Ls, Rs) :- !, prove([A, B|L], R, Ls, Rs).
left(or(A, B), L, R, Ls, Rs) :- !, prove([A|L], R, Ls, Rs), prove([B|L], R, Ls, Rs).
left(implies(A, B), L, R, Ls, Rs) :- !, left(or(not(A), B), L, R, Ls, Rs).
left(iff(A, B), L, R, Ls, Rs) :- !, left(and(implies(A, B), implies(B, A)), L, R, Ls, Rs).
left(Atom, _, _, _, Rs) :- occurs(Atom, Rs), !.
left(Atom, L, R, Ls, Rs) :- prove(L, R, [Atom|Ls], Rs).

right(not(A), R, Ls, Rs) :- !, prove([A], R, Ls, Rs).
right(and(A, B), R, Ls, Rs) :- !, prove([], [A|R], Ls, Rs), prove([], [B|R], Ls, Rs).
right(or(A, B), R, Ls, Rs) :- !, prove([], [A, B|R], Ls, Rs).
right(implies(A, B), R, Ls, Rs) :- !, prove([A], [B|R], Ls, Rs).
right(iff(A, B), R, Ls, Rs) :- !, right(and(implies(A, B), implies(B, A)), R, Ls, Rs).
right(Atom, _, Ls, _) :- occurs(Atom, Ls), !.
right(Atom, R, Ls, Rs) :- prove([], R, Ls, [Atom|Rs]).

occurs(X, [Y|Ys]) :-
    (   X == Y
    ->  true
    ;   occurs(X, Ys)
    ).
