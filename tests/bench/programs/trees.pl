% A persistent data structure: insertion into a red-black tree, and look-ups in it.

main :-
    forall(between(1, 110, _), top).

top :-
    grow(2000, 1, leaf, Tree),
    total(2000, 1, Tree, 0, Total),
    Total =:= 2000 * 2001 // 2.

next(Key, Next) :-
    Next is Key * 75 mod 65537.

grow(0, _, Tree, Tree) :- !.
grow(N, Key, Tree0, Tree) :-
    insert(Tree0, Key, N, node(_, L, K, V, R)),
    next(Key, Next),
    M is N - 1,
    grow(M, Next, node(black, L, K, V, R), Tree).

insert(leaf, Key, Value, node(red, leaf, Key, Value, leaf)).
insert(node(Colour, L, K, V, R), Key, Value, Tree) :-
    (   Key @< K
    ->  insert(L, Key, Value, L1),
        balance(Colour, L1, K, V, R, Tree)
    ;   Key @> K
    ->  insert(R, Key, Value, R1),
        balance(Colour, L, K, V, R1, Tree)
    ;   Tree = node(Colour, L, K, Value, R)
    ).

balance(black, node(red, node(red, A, X, U, B), Y, V, C), Z, W, D, T) :-
    !,
    lift(A, X, U, B, Y, V, C, Z, W, D, T).
balance(black, node(red, A, X, U, node(red, B, Y, V, C)), Z, W, D, T) :-
    !,
    lift(A, X, U, B, Y, V, C, Z, W, D, T).
balance(black, A, X, U, node(red, node(red, B, Y, V, C), Z, W, D), T) :-
    !,
    lift(A, X, U, B, Y, V, C, Z, W, D, T).
balance(black, A, X, U, node(red, B, Y, V, node(red, C, Z, W, D)), T) :-
    !,
    lift(A, X, U, B, Y, V, C, Z, W, D, T).
balance(Colour, L, K, V, R, node(Colour, L, K, V, R)).

lift(A, X, U, B, Y, V, C, Z, W, D, node(red, node(black, A, X, U, B), Y, V, node(black, C, Z, W, D))).

find(node(_, L, K, V, R), Key, Value) :-
    compare(Order, Key, K),
    find(Order, L, V, R, Key, Value).

find(<, L, _, _, Key, Value) :- find(L, Key, Value).
find(=, _, Value, _, _, Value).
find(>, _, _, R, Key, Value) :- find(R, Key, Value).

total(0, _, _, Total, Total) :- !.
total(N, Key, Tree, Sum, Total) :-
    find(Tree, Key, Value),
    Sum1 is Sum + Value,
    next(Key, Next),
    M is N - 1,
    total(M, Next, Tree, Sum1, Total).
