% zcompare/3. A propagator binds the order once the domains decide it. For the other direction the order has an
% attribute, which lists the pairs that it compares.

:- module(fd_order, [zcompare/3]).

% zcompare(?Order, ?X, ?Y)
zcompare(Order, X, Y) :-
    (   integer(X),
        integer(Y)
    ->  compare(Found, X, Y),
        Order = Found
    ;   [X, Y] ins inf..sup,
        (   var(Order)
        ->  await(Order, [X-Y]),
            '$fd_post'(compared(Order, X, Y))
        ;   impose(Order, X-Y)
        )
    ).

await(Order, Pairs) :-
    (   get_attr(Order, '$fd_order', Older)
    ->  append(Pairs, Older, All)
    ;   All = Pairs
    ),
    put_attr(Order, '$fd_order', All).

impose(<, X-Y) :-
    X #< Y.
impose(=, X-Y) :-
    X #= Y.
impose(>, X-Y) :-
    X #> Y.

attr_unify_hook(Pairs, Order) :-
    (   var(Order)
    ->  await(Order, Pairs)
    ;   maplist(impose(Order), Pairs)
    ).

% The propagator has the residual goal.
attribute_goals(_) -->
    [].
