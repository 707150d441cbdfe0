% Unification of partly known structures under backtracking: who owns the zebra?

main :-
    forall(between(1, 1000, _), top).

top :-
    findall(Owner, owner(Owner), Owners),
    Owners == [japanese].

owner(Owner) :-
    Street = [house(_, norwegian, _, _, _), _, house(_, _, _, milk, _), _, _],
    in(house(red, english, _, _, _), Street),
    in(house(_, spanish, dog, _, _), Street),
    in(house(green, _, _, coffee, _), Street),
    in(house(_, ukrainian, _, tea, _), Street),
    in(house(_, _, snails, _, chess), Street),
    in(house(yellow, _, _, _, poker), Street),
    in(house(_, _, _, juice, darts), Street),
    in(house(_, japanese, _, _, go), Street),
    beside(house(_, _, _, _, bridge), house(_, _, fox, _, _), Street),
    beside(house(_, _, _, _, poker), house(_, _, horse, _, _), Street),
    left_of(house(ivory, _, _, _, _), house(green, _, _, _, _), Street),
    beside(house(_, norwegian, _, _, _), house(blue, _, _, _, _), Street),
    in(house(_, Owner, zebra, _, _), Street).

in(X, [X|_]).
in(X, [_|Xs]) :-
    in(X, Xs).

left_of(A, B, [A, B|_]).
left_of(A, B, [_|Xs]) :-
    left_of(A, B, Xs).

beside(A, B, Street) :-
    (   left_of(A, B, Street)
    ;   left_of(B, A, Street)
    ).
