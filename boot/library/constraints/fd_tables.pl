% Constraints that look their values up: in a list, or in the rows of a relation.

:- module(fd_tables, [element/3, tuples_in/2, (table)/2, (table)/3]).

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

% tuples_in(+Tuples, +Rows)
tuples_in(Tuples, Rows) :-
    tuples_in(integers, Tuples, Rows).

% table(+Tuples, +Rows): an item of a row may be a domain.
table(Tuples, Rows) :-
    tuples_in(domains, Tuples, Rows).

% table(+Tuples, +Rows, +Options): the options only choose among methods, of which we have one.
table(Tuples, Rows, Options) :-
    must_be(list, Options),
    table(Tuples, Rows).

% The rows are indexed once for each length that a tuple has.
tuples_in(Kind, Tuples, Rows) :-
    must_be(list, Tuples),
    maplist(tuple_length, Tuples, Lengths),
    (   Lengths == []
    ->  Arities = [0]
    ;   sort(Lengths, Arities)
    ),
    maplist(relation(Kind, Rows), Arities, Relations),
    maplist(tuple_in(Relations, Rows), Tuples, Lengths).

tuple_length(Tuple, Length) :-
    must_be(list, Tuple),
    length(Tuple, Length).

relation(Kind, Rows, Arity, Arity-Relation) :-
    '$fd_index_rows'(Rows, Arity, Kind, Relation).

tuple_in(Relations, Rows, Tuple, Length) :-
    memberchk(Length-Relation, Relations),
    '$fd_post'(tuple_in(Tuple, Relation, [], Rows)).

% ---- Residual goals

wording(element(Index, Items, Value)) -->
    [element(Index, Items, Value)].
wording(element_of_integers(Index, Items, Value, _)) -->
    [element(Index, Items, Value)].
wording(tuple_in(Tuple, _, _, Rows)) -->
    { include(is_live(Tuple), Rows, Live) },
    (   { maplist(maplist(integer), Live) }
    ->  [tuples_in([Tuple], Live)]
    ;   [table([Tuple], Live)]
    ).

is_live(Tuple, Row) :-
    maplist(may_be_in, Tuple, Row).

may_be_in(X, Item) :-
    fd_dom(X, Domain),
    \+ \+ _ in Domain /\ Item.
