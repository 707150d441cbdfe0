% Constraints that look their values up: in a list, or in the rows of a relation.

:- module(fd_tables, [element/3]).

% element(?Index, +Items, ?Value)
element(Index, Items, Value) :-
    must_be(list, Items),
    (   var(Index),
        ground(Items)
    ->  foldl(numbered, Items, Pairs, 1, _),
        keysort(Pairs, Sorted),
        pairs_values(Sorted, Order),
        '$fd_post'(element_of_integers(Index, Items, Value, Order))
    ;   '$fd_post'(element(Index, Items, Value))
    ).

numbered(Item, Item-Place, Place, Next) :-
    Next is Place + 1.

% ---- Residual goals

wording(element(Index, Items, Value)) -->
    [element(Index, Items, Value)].
wording(element_of_integers(Index, Items, Value, _)) -->
    [element(Index, Items, Value)].
