% Nested lists of terms: powers of a sparse polynomial in three variables. The coefficients sum to 4 ^ 10.

main :-
    forall(between(1, 360, _), top).

top :-
    Sum = poly(x, [term(0, poly(y, [term(0, poly(z, [term(0, 1), term(1, 1)])), term(1, 1)])), term(1, 1)]),
    power(10, Sum, Power),
    total(Power, 1048576).

power(1, P, P) :- !.
power(N, P, Power) :-
    Half is N // 2,
    power(Half, P, Root),
    times(Root, Root, Square),
    (   N mod 2 =:= 0
    ->  Power = Square
    ;   times(P, Square, Power)
    ).

add(poly(V, As), poly(V, Bs), poly(V, Cs)) :- !, add_terms(As, Bs, Cs).
add(poly(V, As), B, poly(V, Cs)) :- inner(B, V), !, add_terms(As, [term(0, B)], Cs).
add(A, poly(V, Bs), poly(V, Cs)) :- !, add_terms([term(0, A)], Bs, Cs).
add(A, B, C) :- C is A + B.

add_terms([], Bs, Bs) :- !.
add_terms(As, [], As) :- !.
add_terms([term(E, A)|As], [term(E, B)|Bs], [term(E, C)|Cs]) :- !, add(A, B, C), add_terms(As, Bs, Cs).
add_terms([term(E, A)|As], [term(F, B)|Bs], [term(E, A)|Cs]) :- E < F, !, add_terms(As, [term(F, B)|Bs], Cs).
add_terms(As, [B|Bs], [B|Cs]) :- add_terms(As, Bs, Cs).

times(poly(V, As), poly(V, Bs), poly(V, Cs)) :- !, times_terms(As, Bs, Cs).
times(poly(V, As), B, poly(V, Cs)) :- inner(B, V), !, scale(As, term(0, B), Cs).
times(A, poly(V, Bs), poly(V, Cs)) :- !, scale(Bs, term(0, A), Cs).
times(A, B, C) :- C is A * B.

times_terms([], _, []).
times_terms([A|As], Bs, Cs) :-
    scale(Bs, A, Scaled),
    times_terms(As, Bs, Others),
    add_terms(Scaled, Others, Cs).

scale([], _, []).
scale([term(E, A)|As], term(F, B), [term(G, C)|Cs]) :-
    G is E + F,
    times(A, B, C),
    scale(As, term(F, B), Cs).

inner(poly(W, _), V) :- !, V @< W.
inner(_, _).

total(poly(_, Terms), Total) :- !, total_terms(Terms, 0, Total).
total(N, N).

total_terms([], Total, Total).
total_terms([term(_, A)|Terms], Sum, Total) :-
    total(A, Part),
    Sum1 is Sum + Part,
    total_terms(Terms, Sum1, Total).
